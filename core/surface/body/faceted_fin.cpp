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
#include "core/surface/skin/skinning.h"

namespace batten::surface {
namespace {

// In largest chords: the tolerance where none is given.
constexpr double usual_tolerance = 1e-3;
constexpr double share_of_sections = 0.5;
constexpr double share_of_span = 0.4;
// In largest chords: a surface that is farther from the facets has swung out between two rings of vertices.
constexpr double farthest_from_facets = 0.006;
constexpr size_t most_chosen_stations = 60;
constexpr int most_trials = 24;

struct BodyStation {
    /// The mesh is cut at `cut`, and that is the span too, but at an end to which the sides are carried on.
    double cut = 0;
    double span = 0;
    bool crease = false;
    CutOutline outline;
    double tolerance = 0;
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

class FacetedFitter {
public:
    FacetedFitter(const Mesh& mesh, SpanRange range, const ScanOptions& options, const JobControl& control)
        : mesh_(mesh), cuts_(mesh, range), control_(control), chord_(cuts_.largest_chord()),
          given_(fin_tolerance_length(options.tolerance, chord_)),
          // A step is a seam of the model, which a fair surface passes half way up.
          tolerance_(std::max(given_.value_or(std::max(usual_tolerance * chord_, 1.3 * cuts_.largest_step())),
                              2e-5 * chord_)),
          by_shape_(options.stations_by_shape && options.places.empty()) {
        const double fine = std::min(tolerance_, usual_tolerance * chord_) / 8;
        const std::array ends{cuts_.end(0, fine), cuts_.end(1, fine)};
        whole_ = {ends[0].cut, ends[1].cut};
        std::vector<PlannedStation> plan;
        if (by_shape_) {
            plan = plan_stations(cuts_.sampled(whole_, fine, control), share_of_span * tolerance_, chord_);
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
            if (!station || (!stations_.empty() && station->cut <= stations_.back().cut)) {
                throw Error(Code::mesh_cut_is_no_airfoil, planned.span);
            }
            stations_.push_back(*station);
        }
    }

    [[nodiscard]] double tolerance() const { return tolerance_; }
    [[nodiscard]] bool smooths_a_step() const { return !given_ && tolerance_ > usual_tolerance * chord_; }
    [[nodiscard]] const BodyCuts& cuts() const { return cuts_; }

    // The relaxations, in the order in which a trial can call for them:
    //
    //   What went wrong                          What gives                 Why
    //   A section has no spline in tolerance     Its tolerance, twofold     Corners, and the sag of uneven facets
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
                surface.curves = fit_on_shared_knots(sections(), {}, control_.silent());
            } catch (const Error& error) {
                if (widen_section(error) && trial < most_trials) {
                    continue;
                }
                return best ? std::move(*best) : throw;
            }
            surface.fin = skin(surface.curves);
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
        const double own = std::max(share * share_of_sections * tolerance_, given_ ? 0.0 : 0.65 * outline->step);
        const double thickness = outline->area / outline->chord;
        return BodyStation{cut, planned.span, planned.crease, std::move(*outline), std::min(own, 0.15 * thickness)};
    }

    [[nodiscard]] std::vector<SectionToFit> sections() const {
        std::vector<SectionToFit> all;
        for (const BodyStation& station : stations_) {
            SectionToFit& section = all.emplace_back(
                SectionToFit{{{}, station.outline.points, Unit::millimetre, ProfileKind::airfoil}});
            section.settings.tolerance = {ToleranceKind::length, station.tolerance};
            section.settings.anchor_nose = false;
            section.settings.hold_lift = false;
        }
        return all;
    }

    bool widen_section(const Error& error) {
        if (error.code() != Code::shared_not_found) {
            return false;
        }
        BodyStation& station = stations_.at(std::get<size_t>(error.causes()[0].arguments[0]) - 1);
        station.tolerance *= 2;
        if (station.tolerance > 0.05 * station.outline.chord) {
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
            if (const Point3& p = mesh_.vertices[i]; whole_.contains(p.z)) {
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
            if (misses[j].y > tolerance_ && room > 0.02 * (stations_[j + 1].cut - stations_[j].cut)) {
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
    SpanRange whole_;
    std::vector<BodyStation> stations_;
};

// At an end to which the sides were carried on, the points go with them.
ScannedSection faceted_section(const BodySurface& surface, const FinProjection& projection, size_t j) {
    const BodyStation& station = surface.stations[j];
    const BSpline cut = surface.fin.cut(station.cut);
    const BSpline own = surface.fin.cut(station.span);
    ScannedSection section{station.outline.measured, {}, 0, station.tolerance};
    for (size_t i = 0; const Point foot : projection.follow(cut, station.outline.measured, station.cut)) {
        section.feet.push_back(own.at(foot.x));
        section.measured[i++] += own.at(foot.x) - cut.at(foot.x);
    }
    return section;
}

} // namespace

void fit_faceted_fin(MeshScan& scan, const Mesh& mesh, SpanRange range, const ScanOptions& options,
                     const JobControl& control) {
    const JobControl fitting = stage_of(control, 0, 0.9);
    FacetedFitter fitter(mesh, range, options, fitting);
    const BodySurface surface = fitter.fit();
    const Fin& fin = scan.fin.surface = surface.fin;
    const FinProjection projection(fin);
    for (size_t j = 0; j < surface.stations.size(); ++j) {
        scan.sections.push_back(faceted_section(surface, projection, j));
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
    if (fitter.smooths_a_step()) {
        scan.notes.emplace_back(Code::mesh_step_smoothed, fitter.cuts().largest_step());
    }
    if (const Point worst = std::ranges::max(surface.misses, {}, &Point::y);
        worst.y > 2 * fitter.tolerance() && !options.tolerance) {
        scan.notes.emplace_back(Code::mesh_not_followed, worst.y, worst.x);
    }
}

} // namespace batten::surface
