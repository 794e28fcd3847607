#include "core/model/shape/deflection.h"

#include "core/airfoil/operations.h"
#include "core/contour/resample.h"
#include "core/geometry/polyline.h"
#include "core/model/shape/feet.h"
#include "core/model/shape/shape.h"
#include "core/model/shape/spline_path.h"
#include "core/numerics/scalar_search.h"

namespace batten {
namespace {

// In chords. A shorter arc would be a sliver in CAD, so the two parts meet instead.
constexpr double shortest_bridge = 1e-5;
// Between the points on the arc.
constexpr double widest_step = radians(7.5);
// A point that is nearer to a cut than this share of its span gives way to the cut's.
constexpr double crowded = 0.3;

// Where one side is cut, as progress along the outline: the end of its fixed part, and the start of its turned one.
struct SideCut {
    double fixed = 0;
    double turned = 0;
};

// An airfoil's outline with its hinge. The upper side runs from 0 to the nose.
class HingedOutline {
public:
    HingedOutline(const Section& section, const JobControl& control)
        : profile_(airfoil_of(section)), axes_(axes_of(profile_)),
          spline_(started_at_seam(shape_spline(section, control), profile_)), path_(spline_),
          samples_(path_.samples(16)) {
        const Point edge = trailing_edge(profile_.points);
        nose_ = std::ranges::max(samples_, {}, [&](double at) { return distance(path_.at(at), edge); });
        const auto skin = [&](double end) {
            const auto is_aft = [&](double at) {
                return axes_.frame.to_local(path_.at(at)).x >= section.deflection.hinge;
            };
            const std::vector<double> side = side_samples(end);
            const auto aft = std::ranges::find_if(side, is_aft);
            if (aft == side.begin() || aft == side.end()) {
                throw Error(Code::deflection_impossible);
            }
            return path_.at(bisect(aft[-1], *aft, is_aft));
        };
        hinge_ = mix(skin(path_.end()), skin(0), section.deflection.hinge_height);
    }

    [[nodiscard]] Point hinge() const { return hinge_; }
    [[nodiscard]] const SplinePath& path() const { return path_; }
    [[nodiscard]] const ProfileAxes& axes() const { return axes_; }

    [[nodiscard]] std::vector<double> progress_of_points() const {
        std::vector<double> progress;
        for (const SplinePlace place : projected(spline_, profile_).places) {
            progress.push_back(path_.progress_of(place));
        }
        progress.front() = 0;
        progress.back() = path_.end();
        return progress;
    }

    // At the hinge's foot, so that an arc about the hinge is tangent to both parts.
    [[nodiscard]] SideCut opened(double end) const {
        const double foot = path_.nearest(hinge_, std::min(nose_, end), std::max(nose_, end));
        if (std::min(reach(end), reach(nose_)) < reach(foot) + shortest_bridge * axes_.chord) {
            throw Error(Code::deflection_impossible);
        }
        return {foot, foot};
    }

    // The parts meet at two places that are equally far from the hinge, and `angle` apart as seen from it.
    [[nodiscard]] SideCut closed(double end, double angle) const {
        const double foot = opened(end).fixed;
        if (reach(foot) * angle < shortest_bridge * axes_.chord) {
            return {foot, foot};
        }
        const auto partner = [&](double aft) {
            return bisect(foot, nose_, [&, wanted = reach(aft)](double at) { return reach(at) >= wanted; });
        };
        const auto apart = [&](double aft) {
            return std::abs(turn(path_.at(partner(aft)) - hinge_, path_.at(aft) - hinge_));
        };
        const double aft = bisect(foot, end, [&](double at) { return apart(at) >= angle; });
        if (aft == end || reach(aft) > reach(nose_)) {
            throw Error(Code::deflection_impossible);
        }
        return {partner(aft), aft};
    }

private:
    static Profile airfoil_of(const Section& section) {
        validate(section.deflection);
        if (!section.measured.is_airfoil()) {
            throw Error(section.scan.unordered ? Code::scan_not_ordered : Code::needs_airfoil);
        }
        return section.working_profile();
    }

    [[nodiscard]] double reach(double at) const { return distance(path_.at(at), hinge_); }

    // From the nose to that end.
    [[nodiscard]] std::vector<double> side_samples(double end) const {
        const auto nose = std::ranges::lower_bound(samples_, nose_);
        return end > nose_ ? std::vector(nose, samples_.end())
                           : std::vector(std::make_reverse_iterator(nose + 1), samples_.rend());
    }

    Profile profile_;
    ProfileAxes axes_;
    LeanSpline spline_;
    SplinePath path_;
    std::vector<double> samples_;
    double nose_ = 0;
    Point hinge_;
};

// Puts the deflected section together, from the upper end round the nose to the lower one.
class DeflectedSection {
public:
    DeflectedSection(const Section& section, const HingedOutline& outline)
        : given_(section), outline_(outline), progress_(outline.progress_of_points()) {
        made_.measured = section.measured.emptied();
    }

    /// The outline between two values of its progress, turned about the hinge.
    void add_part(double from, double to, double angle) {
        const SplinePath& path = outline_.path();
        const auto turned = [&](Point p) { return angle == 0 ? p : about_hinge(p, angle); };
        const LeanSpline part = LeanSpline{path.part(from, to)}.mapped(turned);
        if (part.pieces.empty()) {
            throw Error(Code::deflection_impossible);
        }
        if (!pieces_.empty()) {
            join(part.pieces.front().control.front());
        }
        for (BSpline piece : part.pieces) {
            piece.control.front() = pieces_.empty() ? piece.control.front() : pieces_.back().control.back();
            pieces_.push_back(std::move(piece));
        }
        const Points& points = given_.working;
        for (size_t i = 0; i < points.size(); ++i) {
            const bool is_end = i == 0 || i + 1 == points.size();
            const bool is_corner = std::ranges::binary_search(given_.measured.corners, i);
            const auto crowds = [&](double cut, Point beyond) {
                const double room =
                    is_corner ? shortest_bridge * outline_.axes().chord : crowded * distance(points[i], beyond);
                return cut > 0 && cut < path.end() && distance(points[i], path.at(cut)) < room;
            };
            if (progress_[i] >= from && progress_[i] <= to &&
                (is_end || !(crowds(from, points[i - 1]) || crowds(to, points[i + 1])))) {
                add_point(turned(points[i]), turned(given_.measured.points[i]), is_corner);
            }
        }
    }

    /// The holes behind the hinge turn too.
    Section take(double angle) && {
        const auto station = [&](Point p) { return outline_.axes().frame.to_local(p).x; };
        for (Hole& hole : made_.measured.holes) {
            if (station(bounding_box(hole.points).centre()) > given_.deflection.hinge) {
                std::ranges::transform(hole.points, hole.points.begin(),
                                       [&](Point p) { return about_hinge(p, angle); });
            }
        }
        made_.spline = LeanSpline{std::move(pieces_)};
        made_.fairing.tolerance = given_.fairing.tolerance;
        made_.contour = given_.contour;
        made_.export_options = given_.export_options;
        made_.flow = given_.flow;
        made_.source = given_.source;
        made_.fit = given_.fit;
        return std::move(made_);
    }

private:
    [[nodiscard]] Point about_hinge(Point p, double angle) const {
        return Frame{outline_.hinge(), heading(angle)}.to_world(p - outline_.hinge());
    }

    void add_point(Point current, Point measured, bool is_corner) {
        if (is_corner) {
            made_.measured.corners.push_back(made_.working.size());
        }
        made_.working.push_back(current);
        made_.measured.points.push_back(measured);
    }

    // Parts that meet make a corner; an arc bridges the others.
    void join(Point to) {
        const Point from = pieces_.back().control.back();
        const bool meet = distance(from, to) < 2 * shortest_bridge * outline_.axes().chord;
        add_point(from, from, meet);
        if (meet) {
            return;
        }
        const Point hinge = outline_.hinge();
        const double sweep = turn(from - hinge, to - hinge);
        pieces_.push_back(arc_spline(hinge, from, sweep, outline_.axes().chord));
        const auto steps = static_cast<size_t>(std::ceil(std::abs(sweep) / widest_step));
        for (size_t i = 1; i <= steps; ++i) {
            const Point on_arc = about_hinge(from, ratio(i, steps) * sweep);
            add_point(on_arc, on_arc, false);
        }
    }

    const Section& given_;
    const HingedOutline& outline_;
    std::vector<double> progress_;
    std::vector<BSpline> pieces_;
    Section made_;
};

} // namespace

void set_deflection(Section& section, const Deflection& deflection, const JobControl& control) {
    validate(deflection);
    Section changed = section;
    changed.deflection = deflection;
    deflected(changed, control);
    section.deflection = deflection;
}

Section deflected(const Section& section, const JobControl& control) {
    if (!section.deflection.is_set()) {
        return section;
    }
    const HingedOutline outline(section, control);
    const double down = radians(section.deflection.degrees);
    const double end = outline.path().end();
    const SideCut upper = down > 0 ? outline.opened(0) : outline.closed(0, -down);
    const SideCut lower = down > 0 ? outline.closed(end, down) : outline.opened(end);
    const double angle = -outline.axes().convex_side * down;
    DeflectedSection builder(section, outline);
    builder.add_part(0, upper.turned, angle);
    builder.add_part(upper.fixed, lower.fixed, 0);
    builder.add_part(lower.turned, end, angle);
    Section made = std::move(builder).take(angle);
    if (find_crossing(made.working) && !find_crossing(section.working)) {
        throw Error(Code::deflection_impossible);
    }
    return made;
}

Point hinge_point(const Section& section, const JobControl& control) {
    return HingedOutline(section, control).hinge();
}

Pressure shape_pressure(const Section& section, double alpha_degrees, const JobControl& control) {
    const Profile profile = section.working_profile();
    if (!profile.is_airfoil() || (!section.deflection.is_set() && leading_spline(section) == nullptr)) {
        return section_pressure(profile, alpha_degrees, control);
    }
    return pressure_on(repanelled(shape_contour(deflected(section, control), control), pressure_nodes), section,
                       alpha_degrees, control);
}

// The solver takes its axes from the outline that it is given.
Pressure pressure_on(const Profile& nodes, const Section& section, double alpha_degrees,
                     const JobControl& control) {
    if (!section.deflection.is_set()) {
        return solve_pressure(nodes, alpha_degrees, control);
    }
    const Profile undeflected = section.working_profile();
    const Frame own = wind_frame(nodes);
    const Frame wanted = wind_frame(undeflected);
    const auto quarter_chord = [](const Profile& profile) { return chord_frame(profile).to_world(Point{0.25, 0}); };
    Pressure pressure = solve_pressure(nodes, alpha_degrees + degrees(turn(own.axis, wanted.axis)), control);
    const double scale = norm(own.axis) / norm(wanted.axis);
    const Point arm = wanted.vector_to_local(quarter_chord(nodes) - quarter_chord(undeflected));
    pressure.cl *= scale;
    pressure.cm = square(scale) * pressure.cm - pressure.cl * dot(arm, heading(radians(alpha_degrees)));
    return pressure;
}

Profile flown_profile(const Section& section, size_t count, const JobControl& control) {
    Profile flown = repanelled(shape_contour(deflected(section, control), control), count);
    flown.points = wind_frame(section.working_profile()).to_local(flown.points);
    flown.unit = Unit::none;
    return flown;
}

} // namespace batten
