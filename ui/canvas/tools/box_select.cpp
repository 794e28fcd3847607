#include "ui/canvas/canvas.h"

#include <QMouseEvent>
#include <QPainter>

namespace batten::ui {
namespace {

class BoxSelect : public Tool {
public:
    BoxSelect(Canvas& canvas, QPointF start) : canvas_(canvas), box_(start, start) {}

    void move(const QMouseEvent& event) override {
        box_.setBottomRight(event.position());
        canvas_.update();
    }

    void release(const QMouseEvent& event) override {
        Workspace& workspace = canvas_.workspace();
        const Points& points = workspace.scene().shown.points;
        const QRectF box = QRectF(box_.topLeft(), event.position()).normalized();
        Selection selection =
            event.modifiers().testFlag(Qt::ControlModifier) ? workspace.document.selection() : Selection();
        if (box.width() + box.height() < click_reach) {
            if (const auto span = canvas_.span_near(event.position())) {
                selection.insert(selection.end(), {*span, *span + 1});
            }
        }
        for (size_t i = 0; i < points.size(); ++i) {
            if (box.contains(canvas_.viewport().to_pixel(points[i]))) {
                selection.push_back(i);
            }
        }
        workspace.document.select(selection);
    }

    void paint(QPainter& painter) const override {
        const QColor colour = canvas_.workspace().view.theme.preview;
        painter.setPen(QPen(colour, 1, Qt::DashLine));
        painter.setBrush(faded(colour, 30));
        painter.drawRect(box_.normalized());
    }

private:
    Canvas& canvas_;
    QRectF box_;
};

} // namespace

std::unique_ptr<Tool> begin_box_select(Canvas& canvas, const QMouseEvent& press) {
    return std::make_unique<BoxSelect>(canvas, press.position());
}

} // namespace batten::ui
