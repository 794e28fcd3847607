#include "core/io/table/span_csv.h"

#include "core/geometry/stretches.h"
#include "core/io/table/writer.h"

#include <limits>

namespace batten {

std::string span_table_csv(const Profile& profile, std::span<const SpanAnalysis> table) {
    const double none = std::numeric_limits<double>::quiet_NaN();
    std::vector<Column> columns{{"span", {}}};
    for (const std::string_view name : {"x", "y", "tangent", "tangent from", "tangent to", "radius", "radius from",
                                        "radius to", "h", "delta", "H", "Ht", "error", "error t", "f"}) {
        columns.push_back(
            {name.starts_with("tangent") ? std::string(name) + " (deg)" : column_name(name, profile.unit), {}});
    }
    const std::vector<PaddedStretch> stretches = padded_stretches(profile);
    auto stretch = stretches.begin();
    for (size_t i = 0; i < table.size(); ++i) {
        stretch += i == stretch->own.last ? 1 : 0;
        const size_t in_stretch = stretch->lead + i - stretch->own.first;
        const SpanAnalysis& span = table[i];
        const double angle = wrapped(span.start.angle);
        const auto angles = tangent_range(stretch->points, in_stretch);
        const auto near_angle = [&](double other) {
            return angles ? degrees(angle + wrapped(other - angle)) : none;
        };
        const Interval k = angles ? curvature_range(stretch->points, in_stretch, angle) : Interval{none, none};
        const double sharpest = std::max(std::abs(k.low), std::abs(k.high));
        const double flattest = k.low * k.high < 0 ? 0.0 : std::min(std::abs(k.low), std::abs(k.high));
        const std::array row{static_cast<double>(i + 1),
                             profile.points[i].x,
                             profile.points[i].y,
                             degrees(angle),
                             near_angle(angles.value_or(Interval{}).low),
                             near_angle(angles.value_or(Interval{}).high),
                             1 / std::abs(span.start.curvature),
                             1 / sharpest,
                             1 / flattest,
                             span.chord,
                             span.area_width.value_or(none),
                             span.chord_height.value_or(none),
                             span.tangent_height.value_or(none),
                             span.chord_error.value_or(none),
                             span.tangent_error.value_or(none),
                             span.deflection.value_or(none)};
        for (size_t column = 0; column < row.size(); ++column) {
            columns[column].values.push_back(row[column]);
        }
    }
    return table_text(columns);
}

} // namespace batten
