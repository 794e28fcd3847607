#include "core/geometry/transforms.h"

#include "core/diagnostic.h"
#include "core/geometry/corners.h"
#include "core/geometry/holes.h"

namespace batten {

Profile carried(const Profile& profile, const Frame& from, const Frame& to) {
    Profile result = profile.with_points(to.to_world(from.to_local(profile.points)));
    result.holes = mapped(profile.holes, [&](Point p) { return to.to_world(from.to_local(p)); });
    return result;
}

Profile scaled_to_chord(const Profile& profile, Length chord) {
    if (!(chord.value > 0)) {
        throw Error(Code::bad_setting, chord.value);
    }
    Profile scaled = carried(profile, {}, {{}, {chord.value / chord_of(profile), 0}});
    const bool keeps_unit = chord.unit == Unit::none && profile.unit != Unit::percent;
    scaled.unit = keeps_unit ? profile.unit : chord.unit;
    validate(scaled);
    return scaled;
}

Profile rotated(const Profile& profile, double angle_in_degrees) {
    const Point pivot = chord_frame(profile).origin;
    return carried(profile, {pivot}, {pivot, heading(radians(angle_in_degrees))});
}

Profile reversed(const Profile& profile) {
    Profile result = profile.with_points({profile.points.rbegin(), profile.points.rend()});
    std::transform(profile.corners.rbegin(), profile.corners.rend(), result.corners.begin(),
                   [&](size_t i) { return profile.points.size() - 1 - i; });
    return result;
}

Profile flipped(const Profile& profile) {
    Profile result = profile.is_airfoil() ? reversed(profile) : profile;
    for (Point& p : result.points) {
        p.y = 0.0 - p.y;
    }
    result.holes = mapped(profile.holes, [](Point p) { return Point{p.x, 0.0 - p.y}; });
    return result;
}

Profile mirrored_left_to_right(const Profile& profile) {
    return carried(flipped(profile), {}, half_turn);
}

EditedProfile mirrored_half(const Profile& half) {
    const Points& p = half.points;
    const size_t last = p.size() - 1;
    const double chord = chord_of(half);
    const auto lies_on_one_side = [&](const Frame& axis) {
        const Points local = axis.to_local(p);
        const auto [lowest, highest] =
            std::minmax_element(local.begin() + 1, local.end() - 1, [](Point a, Point b) { return a.y < b.y; });
        return lowest->y * highest->y > 0;
    };
    const bool along_x = lies_on_one_side({}) && std::max(std::abs(p[0].y), std::abs(p[last].y)) < 0.1 * chord;
    const Frame axis = along_x ? Frame{} : Frame{p.front(), unit(p.back() - p.front())};
    if (half.is_airfoil() || !lies_on_one_side(axis)) {
        throw Error(Code::needs_half_profile);
    }
    const Points local = axis.to_local(p);
    const auto bluntness = [&](size_t end, size_t next) {
        return std::abs(local[next].y) / std::abs(local[next].x - local[end].x);
    };
    const bool nose_first = bluntness(0, 1) >= bluntness(last, last - 1);

    const size_t front = nose_first ? 0 : last;
    const bool nose_on_axis = std::abs(local[front].y) < 1e-12 * chord;
    // A side that ends far from the axis, and does not turn towards it, has no nose; a curve would invent one.
    const Point first_span = local[nose_first ? 1 : last - 1] - local[front];
    const bool is_cut_off =
        std::abs(local[front].y) > 0.01 * chord && std::abs(first_span.y) < std::abs(first_span.x) / 2;

    EditedProfile result{{half.name, {}, half.unit, ProfileKind::airfoil, {}}, {}};
    const auto add = [&](size_t from_nose, bool image) {
        const size_t i = nose_first ? from_nose : last - from_nose;
        if (std::ranges::binary_search(half.corners, i) || (is_cut_off && i == front)) {
            result.profile.corners.push_back(result.sources.size());
        }
        result.profile.points.push_back(image ? axis.to_world(Point{local[i].x, 0.0 - local[i].y}) : p[i]);
        result.sources.emplace_back(i);
    };
    for (size_t i = last + 1; i-- > 0;) {
        add(i, false);
    }
    for (size_t i = nose_on_axis ? 1 : 0; i <= last; ++i) {
        add(i, true);
    }
    if (convex_side(result.profile) < 0) {
        result.profile = reversed(result.profile);
    }
    result.profile.periodic = has_smooth_seam(result.profile.points);
    return result;
}

} // namespace batten
