#include "core/model/spline_edits.h"
#include "ui/canvas/canvas.h"
#include "ui/support/text.h"

#include <QMouseEvent>

namespace batten::ui {
namespace {

// A pixel is several tolerances, so Ctrl gears the mouse down.
constexpr double fine_gear = 0.05;

class ControlDrag : public Tool {
public:
    ControlDrag(Canvas& canvas, size_t control, QPointF start)
        : canvas_(canvas), document_(canvas.workspace().document), control_(control), start_(start), last_(start),
          at_(canvas.workspace().results.control_points().at(control)), gesture_(document_.new_gesture()) {}

    void move(const QMouseEvent& event) override {
        moved_ = moved_ || (event.position() - start_).manhattanLength() >= click_reach;
        if (!moved_) {
            return;
        }
        Point by = canvas_.viewport().to_plane(event.position()) -
                   canvas_.viewport().to_plane(std::exchange(last_, event.position()));
        by.x = event.modifiers().testFlag(Qt::ShiftModifier) ? 0.0 : by.x;
        at_ += (event.modifiers().testFlag(Qt::ControlModifier) ? fine_gear : 1) * by;
        document_.edit(
            Ui::tr("Move a control point"),
            [this](Section& section) { move_control_point(section, control_, at_); }, gesture_);
    }

private:
    Canvas& canvas_;
    Document& document_;
    size_t control_;
    QPointF start_;
    QPointF last_;
    Point at_;
    int gesture_;
    bool moved_ = false;
};

} // namespace

std::unique_ptr<Tool> begin_control_drag(Canvas& canvas, const QMouseEvent& press) {
    const auto control = canvas.control_near(press.position());
    canvas.workspace().document.select_control(control);
    return control ? std::make_unique<ControlDrag>(canvas, *control, press.position()) : nullptr;
}

} // namespace batten::ui
