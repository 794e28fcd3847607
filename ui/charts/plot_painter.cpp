#include "ui/charts/plot_painter.h"

#include "ui/support/painting.h"
#include "ui/support/text.h"

#include <QPainter>

namespace batten::ui {
namespace {

using Ticks = std::vector<std::pair<double, QString>>;

// Above this many points in sight, wide and dashed pens are slow, and a line that jumps about is a block.
constexpr qsizetype jagged_points = 700;

Ticks even_ticks(double low, double high, double most) {
    const double step = round_step((high - low) / std::max(2.0, most));
    Ticks ticks;
    for (int i = 0; i < 50 && (std::ceil(low / step) + i) * step <= high; ++i) {
        const double value = (std::ceil(low / step) + i) * step + 0.0;
        ticks.emplace_back(value, number_text(value, 8));
    }
    return ticks;
}

Ticks decade_ticks(double low, double high, double linear_below, double most) {
    Ticks ticks{{0, "0"}};
    const double gap = (high - low) / std::max(2.0, most);
    for (const double side : {-1.0, 1.0}) {
        double last = 0;
        for (int decade = 0; decade < 30; ++decade) {
            const double value = side * std::pow(10, std::floor(std::log10(linear_below)) + decade);
            const double place = std::asinh(value / linear_below);
            if (place >= low && place <= high && std::abs(place - last) >= gap) {
                last = place;
                ticks.emplace_back(value, number_text(value));
            }
        }
    }
    return ticks;
}

class PlotPainter {
public:
    PlotPainter(QPainter& painter, const PlotData& graph, const Theme& theme, QSizeF size)
        : painter_(painter), graph_(graph), theme_(theme), size_(size), metrics_(painter.font()),
          line_(metrics_.height()), map_{{}, {}, graph.log_below, graph.inverted} {}

    PlotMapping paint() {
        find_range();
        const double top = paint_note(paint_legend());
        const double bottom = size_.height() - (graph_.x_title.isEmpty() ? 1.4 : 2.5) * line_;
        const double width = size_.width() - 70;
        if (graph_.true_scale) {
            const double scale = std::max(map_.range.size().x / width, map_.range.size().y / (bottom - top));
            const Point half = scale / 2 * Point{width, bottom - top};
            map_.range = {map_.range.centre() - half, map_.range.centre() + half};
        }
        Ticks rows = y_ticks((bottom - top) / 20);
        std::erase_if(rows,
                      [this](const auto& row) { return graph_.counts && row.first != std::floor(row.first); });
        double left = 0;
        for (const auto& [value, label] : rows) {
            left = std::max(left, metrics_.horizontalAdvance(label));
        }
        left = graph_.true_scale ? 58 : std::ceil(left / 10) * 10 + (graph_.y_title.isEmpty() ? 0 : line_) + 8;
        map_.area = {QPointF(left, top), QPointF(size_.width() - 12, bottom)};
        paint_axes(rows);
        painter_.save();
        painter_.setClipRect(map_.area, Qt::IntersectClip);
        paint_band_and_cursors();
        painter_.setRenderHint(QPainter::Antialiasing);
        std::ranges::for_each(graph_.series, [this](const Series& series) { paint_series(series); });
        painter_.restore();
        paint_hover();
        return map_;
    }

private:
    void find_range() {
        Points corners;
        for (const Series& series : graph_.series) {
            if (!series.points.empty()) {
                const Box box = bounding_box(series.points);
                corners.insert(corners.end(), {box.low, box.high});
            }
        }
        const Box whole = bounding_box(corners);
        const auto [from, to] = graph_.x_range.value_or(std::pair(whole.low.x, whole.high.x));
        const double pad = to > from ? 0.02 * (to - from) : 1;
        const double zero = graph_.true_scale ? whole.centre().y : 0.0;
        std::array<double, 2> bottoms{zero - map_.height_of(graph_.band), zero};
        std::array<double, 2> tops{zero + map_.height_of(graph_.band), zero};
        for (const Series& series : graph_.series) {
            const size_t which = series.sets_scale ? 0 : 1;
            Box seen{{0, zero}, {0, zero}};
            for (const Point p : series.sets_scale || series.points.size() < jagged_points
                                     ? PointSpan(series.points)
                                     : PointSpan()) {
                if (p.x >= from - pad && p.x <= to + pad) {
                    seen = {{0, std::min(seen.low.y, p.y)}, {0, std::max(seen.high.y, p.y)}};
                }
            }
            for (const double y : {seen.low.y, seen.high.y}) {
                bottoms.at(which) = std::min(bottoms.at(which), map_.height_of(y));
                tops.at(which) = std::max(tops.at(which), map_.height_of(y));
            }
        }
        // The others may widen the range by half.
        const double room = (tops[0] - bottoms[0]) / 2;
        const double bottom = std::clamp(bottoms[1], bottoms[0] - room, bottoms[0]);
        const double top = std::clamp(tops[1], tops[0], tops[0] + room);
        // Rounding the range outwards keeps the axis still from one frame to the next.
        const double grain = top > bottom ? std::exp2(std::floor(std::log2((top - bottom) / 8))) : 1;
        map_.range = {{from - pad, std::floor(bottom / grain - 0.25) * grain},
                      {to + pad, std::ceil(top / grain + 0.25) * grain}};
    }

    [[nodiscard]] Ticks y_ticks(double most) const {
        const double low = map_.range.low.y;
        const double high = map_.range.high.y;
        return graph_.log_below  ? decade_ticks(low, high, *graph_.log_below, most)
               : graph_.inverted ? even_ticks(-high, -low, most)
                                 : even_ticks(low, high, most);
    }

    [[nodiscard]] Ticks x_ticks() const {
        if (!graph_.doubling_x) {
            const double widest = metrics_.horizontalAdvance(number_text(round_step(map_.range.size().x / 5), 8));
            return even_ticks(map_.range.low.x, map_.range.high.x, map_.area.width() / std::max(48.0, widest + 22));
        }
        Ticks ticks;
        const Points& points = graph_.series.front().points;
        for (size_t i = 0; i < points.size(); i += 2) {
            ticks.emplace_back(points[i].x, number_text(std::exp2(points[i].x), 2));
        }
        return ticks;
    }

    // Returns where it ends.
    double paint_legend() {
        QPointF at(8, line_ + 1);
        bool any = false;
        const auto entry = [&](const QString& name, const QPen& pen) {
            const double width = metrics_.horizontalAdvance(name) + 30;
            if (any && at.x() + width > size_.width() + 8) {
                at = {8, at.y() + line_};
            }
            painter_.setPen(pen);
            painter_.drawLine(at + QPointF(0, -4), at + QPointF(16, -4));
            painter_.setPen(theme_.ink);
            painter_.drawText(at + QPointF(20, 0), name);
            at.rx() += width;
            any = true;
        };
        for (const Series& series : graph_.series) {
            if (!series.name.isEmpty() && !series.points.empty()) {
                entry(series.name,
                      QPen(series.colour, 2, series.style == Qt::NoPen ? Qt::DotLine : series.style, Qt::FlatCap));
            }
        }
        if (graph_.band > 0) {
            entry(graph_.band_name, QPen(faded(theme_.band, 90), 8, Qt::SolidLine, Qt::FlatCap));
        }
        return any ? at.y() + 7 : 10;
    }

    void paint_axes(const Ticks& rows) {
        const QRectF& area = map_.area;
        painter_.setPen(theme_.ink);
        for (const auto& [value, label] : rows) {
            const double y = std::round(map_.to_pixel({0, value}).y());
            painter_.fillRect(QRectF(area.left(), y, area.width(), 1), value == 0 ? theme_.measured : theme_.grid);
            painter_.drawText(QPointF(area.left() - 4 - metrics_.horizontalAdvance(label), y + 4), label);
        }
        for (const auto& [value, label] : x_ticks()) {
            const double x = std::round(map_.to_pixel({value, 0}).x());
            const double width = metrics_.horizontalAdvance(label);
            painter_.fillRect(QRectF(x, area.top(), 1, area.height()), theme_.grid);
            painter_.drawText(QPointF(std::min(x - width / 2, size_.width() - width - 1), area.bottom() + line_),
                              label);
        }
        painter_.drawText(QRectF(0, size_.height() - 1.3 * line_, size_.width(), line_), Qt::AlignCenter,
                          graph_.x_title);
        painter_.save();
        painter_.rotate(-90);
        painter_.drawText(QRectF(-size_.height(), 1, size_.height(), line_), Qt::AlignCenter, graph_.y_title);
        painter_.restore();
    }

    void paint_band_and_cursors() {
        const QRectF& area = map_.area;
        if (graph_.band > 0) {
            const double top = map_.to_pixel({0, graph_.band}).y();
            const double height = std::max(2.0, map_.to_pixel({0, -graph_.band}).y() - top);
            painter_.fillRect(QRectF(area.left(), top, area.width(), height), faded(theme_.band, 70));
        }
        for (const double x : graph_.cursors) {
            painter_.fillRect(QRectF(map_.to_pixel({x, 0}).x() - 0.75, area.top(), 1.5, area.height()),
                              faded(theme_.preview, 130));
        }
    }

    void paint_line(PointSpan points, const Series& series, const QColor& colour) {
        QPolygonF line;
        for (const Point p : thinned_for_pixels(points, map_.range.low.x, map_.range.high.x,
                                                static_cast<size_t>(map_.area.width()))) {
            line.append(map_.to_pixel(p));
        }
        // Dashes along noise take long to draw and show nothing, but they tell one smooth curve from another.
        double travel = 0;
        for (qsizetype i = 1; i < line.size(); ++i) {
            travel += std::abs(line[i].y() - line[i - 1].y());
        }
        const bool jagged =
            line.size() > jagged_points && (series.style == Qt::SolidLine || travel > 6 * map_.area.height());
        painter_.setPen(QPen(colour,
                             jagged         ? 0
                             : series.marks ? 1.8
                                            : 1,
                             jagged ? Qt::SolidLine : series.style, Qt::FlatCap));
        if (series.style != Qt::SolidLine || !series.marks || jagged) {
            painter_.drawPolyline(line);
            return;
        }
        for (qsizetype i = 1; i < line.size(); ++i) {
            painter_.drawLine(line[i - 1], line[i]);
        }
    }

    void paint_series(const Series& series) {
        const auto seen = static_cast<size_t>(std::ranges::count_if(
            series.points, [&](Point p) { return p.x >= map_.range.low.x && p.x <= map_.range.high.x; }));
        const bool scatter = series.style == Qt::NoPen || (!series.sets_scale && seen > jagged_points);
        if (!scatter && series.stretches.empty()) {
            paint_line(series.points, series, series.colour);
        }
        for (const auto& [range, colour] : series.stretches) {
            paint_line(slice(series.points, range), series, colour);
        }
        if (scatter || (series.marks && static_cast<double>(seen) * 6 < map_.area.width())) {
            const double size = seen > jagged_points ? 1.5 : 3.5;
            for (size_t i = 0; i < series.points.size(); i += seen / 3000 + 1) {
                if (series.points[i].x < map_.range.low.x || series.points[i].x > map_.range.high.x) {
                    continue;
                }
                painter_.fillRect(
                    QRectF(map_.to_pixel(series.points[i]) - QPointF(size, size) / 2, QSizeF(size, size)),
                    series.stretches.empty() ? series.colour : theme_.ink);
            }
        }
    }

    // Returns the top of the room that is left.
    double paint_note(double top) {
        if (graph_.note.isEmpty()) {
            return top;
        }
        QRectF used;
        painter_.setPen(theme_.fault);
        painter_.drawText(QRectF(8, top - 3, size_.width() - 16, 3 * line_), Qt::TextWordWrap, graph_.note, &used);
        return top + std::min(used.height(), 3 * line_);
    }

    void paint_hover() {
        if (!graph_.hover) {
            return;
        }
        QPointF at = map_.to_pixel(*graph_.hover);
        at.setY(std::clamp(at.y(), map_.area.top(), map_.area.bottom()));
        if (at.x() >= map_.area.left() && at.x() <= map_.area.right()) {
            painter_.setRenderHint(QPainter::Antialiasing);
            painter_.setPen(QPen(theme_.preview, 2));
            painter_.setBrush(Qt::NoBrush);
            painter_.drawEllipse(at, 5, 5);
            paint_tip(painter_, theme_, at, graph_.hover_text, {{}, size_});
        }
    }

    QPainter& painter_;
    const PlotData& graph_;
    const Theme& theme_;
    QSizeF size_;
    QFontMetricsF metrics_;
    double line_;
    PlotMapping map_;
};

} // namespace

Points paired(std::span<const double> x, std::span<const double> y) {
    Points points(x.size());
    std::transform(x.begin(), x.end(), y.begin(), points.begin(), [](double a, double b) { return Point{a, b}; });
    return points;
}

PlotMapping paint_plot(QPainter& painter, const PlotData& graph, const Theme& theme, QSizeF size) {
    const QRectF whole({}, size);
    painter.fillRect(whole, theme.paper);
    use_small_font(painter);
    if (std::ranges::all_of(graph.series, [](const Series& series) { return series.points.empty(); })) {
        painter.setPen(theme.measured);
        painter.drawText(whole.adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, graph.placeholder);
        return {};
    }
    return PlotPainter(painter, graph, theme, size).paint();
}

Points thinned_for_pixels(PointSpan points, double low, double high, size_t columns) {
    if (points.size() <= 4 * columns) {
        return {points.begin(), points.end()};
    }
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
