#include "ui/charts/span_view.h"

#include "ui/canvas/span_layers.h"
#include "ui/support/painting.h"
#include "ui/support/text.h"

#include <QHelpEvent>
#include <QToolTip>
#include <QWidget>

namespace batten::ui {
namespace {

// In chords: a height that is only rounding.
constexpr double straight_span = 1e-9;
constexpr double thinnest_area = 1e-13;

Points laid_on_chord(PointSpan outline, Point from, Point to, double convex_side) {
    Points laid = Frame{from, to - from}.to_local(outline);
    for (Point& p : laid) {
        p.y *= -convex_side * distance(from, to);
    }
    return laid;
}

constexpr double key_line = 15;

// In two columns where the longest label allows it.
std::vector<QRectF> key_places(std::span<const SpanItem> items, const QFontMetricsF& metrics, QSizeF size) {
    const bool two = std::ranges::all_of(
        items, [&](const SpanItem& item) { return metrics.horizontalAdvance(item.label) + 22 < size.width() / 2; });
    const size_t rows = two ? (items.size() + 1) / 2 : items.size();
    std::vector<QRectF> places;
    for (size_t i = 0; i < items.size(); ++i) {
        places.emplace_back(i < rows ? 0 : size.width() / 2,
                            size.height() - 3 - key_line * static_cast<double>(rows - i % rows),
                            size.width() / (two ? 2 : 1), key_line);
    }
    return places;
}

// Returns its top.
double paint_span_key(QPainter& painter, const Theme& theme, std::span<const SpanItem> items, QSizeF size) {
    const std::vector<QRectF> places = key_places(items, QFontMetricsF(painter.font()), size);
    for (size_t i = 0; i < items.size(); ++i) {
        const bool absent = items[i].outline.empty();
        painter.setPen(absent ? theme.measured : theme.ink);
        painter.drawText(places[i].adjusted(20, 0, 0, 0), Qt::AlignVCenter, items[i].label);
        painter.fillRect(QRectF(places[i].topLeft() + QPointF(6, 4), QSizeF(10, 8)),
                         faded(items[i].colour, absent ? 50 : 220));
    }
    return places.front().top();
}

class SpanView : public QWidget {
public:
    explicit SpanView(Workspace& workspace) : workspace_(workspace) {
        setObjectName("spanView");
        setAccessibleName(Ui::tr("Span"));
        setMinimumSize(160, 110);
        setAttribute(Qt::WA_OpaquePaintEvent);
        workspace.on_redraw(this, [this] { update(); });
        connect(&workspace.document, &Document::pointed, this, qOverload<>(&QWidget::update));
    }

protected:
    bool event(QEvent* event) override {
        if (const auto* help = dynamic_cast<QHelpEvent*>(event);
            help != nullptr && event->type() == QEvent::ToolTip) {
            const std::vector<SpanItem> items = span_items(exhibit_of(workspace_));
            const std::vector<QRectF> places = key_places(items, QFontMetricsF(small_font(font())), size());
            const auto under =
                std::ranges::find_if(places, [&](const QRectF& place) { return place.contains(help->pos()); });
            QToolTip::showText(help->globalPos(),
                               under == places.end() ? QString()
                                                     : items[static_cast<size_t>(under - places.begin())].meaning,
                               this);
            return true;
        }
        return QWidget::event(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paint_span_view(painter, exhibit_of(workspace_), size());
    }

private:
    Workspace& workspace_;
};

} // namespace

std::vector<SpanItem> span_items(const Exhibit& exhibit) {
    const size_t span = exhibit.span.value();
    const Theme& theme = exhibit.theme;
    const double side = exhibit.baseline().axes.convex_side;
    const auto sized = [&](const QString& name, double size) -> QString {
        return name + ' ' + exhibit.scene.short_length(size);
    };
    const auto absent = [](const QString& name) -> QString { return name + " –"; };
    const auto triangle = [&](const std::optional<LocationTriangle>& t, const QColor& colour, const QString& name,
                              const QString& meaning, const QString& lack) -> SpanItem {
        if (!t || t->height() < straight_span * exhibit.scene.chord) {
            return {colour, {}, absent(name), lack};
        }
        return {colour, laid_on_chord(std::array{t->from, t->apex, t->to}, t->from, t->to, side),
                sized(name, t->height()), meaning};
    };
    std::vector<SpanItem> items{
        triangle(location_triangle(exhibit, span), theme.accent, Ui::tr("Location triangle"),
                 Ui::tr("It holds any curve through the points that bends one way. The figure is its height."),
                 Ui::tr("There is none: the points run straight here, or bend both ways."))};
    if (!exhibit.has_spans()) {
        return items;
    }
    const SpanAnalysis& analysis = exhibit.study->table[span];
    const SpanStudy& study = exhibit.study->spans[span];
    const auto laid = [&](PointSpan outline) {
        return laid_on_chord(outline, analysis.start.position, analysis.end.position, side);
    };
    items.push_back(
        triangle(analysis.tangent_triangle, theme.reference, Ui::tr("Tangent triangle"),
                 Ui::tr("It holds the curves with the contour's end tangents. The figure is its height."),
                 Ui::tr("There is none: the contour is straight here, or inflects.")));
    const QString area = Ui::tr("Monotone area");
    if (analysis.monotone_area && analysis.area_width > thinnest_area * exhibit.scene.chord) {
        items.push_back(
            {theme.preview, laid(analysis.monotone_area->outline(24)), sized(area, analysis.area_width.value_or(0)),
             Ui::tr("It holds the curves whose curvature only rises or only falls. The figure is its width.")});
    } else {
        items.push_back({theme.preview,
                         {},
                         absent(area),
                         study.turns ? Ui::tr("No monotone curve can lie here: the curvature has to turn.")
                                     : Ui::tr("No monotone area: the contour’s tangents and curvatures at the two "
                                              "ends leave no room for one.")});
    }
    const Points curve = laid(study.curve);
    const Box extent = bounding_box(curve);
    const double height = std::max(extent.high.y, -extent.low.y);
    items.push_back({theme.faired, curve,
                     sized(Ui::tr("Contour"), height < straight_span * exhibit.scene.chord ? 0.0 : height),
                     Ui::tr("The contour through the points. The figure is its height.")});
    return items;
}

void paint_span_view(QPainter& painter, const Exhibit& exhibit, QSizeF size) {
    const Theme& theme = exhibit.theme;
    const size_t span = exhibit.span.value();
    const Points& points = exhibit.scene.shown.points;
    const std::vector<SpanItem> items = span_items(exhibit);
    painter.fillRect(QRectF({}, size), theme.paper);
    use_small_font(painter);
    const double bottom = paint_span_key(painter, theme, items, size) - 10;
    const QRectF area(QPointF(34, 24), QPointF(size.width() - 34, std::max(bottom, 40.0)));

    const double chord = distance(points[span], points[span + 1]);
    Points all{{0, 0}, {1, 100 * straight_span * exhibit.scene.chord}};
    for (const SpanItem& item : items) {
        all.insert(all.end(), item.outline.begin(), item.outline.end());
    }
    const Box box = bounding_box(all);
    const auto pixel = [&](Point p) {
        return QPointF(area.left() + (p.x - box.low.x) / box.size().x * area.width(),
                       area.bottom() - (p.y - box.low.y) / box.size().y * area.height());
    };
    QString title = Ui::tr("Span %1, %2 long").arg(span + 1).arg(exhibit.scene.short_length(chord));
    if (box.size().y > 110 * straight_span * exhibit.scene.chord) {
        const double factor = area.height() / box.size().y / (area.width() / (box.size().x * chord));
        title += " · " +
                 Ui::tr("heights ×%1").arg(factor < 100 ? number_text(factor, 2) : QString::number(factor, 'f', 0));
    }
    painter.setPen(theme.ink);
    painter.drawText(QRectF(7, 3, size.width() - 9, 32), Qt::TextWordWrap, title);

    painter.setRenderHint(QPainter::Antialiasing);
    for (const SpanItem& item : items) {
        QPolygonF outline;
        std::ranges::transform(item.outline, std::back_inserter(outline), pixel);
        const bool is_curve = items.size() > 1 && &item == &items.back();
        painter.setPen(QPen(item.colour, is_curve ? 1.6 : 1));
        painter.setBrush(faded(item.colour, &item == &items.front() ? 60 : 100));
        is_curve ? painter.drawPolyline(outline) : painter.drawPolygon(outline);
    }
    painter.setPen(QPen(theme.ink, 1));
    painter.setBrush(theme.ink);
    painter.drawLine(pixel({0, 0}), pixel({1, 0}));
    for (const size_t end : {size_t{0}, size_t{1}}) {
        const QPointF at = pixel({static_cast<double>(end), 0});
        painter.drawEllipse(at, 2.5, 2.5);
        painter.drawText(QRectF(at.x() + (end == 0 ? -105 : 5), at.y() - 8, 100, 16),
                         static_cast<int>(Qt::AlignVCenter | (end == 0 ? Qt::AlignRight : Qt::AlignLeft)),
                         QString::number(span + end + 1));
    }
}

QWidget* span_view(Workspace& workspace) {
    return new SpanView(workspace);
}

} // namespace batten::ui
