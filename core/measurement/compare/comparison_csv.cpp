#include "core/measurement/compare/comparison.h"

#include <fmt/format.h>

namespace batten {

std::string comparison_csv(const Comparison& comparison, const Profile& measured, std::span<const size_t> numbers) {
    const std::string unit = measured.unit == Unit::none ? "" : fmt::format(" [{}]", symbol_of(measured.unit));
    std::string text =
        fmt::format("point,side,x/c,x{0},y{0},nominal x{0},nominal y{0},deviation{0},within band\n", unit);
    for (const auto& [point, foot, deviation, station, side] : comparison.deviations) {
        fmt::format_to(std::back_inserter(text), "{},{},{:.6f},{},{},{:.10g},{:.10g},{:.6g},{}\n",
                       numbers.empty() ? point + 1 : numbers[point], name_in(side_names, side), station,
                       measured.points[point].x, measured.points[point].y, foot.x, foot.y, deviation,
                       std::abs(deviation) <= comparison.band ? "yes" : "no");
    }
    return text;
}

} // namespace batten
