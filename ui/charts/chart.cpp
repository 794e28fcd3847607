#include "ui/charts/chart.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QFontMetricsF>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>

namespace batten::ui {
namespace {

// A series has one pen and no gaps, so its stretches are coloured by a gradient with hard steps along x.
QBrush stretch_colours(const Series& series, const PlotMapping& mapping) {
    std::vector<std::pair<double, QColor>> starts;
    for (const auto& [range, colour] : series.stretches) {
        const double x = std::min(series.points[range.first].x, series.points[range.last].x);
        starts.emplace_back((x - mapping.range.low.x) / mapping.range.size().x, colour);
    }
    std::ranges::stable_sort(starts, {}, &std::pair<double, QColor>::first);
    constexpr double step = 1e-6;
    QGradientStops stops{{0, starts.front().second}};
    for (const auto& [share, colour] : starts) {
        if (share <= stops.back().first + 2 * step) {
            stops.back().second = colour;
        } else if (share < 1) {
            stops.append({share - step, stops.back().second});
            stops.append({share, colour});
        }
    }
    // A series draws in the coordinates of the plot area.
    QLinearGradient gradient(0, 0, mapping.area.width(), 0);
    gradient.setStops(stops);
    return gradient;
}

// Along noise, a wide or dashed pen takes most of a frame and makes a block.
bool is_jagged(PointSpan line, const PlotMapping& mapping) {
    constexpr double most_heights = 8;
    double travel = 0;
    for (size_t i = 1; i < line.size(); ++i) {
        travel += std::abs(mapping.height_of(line[i].y) - mapping.height_of(line[i - 1].y));
    }
    return line.size() > jagged_points || travel > most_heights * mapping.range.size().y;
}

QCategoryAxis* quiet_axis(const Theme& theme, const QFont& font) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
    axis->setLabelsFont(font);
    axis->setTitleFont(font);
    axis->setLabelsBrush(theme.ink);
    axis->setTitleBrush(theme.ink);
    axis->setGridLinePen(QPen(theme.grid, 0));
    axis->setLineVisible(false);
    return axis;
}

} // namespace

Chart::Chart(const Theme& theme, const QFont& font)
    : theme_(theme), font_(font), x_{quiet_axis(theme, font)}, y_{quiet_axis(theme, font)},
      band_(new QAreaSeries(new QLineSeries(this), new QLineSeries(this))) {
    setBackgroundVisible(false);
    setMargins({});
    layout()->setContentsMargins(0, 0, 0, 0);
    addAxis(x_.axis, Qt::AlignBottom);
    addAxis(y_.axis, Qt::AlignLeft);
    // Only a detached legend wraps.
    legend()->detachFromChart();
    legend()->layout()->setContentsMargins(0, 0, 0, 0);
    legend()->setFont(font);
    legend()->setLabelColor(theme.ink);
    legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    add(band_);
    band_->setPen(Qt::NoPen);
    band_->setBrush(faded(theme.band, 70));
    QLegendMarker& swatch = *legend()->markers(band_).front();
    swatch.setShape(QLegend::MarkerShapeRectangle);
    swatch.setPen(Qt::NoPen);
    swatch.setBrush(faded(theme.band, 120));
}

void Chart::Axis::show(double low, double high, const std::vector<Tick>& wanted, const QString& title) {
    if (wanted != ticks) {
        // Without labels, a change of the range has none to lay out.
        for (const Tick& tick : ticks) {
            axis->remove(tick.label);
        }
        axis->setRange(low, high);
        axis->setStartValue(low - (high - low));
        ticks = wanted;
        for (const Tick& tick : ticks) {
            axis->append(tick.label, tick.place);
        }
    }
    axis->setRange(low, high);
    axis->setTitleText(title.toHtmlEscaped());
}

PlotMapping Chart::show_graph(const PlotData& graph, QSizeF picture, double note_height) {
    const PlotScale scale =
        scale_plot(graph, picture, place_legend(graph, picture.width()) + note_height, QFontMetricsF(font_));
    const Box& range = scale.mapping.range;
    if (range.low != mapping_.range.low || range.high != mapping_.range.high) {
        // Each change of an axis would trace the old points again.
        for (QLineSeries* line : lines_) {
            line->replace(QList<QPointF>());
        }
    }
    mapping_ = scale.mapping;
    x_.show(range.low.x, range.high.x, scale.columns, graph.x_title);
    y_.show(range.low.y, range.high.y, scale.rows, graph.y_title);
    if (plotArea() != mapping_.area) {
        setPlotArea(mapping_.area);
    }
    layout()->activate();
    show_band(graph);
    used_ = 0;
    show_line({}, QPen(theme_.measured, 0), std::array{Point{range.low.x, 0}, Point{range.high.x, 0}});
    for (const Series& series : graph.series) {
        show_series(series);
    }
    while (used_ < lines_.size()) {
        show_line({}, lines_[used_]->pen(), {});
    }
    legend()->layout()->activate();
    layout()->activate();
    return mapping_;
}

// Returns where it ends.
double Chart::place_legend(const PlotData& graph, double width) {
    // What Qt adds to a name, for its marker and its margins.
    constexpr double entry_margin = 32;
    const QFontMetricsF metrics(font_);
    QStringList names{graph.band > 0 ? graph.band_name : QString()};
    for (const Series& series : graph.series) {
        names.append(series.points.empty() ? QString() : series.name);
    }
    names.removeAll(QString());
    double rows = names.empty() ? 0 : 1;
    double taken = 0;
    for (const QString& name : names) {
        const double entry = metrics.horizontalAdvance(name) + entry_margin;
        rows += taken > 0 && taken + entry > width ? 1 : 0;
        taken = taken + entry > width ? entry : taken + entry;
    }
    const QRectF room(4, 0, width - 4, rows * (metrics.height() + 8));
    if (legend()->geometry() != room) {
        legend()->setGeometry(room);
    }
    return std::max(10.0, room.bottom() + 4);
}

void Chart::show_band(const PlotData& graph) {
    const Box& range = mapping_.range;
    const double half =
        graph.band > 0 ? std::max(mapping_.height_of(graph.band), range.size().y / mapping_.area.height()) : 0;
    for (const auto& [edge, y] : {std::pair{band_->upperSeries(), half}, {band_->lowerSeries(), -half}}) {
        edge->replace(QList<QPointF>{{range.low.x, y}, {range.high.x, y}});
    }
    name_in_legend(*band_, graph.band > 0 ? graph.band_name : QString());
}

void Chart::show_series(const Series& series) {
    if (series.points.empty()) {
        return;
    }
    const DrawnSeries drawn = drawn_series(series, mapping_);
    const bool jagged = is_jagged(drawn.line, mapping_);
    const bool coloured = !series.stretches.empty();
    QPen pen(series.colour, series.marks || coloured ? 1.8 : 1,
             series.style == Qt::NoPen ? Qt::DotLine : series.style, Qt::FlatCap);
    if (coloured || jagged) {
        show_line(series.name, pen, {});
        pen = QPen(coloured ? stretch_colours(series, mapping_) : pen.brush(), jagged ? 0 : pen.widthF(),
                   jagged ? Qt::SolidLine : pen.style(), Qt::FlatCap);
    }
    show_line(coloured || jagged ? QString() : series.name, pen, drawn.line);
    if (!drawn.dots.empty()) {
        show_line({}, QPen(coloured ? theme_.ink : series.colour, 0, Qt::NoPen), drawn.dots,
                  drawn.dots.size() > jagged_points ? 1 : 2);
    }
}

void Chart::show_line(const QString& name, const QPen& pen, PointSpan points, double dot_radius) {
    if (used_ == lines_.size()) {
        add(lines_.emplace_back(new QLineSeries));
    }
    QLineSeries& line = *lines_[used_++];
    line.setPen(pen);
    line.setPointsVisible(dot_radius > 0);
    line.setMarkerSize(std::max(1.0, dot_radius));
    name_in_legend(line, name);
    QList<QPointF> heights;
    heights.reserve(std::ssize(points));
    // Far beyond the picture, a line's length would overflow Qt's whole pixels.
    const Box& range = mapping_.range;
    const double far = 1000 * range.size().y;
    for (const Point p : points) {
        heights.append({p.x, std::clamp(mapping_.height_of(p.y), range.low.y - far, range.high.y + far)});
    }
    if (heights != line.points()) {
        line.replace(heights);
    }
}

void Chart::add(QAbstractSeries* series) {
    addSeries(series);
    series->attachAxis(x_.axis);
    series->attachAxis(y_.axis);
}

void Chart::name_in_legend(QAbstractSeries& series, const QString& name) {
    legend()->markers(&series).front()->setVisible(!name.isEmpty());
    if (series.name() != name.toHtmlEscaped()) {
        series.setName(name.toHtmlEscaped());
        legend()->layout()->invalidate();
    }
}

} // namespace batten::ui
