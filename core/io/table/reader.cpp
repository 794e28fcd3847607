#include "core/io/table/reader.h"

#include "core/geometry/polyline.h"
#include "core/io/table/series.h"
#include "core/io/table/stray_points.h"

namespace batten {
namespace {

template <typename Item>
void append(std::vector<Item>& to, const std::vector<Item>& more) {
    to.insert(to.end(), more.begin(), more.end());
}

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
            for (Series& next : series_in(table, block, options)) {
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
    std::optional<SpaceSeries> rows =
        table.blocks().size() == 1 ? space_series_in(table, table.blocks().front(), options) : std::nullopt;
    if (!rows) {
        return std::nullopt;
    }
    Series& series = rows->rows;
    SpacePoints space{{}, options.unit.value_or(series.outline.unit)};
    for (const SpacePoint& p : rows->points) {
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
