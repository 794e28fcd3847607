#include "ui/charts/plot_scale.h"

#include "ui/support/painting.h"
#include "ui/support/text.h"

#include <QFontMetricsF>

namespace batten::ui {
namespace {

// Qt Charts takes a range of under 1e-12 for none.
constexpr double least_range = 1e-10;

std::vector<Tick> even_ticks(double low, double high, double most, double sign = 1) {
    const double step = round_step((high - low) / std::max(2.0, most));
    std::vector<Tick> ticks;
    for (int i = 0; i < 50 && (std::ceil(low / step) + i) * step <= high; ++i) {
        const double place = (std::ceil(low / step) + i) * step;
        ticks.push_back({place, number_text(sign * place + 0.0, 10)});
    }
    return ticks;
}

QString power_of_ten(int exponent) {
    if (std::abs(exponent) <= 3) {
        return number_text(std::pow(10, exponent));
    }
    QString text = exponent < 0 ? "10⁻" : "10";
    for (const QChar digit : QString::number(std::abs(exponent))) {
        text += QString("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    }
    return text;
}

std::vector<Tick> decade_ticks(double low, double high, double linear_below, double most) {
    std::vector<Tick> ticks{{0, "0"}};
    const double gap = (high - low) / std::max(2.0, most);
    for (const double side : {-1.0, 1.0}) {
        double last = 0;
        for (int decade = 0; decade < 30; ++decade) {
            const int exponent = static_cast<int>(std::floor(std::log10(linear_below))) + decade;
            const double value = side * std::pow(10, exponent);
            const double place = std::asinh(value / linear_below);
            if (place >= low && place <= high && std::abs(place - last) >= gap) {
                ticks.push_back({last = place, (side < 0 ? "-" : "") + power_of_ten(exponent)});
            }
        }
    }
    std::ranges::sort(ticks, {}, &Tick::place);
    return ticks;
}

Box extent_of(const PlotData& graph) {
    Points corners;
    for (const Series& series : graph.series) {
        if (!series.points.empty()) {
            const Box box = bounding_box(series.points);
            corners.insert(corners.end(), {box.low, box.high});
        }
    }
    return bounding_box(corners);
}

Box value_range(const PlotData& graph, const PlotMapping& mapping) {
    const Box whole = extent_of(graph);
    const auto [from, to] = graph.x_range.value_or(std::pair(whole.low.x, whole.high.x));
    const double pad = to - from > least_range ? 0.02 * (to - from) : 1;
    // A shape need not show its axis, so one of its own points in sight stands in for that.
    const auto off_centre = [middle = std::midpoint(from, to)](Point p) { return std::abs(p.x - middle); };
    const Points& first =
        std::ranges::find_if(graph.series, [](const Series& one) { return !one.points.empty(); })->points;
    const double zero = graph.true_scale ? std::ranges::min(first, {}, off_centre).y : 0.0;
    std::array<double, 2> bottoms{zero - mapping.height_of(graph.band), zero};
    std::array<double, 2> tops{zero + mapping.height_of(graph.band), zero};
    for (const Series& series : graph.series) {
        const size_t which = series.sets_scale ? 0 : 1;
        Box seen{{0, zero}, {0, zero}};
        for (const Point p :
             series.sets_scale || series.points.size() < jagged_points ? PointSpan(series.points) : PointSpan()) {
            if (p.x >= from - pad && p.x <= to + pad) {
                seen = {{0, std::min(seen.low.y, p.y)}, {0, std::max(seen.high.y, p.y)}};
            }
        }
        for (const double y : {seen.low.y, seen.high.y}) {
            bottoms.at(which) = std::min(bottoms.at(which), mapping.height_of(y));
            tops.at(which) = std::max(tops.at(which), mapping.height_of(y));
        }
    }
    // The others may widen the range by half.
    const double room = (tops[0] - bottoms[0]) / 2;
    const double bottom = std::clamp(bottoms[1], bottoms[0] - room, bottoms[0]);
    const double top = std::clamp(tops[1], tops[0], tops[0] + room);
    // Rounding the range outwards keeps the axis still from one frame to the next.
    const double grain = top - bottom > least_range ? std::exp2(std::floor(std::log2((top - bottom) / 8))) : 1;
    return {{from - pad, std::floor(bottom / grain - 0.25) * grain},
            {to + pad, std::ceil(top / grain + 0.25) * grain}};
}

std::vector<Tick> row_ticks(const PlotData& graph, const Box& range, double most) {
    std::vector<Tick> rows = graph.log_below ? decade_ticks(range.low.y, range.high.y, *graph.log_below, most)
                                             : even_ticks(range.low.y, range.high.y, most, graph.inverted ? -1 : 1);
    std::erase_if(rows, [&](const Tick& row) { return graph.counts && row.place != std::floor(row.place); });
    return rows;
}

std::vector<Tick> column_ticks(const PlotData& graph, const PlotMapping& mapping, const QFontMetricsF& metrics) {
    const Box& range = mapping.range;
    if (!graph.doubling_x) {
        const double widest = metrics.horizontalAdvance(number_text(round_step(range.size().x / 5), 8));
        return even_ticks(range.low.x, range.high.x, mapping.area.width() / std::max(56.0, widest + 28));
    }
    std::vector<Tick> ticks;
    const Points& points = graph.series.front().points;
    for (size_t i = 0; i < points.size(); i += 2) {
        ticks.push_back({points[i].x, number_text(std::exp2(points[i].x), 2)});
    }
    return ticks;
}

} // namespace

Points paired(std::span<const double> x, std::span<const double> y) {
    Points points(x.size());
    std::transform(x.begin(), x.end(), y.begin(), points.begin(), [](double a, double b) { return Point{a, b}; });
    return points;
}

bool has_points(const PlotData& graph) {
    return std::ranges::any_of(graph.series, [](const Series& series) { return !series.points.empty(); });
}

PlotScale scale_plot(const PlotData& graph, QSizeF size, double top, const QFontMetricsF& metrics) {
    constexpr double right_margin = 16;
    constexpr double true_scale_margin = 68;
    const double line = metrics.height();
    const double bottom = std::max(top + 20, size.height() - 10 - (graph.x_title.isEmpty() ? 1 : 2.3) * line);
    PlotScale scale{{{}, {}, graph.log_below, graph.inverted}};
    PlotMapping& mapping = scale.mapping;
    mapping.range = value_range(graph, mapping);
    if (graph.true_scale) {
        const Point pixels{size.width() - true_scale_margin - right_margin, bottom - top};
        const Point half =
            std::max(mapping.range.size().x / pixels.x, mapping.range.size().y / pixels.y) / 2 * pixels;
        mapping.range = {mapping.range.centre() - half, mapping.range.centre() + half};
    }
    scale.rows = row_ticks(graph, mapping.range, (bottom - top) / 22);
    double widest = 0;
    for (const Tick& row : scale.rows) {
        widest = std::max(widest, metrics.horizontalAdvance(row.label));
    }
    const double left = graph.true_scale
                            ? true_scale_margin
                            : std::ceil(widest / 10) * 10 + (graph.y_title.isEmpty() ? 0 : line + 6) + 12;
    mapping.area = {QPointF(left, top), QPointF(size.width() - right_margin, bottom)};
    if (const auto& edges = graph.x_edges) {
        mapping.range.low.x = std::lerp(edges->first, edges->second, mapping.area.left() / size.width());
        mapping.range.high.x = std::lerp(edges->first, edges->second, mapping.area.right() / size.width());
    }
    scale.columns = column_ticks(graph, mapping, metrics);
    return scale;
}

DrawnSeries drawn_series(const Series& series, const PlotMapping& mapping) {
    constexpr size_t most_dots = 1200;
    constexpr double pixels_a_mark = 6;
    const Box& range = mapping.range;
    const auto in_sight = [&](Point p) { return p.x >= range.low.x && p.x <= range.high.x; };
    const auto seen = static_cast<size_t>(std::ranges::count_if(series.points, in_sight));
    const bool scatter = series.style == Qt::NoPen || (!series.sets_scale && seen > jagged_points);
    DrawnSeries drawn;
    if (!scatter) {
        const Points thin =
            thinned_for_pixels(series.points, range.low.x, range.high.x, static_cast<size_t>(mapping.area.width()));
        QPolygonF pixels;
        std::ranges::transform(thin, std::back_inserter(pixels), [&](Point p) { return mapping.to_pixel(p); });
        for (const size_t i : vertices_that_show(pixels)) {
            drawn.line.push_back(thin[i]);
        }
    }
    if (scatter || (series.marks && static_cast<double>(seen) * pixels_a_mark < mapping.area.width())) {
        for (size_t i = 0; i < series.points.size(); i += seen / most_dots + 1) {
            if (in_sight(series.points[i])) {
                drawn.dots.push_back(series.points[i]);
            }
        }
    }
    return drawn;
}

Points thinned_for_pixels(PointSpan points, double low, double high, size_t columns) {
    const auto column_of = [&](Point p) {
        return std::floor(std::clamp((p.x - low) / (high - low), -0.01, 1.01) * static_cast<double>(columns));
    };
    Points kept;
    for (size_t first = 0, end = 0; first < points.size(); first = end) {
        std::array<size_t, 4> picks{first, first, first, first};
        for (const double column = column_of(points[first]);
             end < points.size() && column_of(points[end]) == column; ++end) {
            picks = {first, points[end].y < points[picks[1]].y ? end : picks[1],
                     points[end].y > points[picks[2]].y ? end : picks[2], end};
        }
        std::sort(picks.begin(), picks.end());
        std::for_each(picks.begin(), std::unique(picks.begin(), picks.end()),
                      [&](size_t i) { kept.push_back(points[i]); });
    }
    return kept;
}

} // namespace batten::ui
