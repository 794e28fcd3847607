#include "core/io/text_reader.h"

#include "core/fairing/settings.h"
#include "core/geometry/polyline.h"
#include "core/io/encoding.h"
#include "core/io/plane.h"
#include "core/io/stray_points.h"
#include "core/io/text_columns.h"

namespace batten {
namespace {

constexpr size_t most_reported = 20;
constexpr size_t most_blocks = 5000;

// Rows that follow one another, on their way to being an outline.
struct Series {
    Points points;
    std::vector<size_t> lines;
    Diagnostics bad_rows;
    Outline outline;
    /// Text stands between it and the series before, not just a blank line.
    bool after_text = false;
    bool two_sided = false;

    void add(Point p, size_t line) {
        points.push_back(p);
        lines.push_back(line);
    }
};

Diagnostic quoting(Code code, const TextRow& row) {
    return Diagnostic(code, plain_line(row.text, 60)).at_line(row.line);
}

template <typename Item>
void append(std::vector<Item>& to, const std::vector<Item>& more) {
    to.insert(to.end(), more.begin(), more.end());
}

class BlockReader {
public:
    BlockReader(const TextTable& table, const TextBlock& block, const ReadOptions& options)
        : table_(table), block_(block), columns_(choose_columns(table, block, options.columns)) {
        const auto named = std::find_if(columns_.units.begin(), columns_.units.end(),
                                        [](Unit unit) { return unit != Unit::none; });
        unit_ = table.unit() != Unit::none || named == columns_.units.end() ? table.unit() : *named;
    }

    [[nodiscard]] Layout layout() const { return columns_.layout; }
    [[nodiscard]] Unit unit() const { return unit_; }

    std::vector<SpacePoint> space_points(Series& series) const {
        std::vector<SpacePoint> points;
        for (const TextRow& row : rows()) {
            if (fits(row) && has(row, 0) && has(row, 1) && has(row, 2)) {
                points.push_back({value(row, 0), value(row, 1), value(row, 2)});
                series.lines.push_back(row.line);
            } else {
                series.bad_rows.push_back(quoting(Code::row_unreadable, row));
            }
        }
        return points;
    }

    /// One series for each run of rows between blank lines, or for each side.
    [[nodiscard]] std::vector<Series> read() const {
        std::vector<Series> all(1, first_series());
        if (layout() == Layout::space) {
            read_space(all[0]);
        } else if (layout() == Layout::pairs) {
            for (const TextRow& row : rows()) {
                if (row.after_blank && all.back().points.size() >= 5 && all.size() < most_blocks) {
                    all.push_back(
                        {{}, {}, {}, {.unit = unit_, .form = all[0].outline.form, .columns = columns_.indices}});
                }
                read_pair(row, 0, 1, all.back());
            }
        } else {
            all.push_back({.after_text = true});
            for (const TextRow& row : rows()) {
                read_pair(row, 0, 1, all[0]);
                read_pair(row, layout() == Layout::ordinates ? 0 : 2, columns_.indices.size() - 1, all[1]);
            }
            all[0].two_sided = true;
        }
        return all;
    }

private:
    [[nodiscard]] std::span<const TextRow> rows() const {
        return std::span(table_.rows()).subspan(block_.rows.first, block_.rows.count());
    }
    [[nodiscard]] bool has(const TextRow& row, size_t i) const {
        return TextTable::has_number(row, columns_.indices[i]);
    }
    [[nodiscard]] double value(const TextRow& row, size_t i) const {
        const double number = table_.value(row, columns_.indices[i]);
        return table_.unit() == Unit::none ? Length{number, columns_.units[i]}.in(unit_) : number;
    }

    // A number more or fewer than the other rows have may have shifted the columns, unless words set it apart.
    [[nodiscard]] bool fits(const TextRow& row) const {
        const bool surplus = row.cells > std::max(block_.cells, columns_.named) &&
                             ((row.words >> std::min(block_.cells, most_columns - 1)) & 1U) == 0;
        const bool keeps_columns = table_.dialect().separator != ' ' || layout() == Layout::two_sides;
        return !surplus && (row.cells >= block_.cells ||
                            (keeps_columns && (columns_.header != nullptr || layout() != Layout::pairs)));
    }

    void read_pair(const TextRow& row, size_t x, size_t y, Series& series) const {
        if (fits(row) && has(row, x) && has(row, y)) {
            series.add({value(row, x), value(row, y)}, row.line);
            return;
        }
        // One side of a table may have fewer stations than the other.
        const bool side_left_empty = layout() != Layout::pairs && fits(row) && !row.broken && row.words == 0 &&
                                     !has(row, y) && has(row, x) == (layout() == Layout::ordinates) &&
                                     (row.numbers & (row.numbers - 1)) != 0;
        if (!side_left_empty) {
            series.bad_rows.push_back(quoting(Code::row_unreadable, row));
        }
    }

    void read_space(Series& series) const {
        const auto flat = flattened(space_points(series));
        if (!flat) {
            throw Error(Diagnostic(Code::ambiguous_columns, size_t{3}).at_line(rows().front().line));
        }
        series.points = flat->points;
        if (flat->tilted) {
            series.outline.notes.emplace_back(Code::plane_projected);
        }
    }

    [[nodiscard]] Series first_series() const {
        Series series{.outline = {.unit = unit_, .columns = columns_.indices}, .after_text = true};
        Outline& outline = series.outline;
        const Dialect dialect = table_.dialect();
        const bool solidworks = layout() == Layout::space && table_.unit() != Unit::none;
        outline.form.format = solidworks                                                ? Format::solidworks
                              : dialect.separator == ' '                                ? Format::selig
                              : dialect.separator == '\t' && columns_.header != nullptr ? Format::tsv
                              : dialect.separator == '\t'                               ? Format::selig
                                                                                        : Format::csv;
        outline.form.decimal_comma = dialect.decimal_mark == ',';
        for (const TextRow& row : block_.above) {
            if (outline.name.empty() && &row != columns_.header && !row.text.starts_with("sep=") &&
                !trimmed(row.text).starts_with("999")) {
                std::string_view title = row.text.substr(0, row.text.find_last_not_of(",;\t ") + 1);
                title.remove_prefix(title.starts_with("Name,") ? 5 : title.starts_with('#') ? 1 : 0);
                outline.name = plain_line(title);
            }
            // A mistyped row must not pass for a title in silence.
            if ((row.has_decimals || row.numbers != 0) && row.line > 1 && outline.notes.size() < most_reported) {
                outline.notes.push_back(quoting(Code::text_ignored, row));
            }
        }
        if (block_.cells > 2) {
            std::vector<size_t> sorted = columns_.indices;
            std::sort(sorted.begin(), sorted.end());
            outline.notes.emplace_back(Code::columns_taken, point_list_text(sorted));
        }
        if (std::any_of(columns_.units.begin(), columns_.units.end(),
                        [&](Unit unit) { return unit != Unit::none && unit != unit_; })) {
            outline.notes.emplace_back(Code::units_converted, std::string(symbol_of(unit_)));
        }
        return series;
    }

    const TextTable& table_;
    const TextBlock& block_;
    Columns columns_;
    Unit unit_;
};

// The first row of a Lednicer file holds the sides' counts, which may be wrong; a name may be two numbers as well.
void drop_counts(Series& series) {
    Points& p = series.points;
    if (p.size() < 6 || p[0].x != std::floor(p[0].x) || p[0].y != std::floor(p[0].y) ||
        std::min(p[0].x, p[0].y) < 2) {
        return;
    }
    const Box box = bounding_box(PointSpan(p).subspan(1));
    const double next_spans = std::max(distance(p[1], p[2]), distance(p[2], p[3]));
    const bool outside = distance(p[0], box.centre()) > 3 * box.diagonal();
    const bool adds_up = std::abs((p[0].x + p[0].y) / static_cast<double>(p.size() - 1) - 1) < 0.15 &&
                         std::max(p[0].x, p[0].y) < 3 * std::min(p[0].x, p[0].y) &&
                         distance(p[0], p[1]) > 1.5 * distance(p[1], p[2]);
    if (adds_up ||
        (distance(p[0], p[1]) > 3 * next_spans &&
         (outside || (series.lines[0] <= 4 && std::min(p[0].x, p[0].y) <= static_cast<double>(p.size()) &&
                      std::abs(p[1].y) < p[0].y / 2)))) {
        series.outline.notes.push_back(Diagnostic(Code::counts_ignored).at_line(series.lines[0]));
        p.erase(p.begin());
        series.lines.erase(series.lines.begin());
    }
}

void find_strays(Series& series, BadRows policy) {
    const std::vector<size_t> strays = stray_points(series.points);
    for (const size_t i : strays) {
        const Diagnostic far =
            Diagnostic(Code::row_far_outside, series.points[i].x, series.points[i].y).at_line(series.lines[i]);
        (policy == BadRows::keep_far ? series.outline.notes : series.bad_rows).push_back(far);
    }
    if (policy == BadRows::keep_far || strays.empty()) {
        return;
    }
    Series kept;
    for (size_t i = 0; i < series.points.size(); ++i) {
        if (!std::binary_search(strays.begin(), strays.end(), i)) {
            kept.add(series.points[i], series.lines[i]);
        }
    }
    series.points = std::move(kept.points);
    series.lines = std::move(kept.lines);
}

void absorb(Series& series, const Series& next) {
    append(series.bad_rows, next.bad_rows);
    append(series.outline.notes, next.outline.notes);
}

// Whether the rows go on across a blank line, a remark or a page header.
bool continues(const Series& series, const Series& next) {
    const Points& a = series.points;
    const Points& b = next.points;
    if (series.two_sided || next.two_sided || series.outline.columns != next.outline.columns) {
        return false;
    }
    if (a.size() < 2 || b.empty()) {
        return !next.after_text ||
               (b.size() > 1 && a.size() == 1 && distance(a[0], b[0]) < 6 * distance(b[0], b[1]));
    }
    const Point last = a.back() - a[a.size() - 2];
    const Point jump = b.front() - a.back();
    const Point first = b.size() > 1 ? b[1] - b[0] : jump;
    const bool closed = a.size() > 4 && distance(a.front(), a.back()) < 0.25 * distance(a.front(), a[a.size() / 2]);
    if (!closed && !next.after_text) {
        return true;
    }
    return norm(jump) <= 5 * std::max(norm(last), norm(first)) &&
           (dot(last, first) > 0 || (!closed && b.size() < 3));
}

// Two sides that both start at the same edge show as one long jump back to the start.
void join_sides_within(Series& series) {
    const PointSpan p = series.points;
    size_t jump = 1;
    for (size_t i = 1; i < p.size(); ++i) {
        jump = dot(p[i] - p[i - 1], p[i] - p[i - 1]) > dot(p[jump] - p[jump - 1], p[jump] - p[jump - 1]) ? i : jump;
    }
    if (p.size() < 6 || distance(p[jump], p[0]) > 0.3 * distance(p[jump], p[jump - 1])) {
        return;
    }
    if (auto loop = joined_sides(p.first(jump), p.subspan(jump))) {
        series.points = std::move(*loop);
        series.lines.clear();
        series.outline.notes.emplace_back(Code::sides_joined);
        series.outline.form.format =
            series.outline.form.format == Format::selig ? Format::lednicer : series.outline.form.format;
    }
}

// Turns bad rows into notes or into causes of refusal.
void settle(Series& series, BadRows policy) {
    Diagnostics& bad = series.bad_rows;
    std::stable_sort(bad.begin(), bad.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return a.line < b.line; });
    bad.erase(std::unique(bad.begin(), bad.end(),
                          [](const Diagnostic& a, const Diagnostic& b) { return a.line == b.line; }),
              bad.end());
    const size_t count = bad.size();
    if (count > most_reported) {
        bad.resize(most_reported);
        bad.emplace_back(Code::more_bad_rows, count - most_reported);
    }
    if (count > 0) {
        bad.push_back(policy == BadRows::skip ? Diagnostic(Code::bad_rows_skipped, count)
                                              : Diagnostic(Code::bad_rows_refused));
        append(policy == BadRows::skip ? series.outline.notes : series.outline.faults, bad);
    }
}

std::vector<Series> read_series(const TextTable& table, const ReadOptions& options) {
    std::vector<Series> all;
    std::optional<Error> refusal;
    Diagnostics unread;
    for (const TextBlock& block : std::span(table.blocks()).first(std::min(table.blocks().size(), most_blocks))) {
        try {
            for (Series& next : BlockReader(table, block, options).read()) {
                if (all.empty() || !continues(all.back(), next)) {
                    all.push_back(std::move(next));
                    continue;
                }
                for (const TextRow& row : next.after_text ? block.above : std::span<const TextRow>()) {
                    const bool mistyped = row.has_decimals && row.numbers != 0;
                    (mistyped ? all.back().bad_rows : all.back().outline.notes)
                        .push_back(quoting(mistyped ? Code::row_unreadable : Code::text_ignored, row));
                }
                append(all.back().points, next.points);
                append(all.back().lines, next.lines);
                append(all.back().bad_rows, next.bad_rows);
            }
        } catch (const Error& error) {
            // Another table, such as a polar, may share the file.
            refusal = refusal ? refusal : error;
            unread.push_back(quoting(Code::text_ignored, table.rows()[block.rows.first]));
        }
    }
    if (table.blocks().size() > most_blocks || std::all_of(all.begin(), all.end(), [](const Series& series) {
            return series.points.size() < fewest_points;
        })) {
        if (refusal || all.empty() || table.blocks().size() > most_blocks) {
            throw refusal.value_or(Error(Code::no_table));
        }
    }
    const size_t after_last = table.blocks().back().rows.last + 1;
    for (size_t i = after_last; i < table.rows().size(); ++i) {
        if (unread.size() < most_reported && (i == after_last || table.rows()[i].has_decimals)) {
            unread.push_back(quoting(Code::text_ignored, table.rows()[i]));
        }
    }
    append(all.front().outline.notes, unread);
    return all;
}

} // namespace

std::vector<Outline> text_outlines(std::string_view text, const ReadOptions& options) {
    const TextTable table(text, options.decimal_mark);
    std::vector<Series> all = read_series(table, options);
    for (Series& series : all) {
        drop_counts(series);
        find_strays(series, options.bad_rows);
    }
    std::vector<Outline> outlines;
    Series leftover;
    for (size_t i = 0; i < all.size(); ++i) {
        Series& series = all[i];
        // A row or two on their own are a stray part of the table, not an outline.
        if (series.points.size() < fewest_points && (i + 1 < all.size() || !outlines.empty())) {
            absorb(leftover, series);
            for (const size_t line : series.lines) {
                leftover.outline.notes.push_back(Diagnostic(Code::counts_ignored).at_line(line));
            }
            leftover.outline.name = leftover.outline.name.empty() ? series.outline.name : leftover.outline.name;
            continue;
        }
        auto loop = i + 1 < all.size() && options.kind != ProfileKind::open_curve
                        ? joined_sides(series.points, all[i + 1].points)
                        : std::nullopt;
        if (loop) {
            absorb(series, all[++i]);
            series.points = std::move(*loop);
            series.lines.clear();
            series.outline.notes.emplace_back(Code::sides_joined);
        } else if (options.kind != ProfileKind::open_curve) {
            join_sides_within(series);
        }
        for (const size_t point : series.lines.empty() ? std::vector<size_t>() : doubling_points(series.points)) {
            if (series.outline.notes.size() < most_reported) {
                series.outline.notes.push_back(Diagnostic(Code::doubles_back).at_line(series.lines[point]));
            }
        }
        absorb(series, leftover);
        series.outline.name = leftover.outline.name.empty() ? series.outline.name : leftover.outline.name;
        leftover = {};
        settle(series, options.bad_rows);
        series.outline.points = std::move(series.points);
        outlines.push_back(std::move(series.outline));
    }
    settle(leftover, options.bad_rows);
    append(outlines.back().notes, leftover.outline.notes);
    append(outlines.back().faults, leftover.outline.faults);
    return outlines;
}

std::optional<SpacePoints> text_space_points(std::string_view text, const ReadOptions& options) {
    const TextTable table(text, options.decimal_mark);
    if (table.blocks().size() != 1) {
        return std::nullopt;
    }
    const BlockReader reader(table, table.blocks().front(), options);
    if (reader.layout() != Layout::space) {
        return std::nullopt;
    }
    Series series;
    SpacePoints space{{}, options.unit.value_or(reader.unit())};
    for (const SpacePoint& p : reader.space_points(series)) {
        const Coordinates point(p.begin(), p.end());
        const size_t count = space.points.size();
        if (count > 0 && (space.points.back() == point || (count > 1 && space.points[count - 2] == point))) {
            throw Error(
                Diagnostic(Code::points_coincide, space.points.back() == point ? count : count - 1, count + 1)
                    .at_line(series.lines[count]));
        }
        space.points.push_back(point);
    }
    settle(series, BadRows::refuse);
    if (!series.outline.faults.empty()) {
        throw Error(series.outline.faults);
    }
    if (space.points.size() < fewest_points) {
        throw Error(Code::too_few_points, space.points.size(), fewest_points);
    }
    return space;
}

} // namespace batten
