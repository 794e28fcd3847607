#include "core/io/exchange/point_list.h"

#include "core/io/chaining.h"
#include "core/io/encoding.h"
#include "core/io/table/assembly.h"

#include <map>

namespace batten {

void PointList::expect_count(double announced, size_t line) {
    const size_t count = points.size() + rows.bad_rows.size();
    // Counts are often one out, by a point that two sides share; more than that is a file cut short.
    if (const double missing = announced - static_cast<double>(count); missing != 0) {
        (missing > 1 ? rows.outline.faults : rows.outline.notes)
            .push_back(Diagnostic(Code::count_differs, static_cast<size_t>(std::clamp(announced, 0.0, 1e15)), count)
                           .at_line(line));
    }
}

double number_in(std::string_view text, size_t line) {
    const std::optional<double> number = parse_either_mark(trimmed(text));
    if (!number) {
        throw Error(Diagnostic(Code::dxf_bad_number, plain_line(text, 40)).at_line(line));
    }
    return *number;
}

PointList paired(std::span<const double> x, std::span<const double> y, size_t line) {
    PointList list;
    for (size_t i = 0; i < std::min(x.size(), y.size()); ++i) {
        list.add({x[i], y[i], 0}, line);
    }
    if (x.size() != y.size()) {
        list.rows.outline.faults.push_back(Diagnostic(Code::lists_differ, x.size(), y.size()).at_line(line));
    }
    return list;
}

std::vector<Outline> listed_outlines(std::vector<PointList> lists, std::string_view format,
                                     const ReadOptions& options) {
    std::vector<Series> all;
    Diagnostics faults;
    for (PointList& list : lists) {
        Series& series = list.rows;
        if (list.points.size() < fewest_points) {
            append(faults, series.outline.faults);
            append(faults, series.bad_rows);
        } else if (lay_flat(std::move(list.points), series)) {
            series.outline.listed = true;
            series.outline.form.format = Format::selig;
            all.push_back(std::move(series));
        } else {
            faults.push_back(Diagnostic(Code::dxf_not_plane, size_t{1}).at_line(series.lines.front()));
        }
    }
    faults.resize(std::min(faults.size(), most_reported));
    if (all.empty()) {
        throw faults.empty() ? Error(Code::format_without_outline, std::string(format)) : Error(faults);
    }
    std::vector<Outline> outlines = assembled(std::move(all), options);
    // What is missing may be a side of the only outline, and a damaged list may be the other side of an open one.
    const auto damaged =
        std::ranges::find_if(outlines, [](const Outline& outline) { return !outline.faults.empty(); });
    const Diagnostics damage = damaged == outlines.end() ? Diagnostics() : damaged->faults;
    for (Outline& outline : outlines) {
        if (!damage.empty() && outline.faults.empty() && outline.points.size() >= fewest_points &&
            evident_kind(outline.points) != ProfileKind::airfoil) {
            outline.faults = damage;
        }
        append(outlines.size() == 1 ? outline.faults : outline.notes, faults);
    }
    return outlines;
}

std::vector<Outline> segment_outlines(std::vector<PointList> segments, std::string_view format,
                                      const ReadOptions& options) {
    if (segments.size() > most_blocks) {
        throw Error(Code::no_table);
    }
    const auto is_whole = [](const PointList& list) {
        return list.points.size() >= 2 && list.rows.bad_rows.empty() && list.rows.outline.faults.empty() &&
               list.rows.outline.notes.empty() && std::ranges::all_of(list.points, [](const SpacePoint& p) {
                   return std::hypot(p[0], p[1], p[2]) < largest_coordinate;
               });
    };
    const bool two_sides =
        segments.size() == 2 && std::min(segments[0].points.size(), segments[1].points.size()) >= fewest_points;
    if (segments.size() < 2 || two_sides || !std::ranges::all_of(segments, is_whole)) {
        return listed_outlines(std::move(segments), format, options);
    }
    std::map<SpacePoint, size_t> lines;
    std::vector<Chain> pieces;
    for (PointList& segment : segments) {
        for (size_t i = 0; i < segment.points.size(); ++i) {
            lines.emplace(segment.points[i], segment.rows.lines[i]);
        }
        pieces.push_back({std::move(segment.points)});
    }
    std::vector<PointList> curves;
    for (const Chain& chain : chained(std::move(pieces))) {
        PointList& curve = curves.emplace_back();
        for (const SpacePoint& p : chain.points) {
            curve.add(p, lines[p]);
        }
    }
    return listed_outlines(std::move(curves), format, options);
}

} // namespace batten
