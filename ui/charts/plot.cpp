#include "ui/charts/plot.h"

#include "core/geometry/polyline.h"
#include "ui/support/text.h"

#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QVBoxLayout>

namespace batten::ui {
namespace {

using Ticks = std::vector<std::pair<double, QString>>;

Ticks even_ticks(double low, double high, double most) {
    const double rough = (high - low) / std::max(2.0, most);
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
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
                ticks.emplace_back(last = place, number_text(value));
            }
        }
    }
    std::sort(ticks.begin(), ticks.end());
    return ticks;
}

// Laying an axis out again is the costly part of a frame, so it is touched only when it changes.
void set_axis(QCategoryAxis& axis, const QString& title, double low, double high, const Ticks& ticks) {
    QStringList labels;
    for (const auto& [place, label] : ticks) {
        labels.append(label);
    }
    if (axis.min() != low || axis.max() != high || axis.categoriesLabels() != labels) {
        for (const QString& old : axis.categoriesLabels()) {
            axis.remove(old);
        }
        axis.setRange(low, high);
        for (const auto& [place, label] : ticks) {
            axis.append(label, place);
        }
    }
    axis.setTitleText(title.toHtmlEscaped());
}

} // namespace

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

class Plot::View : public QChartView {
public:
    QCategoryAxis* x_axis = new QCategoryAxis;
    QCategoryAxis* y_axis = new QCategoryAxis;
    std::optional<double> hover;
    std::vector<double> selected;

    explicit View(Plot& plot) : plot_(plot) {
        const Theme& theme = plot.theme_;
        setRenderHint(QPainter::Antialiasing);
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setMouseTracking(true);
        chart()->setBackgroundBrush(theme.paper);
        chart()->setBackgroundRoundness(0);
        chart()->setMargins({2, 0, 16, 0});
        chart()->layout()->setContentsMargins(0, 0, 0, 0);
        QFont small = font();
        small.setPixelSize(11);
        chart()->legend()->setFont(small);
        chart()->legend()->setLabelColor(theme.ink);
        chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
        chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
        for (QCategoryAxis* axis : {x_axis, y_axis}) {
            axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
            axis->setStartValue(-1e300);
            axis->setTruncateLabels(false);
            axis->setLabelsFont(small);
            axis->setTitleFont(small);
            axis->setLabelsColor(theme.ink);
            axis->setTitleBrush(theme.ink);
            axis->setGridLineColor(theme.grid);
            axis->setLinePenColor(theme.measured);
            chart()->addAxis(axis, axis == x_axis ? Qt::AlignBottom : Qt::AlignLeft);
        }
    }

protected:
    void drawForeground(QPainter* painter, const QRectF& /*exposed*/) override {
        const QRectF area = chart()->plotArea();
        if (plot_.content_.series.empty()) {
            painter->fillRect(sceneRect(), plot_.theme_.paper);
            painter->setPen(plot_.theme_.measured);
            painter->drawText(sceneRect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                              plot_.content_.placeholder);
            return;
        }
        const auto mark = [&](double x, const QColor& colour) {
            const double at = area.left() + (x - x_axis->min()) / (x_axis->max() - x_axis->min()) * area.width();
            if (at >= area.left() && at <= area.right()) {
                painter->fillRect(QRectF(at - 0.75, area.top(), 1.5, area.height()), colour);
            }
        };
        std::for_each(selected.begin(), selected.end(),
                      [&](double x) { mark(x, faded(plot_.theme_.accent, 150)); });
        if (hover) {
            mark(*hover, faded(plot_.theme_.ink, 120));
        }
    }

    void mouseMoveEvent(QMouseEvent* event) override { report_hover(x_at(event->position())); }
    void leaveEvent(QEvent* /*event*/) override { report_hover(std::nullopt); }
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { plot_.set_x_range(std::nullopt); }

    void mousePressEvent(QMouseEvent* event) override {
        if (plot_.on_click && !plot_.content_.series.empty()) {
            plot_.on_click(x_at(event->position()));
        }
    }

    void wheelEvent(QWheelEvent* event) override {
        const double at = x_at(event->position());
        const double factor = std::pow(0.998, event->angleDelta().y());
        plot_.set_x_range(std::pair(std::lerp(at, x_axis->min(), factor), std::lerp(at, x_axis->max(), factor)));
    }

    void resizeEvent(QResizeEvent* event) override {
        QChartView::resizeEvent(event);
        plot_.update_chart();
    }

private:
    [[nodiscard]] double x_at(QPointF pixel) const {
        const QRectF area = chart()->plotArea();
        return std::lerp(x_axis->min(), x_axis->max(), (pixel.x() - area.left()) / std::max(1.0, area.width()));
    }

    void report_hover(std::optional<double> x) const {
        if (plot_.on_hover) {
            plot_.on_hover(x);
        }
    }

    Plot& plot_;
};

Plot::Plot(const Theme& theme, const QString& name) : theme_(theme), view_(new View(*this)) {
    setObjectName(name);
    setMinimumSize(200, 150);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(view_);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void Plot::show_data(PlotData content) {
    content_ = std::move(content);
    std::erase_if(content_.series, [](const Series& series) { return series.points.empty(); });
    if (view_->isVisible()) {
        update_chart();
    }
}

void Plot::set_cursors(std::optional<double> hover, std::vector<double> selected) {
    view_->hover = hover;
    view_->selected = std::move(selected);
    view_->viewport()->update();
}

void Plot::set_x_range(std::optional<std::pair<double, double>> range) {
    x_range_ = range && range->second - range->first > 1e-9 * std::abs(range->first) ? range : std::nullopt;
    update_chart();
}

void Plot::update_chart() {
    QChart& chart = *view_->chart();
    const std::vector<Series>& all = content_.series;
    while (static_cast<size_t>(chart.series().size()) < all.size()) {
        auto* line = new QLineSeries;
        chart.addSeries(line);
        line->attachAxis(view_->x_axis);
        line->attachAxis(view_->y_axis);
    }
    Points extremes;
    for (const Series& series : all) {
        const Box box = bounding_box(series.points);
        extremes.insert(extremes.end(), {box.low, box.high});
    }
    const Box whole = bounding_box(extremes);
    const double pad = whole.size().x > 0 ? 0.02 * whole.size().x : 1;
    const double low = std::max(x_range_ ? x_range_->first : -1e300, whole.low.x - pad);
    const double high =
        std::max(std::min(x_range_ ? x_range_->second : 1e300, whole.high.x + pad), low + 1e-6 * pad);
    double bottom = 0;
    double top = 0;
    for (qsizetype i = 0; i < chart.series().size(); ++i) {
        auto* line = static_cast<QLineSeries*>(chart.series()[i]);
        const Series none;
        const Series& series = static_cast<size_t>(i) < all.size() ? all[static_cast<size_t>(i)] : none;
        QList<QPointF> points;
        for (const Point p : thinned_for_pixels(series.points, low, high, static_cast<size_t>(width()))) {
            const double y =
                (content_.inverted ? -1 : 1) * (content_.log_below ? std::asinh(p.y / *content_.log_below) : p.y);
            points.append({p.x, y});
            bottom = p.x >= low && p.x <= high ? std::min(bottom, y) : bottom;
            top = p.x >= low && p.x <= high ? std::max(top, y) : top;
        }
        // Wide and dashed pens are slow on a jagged line.
        const bool jagged = points.size() > 700;
        line->setPen(QPen(series.colour,
                          jagged         ? 0
                          : series.marks ? 1.6
                                         : 1,
                          jagged ? Qt::SolidLine : series.style));
        line->setName(series.name.toHtmlEscaped());
        line->setPointsVisible(series.marks && points.size() * 8 < width());
        line->replace(points);
        chart.legend()->markers(line).front()->setVisible(!series.name.isEmpty());
    }
    // Rounding the range outwards keeps the axis still from one frame to the next.
    const double grain = top > bottom ? std::exp2(std::floor(std::log2((top - bottom) / 8))) : 1;
    bottom = (std::floor(bottom / grain - 0.25)) * grain;
    top = (std::ceil(top / grain + 0.25)) * grain;
    const double rows = (height() - 70) / 20.0;
    Ticks y_ticks =
        content_.log_below ? decade_ticks(bottom, top, *content_.log_below, rows) : even_ticks(bottom, top, rows);
    Ticks x_ticks = even_ticks(low, high, (width() - 60) / 55.0);
    for (auto& [place, label] : y_ticks) {
        label = content_.inverted ? number_text(0.0 - place) : label;
    }
    if (content_.doubling_x && !all.empty()) {
        x_ticks.clear();
        for (size_t i = 0; i < all.front().points.size(); i += 2) {
            x_ticks.emplace_back(all.front().points[i].x, number_text(std::exp2(all.front().points[i].x), 2));
        }
    }
    set_axis(*view_->x_axis, content_.x_title, low, high, x_ticks);
    set_axis(*view_->y_axis, content_.y_title, bottom, top, y_ticks);
    view_->viewport()->update();
}

void Plot::showEvent(QShowEvent* /*event*/) {
    update_chart();
}

void Plot::paint_to(QPainter& painter, const QRectF& target) {
    update_chart();
    view_->chart()->layout()->activate();
    view_->render(&painter, target, view_->viewport()->rect());
}

} // namespace batten::ui
