#include "ui/canvas/scene_painter.h"

#include "ui/support/text.h"

#include <QPainter>

namespace batten::ui {
namespace {

// Marks closer than this many pixels would only blot each other out.
constexpr double mark_spacing = 5;

class ScenePainter {
public:
    ScenePainter(QPainter& painter, const Workspace& workspace, const Viewport& viewport)
        : painter_(painter), workspace_(workspace), scene_(workspace.scene()), theme_(workspace.theme),
          view_(workspace.view), viewport_(viewport), measured_(workspace.project().measured.points),
          sight_(QRectF({}, viewport.size).adjusted(-60, -60, 60, 60)), side_(convex_side(scene_.shown)) {
        drawn_.reserve(measured_.size());
        for (size_t i = 0; i < measured_.size(); ++i) {
            drawn_.push_back(mix(measured_[i], scene_.shown.points[i], view_.magnification));
        }
        each_apart(drawn_, [&](size_t i, QPointF) { apart_.push_back(i); });
    }

    void paint() {
        if (view_.band) {
            paint_band();
        }
        paint_areas();
        const bool has_contour =
            view_.contour && workspace_.contour.value && workspace_.frame() == workspace_.steps().size();
        if (has_contour) {
            paint_contours();
        } else if (view_.comb) {
            paint_point_comb();
        }
        if (workspace_.reference) {
            line(workspace_.reference->points, theme_.reference, 1.4, Qt::DashDotLine);
        }
        if (view_.measured) {
            line(measured_, theme_.measured, 1);
            painter_.setBrush(Qt::NoBrush);
            each_apart(
                measured_, [&](size_t, QPointF at) { painter_.drawEllipse(at, 3.5, 3.5); }, 3 * mark_spacing);
        }
        line(drawn_, theme_.faired, has_contour ? 0.6 : 1.6);
        line(workspace_.proposal, theme_.preview, 2.5);
        if (view_.inflections) {
            paint_faults();
        }
        paint_points();
        paint_key();
    }

private:
    template <typename Visit>
    void each_apart(PointSpan points, const Visit& visit, double spacing = mark_spacing) const {
        QPointF last(-1e9, -1e9);
        for (size_t i = 0; i < points.size(); ++i) {
            const QPointF at = viewport_.to_pixel(points[i]);
            if ((at - last).manhattanLength() >= spacing && sight_.contains(at)) {
                visit(i, last = at);
            }
        }
    }

    // A wide pen is slow on a long jagged line; single segments are quick.
    void line(PointSpan points, const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) {
        const QPolygonF pixels = viewport_.polyline(points);
        painter_.setPen(points.size() > 3000 ? QPen(colour, 0) : QPen(colour, width, style, Qt::FlatCap));
        if (style != Qt::SolidLine && points.size() <= 3000) {
            painter_.drawPolyline(pixels);
            return;
        }
        for (qsizetype i = 1; i < pixels.size(); ++i) {
            painter_.drawLine(pixels[i - 1], pixels[i]);
        }
    }

    void fill(PointSpan outline, const QColor& colour, int alpha) {
        painter_.setPen(QPen(colour, 0));
        painter_.setBrush(faded(colour, alpha));
        painter_.drawPolygon(viewport_.polyline(outline));
    }

    void paint_band() {
        std::array<Points, 2> edges;
        const size_t stride = measured_.size() / 4000 + 1;
        for (size_t i = 0; i < measured_.size(); i += stride) {
            const Leeway& leeway = scene_.band[i];
            const size_t reach = measured_.size() > 500 ? measured_.size() / 300 : 0;
            const Point normal = reach == 0 ? scene_.normals[i]
                                            : left_of(unit(measured_[std::min(i + reach, measured_.size() - 1)] -
                                                           measured_[i - std::min(i, reach)]));
            const Point offset = (std::isfinite(leeway.limit) ? view_.magnification * leeway.limit : 0.0) *
                                 (leeway.vertical ? Point{0, sign_of(normal.y)} : normal);
            edges[0].push_back(measured_[i] + offset);
            edges[1].push_back(measured_[i] - offset);
        }
        edges[0].insert(edges[0].end(), edges[1].rbegin(), edges[1].rend());
        painter_.setRenderHint(QPainter::Antialiasing, measured_.size() <= 3000);
        fill(edges[0], faded(theme_.band, 110), 50);
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    // Heights over the chord are magnified, since they are far too small to see.
    void paint_area(Points outline, size_t span, const QColor& colour) {
        const Point from = scene_.shown.points[span];
        const Frame chord{from, scene_.shown.points[span + 1] - from};
        const Frame drawn{drawn_[span], drawn_[span + 1] - drawn_[span]};
        for (Point& p : outline) {
            const Point local = chord.to_local(p);
            p = drawn.to_world(Point{local.x, view_.magnification * local.y});
        }
        fill(outline, colour, 60);
    }

    void paint_areas() {
        const auto paint_triangle = [&](const std::optional<LocationTriangle>& triangle, size_t span,
                                        const QColor& colour) {
            if (triangle) {
                paint_area({triangle->from, triangle->apex, triangle->to}, span, colour);
            }
        };
        const auto& study = workspace_.contour.value;
        const bool has_table = study && !study->table.empty() && workspace_.frame() == workspace_.steps().size();
        for (const size_t span : apart_) {
            if (span + 1 < drawn_.size() && view_.chord_triangles) {
                paint_triangle(chord_triangle(scene_.shown.points, span), span, theme_.accent);
            }
            if (span + 1 < drawn_.size() && has_table && view_.tangent_triangles) {
                paint_triangle(study->table[span].tangent_triangle, span, theme_.reference);
            }
            if (span + 1 < drawn_.size() && has_table && view_.monotone_areas && study->table[span].monotone_area) {
                paint_area(study->table[span].monotone_area->outline(10), span, theme_.preview);
            }
        }
    }

    // Teeth stand square to the curve as drawn, and their length is the logarithm of the curvature.
    void tooth(Point at, Point left, double curvature, const QColor& colour) {
        const QPointF root = viewport_.to_pixel(at);
        const Point outwards = -side_ * unit({viewport_.stretch * left.x, -left.y});
        const double length = std::clamp(
            (scene_.shown.is_airfoil() ? 5 : 8) * std::asinh(curvature * scene_.chord / dead_band), -60.0, 60.0);
        painter_.setPen(QPen(faded(curvature * scene_.chord < -dead_band ? theme_.fault : colour, 150), 0));
        painter_.drawLine(root, root + length * QPointF(outwards.x, outwards.y));
    }

    void paint_point_comb() {
        for (const size_t i : apart_) {
            if (i > 0 && i + 1 < drawn_.size()) {
                tooth(drawn_[i], scene_.normals[i], scene_.curvatures[i], theme_.faired);
            }
        }
    }

    void paint_contours() {
        QColor colour = theme_.accent;
        for (const ContourCurve& curve : workspace_.contour.value->curves) {
            Points points;
            for (const ContourSample& sample : curve.samples) {
                points.push_back(sample.point.position);
            }
            line(points, colour, 1.6);
            each_apart(view_.comb ? points : Points(), [&](size_t i, QPointF) {
                tooth(points[i], left_of(heading(curve.samples[i].point.angle)),
                      side_ * curve.samples[i].point.curvature, colour);
            });
            colour = theme_.reference;
        }
    }

    void paint_faults() {
        for (const IndexRange stretch :
             drawn_.size() > 3000 ? std::vector<IndexRange>() : concave_stretches(scene_.shown)) {
            Points marked{mix(drawn_[stretch.first - 1], drawn_[stretch.first], 0.5)};
            marked.insert(marked.end(), &drawn_[stretch.first], &drawn_[stretch.last + 1]);
            marked.push_back(mix(drawn_[stretch.last], drawn_[stretch.last + 1], 0.5));
            line(marked, theme_.fault, 3.5);
        }
        Points places;
        for (const IndexRange change : scene_.inflections) {
            places.push_back(
                mix(drawn_[(change.first + change.last) / 2], drawn_[(change.first + change.last + 1) / 2], 0.5));
        }
        painter_.setPen(QPen(theme_.fault, 1.5));
        painter_.setBrush(theme_.paper);
        each_apart(
            places, [&](size_t, QPointF at) { diamond(at, 6); }, 3 * mark_spacing);
    }

    void diamond(QPointF at, double size) {
        painter_.drawPolygon(
            QPolygonF{at + QPointF(size, 0), at + QPointF(0, size), at - QPointF(size, 0), at - QPointF(0, size)});
    }

    void ring(size_t i, const QColor& colour, double radius) {
        painter_.setPen(QPen(colour, 2));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawEllipse(viewport_.to_pixel(drawn_[i]), radius, radius);
    }

    void paint_points() {
        const Selection& selection = workspace_.document.selection();
        painter_.setPen(Qt::NoPen);
        for (const size_t i : apart_) {
            const bool selected = std::binary_search(selection.begin(), selection.end(), i);
            painter_.setBrush(selected                                             ? theme_.accent
                              : within(scene_.deviations[i], scene_.band[i].limit) ? theme_.faired
                                                                                   : theme_.fault);
            if (selected || drawn_.size() <= 3000 || apart_.size() < 300) {
                painter_.drawEllipse(viewport_.to_pixel(drawn_[i]), selected ? 4.5 : 2.2, selected ? 4.5 : 2.2);
            }
        }
        painter_.setPen(QPen(theme_.ink, 1.4));
        painter_.setBrush(Qt::NoBrush);
        QPointF last(-1e9, -1e9);
        for (size_t i = 0; i < drawn_.size(); ++i) {
            const QPointF at = scene_.band[i].anchored ? viewport_.to_pixel(drawn_[i]) : last;
            if ((at - last).manhattanLength() >= mark_spacing && sight_.contains(at)) {
                painter_.drawRect(QRectF((last = at) - QPointF(5, 5), QSizeF(10, 10)));
            }
        }
        for (const size_t corner : scene_.shown.corners) {
            diamond(viewport_.to_pixel(drawn_[corner]), 10);
        }
        const size_t frame = workspace_.frame();
        if (frame > 0 && frame < workspace_.steps().size() && workspace_.steps()[frame - 1].moves.size() == 1) {
            ring(workspace_.steps()[frame - 1].moves[0].point, theme_.preview, 9);
        }
        if (const auto hover = workspace_.document.hover()) {
            ring(*hover, theme_.accent, 8);
            painter_.setPen(theme_.ink);
            painter_.drawText(viewport_.to_pixel(drawn_[*hover]) + QPointF(10, -10), QString::number(*hover + 1));
        }
    }

    void paint_key() {
        using KeyEntry = std::pair<QString, QColor>;
        std::vector<KeyEntry> entries{{"● " + Ui::tr("Current"), theme_.faired},
                                      {"○ " + Ui::tr("Measured"), theme_.measured},
                                      {"□ " + Ui::tr("Anchor"), theme_.ink},
                                      {"◇ " + Ui::tr("Inflection, concave"), theme_.fault}};
        if (workspace_.reference) {
            entries.emplace_back("— " + qs(workspace_.reference->name).left(30), theme_.reference);
        }
        QStringList scales{viewport_.stretch == 1
                               ? Ui::tr("true scale")
                               : Ui::tr("y stretched ×%1").arg(number_text(viewport_.stretch, 3))};
        if (view_.magnification != 1) {
            scales.append(Ui::tr("deviations and heights ×%1").arg(view_.magnification));
        }
        if (scene_.shown.unit != Unit::none) {
            scales.prepend("x, y: " + qs(symbol_of(scene_.shown.unit)));
        }
        std::vector<KeyEntry> details{{scales.join(" · "), theme_.ink}};
        for (const auto& [shown, label, colour] :
             {std::tuple{view_.chord_triangles, Ui::tr("Chord triangles"), theme_.accent},
              {view_.tangent_triangles, Ui::tr("Tangent triangles"), theme_.reference},
              {view_.monotone_areas, Ui::tr("Monotone areas"), theme_.preview}}) {
            if (shown) {
                details.emplace_back("▲ " + label, colour);
            }
        }
        double baseline = 0;
        for (const std::vector<KeyEntry>& row : {entries, details}) {
            double x = viewport_.size.width();
            for (const auto& [label, colour] : row) {
                const double width = painter_.fontMetrics().horizontalAdvance(label);
                if (x + width > viewport_.size.width()) {
                    x = 52;
                    baseline += 1.1 * painter_.fontMetrics().height();
                }
                painter_.setPen(colour);
                painter_.drawText(QPointF(std::exchange(x, x + width + 14), baseline), label);
            }
        }
    }

    QPainter& painter_;
    const Workspace& workspace_;
    const Scene& scene_;
    const Theme& theme_;
    const ViewOptions& view_;
    const Viewport& viewport_;
    const Points& measured_;
    QRectF sight_;
    double side_;
    Points drawn_;
    std::vector<size_t> apart_;
};

} // namespace

Point drawn_position(const Workspace& workspace, size_t point) {
    return mix(workspace.project().measured.points[point], workspace.scene().shown.points[point],
               workspace.view.magnification);
}

void paint_grid(QPainter& painter, const Theme& theme, const Viewport& viewport) {
    const QSizeF size = viewport.size;
    painter.fillRect(QRectF({}, size), theme.paper);
    QFont small = painter.font();
    small.setPixelSize(11);
    painter.setFont(small);
    const Point low = viewport.to_plane({0, size.height()});
    for (const bool vertical : {true, false}) {
        const double rough = vertical ? 70 / viewport.scale : 40 / (viewport.scale * viewport.stretch);
        const double decade = std::pow(10, std::floor(std::log10(rough)));
        const double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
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
                                 number_text(value, 9));
            }
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void paint_scene(QPainter& painter, const Workspace& workspace, const Viewport& viewport) {
    paint_grid(painter, workspace.theme, viewport);
    ScenePainter(painter, workspace, viewport).paint();
}

} // namespace batten::ui
