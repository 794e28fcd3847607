#include "ui/canvas/canvas.h"

#include "ui/canvas/scene_painter.h"
#include "ui/document/edits.h"
#include "ui/support/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <spdlog/spdlog.h>

namespace batten::ui {

Canvas::Canvas(Workspace& workspace) : workspace_(workspace), document_(workspace.document) {
    setObjectName("canvas");
    setAccessibleName(Ui::tr("Profile"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(300, 160);
    connect(&workspace, &Workspace::redraw, this, qOverload<>(&QWidget::update));
    connect(&workspace, &Workspace::derived, this, qOverload<>(&QWidget::update));
    connect(&document_, &Document::pointed, this, qOverload<>(&QWidget::update));
    connect(&document_, &Document::selected, this,
            [this] { undo_gesture_ = gesture_ == Gesture::drag ? undo_gesture_ : document_.new_gesture(); });
    connect(&document_, &Document::replaced, this, &Canvas::reset_view);
    connect(&document_, &Document::changed, this, [this] {
        // Undoing a scaling may leave the profile out of sight, or a speck.
        const double pixels = workspace_.scene().chord * viewport_.scale;
        if (fitted_ && gesture_ == Gesture::none && (pixels < width() / 20.0 || pixels > 2 * width())) {
            fit();
        }
    });
    connect(&workspace, &Workspace::zoom_wanted, this, [this](IndexRange range) {
        viewport_.fit(bounding_box(slice(workspace_.scene().shown.points, range)));
        fitted_ = range.count() == workspace_.project().working.size();
        update();
    });
    reset_view();
}

void Canvas::reset_view() {
    const Point extent = bounding_box(workspace_.project().working).size();
    fitted_ = true;
    set_stretch(!workspace_.project().measured.is_airfoil() && extent.y < 0.1 * extent.x ? 5 : 1);
}

void Canvas::fit() {
    viewport_.size = size();
    viewport_.fit(bounding_box(workspace_.scene().shown.points));
    fitted_ = true;
    update();
}

void Canvas::zoom(double factor, std::optional<QPointF> about) {
    const QPointF pixel = about.value_or(QRectF(rect()).center());
    const Point held = viewport_.to_plane(pixel);
    const double chord = workspace_.scene().chord;
    viewport_.scale = std::clamp(viewport_.scale * factor, 10 / chord, 1e8 / chord);
    viewport_.centre += held - viewport_.to_plane(pixel);
    fitted_ = false;
    update();
}

void Canvas::set_stretch(double stretch) {
    viewport_.stretch = std::clamp(stretch, 1.0, 1000.0);
    fitted_ ? fit() : update();
    if (on_stretch) {
        on_stretch();
    }
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint_scene(painter, workspace_, viewport_);
    if (!std::exchange(painted_, true)) {
        spdlog::debug("First paint");
    }
    if (gesture_ == Gesture::box) {
        painter.setPen(QPen(workspace_.theme.accent, 1, Qt::DashLine));
        painter.setBrush(faded(workspace_.theme.accent, 30));
        painter.drawRect(QRectF(pressed_at_, last_at_).normalized());
    }
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    viewport_.size = size();
    if (fitted_) {
        fit();
    }
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(1.002, event->angleDelta().y());
    event->modifiers().testFlag(Qt::ShiftModifier) ? set_stretch(viewport_.stretch * factor)
                                                   : zoom(factor, event->position());
}

std::optional<size_t> Canvas::point_near(QPointF pixel) const {
    std::optional<size_t> nearest;
    double reach = 12;
    for (size_t i = 0; i < workspace_.project().working.size(); ++i) {
        const double apart = (viewport_.to_pixel(drawn_position(workspace_, i)) - pixel).manhattanLength();
        nearest = apart < reach ? i : nearest;
        reach = std::min(reach, apart);
    }
    return nearest;
}

void Canvas::toggle_anchor(size_t point) {
    document_.edit(Ui::tr("Anchor"), [&](Project& project) { toggle(project.fairing.anchors, {point}); });
}

void Canvas::move_selection(QPointF pixels) {
    const Point by = (viewport_.to_plane(pixels) - viewport_.to_plane({0, 0})) / workspace_.view.magnification;
    const auto move = [&](Points& points) {
        for (const size_t i : document_.selection()) {
            points[i] += by;
        }
    };
    // Moves of one selection are one step of the history.
    const int gesture = undo_gesture_;
    document_.edit_by_hand(move, gesture);
    undo_gesture_ = gesture;
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    pressed_at_ = last_at_ = event->position();
    const auto point = point_near(pressed_at_);
    Selection selection = document_.selection();
    gesture_ = event->button() != Qt::LeftButton ? Gesture::pan : point ? Gesture::none : Gesture::box;
    if (gesture_ != Gesture::none || !point) {
        return;
    }
    if (workspace_.view.click_anchors) {
        toggle_anchor(*point);
    } else if (event->modifiers().testFlag(Qt::ControlModifier)) {
        toggle(selection, {*point});
        document_.select(selection);
    } else {
        document_.select(std::binary_search(selection.begin(), selection.end(), *point) ? selection
                                                                                        : Selection{*point});
        gesture_ = Gesture::press;
        undo_gesture_ = document_.new_gesture();
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF at = event->position();
    if (gesture_ == Gesture::press && (at - pressed_at_).manhattanLength() < 4) {
        return;
    }
    const QPointF by = at - std::exchange(last_at_, at);
    if (gesture_ == Gesture::pan) {
        viewport_.centre += viewport_.to_plane({0, 0}) - viewport_.to_plane(by);
        fitted_ = false;
    } else if (gesture_ == Gesture::press || gesture_ == Gesture::drag) {
        gesture_ = Gesture::drag;
        move_selection(event->modifiers().testFlag(Qt::ShiftModifier) ? QPointF(0, by.y()) : by);
    } else if (gesture_ == Gesture::none) {
        document_.set_hover(point_near(at));
        return;
    }
    update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(gesture_, Gesture::none) == Gesture::box) {
        const QRectF box = QRectF(pressed_at_, event->position()).normalized();
        Selection selection =
            event->modifiers().testFlag(Qt::ControlModifier) ? document_.selection() : Selection();
        for (size_t i = 0; i < workspace_.project().working.size(); ++i) {
            if (box.contains(viewport_.to_pixel(drawn_position(workspace_, i)))) {
                selection.push_back(i);
            }
        }
        document_.select(selection);
    }
    update();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto point = point_near(event->position()); point && !workspace_.view.click_anchors) {
        toggle_anchor(*point);
    }
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
    const QPointF arrow(static_cast<int>(key == Qt::Key_Right) - static_cast<int>(key == Qt::Key_Left),
                        static_cast<int>(key == Qt::Key_Down) - static_cast<int>(key == Qt::Key_Up));
    Selection selection = document_.selection();
    if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        const size_t last = workspace_.project().working.size() - 1;
        const size_t next = selection.empty()         ? 0
                            : key == Qt::Key_PageDown ? std::min(selection.back() + 1, last)
                                                      : std::max<size_t>(selection.front(), 1) - 1;
        selection.resize(shift ? selection.size() : 0);
        selection.push_back(next);
        document_.select(selection);
    } else if (key == Qt::Key_Escape) {
        document_.select({});
    } else if (arrow.isNull()) {
        QWidget::keyPressEvent(event);
    } else if (selection.empty()) {
        viewport_.centre += viewport_.to_plane(40 * arrow) - viewport_.to_plane({0, 0});
        fitted_ = false;
        update();
    } else {
        move_selection((shift ? 10 : event->modifiers().testFlag(Qt::ControlModifier) ? 0.1 : 1) * arrow);
    }
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    document_.set_hover(std::nullopt);
}

} // namespace batten::ui
