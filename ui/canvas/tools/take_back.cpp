#include "ui/canvas/canvas.h"

#include <QMouseEvent>

namespace batten::ui {
namespace {

// Acts at the release, so that a drag which happens to start on an outlier takes nothing back.
class TakeBack : public Tool {
public:
    TakeBack(Workspace& workspace, size_t entry, QPointF start)
        : workspace_(workspace), entry_(entry), start_(start) {}

    void move(const QMouseEvent& event) override {
        moved_ = moved_ || (event.position() - start_).manhattanLength() >= click_reach;
    }

    void release(const QMouseEvent& /*event*/) override {
        if (!moved_) {
            workspace_.tasks.take_back_points({entry_});
        }
    }

private:
    Workspace& workspace_;
    size_t entry_;
    QPointF start_;
    bool moved_ = false;
};

} // namespace

std::unique_ptr<Tool> begin_take_back(Canvas& canvas, const QMouseEvent& press) {
    const std::vector<AsidePoint>& aside = canvas.workspace().section().scan.aside;
    std::optional<size_t> nearest;
    double reach = 7;
    for (size_t entry = 0; entry < aside.size(); ++entry) {
        const double apart =
            (canvas.viewport().to_pixel(aside[entry].position) - press.position()).manhattanLength();
        if (aside[entry].is_outlier() && apart < reach) {
            nearest = entry;
            reach = apart;
        }
    }
    return nearest ? std::make_unique<TakeBack>(canvas.workspace(), *nearest, press.position()) : nullptr;
}

} // namespace batten::ui
