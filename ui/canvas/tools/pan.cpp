#include "ui/canvas/canvas.h"

#include <QMouseEvent>

namespace batten::ui {
namespace {

class Pan : public Tool {
public:
    Pan(Canvas& canvas, QPointF start) : canvas_(canvas), last_(start) {}

    void move(const QMouseEvent& event) override {
        moved_ = moved_ || (event.position() - last_).manhattanLength() >= click_reach;
        if (moved_) {
            canvas_.pan(event.position() - last_);
            last_ = event.position();
        }
    }

    void release(const QMouseEvent& event) override {
        if (!moved_ && event.button() == Qt::RightButton) {
            canvas_.open_menu(event.position());
        }
    }

private:
    Canvas& canvas_;
    QPointF last_;
    bool moved_ = false;
};

} // namespace

std::unique_ptr<Tool> begin_pan(Canvas& canvas, const QMouseEvent& press) {
    return press.button() == Qt::LeftButton ? nullptr : std::make_unique<Pan>(canvas, press.position());
}

} // namespace batten::ui
