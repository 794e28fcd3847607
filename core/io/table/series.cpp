#include "core/io/table/series.h"

#include "core/fairing/settings.h"
#include "core/geometry/profile.h"
#include "core/io/encoding.h"
#include "core/io/table/column_names.h"
#include "core/io/table/columns.h"

#include <bit>

namespace batten {
namespace {

// The loops of a blade that is listed level by level along one axis. Empty for anything else.
std::vector<Series> stacked_sections(std::span<const SpacePoint> points, const Series& whole) {
    for (size_t axis = 0; axis < 3 && whole.bad_rows.empty(); ++axis) {
        std::vector<Series> sections;
        size_t i = 0;
        for (; i < points.size() && sections.size() < most_blocks; ++i) {
            if (i == 0 || points[i][axis] != points[i - 1][axis]) {
                sections.push_back({.outline = whole.outline, .after_text = true});
            }
            sections.back().add({points[i][axis == 0 ? 1 : 0], points[i][axis == 2 ? 1 : 2]}, whole.lines[i]);
        }
        if (i == points.size() && sections.size() > 1 && std::ranges::all_of(sections, [](const Series& section) {
                return evident_kind(section.points) == ProfileKind::airfoil;
            })) {
            return sections;
        }
    }
    return {};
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
        points.reserve(rows().size());
        series.lines.reserve(rows().size());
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

    // A curve in space comes without notes, so a damaged first row may not pass for a title.
    void check_row_above(Series& series) const {
        if (block_.above.empty() || &block_.above.back() == columns_.header) {
            return;
        }
        const TextRow& row = block_.above.back();
        const std::string_view first = trimmed(row.text).substr(0, trimmed(row.text).find_first_of(" \t,;"));
        const bool named =
            first.size() > 3 && first.find_first_of("0123456789") == std::string_view::npos && !row.has_decimals;
        const bool like_a_row = row.words == 0
                                    ? row.cells >= 2
                                    : std::popcount(row.numbers) >= 2 && row.cells <= block_.cells + 1 && !named;
        if (like_a_row) {
            series.bad_rows.push_back(quoting(Code::row_unreadable, row));
        }
    }

    [[nodiscard]] std::vector<Series> read() const {
        std::vector<Series> all(1, first_series());
        if (layout() == Layout::space) {
            all = read_space(std::move(all[0]));
        } else if (layout() == Layout::pairs) {
            for (const TextRow& row : rows()) {
                if (row.after_blank && all.back().points.size() >= 5 && all.size() < most_blocks) {
                    all.push_back(
                        {{}, {}, {}, {.unit = unit_, .form = all[0].outline.form, .columns = columns_.indices}});
                }
                read_pair(row, 0, 1, all.back());
            }
        } else {
            all.push_back({.outline = {.unit = unit_, .form = all[0].outline.form, .columns = columns_.indices},
                           .after_text = true});
            for (const TextRow& row : rows()) {
                if (is_chord_end(row)) {
                    all[0].outline.notes.emplace_back(Code::base_points_dropped, size_t{1});
                    continue;
                }
                read_pair(row, 0, 1, all[0]);
                read_pair(row, layout() == Layout::ordinates ? 0 : 2, columns_.indices.size() - 1, all[1]);
            }
            all[0].two_sided = true;
            all[0].outline.upright = columns_.header != nullptr && parse_side_name(columns_.header->text);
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

    // A number more or fewer than the other rows have may have shifted the columns, unless an empty cell sets it
    // apart.
    [[nodiscard]] bool fits(const TextRow& row) const {
        const bool is_set_apart = TextTable::has_empty_cell(row, block_.cells) &&
                                  (row.words != 0 || (row.numbers & block_.numbers) == block_.numbers);
        const bool surplus = row.cells > std::max(block_.cells, columns_.named) && !is_set_apart &&
                             ((row.words >> std::min(block_.cells, most_columns - 1)) & 1U) == 0;
        const bool keeps_columns = table_.dialect().separator != ' ' || layout() == Layout::two_sides;
        return !surplus && (row.cells >= block_.cells ||
                            (keeps_columns && (columns_.header != nullptr || layout() != Layout::pairs)));
    }

    [[nodiscard]] bool is_left_empty(const TextRow& row, size_t i) const {
        return ((std::uint64_t{row.left_empty} >> columns_.indices[i]) & 1U) != 0;
    }

    // Below the two corners of a blunt edge, NACA's tables give the end of the chord between them.
    [[nodiscard]] bool is_chord_end(const TextRow& row) const {
        const size_t lower = columns_.indices.size() - 1;
        if (&row != &rows().back() || rows().size() < 2 || !has(row, 0) || !is_left_empty(row, 1) ||
            !has(row, lower)) {
            return false;
        }
        const TextRow& before = rows()[rows().size() - 2];
        return has(before, 0) && value(before, 0) == value(row, 0) && value(row, lower) == 0;
    }

    void read_pair(const TextRow& row, size_t x, size_t y, Series& series) const {
        if (fits(row) && has(row, x) && has(row, y)) {
            series.add({value(row, x), value(row, y)}, row.line);
            return;
        }
        if (fits(row) && !row.broken && row.words == 0 && is_left_empty(row, y)) {
            if (series.outline.notes.size() < most_reported) {
                series.outline.notes.push_back(quoting(Code::cell_left_empty, row));
            }
            return;
        }
        // If this row is whole, what the others have between their numbers may be a sign.
        const std::uint64_t between = std::bit_floor(block_.numbers) - (block_.numbers & ~(block_.numbers - 1));
        series.doubtful =
            series.doubtful || ((between & ~block_.numbers) != 0 && table_.dialect().separator == ' ' &&
                                std::popcount(row.numbers) == std::popcount(block_.numbers));
        // One side of a table may have fewer stations than the other.
        const bool side_left_empty = layout() != Layout::pairs && fits(row) && !row.broken && row.words == 0 &&
                                     !has(row, y) && has(row, x) == (layout() == Layout::ordinates) &&
                                     (row.numbers & (row.numbers - 1)) != 0;
        if (!side_left_empty) {
            series.bad_rows.push_back(quoting(Code::row_unreadable, row));
        }
    }

    [[nodiscard]] std::vector<Series> read_space(Series series) const {
        std::vector<SpacePoint> points = space_points(series);
        std::vector<Series> all = stacked_sections(points, series);
        if (all.empty() && !lay_flat(std::move(points), all.emplace_back(std::move(series)))) {
            throw Error(Diagnostic(Code::ambiguous_columns, size_t{3}).at_line(rows().front().line));
        }
        return all;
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
            // Below the columns' names, a row with a number in its place belongs to the table.
            if (columns_.header != nullptr && &row > columns_.header && row.has_decimals &&
                (row.numbers & block_.numbers) != 0) {
                series.bad_rows.push_back(quoting(Code::row_unreadable, row));
                continue;
            }
            if (outline.name.empty() && &row != columns_.header && !row.text.starts_with("sep=") &&
                !trimmed(row.text).starts_with("999")) {
                std::string_view title = row.text.substr(0, row.text.find_last_not_of(",;\t ") + 1);
                title.remove_prefix(title.starts_with("Name,") ? 5 : title.starts_with('#') ? 1 : 0);
                outline.name = plain_line(title);
            }
            // A mistyped row must not pass for a title in silence.
            const bool shaped_like_a_row =
                row.words == 0 && row.cells == block_.cells && row.text.find('%') == std::string_view::npos;
            if ((row.has_decimals || row.numbers != 0) && (row.line > 1 || shaped_like_a_row) &&
                outline.notes.size() < most_reported) {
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

} // namespace

Diagnostic quoting(Code code, const TextRow& row) {
    constexpr size_t longest = 60;
    const std::string_view text = trimmed(row.text);
    return Diagnostic(code, plain_line(text, longest) + (text.size() > longest ? "…" : "")).at_line(row.line);
}

bool lay_flat(std::vector<SpacePoint> points, Series& series) {
    std::optional<Flattened> flat = flattened(points);
    if (!flat) {
        flat = projected(std::move(points));
    }
    if (!flat) {
        return false;
    }
    series.points = std::move(flat->points);
    if (flat->tilted) {
        series.outline.notes.emplace_back(Code::plane_projected);
    }
    if (flat->scatter > 0) {
        series.outline.notes.emplace_back(Code::plane_scatter, length_text(flat->scatter, series.outline.unit));
    }
    return true;
}

std::vector<Series> series_in(const TextTable& table, const TextBlock& block, const ReadOptions& options) {
    return BlockReader(table, block, options).read();
}

std::optional<SpaceSeries> space_series_in(const TextTable& table, const TextBlock& block,
                                           const ReadOptions& options) {
    const BlockReader reader(table, block, options);
    if (reader.layout() != Layout::space) {
        return std::nullopt;
    }
    SpaceSeries space{.rows = {.outline = {.unit = reader.unit()}}};
    reader.check_row_above(space.rows);
    space.points = reader.space_points(space.rows);
    return space;
}

} // namespace batten
