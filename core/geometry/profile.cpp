#include "core/geometry/profile.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"

namespace batten {
namespace {

Frame chord_frame_from(const Profile& profile, size_t nose) {
    const Points& points = profile.points;
    const Frame from_nose{points[nose], trailing_edge(points) - points[nose]};
    const Frame between_ends{points.front(), points.back() - points.front()};
    const bool ends_meet = norm(between_ends.axis) < 0.05 * norm(from_nose.axis);
    return profile.is_airfoil() || ends_meet ? from_nose : between_ends;
}

bool is_sound(const Hole& hole) {
    return hole.points.size() >= fewest_points && hole.bulges.size() + 1 == hole.points.size() &&
           hole.points.front() == hole.points.back() &&
           std::ranges::all_of(hole.points, [](Point p) { return norm(p) < largest_coordinate; }) &&
           std::ranges::all_of(hole.bulges, [](double bulge) { return std::abs(bulge) < 1e3; });
}

} // namespace

ProfileKind evident_kind(PointSpan points) {
    if (points.size() < 5) {
        return ProfileKind::open_curve;
    }
    const double reach = distance(points[nose_index(points)], trailing_edge(points));
    return distance(points.front(), points.back()) < reach / 2 ? ProfileKind::airfoil : ProfileKind::open_curve;
}

Profile make_profile(Points points, Unit unit, std::string name) {
    const ProfileKind kind = evident_kind(points);
    return {std::move(name), std::move(points), unit, kind, {}};
}

void validate(const Profile& profile) {
    const Points& points = profile.points;
    if (points.size() < fewest_points) {
        throw Error(Code::too_few_points, points.size(), fewest_points);
    }
    if (points.size() > most_points) {
        throw Error(Code::too_many_points, most_points);
    }
    for (size_t i = 0; i < points.size(); ++i) {
        if (!(norm(points[i]) < largest_coordinate)) {
            throw Error(Code::point_not_finite, i + 1);
        }
        if (i > 0 && distance(points[i], points[i - 1]) < 1 / largest_coordinate) {
            throw Error(Code::points_coincide, i, i + 1);
        }
    }
    for (const size_t corner : profile.corners) {
        if (corner >= points.size()) {
            throw Error(Code::no_such_point, corner + 1, points.size());
        }
    }
    if (profile.periodic && (points.front() != points.back() || points.size() <= fewest_points)) {
        throw Error(Code::seam_is_open);
    }
    if (profile.is_airfoil() && !IndexRange{1, points.size() - 2}.contains(nose_index(points))) {
        throw Error(Code::needs_airfoil);
    }
    for (size_t i = 0; i < profile.holes.size(); ++i) {
        if (!is_sound(profile.holes[i])) {
            throw Error(Code::hole_is_no_loop, i + 1);
        }
    }
}

Point trailing_edge(PointSpan points) {
    return (points.front() + points.back()) / 2;
}

size_t nose_index(PointSpan points) {
    const Point edge = trailing_edge(points);
    const size_t nose = farthest_from(points, edge);
    // Of a symmetric section's two noses take the first, whichever rounding favours.
    return nose > 1 && distance(points[nose - 1], edge) > distance(points[nose], edge) * (1 - 1e-12) ? nose - 1
                                                                                                     : nose;
}

Frame chord_frame(const Profile& profile) {
    return chord_frame_from(profile, nose_index(profile.points));
}

double chord_of(const Profile& profile) {
    return norm(chord_frame(profile).axis);
}

double convex_side(const Profile& profile) {
    return axes_of(profile).convex_side;
}

ProfileAxes axes_of(const Profile& profile) {
    const size_t nose = nose_index(profile.points);
    const Frame frame = chord_frame_from(profile, nose);
    const double chord = norm(frame.axis);
    // A straight or point-symmetric curve encloses only rounding; call its upper side convex.
    return {nose, frame, chord, signed_area(profile.points) > 1e-12 * square(chord) ? 1.0 : -1.0};
}

Frame symmetry_axis(PointSpan points) {
    const Point nose = (points[points.size() / 2] + points[(points.size() - 1) / 2]) / 2;
    return {nose, trailing_edge(points) - nose};
}

double asymmetry(const Profile& profile) {
    const Points& points = profile.points;
    const Frame frame = symmetry_axis(points);
    if (!(norm(frame.axis) > chord_of(profile) / 4)) {
        return 1;
    }
    double largest = 0;
    for (size_t i = 0; i < points.size(); ++i) {
        const Point partner = frame.to_local(points[points.size() - 1 - i]);
        largest = std::max(largest, distance(frame.to_local(points[i]), {partner.x, -partner.y}));
    }
    return largest;
}

bool is_in_chords(const Profile& profile) {
    return profile.unit == Unit::percent || (profile.unit == Unit::none && std::abs(chord_of(profile) - 1) < 0.02);
}

double length_on(const Profile& profile, Length length) {
    if (length.unit == Unit::percent) {
        return length.value / 100 * chord_of(profile);
    }
    if (is_in_chords(profile) && length.unit != Unit::none) {
        throw Error(Code::length_needs_unit, length_text(length.value, length.unit));
    }
    return length.in(profile.unit);
}

} // namespace batten
