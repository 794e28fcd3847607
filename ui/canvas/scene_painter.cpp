#include "ui/canvas/scene_painter.h"

#include "core/geometry/holes.h"
#include "ui/canvas/comb.h"
#include "ui/canvas/comparison_layer.h"
#include "ui/canvas/key.h"
#include "ui/canvas/scan_layers.h"
#include "ui/canvas/span_layers.h"
#include "ui/canvas/spline_layer.h"
#include "ui/support/painting.h"
#include "ui/support/text.h"

namespace batten::ui {
namespace {

class ScenePainter {
public:
    ScenePainter(QPainter& painter, const Exhibit& exhibit, const Viewport& viewport)
        : pen_(painter, exhibit, viewport), painter_(painter), exhibit_(exhibit), scene_(exhibit.scene),
          theme_(exhibit.theme), options_(exhibit.options), points_(scene_.shown.points),
          measured_(exhibit.section.measured.points), dense_(points_.size() > 3000),
          triangles_(exhibit.shows_triangles() ? drawn_triangles(exhibit, viewport) : DrawnTriangles()) {}

    void paint() {
        if (scene_.unordered) {
            paint_cloud(pen_, points_, theme_.ink);
            if (exhibit_.comparison != nullptr) {
                paint_comparison(pen_);
            }
        } else {
            paint_layers();
        }
        paint_aside(pen_);
        paint_key(painter_, exhibit_, pen_.viewport, triangles_);
        paint_hover();
    }

private:
    void paint_layers() {
        if (options_.band && exhibit_.comparison == nullptr) {
            paint_band();
        }
        paint_span_areas(pen_, triangles_);
        paint_references();
        // The base of a drawing's closed outline is no span, but it was drawn and it is exported.
        if (scene_.shown.drawn_closed) {
            pen_.line(std::array{points_.back(), points_.front()}, theme_.measured, 1.4);
        }
        const bool has_contour = options_.contour && exhibit_.study != nullptr;
        if (has_contour) {
            paint_contours();
        } else if (options_.comb) {
            exhibit_.curve() != nullptr ? paint_curve_comb(pen_) : paint_point_comb(pen_);
        }
        if (exhibit_.comparison != nullptr) {
            paint_comparison(pen_);
        }
        if (options_.measured && exhibit_.shows_points_as_cloud()) {
            paint_cloud(pen_, measured_, theme_.measured);
        } else if (options_.measured && scene_.largest_move > 0) {
            pen_.line(measured_, theme_.measured, 0);
            painter_.setBrush(Qt::NoBrush);
            pen_.each_apart(
                measured_,
                [&](size_t i, QPointF at) {
                    // Until the move shows, a ring would only blot its point.
                    if ((at - pen_.pixel(i)).manhattanLength() > 1.5) {
                        painter_.drawEllipse(at, 3.5, 3.5);
                    }
                },
                3 * ScenePen::mark_spacing);
        }
        paint_line(has_contour || exhibit_.flown != nullptr ? 0.8 : 2);
        paint_what_else_is_exported();
        pen_.line(exhibit_.proposal, theme_.preview, 2.5);
        if (exhibit_.marks_inflections()) {
            paint_faults();
        }
        if (exhibit_.shows_moves()) {
            paint_whiskers();
        }
        paint_points();
        if (exhibit_.shows_controls()) {
            paint_controls(pen_);
        }
        paint_step();
    }

    void paint_band() {
        std::array<Points, 2> edges;
        const size_t reach = measured_.size() > 500 ? measured_.size() / 300 : 0;
        for (size_t i = 0; i < measured_.size(); i += measured_.size() / 4000 + 1) {
            const Leeway& leeway = exhibit_.baseline().band[i];
            const Point normal = reach == 0 ? scene_.normals[i]
                                            : left_of(unit(measured_[std::min(i + reach, measured_.size() - 1)] -
                                                           measured_[i - std::min(i, reach)]));
            const Point offset = (std::isfinite(leeway.limit) ? leeway.limit : 0.0) *
                                 (leeway.vertical ? Point{0, sign_of(normal.y)} : normal);
            edges[0].push_back(measured_[i] + offset);
            edges[1].push_back(measured_[i] - offset);
        }
        edges[0].insert(edges[0].end(), edges[1].rbegin(), edges[1].rend());
        painter_.setRenderHint(QPainter::Antialiasing, false);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(faded(theme_.band, 80));
        painter_.drawPolygon(pen_.viewport.polyline(edges[0]));
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void paint_line(double width) {
        if (!exhibit_.colours_sections()) {
            pen_.line(exhibit_.line(), theme_.faired, width);
            return;
        }
        for (const auto& [range, trend] : exhibit_.monotone()) {
            pen_.line(slice(exhibit_.line(), range), exhibit_.colour_of(trend), width);
        }
        if (options_.monotone_areas) {
            paint_turning_spans(pen_, triangles_);
        }
    }

    void paint_what_else_is_exported() {
        const FlownStudy* flown = exhibit_.flown;
        for (const Hole& hole : flown != nullptr ? flown->holes : exhibit_.section.measured.holes) {
            pen_.line(polygon_of(hole), flown != nullptr ? theme_.ink : theme_.faired, 1.2);
        }
        if (flown != nullptr) {
            pen_.line(flown->shape->curve, theme_.ink, 2);
            const QPointF hinge = pen_.viewport.to_pixel(flown->hinge);
            painter_.setBrush(theme_.paper);
            painter_.drawEllipse(hinge, 3.5, 3.5);
        }
        if (exhibit_.curve() != nullptr) {
            pen_.line(exhibit_.curve()->second_curve, theme_.preview, 1.6, Qt::DashLine);
        }
    }

    void paint_references() {
        for (size_t i = 0; i < exhibit_.references.size(); ++i) {
            pen_.line(exhibit_.references[i].profile.points, theme_.overlay(i), 1.3);
        }
    }

    void paint_contours() {
        QColor colour = theme_.ink;
        for (const ContourCurve& curve : exhibit_.study->curves) {
            Points points;
            for (const ContourSample& sample : curve.samples) {
                points.push_back(sample.point.position);
            }
            pen_.line(points, colour, 1.4);
            if (options_.comb) {
                paint_contour_comb(pen_, curve, colour);
            }
            colour = theme_.reference;
        }
    }

    void paint_faults() {
        const Points& line = exhibit_.line();
        const std::span<const double> k = exhibit_.line_curvatures();
        const bool noisy = exhibit_.inflections().size() > most_coloured_sections;
        const auto is_concave = [&](size_t i) {
            return k[i] * scene_.chord < -dead_band && (exhibit_.curve() != nullptr || scene_.has_curvature(i));
        };
        for (size_t first = 0, end = 1; !noisy && first < line.size(); first = end++) {
            while (is_concave(first) && end < line.size() && is_concave(end)) {
                ++end;
            }
            if (is_concave(first)) {
                Points marked{mix(line[std::max<size_t>(first, 1) - 1], line[first], 0.5)};
                std::ranges::copy(slice(line, {first, end - 1}), std::back_inserter(marked));
                marked.push_back(mix(line[end - 1], line[std::min(end, line.size() - 1)], 0.5));
                pen_.line(marked, theme_.fault, exhibit_.flown != nullptr ? 1 : 2.6);
            }
        }
        Points places;
        for (const IndexRange change : exhibit_.inflections()) {
            places.push_back(
                mix(line[(change.first + change.last) / 2], line[(change.first + change.last + 1) / 2], 0.5));
        }
        painter_.setPen(QPen(theme_.fault, 1.5));
        painter_.setBrush(theme_.paper);
        pen_.each_apart(
            places, [&](size_t, QPointF at) { pen_.diamond(at, 5); }, 3 * ScenePen::mark_spacing);
    }

    [[nodiscard]] QPointF on_screen(Point vector) const {
        return pen_.viewport.to_pixel(vector) - pen_.viewport.to_pixel({});
    }

    void paint_whiskers() {
        const double factor = whisker_factor(exhibit_, pen_.viewport);
        for (const size_t i : pen_.apart()) {
            const QPointF whisker = factor * on_screen(points_[i] - measured_[i]);
            if (whisker.manhattanLength() >= 1) {
                painter_.setPen(scene_.is_outside(i) ? QPen(theme_.fault, 2) : QPen(theme_.constant, 0));
                painter_.drawLine(pen_.pixel(i), pen_.pixel(i) + whisker);
            }
        }
    }

    void paint_points() {
        painter_.setPen(Qt::NoPen);
        // Many round dots would bury the line, and are slow to draw.
        const bool crowded = pen_.apart().size() > 120;
        const bool has_dots = !exhibit_.shows_points_as_cloud() && (!dense_ || pen_.apart().size() < 300);
        for (const size_t i : pen_.apart()) {
            const bool selected = std::ranges::binary_search(exhibit_.selection, i);
            const QColor& colour = selected ? theme_.preview : scene_.is_outside(i) ? theme_.fault : theme_.ink;
            if (selected || (has_dots && !crowded)) {
                painter_.setBrush(colour);
                painter_.drawEllipse(pen_.pixel(i), selected ? 4.5 : 2, selected ? 4.5 : 2);
            } else if (has_dots) {
                painter_.fillRect(QRect(pen_.pixel(i).toPoint() - QPoint(1, 1), QSize(2, 2)), colour);
            }
        }
        painter_.setPen(QPen(theme_.ink, 1.4));
        painter_.setBrush(Qt::NoBrush);
        QPointF last(-1e9, -1e9);
        for (size_t i = 0; i < points_.size(); ++i) {
            const bool marked =
                exhibit_.baseline().band[i].anchored && !std::ranges::binary_search(scene_.shown.corners, i);
            const QPointF at = marked ? pen_.pixel(i) : last;
            if ((at - last).manhattanLength() >= ScenePen::mark_spacing && pen_.in_sight(at)) {
                painter_.drawRect(QRectF((last = at) - QPointF(5, 5), QSizeF(10, 10)));
            }
        }
        for (const size_t corner : scene_.shown.corners) {
            pen_.diamond(pen_.pixel(corner), 8);
        }
    }

    // The step's largest move is drawn at full length, and the others in proportion.
    void paint_step() {
        constexpr double longest_arrow = 42;
        double largest = 0;
        for (const Playback::Shift& shift : exhibit_.shifts) {
            // A move that is only rounding gets no arrow.
            largest = std::max(
                largest, norm(shift.by) > 1e-9 * scene_.chord ? QLineF({}, on_screen(shift.by)).length() : 0.0);
        }
        painter_.setPen(QPen(theme_.preview, exhibit_.shifts.size() == 1 ? 3 : 1.5));
        painter_.setBrush(theme_.preview);
        QPointF last(-1e9, -1e9);
        for (const Playback::Shift& shift : exhibit_.shifts) {
            const QPointF at = pen_.pixel(shift.point);
            const QPointF by = largest > 0 ? longest_arrow / largest * on_screen(shift.by) : QPointF();
            const double length = QLineF({}, by).length();
            if (length > 4 && pen_.in_sight(at) &&
                ((at - last).manhattanLength() >= 9 || length > 0.999 * longest_arrow)) {
                pen_.arrow(last = at, at + by);
            }
        }
        if (exhibit_.shifts.size() == 1) {
            ring(exhibit_.shifts.front().point, theme_.preview);
        }
    }

    void ring(size_t i, const QColor& colour) {
        painter_.setPen(QPen(colour, 2));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawEllipse(pen_.pixel(i), 8, 8);
    }

    void paint_hover() {
        if (const auto span = exhibit_.pointed_span; span && !scene_.unordered) {
            const double x =
                (exhibit_.hover ? pen_.pixel(*exhibit_.hover) : (pen_.pixel(*span) + pen_.pixel(*span + 1)) / 2)
                    .x();
            painter_.fillRect(QRectF(x - 0.5, 0, 1, pen_.viewport.size.height()), faded(theme_.ink, 110));
        }
        if (const auto hover = exhibit_.hover; hover && pen_.in_sight(pen_.pixel(*hover))) {
            ring(*hover, theme_.preview);
            paint_tip(painter_, theme_, pen_.pixel(*hover), scene_.point_text(*hover), {{}, pen_.viewport.size});
        }
    }

    ScenePen pen_;
    QPainter& painter_;
    const Exhibit& exhibit_;
    const Scene& scene_;
    const Theme& theme_;
    const ViewOptions& options_;
    const Points& points_;
    const Points& measured_;
    bool dense_;
    DrawnTriangles triangles_;
};

} // namespace

void paint_grid(QPainter& painter, const Theme& theme, const Viewport& viewport, double told_scale) {
    const QSizeF size = viewport.size;
    painter.fillRect(QRectF({}, size), theme.paper);
    use_small_font(painter);
    const Point low = viewport.to_plane({0, size.height()});
    for (const bool vertical : {true, false}) {
        const double step =
            round_step(told_scale * (vertical ? 70 / viewport.scale : 40 / (viewport.scale * viewport.stretch))) /
            told_scale;
        for (int i = 0; i < 200; ++i) {
            const double value = (std::ceil((vertical ? low.x : low.y) / step) + i) * step + 0.0;
            const QPointF at = viewport.to_pixel({value, value});
            if (vertical ? at.x() > size.width() : at.y() < 0) {
                break;
            }
            painter.fillRect(vertical ? QRectF(at.x(), 0, 1, size.height()) : QRectF(0, at.y(), size.width(), 1),
                             theme.grid);
            painter.setPen(theme.measured);
            if (vertical ? at.x() < size.width() - 30 : at.y() < size.height() - 16 && at.y() > 14) {
                painter.drawText(vertical ? QPointF(at.x() + 3, size.height() - 4) : QPointF(3, at.y() - 3),
                                 number_text(told_scale * value, 9));
            }
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void paint_scene(QPainter& painter, const Exhibit& exhibit, const Viewport& viewport) {
    paint_grid(painter, exhibit.theme, viewport, exhibit.scene.told_scale());
    ScenePainter(painter, exhibit, viewport).paint();
}

double natural_stretch(const Section& section) {
    const Profile& profile = section.measured;
    const Point extent = bounding_box(profile.points).size();
    return !profile.is_airfoil() && !section.scan.unordered && extent.y < 0.1 * extent.x ? 5 : 1;
}

} // namespace batten::ui
