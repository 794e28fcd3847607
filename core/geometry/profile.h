#pragma once

#include "core/geometry/point.h"
#include "core/geometry/units.h"

#include <string>
#include <variant>

namespace batten {

/// An airfoil runs trailing edge → upper side → nose → lower side → trailing edge.
enum class ProfileKind { airfoil, open_curve };

inline constexpr Names<ProfileKind, 2> profile_kind_names{
    {{ProfileKind::airfoil, "airfoil"}, {ProfileKind::open_curve, "open"}}};

inline constexpr size_t fewest_points = 3;
inline constexpr size_t most_points = 2'000'000;
/// Keeps the fourth powers that curvature needs inside the range of a double.
inline constexpr double largest_coordinate = 1e30;

/// A loop inside a profile, such as a rib's lightening hole: lines and circular arcs, counter-clockwise.
struct Hole {
    /// The last repeats the first.
    Points points;
    /// For each span, as in a DXF: the tangent of a quarter of its arc's angle, and 0 for a line.
    std::vector<double> bulges;

    friend bool operator==(const Hole&, const Hole&) = default;
};

using Holes = std::vector<Hole>;

enum class NoseSide { left, right };

/// Which end of an airfoil is its nose: that on one side, or that nearer to the point of this index.
using NoseChoice = std::variant<NoseSide, size_t>;

/// A series of points at any scale, position and angle.
struct Profile {
    std::string name;
    Points points;
    Unit unit = Unit::none;
    ProfileKind kind = ProfileKind::open_curve;
    /// Ascending indices of the points where the tangent may jump.
    std::vector<size_t> corners;
    /// The last point repeats the first, and the curve runs smoothly through it: a round trailing edge, or a ring.
    bool periodic = false;
    /// It was drawn as a closed outline, so it is exported closed: where its ends differ, a straight base joins
    /// them.
    bool drawn_closed = false;
    /// They move with the profile, and are never faired. Whoever moves the points moves these.
    Holes holes;
    /// Of a cloud, if the user has said so: a point at its nose. In an airfoil the order of the points says it.
    std::optional<Point> cloud_nose;

    [[nodiscard]] bool is_airfoil() const { return kind == ProfileKind::airfoil; }
    [[nodiscard]] Profile with_points(Points others) const {
        return {name, std::move(others), unit, kind, corners, periodic, drawn_closed, holes, cloud_nose};
    }
    /// The same kind of profile, for other points and corners to be added to.
    [[nodiscard]] Profile emptied() const { return {name, {}, unit, kind, {}, periodic, drawn_closed, holes}; }
    friend bool operator==(const Profile&, const Profile&) = default;
};

/// A profile whose points have been inserted, removed or reordered, and where each came from.
struct EditedProfile {
    Profile profile;
    /// For each point, its index before the edit; empty if it is new.
    std::vector<std::optional<size_t>> sources;
};

/// An airfoil when the ends are less than half the chord apart, else an open curve.
ProfileKind evident_kind(PointSpan points);

/// A profile of the evident kind.
Profile make_profile(Points points, Unit unit = Unit::none, std::string name = {});

/// Throws Error unless there are enough finite points, no two neighbours coincide, the corners exist, a
/// periodic profile ends where it starts, and each hole is a finite loop.
void validate(const Profile& profile);

Point trailing_edge(PointSpan points);

/// The point farthest from the middle of the trailing edge.
size_t nose_index(PointSpan points);

/// From (0, 0) at an airfoil's nose or a curve's start, to (1, 0) at its trailing edge or end.
/// An open curve whose ends meet has no such chord, and is measured like an airfoil.
Frame chord_frame(const Profile& profile);

double chord_of(const Profile& profile);

/// +1 if the profile is convex where it turns left, −1 if where it turns right: the way it mainly bends.
double convex_side(const Profile& profile);

/// What the functions above find, for callers that need it more than once: each of those searches all points.
struct ProfileAxes {
    size_t nose = 0;
    Frame frame;
    double chord = 1;
    double convex_side = 1;
};

ProfileAxes axes_of(const Profile& profile);

/// From between the middle points to the middle of the trailing edge: the line about which partners would mirror.
Frame symmetry_axis(PointSpan points);

/// The largest distance between a point and the mirror image of its partner on the other side, in chords.
double asymmetry(const Profile& profile);

/// In chords: what rounding leaves of an exact symmetry after a rotation.
inline constexpr double symmetry_rounding = 1e-10;

/// Whether it has no size of its own: it is in percent, or about 1 long without a unit.
bool is_in_chords(const Profile& profile);

/// A length in the profile's unit. Throws Error for a physical length on a profile given in chords.
double length_on(const Profile& profile, Length length);

} // namespace batten
