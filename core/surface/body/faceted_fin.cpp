// A fin from a CAD mesh, whose vertices are exact and whose facets lie inside the true surface. The objective is a
// table's: fair sections on the fewest shared knots, each within its tolerance of the facets' corners, here at the
// fewest stations with which every vertex is within the tolerance of the surface. The tolerance is shared out
// between the sections and the span; the shares were chosen on public wings, tails and blades.

#include "core/surface/body/faceted_fin.h"

#include "core/fitting/shared_fit.h"
#include "core/geometry/polyline.h"
#include "core/progress.h"
#include "core/surface/body/body_cuts.h"
#include "core/surface/fin_geometry.h"
#include "core/surface/mesh_deviation.h"
#include "core/surface/scan/scan_edge.h"
#include "core/surface/scan/surface_fit.h"
#include "core/surface/skin/skinning.h"

#include <limits>
#include <utility>

namespace batten::surface {
namespace {

// In largest chords: the tolerance where none is given.
constexpr double usual_tolerance = 1e-3;
constexpr double share_of_sections = 0.5;
constexpr double share_of_span = 0.4;
// In largest chords: a surface that is farther from the facets has swung out between two rings of vertices.
constexpr double farthest_from_facets = 0.006;
// In largest chords: a cut that no fair curve follows more closely is no airfoil.
constexpr double widest_section_tolerance = 0.008;
constexpr size_t many_stations = 24;
constexpr size_t many_control_points = 550;
constexpr size_t most_chosen_stations = 60;
// Each follows a search that failed, which is slow.
constexpr int most_widenings = 5;
constexpr int most_trials = 24;

struct BodyStation {
    /// The mesh is cut at `cut`, and that is the span too, but at an end to which the sides are carried on.
    double cut = 0;
    double span = 0;
    bool crease = false;
    CutOutline outline;
    double tolerance = 0;
    bool may_be_hollow = false;
};

struct BodySurface {
    std::vector<BodyStation> stations;
    /// At the cuts.
    std::vector<BSpline> curves;
    Fin fin;
    /// For each interval between stations, the farthest vertex: its span as x and its distance as y.
    Points misses;

    [[nodiscard]] double worst_miss() const { return std::ranges::max(misses, {}, &Point::y).y; }
};

// The curve of one outline, stretched along and across its chord to the size of another.
BSpline scaled_onto(BSpline curve, const CutOutline& own, const CutOutline& other) {
    const Frame frame{{}, unit(cut_frame(curve).axis)};
    const Box from = bounding_box(frame.to_local(own.points));
    const Box to = bounding_box(frame.to_local(other.points));
    for (Point& p : curve.control) {
        const Point offset = frame.to_local(p) - from.low;
        p = frame.to_world(to.low +
                           Point{offset.x * to.size().x / from.size().x, offset.y * to.size().y / from.size().y});
    }
    return curve;
}

// Whether it has hollow corners that no fair curve can pass within the tolerance. To search for a
// spline there would take long, and fail.
bool is_jagged(PointSpan points, double tolerance) {
    for (size_t i = 1; i + 1 < points.size(); ++i) {
        const double depth = distance_to_segment(points[i], points[i - 1], points[i + 1]);
        if (turn(points[i] - points[i - 1], points[i + 1] - points[i]) < -radians(60) && depth > 4 * tolerance) {
            return true;
        }
    }
    return false;
}

class FacetedFitter {
public:
    FacetedFitter(const Mesh& mesh, SpanRange range, const ScanOptions& options, double noise,
                  const JobControl& control)
        : mesh_(mesh), cuts_(mesh, range, noise), control_(control), chord_(cuts_.largest_chord()),
          given_(fin_tolerance_length(options.tolerance, chord_)),
          // A step is a seam of the model, which a fair surface passes half way up.
          tolerance_(std::max({given_.value_or(std::max(usual_tolerance * chord_, 1.3 * cuts_.largest_step())),
                               2e-5 * chord_, 16 * noise})),
          by_shape_(options.stations_by_shape && options.places.empty()) {
        const double fine = std::max(std::min(tolerance_, usual_tolerance * chord_) / 8, 3 * noise);
        const std::array ends{cuts_.end(0, 2 * fine + 6 * noise), cuts_.end(1, 2 * fine + 6 * noise)};
        // The corners of noisy facets are not worth following.
        objective_ = noise > 0 ? Objective::fairest : objective_;
        whole_ = {ends[0].cut, ends[1].cut};
        has_tip_ = {ends[0].is_tip, ends[1].is_tip};
        std::vector<PlannedStation> plan;
        if (by_shape_) {
            const std::vector<SampledCut> sampled = cuts_.sampled(whole_, fine, control);
            for (double share = share_of_span; plan.empty() || (plan.size() > many_stations && share < 4);
                 share *= 2) {
                plan = plan_stations(sampled, share * tolerance_, chord_);
            }
            plan.front().span = ends[0].reach;
            plan.back().span = ends[1].reach;
            if (plan.size() > most_chosen_stations) {
                throw Error(Code::mesh_too_intricate, most_chosen_stations);
            }
        }
        for (size_t j = 0; !by_shape_ && options.places.empty() && j < options.stations; ++j) {
            plan.push_back({std::lerp(ends[0].reach, ends[1].reach, ratio(j, options.stations - 1))});
        }
        for (const double place : options.places) {
            plan.push_back({place});
        }
        for (const PlannedStation& planned : plan) {
            // Beyond its last section a round tip has none to carry on.
            const bool is_reached = planned.span > ends[0].reach - 1e-3 * range.length() &&
                                    planned.span < ends[1].reach + 1e-3 * range.length();
            const std::optional<BodyStation> station = is_reached ? station_at(planned) : std::nullopt;
            // A station that was only chosen can be done without; the deviation will show what that costs.
            if (!station && by_shape_ && &planned != &plan.front() && &planned != &plan.back()) {
                continue;
            }
            if (!station || (!stations_.empty() && station->cut <= stations_.back().cut)) {
                throw Error(Code::mesh_cut_is_no_airfoil, planned.span);
            }
            stations_.push_back(*station);
        }
    }

    [[nodiscard]] double tolerance() const { return tolerance_; }
    [[nodiscard]] bool smooths_a_step() const {
        return !given_ && 1.3 * cuts_.largest_step() > usual_tolerance * chord_;
    }
    [[nodiscard]] const BodyCuts& cuts() const { return cuts_; }

    // The relaxations, in the order in which a trial can call for them:
    //
    //   What went wrong                          What gives                 Why
    //   The plan has many stations               Its tolerance, twofold     Uneven facets make the cuts scatter
    //   The net is large, or no spline is found  `faithful` for `fairest`   That needs about half the knots
    //   A round trailing edge has no spline      It becomes a base          A small one needs many knots of its own
    //   A section still has no spline            Its tolerance, twofold     Corners, and the sag of uneven facets
    //   The surface crosses itself or swings     The interval is ruled      A ruled surface stays between its
    //   sections A vertex is outside the tolerance        A station at the vertex    The plan saw only some points
    //   of some cuts
    //
    // Whether a given tolerance was kept is judged afterwards, on all the vertices.
    BodySurface fit() {
        std::optional<BodySurface> best;
        for (int trial = 1;; ++trial) {
            control_.report(1 - std::pow(0.7, trial));
            BodySurface surface{stations_};
            try {
                surface.curves = section_curves();
            } catch (const Error& error) {
                if ((give_up_faithful() || relax_section(error)) && trial < most_trials) {
                    continue;
                }
                return best ? std::move(*best) : throw;
            }
            surface.fin = skin(surface.curves);
            if (surface.fin.rows.size() * surface.fin.rows[0].size() > many_control_points && give_up_faithful()) {
                continue;
            }
            if (const auto span = find_fault(surface.fin);
                span && by_shape_ && trial < most_trials && rule_interval(*span)) {
                continue;
            }
            surface.misses = vertex_misses(surface.fin);
            if (best && (surface.worst_miss() > 0.9 * best->worst_miss() || find_self_crossing(surface.fin))) {
                return std::move(*best);
            }
            best = std::move(surface);
            if (!by_shape_ || trial >= most_trials || !add_stations(best->misses)) {
                return std::move(*best);
            }
        }
    }

private:
    [[nodiscard]] std::optional<BodyStation> station_at(PlannedStation planned) const {
        const double cut = std::clamp(planned.span, whole_.from, whole_.to);
        std::optional<CutOutline> outline = cuts_.outline_at(cut);
        if (!outline) {
            return std::nullopt;
        }
        // A small section is held more closely, though not in proportion: it would only cost all of them knots.
        const double share = std::max(outline->chord / chord_, 0.4);
        const double thickness = outline->area / outline->chord;
        // Where the sides close in on a tip, a move in the cut is a far smaller one across the surface.
        double flare = std::numeric_limits<double>::max();
        for (const double step : {-tolerance_, tolerance_}) {
            const auto beside = cuts_.outline_at(cut + step);
            flare = beside ? std::min(flare, std::abs(beside->area / beside->chord - thickness) / (2 * tolerance_))
                           : flare;
        }
        const double own = std::max(share * share_of_sections * tolerance_ * std::hypot(1, std::min(flare, 10.0)),
                                    given_ ? 0.0 : 0.65 * outline->step);
        const bool is_tip = by_shape_ && ((has_tip_[0] && cut == whole_.from) || (has_tip_[1] && cut == whole_.to));
        if (!is_tip && is_jagged(outline->points, own)) {
            return std::nullopt;
        }
        return BodyStation{cut, planned.span, planned.crease, std::move(*outline), std::min(own, 0.15 * thickness)};
    }

    // The last cut of a round tip meets only a few facets, and says no more than how large it is.
    [[nodiscard]] IndexRange fitted_stations() const {
        const bool may_skip = by_shape_ && stations_.size() > 2;
        return {may_skip && has_tip_[0] ? 1U : 0U, stations_.size() - (may_skip && has_tip_[1] ? 2 : 1)};
    }

    [[nodiscard]] std::vector<BSpline> section_curves() const {
        const IndexRange fitted = fitted_stations();
        std::vector<SectionToFit> all;
        for (const BodyStation& station : std::span(stations_).subspan(fitted.first, fitted.count())) {
            FairingSettings& settings =
                all.emplace_back(SectionToFit{{{}, station.outline.points, Unit::millimetre, ProfileKind::airfoil}})
                    .settings;
            settings.tolerance = {ToleranceKind::length, station.tolerance};
            settings.anchor_nose = false;
            settings.hold_lift = false;
            settings.objective = objective_;
            if (!station.may_be_hollow &&
                deepest_hollow(station.outline.points) - 0.5 * cuts_.largest_step() < station.tolerance) {
                settings.shapes = {{all_points, Shape::convex}};
            }
        }
        std::vector<BSpline> curves = fit_on_shared_knots(all, {}, control_.silent());
        if (fitted.first > 0) {
            curves.insert(curves.begin(), scaled_onto(curves.front(), stations_[1].outline, stations_[0].outline));
        }
        if (curves.size() < stations_.size()) {
            curves.push_back(scaled_onto(curves.back(), stations_[fitted.last].outline, stations_.back().outline));
        }
        return curves;
    }

    bool give_up_faithful() { return std::exchange(objective_, Objective::fairest) != Objective::fairest; }

    bool relax_section(const Error& error) {
        if (error.code() != Code::shared_not_found) {
            return false;
        }
        BodyStation& station =
            stations_.at(std::get<size_t>(error.causes()[0].arguments[0]) - 1 + fitted_stations().first);
        if (square_off_edge(station.outline.points, 0.02 * chord_)) {
            for (BodyStation& other : stations_) {
                square_off_edge(other.outline.points, 2 * tolerance_);
            }
            return true;
        }
        station.may_be_hollow = true;
        station.tolerance *= 2;
        if (++widenings_ > most_widenings ||
            station.tolerance > std::max(widest_section_tolerance * chord_, 2 * tolerance_)) {
            throw Error(Code::mesh_cut_is_no_airfoil, station.span);
        }
        return true;
    }

    [[nodiscard]] Fin skin(std::span<const BSpline> curves) const {
        std::vector<PlacedCurve> placed;
        for (size_t j = 0; j < curves.size(); ++j) {
            placed.push_back({stations_[j].span, curves[j], stations_[j].crease});
            const size_t inner = j == 0 ? 1 : j - 1;
            const double beyond =
                (stations_[j].span - stations_[j].cut) / (stations_[j].cut - stations_[inner].cut);
            std::ranges::transform(curves[j].control, curves[inner].control, placed[j].curve.control.begin(),
                                   [&](Point own, Point other) { return own + beyond * (own - other); });
        }
        // One blunt section gives the whole fin a base.
        const double least_gap = thinnest_base * chord_;
        const bool is_sharp =
            std::ranges::all_of(curves, [&](const BSpline& curve) { return trailing_edge_gap(curve) < least_gap; });
        Fin fin = skinned(placed, by_shape_ ? Overshoot::free : Overshoot::limited);
        for (size_t j = 0; j < fin.rows.size(); ++j) {
            BSpline row = fin.row(j);
            set_trailing_edge_gap(row, is_sharp ? 0.0 : std::max(least_gap, trailing_edge_gap(row)));
            fin.rows[j] = std::move(row.control);
        }
        return fin;
    }

    [[nodiscard]] std::optional<double> find_fault(const Fin& fin) const {
        const FinProjection projection(fin);
        for (size_t j = 0; j + 1 < stations_.size(); ++j) {
            const double span = (stations_[j].cut + stations_[j + 1].cut) / 2;
            const auto outline = is_ruled(j) ? std::nullopt : cuts_.outline_at(span);
            const auto is_far = [&](Point p) {
                return std::abs(projection.foot(lifted(p, span)).deviation) >
                       tolerance_ + farthest_from_facets * chord_;
            };
            if (outline && std::ranges::any_of(outline->measured, is_far)) {
                return span;
            }
        }
        return find_self_crossing(fin, control_);
    }

    [[nodiscard]] bool is_ruled(size_t j) const {
        return (j == 0 || stations_[j].crease) && (j + 2 == stations_.size() || stations_[j + 1].crease);
    }

    bool rule_interval(double span) {
        const auto next =
            std::ranges::upper_bound(stations_.begin() + 1, stations_.end() - 1, span, {}, &BodyStation::span);
        const auto j = static_cast<size_t>(next - stations_.begin()) - 1;
        if (is_ruled(j)) {
            return false;
        }
        stations_[j].crease = j > 0;
        stations_[j + 1].crease = j + 2 < stations_.size();
        return true;
    }

    [[nodiscard]] Points vertex_misses(const Fin& fin) const {
        constexpr size_t most_tried = 20'000;
        const FinProjection projection(fin);
        Points misses(stations_.size() - 1);
        for (size_t i = 0; i < mesh_.vertices.size(); i += 1 + mesh_.vertices.size() / most_tried) {
            if (const Point3& p = mesh_.vertices[i];
                p.z > whole_.from - tolerance_ && p.z < whole_.to + tolerance_) {
                Point& worst = misses[interval_at(fin.stations, p.z)];
                const double miss = std::abs(projection.distance_of(p, projection.foot(p)));
                worst = miss > worst.y ? Point{p.z, miss} : worst;
            }
        }
        return misses;
    }

    bool add_stations(PointSpan misses) {
        const size_t before = stations_.size();
        for (size_t j = misses.size(); j-- > 0 && stations_.size() < most_chosen_stations;) {
            const double room = std::min(misses[j].x - stations_[j].cut, stations_[j + 1].cut - misses[j].x);
            if (misses[j].y > tolerance_ && room > tolerance_ / 8) {
                if (const auto station = station_at({misses[j].x})) {
                    stations_.insert(stations_.begin() + static_cast<std::ptrdiff_t>(j) + 1, *station);
                }
            }
        }
        return stations_.size() > before;
    }

    const Mesh& mesh_;
    BodyCuts cuts_;
    const JobControl& control_;
    double chord_;
    std::optional<double> given_;
    double tolerance_;
    bool by_shape_;
    int widenings_ = 0;
    Objective objective_ = Objective::faithful;
    SpanRange whole_;
    std::array<bool, 2> has_tip_{};
    std::vector<BodyStation> stations_;
};

// The sections rest on a few corners each. Least squares on the same knots draws the surface to all the points.
void average_noise(Fin& fin, const Mesh& mesh, double noise, const JobControl& control) {
    constexpr size_t most_fitted = 100'000;
    constexpr int rounds = 3;
    std::vector<Point3> points;
    for (size_t i = 0; i < mesh.vertices.size(); i += 1 + mesh.vertices.size() / most_fitted) {
        if (mesh.vertices[i].z > fin.root() + 5 * noise && mesh.vertices[i].z < fin.tip() - 5 * noise) {
            points.push_back(mesh.vertices[i]);
        }
    }
    Fin moved = fin;
    for (int round = 0; round < rounds; ++round) {
        control.throw_if_stopped();
        move_to_points(moved, points, noise);
    }
    if (settle_trailing_edge(moved, noise, control)) {
        fin = std::move(moved);
    }
}

// At an end to which the sides were carried on, the points go with them.
ScannedSection faceted_section(const BodySurface& surface, const FinProjection& projection, size_t j) {
    const BodyStation& station = surface.stations[j];
    const BSpline cut = surface.fin.cut(station.cut);
    const BSpline own = surface.fin.cut(station.span);
    const Points& points = station.outline.measured;
    Points feet = projection.follow(cut, points, station.cut);
    feet.front().x = 0;
    feet.back().x = 1;
    ScannedSection section;
    double last = 0;
    for (size_t i = 0; i < points.size(); ++i) {
        const Point foot = own.at(feet[i].x);
        // The feet must follow one another, but round a small trailing edge some fall on the other end of the
        // curve.
        const bool is_next =
            feet[i].x > last + 1e-6 && (i + 1 == points.size() || feet[i].x < std::min(last + 0.5, 1 - 1e-6));
        if (i == 0 || is_next) {
            last = feet[i].x;
            section.feet.push_back(foot);
            section.measured.push_back(points[i] + foot - cut.at(feet[i].x));
        }
    }
    return section;
}

} // namespace

void fit_faceted_fin(MeshScan& scan, const Mesh& mesh, SpanRange range, const ScanOptions& options, double noise,
                     const JobControl& control) {
    const JobControl fitting = stage_of(control, 0, 0.9);
    FacetedFitter fitter(mesh, range, options, noise, fitting);
    BodySurface surface = fitter.fit();
    if (noise > 0) {
        average_noise(surface.fin, mesh, noise, control.silent());
    }
    const Fin& fin = scan.fin.surface = surface.fin;
    const FinProjection projection(fin);
    for (size_t j = 0; j < surface.stations.size(); ++j) {
        ScannedSection& section = scan.sections.emplace_back(faceted_section(surface, projection, j));
        section.noise = noise;
        section.tolerance = surface.stations[j].tolerance;
    }
    // A ring of vertices may lie a rounding beyond a range that was typed.
    const double rounding = 1e-6 * range.length();
    measure_mesh(scan.fin, mesh.vertices, {range.from - rounding, range.to + rounding}, stage_of(control, 0.9, 1));
    // Where the range holds no vertex, the cuts are all that the mesh says.
    if (scan.fin.deviation.points == 0) {
        std::vector<Point3> points;
        for (const BodyStation& station : surface.stations) {
            std::ranges::transform(station.outline.measured, std::back_inserter(points),
                                   [&](Point p) { return lifted(p, station.cut); });
        }
        const size_t beyond = scan.fin.deviation.beyond_ends;
        scan.fin = {fin};
        measure_mesh(scan.fin, points, range, control.silent());
        scan.fin.deviation.beyond_ends = beyond;
    }

    for (const auto& [station, end] :
         {std::pair(&surface.stations.front(), range.from), {&surface.stations.back(), range.to}}) {
        const auto [from, to] = std::minmax({station->cut, end});
        if (to - from > fitter.tolerance()) {
            scan.notes.emplace_back(
                station->span == station->cut ? Code::mesh_end_left_out : Code::mesh_end_carried_on, from, to);
        }
    }
    if (const double missed = scan.fin.deviation.percentile_99;
        noise > 0 && missed > std::max(6 * noise, usual_tolerance / 2 * fitter.cuts().largest_chord())) {
        scan.notes.emplace_back(Code::mesh_poorly_followed, missed, noise);
    }
    if (fitter.smooths_a_step()) {
        scan.notes.emplace_back(Code::mesh_step_smoothed, fitter.cuts().largest_step());
    }
    if (const Point worst = std::ranges::max(surface.misses, {}, &Point::y);
        worst.y > 2 * fitter.tolerance() && !options.tolerance && noise == 0) {
        scan.notes.emplace_back(Code::mesh_not_followed, worst.y, worst.x);
    }
}

} // namespace batten::surface
