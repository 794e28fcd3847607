#include "core/fairing/request.h"
#include "core/model/edits/marks.h"
#include "core/model/edits/point_edits.h"
#include "core/model/fairing.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/key.h"
#include "ui/support/text.h"

#include <QMouseEvent>

namespace batten::ui {
namespace {

// A longer profile is faired when the button is released, since it would not keep up with the mouse.
constexpr size_t most_points_faired_live = 1000;

// Each move is applied to the section as it was at the press, so that the result does not depend on the way there.
class PointDrag : public Tool {
public:
    PointDrag(Canvas& canvas, QPointF start, bool drags)
        : canvas_(canvas), workspace_(canvas.workspace()), document_(workspace_.document), start_(start),
          given_(document_.snapshot()), points_(drags ? document_.selection() : Selection()),
          gesture_(document_.new_gesture()), factor_(whisker_factor(exhibit_of(workspace_), canvas.viewport())) {}

    void move(const QMouseEvent& event) override {
        moved_ = moved_ || (event.position() - start_).manhattanLength() >= click_reach;
        if (!moved_ || points_.empty()) {
            return;
        }
        Point by = canvas_.viewport().to_plane(event.position()) - canvas_.viewport().to_plane(start_);
        by.x = event.modifiers().testFlag(Qt::ShiftModifier) ? 0.0 : by.x;
        try {
            workspace_.view.options.fair_live ? pull(by / factor_) : shift(by);
        } catch (const Error& error) {
            Q_EMIT document_.said(text_of(error.causes()));
        }
    }

    void release(const QMouseEvent& /*event*/) override {
        if (moved_ && !points_.empty() && workspace_.view.options.fair_live && !keeps_up()) {
            workspace_.tasks.fair();
        }
    }

private:
    [[nodiscard]] bool keeps_up() const {
        return given_->working.size() <= most_points_faired_live && can_preview(*given_);
    }

    void shift(Point by) {
        const double reach = workspace_.scene().own_length(workspace_.view.options.drag_reach);
        document_.move_by_hand(smooth_shift(*given_, points_, by, reach), gesture_);
    }

    // The mouse pulls the tip of the whisker. The points become anchors, and stay within their tolerance.
    void pull(Point by) {
        const Band band = make_band(given_->measured, given_->fairing);
        std::vector<Move> moves;
        for (const size_t i : points_) {
            moves.push_back({i, clamp_to(band[i], given_->measured.points[i], given_->working[i] + by)});
        }
        QString outcome = Ui::tr("The dragged points are now anchors. They stop at the tolerance.");
        const auto change = [&](Section& section) {
            move_points(section, moves);
            add_to(section.fairing.anchors, points_);
            // Demands that fail would start a search for a wider tolerance, which is too slow for a drag.
            if (keeps_up() && demands_reachable(section)) {
                fair_section(section);
            } else if (keeps_up()) {
                outcome = Ui::tr("The demanded shape cannot be reached with the points there.");
            }
        };
        if (document_.edit(Ui::tr("Move points"), change, gesture_)) {
            Q_EMIT document_.said(outcome);
        }
    }

    static bool demands_reachable(const Section& section) {
        const Points start = fairing_start(section);
        return section.fairing.shapes.empty() ||
               batten::demands_reachable(
                   {section.measured, start, section.fairing, make_band(section.measured, section.fairing), {}});
    }

    Canvas& canvas_;
    Workspace& workspace_;
    Document& document_;
    QPointF start_;
    std::shared_ptr<const Section> given_;
    Selection points_;
    int gesture_;
    double factor_;
    bool moved_ = false;
};

} // namespace

std::unique_ptr<Tool> begin_point_drag(Canvas& canvas, const QMouseEvent& press) {
    const auto point = canvas.point_near(press.position());
    if (!point) {
        return nullptr;
    }
    Workspace& workspace = canvas.workspace();
    Selection selection = workspace.document.selection();
    const bool adds = press.modifiers().testFlag(Qt::ControlModifier);
    if (workspace.view.options.click_anchors) {
        canvas.toggle_anchor(*point);
    } else if (adds) {
        toggle(selection, {*point});
        workspace.document.select(selection);
    } else if (!std::ranges::binary_search(selection, *point)) {
        workspace.document.select({*point});
    }
    return std::make_unique<PointDrag>(canvas, press.position(), !adds && !workspace.view.options.click_anchors);
}

} // namespace batten::ui
