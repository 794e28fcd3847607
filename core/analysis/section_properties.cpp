#include "core/analysis/section_properties.h"

#include "core/diagnostic.h"
#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"
#include "core/numerics/scalar_search.h"
#include "core/numerics/spline_fit.h"

namespace batten {
namespace {

// Enough points on a spline through the profile that straight lines between them do not matter.
Points refined(const Profile& profile) {
    if (!profile.is_airfoil()) {
        throw Error(Code::needs_airfoil);
    }
    const size_t steps = 8000 / profile.points.size() + 1;
    Points dense{profile.points.front()};
    for (const auto& [own, points, lead] : padded_stretches(profile)) {
        const std::vector<double> arc = arc_lengths(points);
        const BSpline spline = interpolate_spline(points, arc, 3);
        for (size_t i = lead + 1; i < lead + own.count(); ++i) {
            for (size_t step = 1; step < steps; ++step) {
                dense.push_back(spline.at(std::lerp(arc[i - 1], arc[i], ratio(step, steps))));
            }
            dense.push_back(points[i]);
        }
    }
    return dense;
}

template <typename Function>
double station_of_greatest(const Function& function) {
    constexpr size_t steps = 200;
    double best = 0;
    for (size_t i = 1; i <= steps; ++i) {
        best = function(ratio(i, steps)) > function(best) + 1e-12 ? ratio(i, steps) : best;
    }
    return best == 0 ? 0.0 : find_peak(best - ratio(1, steps), std::min(1.0, best + ratio(1, steps)), function);
}

Frame frame_from_true_nose(const Profile& profile, PointSpan outline) {
    const Point nose = outline[nose_index(outline)];
    return {nose, trailing_edge(profile.points) - nose};
}

SectionProperties properties_in(const Frame& frame, const Profile& profile, PointSpan outline) {
    const Points& p = profile.points;
    const double chord = norm(frame.axis);
    const Points dense = frame.to_local(outline);
    const auto tip = std::ranges::min_element(dense, {}, &Point::x);
    const Points first_side(std::make_reverse_iterator(tip + 1), dense.rend());
    const Points second_side(tip, dense.end());
    const auto thickness = [&](double x) {
        return std::abs(ordinate_at(first_side, x) - ordinate_at(second_side, x));
    };
    const auto camber = [&](double x) { return (ordinate_at(first_side, x) + ordinate_at(second_side, x)) / 2; };

    SectionProperties section;
    section.chord = chord;
    section.thickness_position = station_of_greatest(thickness);
    section.thickness = chord * thickness(section.thickness_position);
    section.camber_position = station_of_greatest([&](double x) { return x > 0 ? std::abs(camber(x)) : 0.0; });
    section.camber = section.camber_position > 0 ? chord * camber(section.camber_position) : 0.0;
    const size_t nose = nose_index(p);
    const double nose_curvature = std::abs(circle_curvature(p[nose - 1], p[nose], p[nose + 1]));
    section.nose_radius = nose_curvature > 0 ? 1 / nose_curvature : 0.0;
    section.trailing_edge_gap = distance(p.front(), p.back());
    section.trailing_edge_angle = degrees(std::abs(turn(p[1] - p[0], p[p.size() - 2] - p.back())));
    section.area = std::abs(signed_area(dense)) * chord * chord;
    return section;
}

} // namespace

double ordinate_at(PointSpan side, double station) {
    const auto after =
        std::partition_point(side.begin() + 1, side.end() - 1, [&](Point p) { return p.x < station; });
    const Point a = *(after - 1);
    const Point b = *after;
    return b.x > a.x ? std::lerp(a.y, b.y, std::clamp((station - a.x) / (b.x - a.x), 0.0, 1.0)) : b.y;
}

SectionProperties section_properties(const Profile& profile) {
    const Points outline = refined(profile);
    return properties_in(frame_from_true_nose(profile, outline), profile, outline);
}

SectionProperties section_properties(const Profile& profile, const Profile& datum) {
    return properties_in(frame_from_true_nose(datum, refined(datum)), profile, refined(profile));
}

} // namespace batten
