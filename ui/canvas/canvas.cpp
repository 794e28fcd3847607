#include "ui/canvas/canvas.h"

#include "core/model/edits/marks.h"
#include "core/model/edits/point_edits.h"
#include "core/model/spline_edits.h"
#include "ui/canvas/scene_painter.h"
#include "ui/support/field.h"
#include "ui/support/widgets.h"

#include <QMouseEvent>
#include <QPainter>
#include <QtWidgets>
#include <spdlog/spdlog.h>

namespace batten::ui {

double nudge_step(const Workspace& workspace) {
    const Baseline& baseline = *workspace.scene().baseline;
    const auto& step = workspace.view.options.nudge;
    return step ? workspace.scene().own_length(*step) : round_step(baseline.typical_limit / 15);
}

Canvas::Canvas(Workspace& workspace) : workspace_(workspace), document_(workspace.document) {
    setObjectName("canvas");
    setAccessibleName(Ui::tr("Profile"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(260, 110);
    workspace.on_redraw(this, [this] { update(); });
    connect(&document_, &Document::pointed, this, [this] {
        nudge_gesture_ = document_.new_gesture();
        update();
    });
    connect(&document_, &Document::replaced, this, &Canvas::reset_view);
    connect(&document_, &Document::changed, this, &Canvas::follow_change);
    connect(&workspace.results, &Results::changed, this, &Canvas::follow_deflection);
    connect(&workspace.playback, &Playback::frame_changed, this, &Canvas::follow_playback);
    connect(&workspace.view, &View::fit_wanted, this, &Canvas::fit);
    connect(&workspace.view, &View::zoom_wanted, this,
            [this](IndexRange range) { show_box(bounding_box(slice(workspace_.scene().shown.points, range))); });
    connect(&workspace.view, &View::zoom_about_wanted, this, [this](size_t point, double factor) {
        zoom(factor, viewport_.to_pixel(workspace_.scene().shown.points[point]));
    });
    nudge_gesture_ = document_.new_gesture();
    reset_view();
}

void Canvas::reset_view() {
    tool_.reset();
    menu_place_.reset();
    fitted_ = true;
    set_stretch(natural_stretch(workspace_.section()));
}

// A change of the whole, or its undoing, may leave the profile out of sight, or a speck.
void Canvas::follow_change(Parts parts) {
    if (parts.touches(Part::measured)) {
        const Box box = bounding_box(workspace_.section().working);
        const QRectF drawn = QRectF(viewport_.to_pixel(box.low), viewport_.to_pixel(box.high)).normalized();
        const bool lost = !drawn.adjusted(-1, -1, 1, 1).intersects(rect()) || drawn.width() + drawn.height() < 20;
        fitted_ || lost ? fit() : moved_view(false);
    }
}

void Canvas::follow_deflection() {
    const FlownStudy* flown = workspace_.results.flown();
    if (fitted_ && !tool_ && flown != nullptr &&
        !QRectF(rect()).contains(viewport_.to_pixel(flown->shape->curve.front()))) {
        fit();
    }
}

void Canvas::follow_playback() {
    const Playback& playback = workspace_.playback;
    if (const Playback::Shift* action = playback.largest_shift();
        action != nullptr && !playback.at_end() && !fitted_) {
        const Point at = workspace_.scene().shown.points[action->point];
        if (!QRectF(rect()).adjusted(40, 50, -40, -40).contains(viewport_.to_pixel(at))) {
            viewport_.centre = at;
            moved_view(false);
        }
    }
}

void Canvas::moved_view(bool fitted) {
    fitted_ = fitted;
    const Points& points = workspace_.section().working;
    const Point low = viewport_.to_plane(rect().bottomLeft());
    const Point high = viewport_.to_plane(rect().topRight());
    std::vector<IndexRange> in_sight;
    for (size_t i = 0; !fitted && !workspace_.section().scan.unordered && i + 1 < points.size(); ++i) {
        const auto [a, b] = std::pair(points[i], points[i + 1]);
        if (std::max(a.x, b.x) >= low.x && std::min(a.x, b.x) <= high.x && std::max(a.y, b.y) >= low.y &&
            std::min(a.y, b.y) <= high.y) {
            if (in_sight.empty() || in_sight.back().last < i) {
                in_sight.push_back({i, i});
            }
            in_sight.back().last = i + 1;
        }
    }
    const std::pair x_edges(viewport_.to_plane({0, 0}).x, viewport_.to_plane(QPointF(width(), 0)).x);
    if (in_sight != workspace_.view.in_sight || x_edges != workspace_.view.x_edges) {
        workspace_.view.x_edges = x_edges;
        workspace_.view.in_sight = std::move(in_sight);
        Q_EMIT workspace_.view.sight_changed();
    }
    update();
}

void Canvas::fit() {
    viewport_.size = size();
    const Box box = bounding_box(workspace_.section().working);
    Points shown = shown_controls(workspace_);
    shown.insert(shown.end(), {box.low, box.high});
    if (const FlownStudy* flown = workspace_.results.flown()) {
        std::ranges::copy(flown->shape->curve, std::back_inserter(shown));
    }
    viewport_.fit(bounding_box(shown));
    moved_view(true);
}

void Canvas::show_box(const Box& box) {
    viewport_.fit(box);
    moved_view(false);
}

void Canvas::go_to_edge(bool front) {
    const ProfileAxes& axes = workspace_.scene().baseline->axes;
    const Frame& frame = axes.frame;
    const bool airfoil = workspace_.section().measured.is_airfoil();
    const double reach = airfoil ? (front ? 0.08 : 0.15) : 0.25;
    Points near{frame.to_world(Point{front ? 0.0 : 1.0, 0}), frame.to_world(Point{front ? reach : 1 - reach, 0})};
    std::ranges::copy_if(workspace_.section().working, std::back_inserter(near),
                         [&, edge = near.front()](Point p) { return distance(p, edge) < reach * axes.chord; });
    show_box(bounding_box(near));
}

void Canvas::zoom(double factor, std::optional<QPointF> about) {
    const QPointF pixel = about.value_or(QRectF(rect()).center());
    const Point held = viewport_.to_plane(pixel);
    const double chord = workspace_.scene().chord;
    viewport_.scale = std::clamp(viewport_.scale * factor, 10 / chord, 1e8 / chord);
    viewport_.centre += held - viewport_.to_plane(pixel);
    moved_view(false);
}

void Canvas::pan(QPointF pixels) {
    viewport_.centre += viewport_.to_plane({0, 0}) - viewport_.to_plane(pixels);
    moved_view(false);
}

void Canvas::set_stretch(double stretch) {
    viewport_.stretch = std::clamp(stretch, 1.0, 1000.0);
    fitted_ ? fit() : moved_view(false);
    if (on_stretch) {
        on_stretch();
    }
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint_scene(painter, exhibit_of(workspace_), viewport_);
    if (tool_) {
        tool_->paint(painter);
    }
    if (!std::exchange(painted_, true)) {
        spdlog::debug("First paint");
    }
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    viewport_.size = size();
    fitted_ ? fit() : moved_view(false);
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(1.002, event->angleDelta().y());
    event->modifiers().testFlag(Qt::ShiftModifier) ? set_stretch(viewport_.stretch * factor)
                                                   : zoom(factor, event->position());
}

std::optional<size_t> Canvas::point_near(QPointF pixel) const {
    return nearest_in_reach(workspace_.scene().shown.points, pixel);
}

std::optional<size_t> Canvas::control_near(QPointF pixel) const {
    return nearest_in_reach(shown_controls(workspace_), pixel);
}

void Canvas::add_control() {
    const Points polygon = workspace_.results.control_points();
    if (polygon.empty()) {
        return;
    }
    const size_t before = std::min(document_.selected_control().value_or(polygon.size() / 4), polygon.size() - 2);
    const Point near = menu_place_ && !document_.selected_control()
                           ? *menu_place_
                           : mix(polygon[before], polygon[before + 1], 0.5);
    document_.edit(Ui::tr("Add a control point"), [near](Section& section) { add_control_point(section, near); });
}

void Canvas::remove_control() {
    if (const auto control = document_.selected_control();
        control && document_.edit(Ui::tr("Remove the control point"),
                                  [&](Section& section) { remove_control_point(section, *control); })) {
        document_.select_control({});
    }
}

std::optional<size_t> Canvas::nearest_in_reach(PointSpan points, QPointF pixel) const {
    std::optional<size_t> nearest;
    double reach = 10;
    for (size_t i = 0; i < points.size(); ++i) {
        const double apart = (viewport_.to_pixel(points[i]) - pixel).manhattanLength();
        nearest = apart < reach ? i : nearest;
        reach = std::min(reach, apart);
    }
    return nearest;
}

std::optional<size_t> Canvas::span_near(QPointF pixel) const {
    const auto on_screen = [&](Point p) {
        const QPointF at = viewport_.to_pixel(p);
        return Point{at.x(), at.y()};
    };
    const Points& points = workspace_.scene().shown.points;
    std::optional<size_t> nearest;
    double reach = 28;
    // A long profile has no spans that could be shown.
    for (size_t i = 0; points.size() <= most_studied_points && i + 1 < points.size(); ++i) {
        const double apart =
            distance_to_segment({pixel.x(), pixel.y()}, on_screen(points[i]), on_screen(points[i + 1]));
        nearest = apart < reach ? i : nearest;
        reach = std::min(reach, apart);
    }
    return nearest;
}

void Canvas::toggle_anchor(size_t point) {
    document_.edit(setting_text(Ui::tr("Anchor"), QString::number(point + 1)),
                   [&](Section& section) { toggle(section.fairing.anchors, {point}); });
}

void Canvas::open_menu(QPointF pixel) {
    menu_place_ = viewport_.to_plane(pixel);
    document_.select_control(control_near(pixel));
    if (const auto point = point_near(pixel);
        point && !document_.selected_control() && !std::ranges::binary_search(document_.selection(), *point)) {
        document_.select({*point});
    }
    const QStringList for_spline =
        !shown_controls(workspace_).empty() ? QStringList{"addControl", "removeControl", ""} : QStringList();
    show_action_menu(*this, pixel.toPoint(),
                     for_spline + QStringList{"anchor", "corner", "insert", "delete", "setAside", "",
                                              "fairSelection", "rebuild", "", "copy", "", "showAll", "toNose",
                                              "toTrailingEdge"});
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (tool_ || (event->button() == Qt::LeftButton && !commit_fields(*this))) {
        return;
    }
    for (const auto begin : {begin_pan, begin_control_drag, begin_take_back, begin_point_drag, begin_box_select}) {
        tool_ = begin(*this, *event);
        if (tool_) {
            return;
        }
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    tool_ ? tool_->move(*event) : document_.set_hover(point_near(event->position()), span_near(event->position()));
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (const std::unique_ptr<Tool> tool = std::move(tool_)) {
        tool->release(*event);
    }
    update();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto point = point_near(event->position()); point && !workspace_.view.options.click_anchors) {
        toggle_anchor(*point);
    }
}

// The mouse's own event comes at the press, when it is not yet known whether that starts a pan.
void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() == QContextMenuEvent::Keyboard) {
        open_menu(event->pos());
    }
    event->accept();
}

void Canvas::nudge(Point direction) {
    workspace_.playback.finish();
    if (const auto control = document_.selected_control()) {
        const Point to = workspace_.results.control_points().at(*control) + nudge_step(workspace_) * direction;
        document_.edit(
            Ui::tr("Move a control point"), [&](Section& section) { move_control_point(section, *control, to); },
            nudge_gesture_);
        return;
    }
    document_.move_by_hand(
        smooth_shift(workspace_.section(), document_.selection(), nudge_step(workspace_) * direction, 0),
        nudge_gesture_);
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
    const Point arrow{key == Qt::Key_Right  ? 1.0
                      : key == Qt::Key_Left ? -1.0
                                            : 0.0,
                      key == Qt::Key_Up     ? 1.0
                      : key == Qt::Key_Down ? -1.0
                                            : 0.0};
    Selection selection = document_.selection();
    if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        const size_t last = workspace_.section().working.size() - 1;
        const size_t next = selection.empty()         ? 0
                            : key == Qt::Key_PageDown ? std::min(selection.back() + 1, last)
                                                      : std::max<size_t>(selection.front(), 1) - 1;
        selection.resize(shift ? selection.size() : 0);
        selection.push_back(next);
        document_.select(selection);
    } else if (key == Qt::Key_Escape) {
        document_.select({});
        document_.select_control({});
    } else if (key == Qt::Key_Delete) {
        remove_control();
    } else if (key == Qt::Key_Insert && document_.selected_control()) {
        add_control();
    } else if (arrow == Point{}) {
        QWidget::keyPressEvent(event);
    } else if (selection.empty() && !document_.selected_control()) {
        pan(40 * QPointF(-arrow.x, arrow.y));
    } else {
        nudge((shift ? 10 : event->modifiers().testFlag(Qt::ControlModifier) ? 0.1 : 1) * arrow);
    }
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    document_.set_hover(std::nullopt);
}

} // namespace batten::ui
