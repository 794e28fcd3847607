#include "core/surface/fin_geometry.h"

#include <limits>
#include <numeric>

namespace batten::surface {
namespace {

// One cut, for the projector.
struct BlendedCut {
    const FinGeometry& geometry;
    FinGeometry::Blend blend;

    [[nodiscard]] const std::vector<double>& breaks() const { return geometry.around().breaks(); }
    [[nodiscard]] static bool periodic() { return false; }
    [[nodiscard]] Foot at(double t, size_t /*near_span*/) const {
        return {t, interval_at(breaks(), t), geometry.at(blend, t)};
    }
};

} // namespace

FinGeometry::FinGeometry(const Fin& fin)
    : around_(fin.degree, fin.knots), along_(fin.span_degree, fin.span_knots), blended_rows_(fin.span_degree + 1) {
    for (const Points& row : fin.rows) {
        rows_.emplace_back(around_, row, false);
    }
}

FinGeometry::Blend FinGeometry::blend(double span, size_t order, std::optional<size_t> panel) const {
    const size_t interval = panel ? *panel : interval_at(along_.breaks(), span);
    return {along_.first_control(interval), along_.weights(interval, span, order)};
}

Jet FinGeometry::at(const Blend& blend, double t) const {
    const size_t interval = interval_at(around_.breaks(), t);
    Jet sum;
    for (size_t j = 0; j < blended_rows_; ++j) {
        const Jet jet = rows_[blend.first + j].on_span(interval, t);
        sum.position += blend.weights[j] * jet.position;
        sum.velocity += blend.weights[j] * jet.velocity;
        sum.acceleration += blend.weights[j] * jet.acceleration;
    }
    return sum;
}

FinProjection::FinProjection(const Fin& fin) : geometry_(fin), parameters_(cut_parameters(fin.knots, 160)) {
    // Levels lie closest round the stations, so that a station's own points find their side of a thin edge.
    levels_.push_back(fin.root());
    for (size_t j = 0; j + 1 < fin.stations.size(); ++j) {
        for (const double share : {0.001, 0.25, 0.5, 0.75, 0.999}) {
            levels_.push_back(std::lerp(fin.stations[j], fin.stations[j + 1], share));
        }
    }
    levels_.push_back(fin.tip());
    for (size_t j = 0; j + 1 < levels_.size(); ++j) {
        const BSpline cut = fin.cut(std::midpoint(levels_[j], levels_[j + 1]));
        const Frame frame = cut_frame(cut);
        std::vector<Segment> segments;
        Point before = frame.to_local(cut.control.front());
        for (const double t : std::span(parameters_).subspan(1)) {
            segments.push_back({before, frame.to_local(cut.at(t))});
            before = segments.back().to;
        }
        polygons_.emplace_back(std::move(segments));
    }
}

FinFoot FinProjection::foot(const Point3& p) const {
    const FinGeometry::Blend cut = geometry_.blend(p.z);
    const Point nose = geometry_.at(cut, fin_nose).position;
    const Point upper_end = geometry_.at(cut, 0).position;
    const Point lower_end = geometry_.at(cut, 1).position;
    const Frame frame{nose, mix(upper_end, lower_end, 0.5) - nose};
    const auto start = polygons_[interval_at(levels_, p.z)].nearest(frame.to_local(p.xy()));
    const double width = parameters_[start.segment + 1] - parameters_[start.segment];

    const auto [t, span, jet] =
        foot_on(BlendedCut{geometry_, cut}, p.xy(), parameters_[start.segment] + start.share * width, 0, 1e-8);

    FinFoot foot{t, jet.position, -left_of(unit(jet.velocity))};
    foot.offset = dot(p.xy() - jet.position, foot.normal);
    foot.flare = dot(foot.normal, geometry_.at(geometry_.blend(p.z, 1), t).position);
    foot.slant = 1 / std::sqrt(1 + square(foot.flare));
    foot.from_base = distance_to_segment(p.xy(), upper_end, lower_end);
    const double from_side = distance(p.xy(), jet.position);
    foot.deviation = foot.from_base < from_side * (1 + 1e-9)
                         ? std::copysign(foot.from_base, frame.to_local(p.xy()).x - 1)
                         : std::copysign(from_side * foot.slant, foot.offset);
    return foot;
}

double FinProjection::distance_of(const Point3& p, const FinFoot& own, Ends ends) const {
    const double root = levels_.front();
    const double tip = levels_.back();
    const double inside_ends = std::min(p.z - root, tip - p.z);
    double size = std::abs(own.deviation);
    double sign = sign_of(own.deviation);
    // Where the surface is steep, as at a round tip, the nearest place lies in another cut.
    if (own.slant < 0.95 || inside_ends < 0 || own.from_base <= size) {
        size = std::numeric_limits<double>::max();
        Point3 level{p.x, p.y, std::clamp(p.z, root, tip)};
        for (int iteration = 0; iteration < 4; ++iteration) {
            const FinFoot near = foot(level);
            const bool on_end = iteration == 0 && inside_ends < 0 && near.deviation < 0;
            size =
                std::min(size, std::hypot(on_end ? 0.0 : std::min(distance(p.xy(), near.position), near.from_base),
                                          p.z - level.z));
            sign = iteration == 0 && inside_ends < 0 ? 1.0 : sign;
            level.z =
                std::clamp(level.z + (near.offset * near.flare + p.z - level.z) * square(near.slant), root, tip);
        }
    }
    return sign * (sign < 0 && ends == Ends::closed ? std::min(size, inside_ends) : size);
}

Points FinProjection::follow(const BSpline& cut, PointSpan points, double span) const {
    const SpanCurve curve(cut);
    Points found;
    for (const Point p : points) {
        const FinFoot nearest = foot(lifted(p, span));
        Point best{nearest.t, std::copysign(distance(p, nearest.position), nearest.offset)};
        const Foot next = curve.foot(p, found.empty() ? 0.0 : found.back().x);
        if (const double away = distance(p, next.jet.position); away <= std::abs(best.y) + 1e-9) {
            best = {next.t, std::copysign(away, cross(p - next.jet.position, next.jet.velocity))};
        }
        found.push_back(best);
    }
    return found;
}

double greville_abscissa(std::span<const double> knots, size_t degree, size_t control) {
    const auto own = knots.subspan(control + 1, degree);
    return own.front() == own.back() ? own.front()
                                     : std::reduce(own.begin(), own.end()) / static_cast<double>(degree);
}

} // namespace batten::surface
