// Chooses stations and creases. The objective is the fewest stations whose surface misses no cut by more than the
// tolerance, a miss being the distance across the surface less the sag of the facet. It is met greedily:
//  1. Douglas–Peucker along the span finds the nodes of a ruled surface. A node is a crease where a smooth surface
//     would bulge over a stretch that is known to be straight.
//  2. Between creases the worst cut becomes a station until none is missed, and needless stations go again.
// The constants were chosen on public wings, tails and blades from OpenVSP, pyGeo, OpenSCAD and CAD.

#include "core/surface/body/station_plan.h"

#include "core/geometry/polyline.h"
#include "core/surface/fin.h"
#include "core/surface/skin/span_spline.h"

namespace batten::surface {
namespace {

constexpr size_t samples_a_side = 12;
// In chords: how far a surface may stand off the facets between two rings of vertices.
constexpr double facet_clearance = 0.004;
// Near a round tip the surface faces along the span, so that a large error in a cut is a small one across it. The
// section must still be about right.
constexpr double least_slant = 0.1;

class StationPlanner {
public:
    StationPlanner(std::span<const SampledCut> cuts, double tolerance, double chord)
        : cuts_(cuts), tolerance_(tolerance), clearance_(tolerance + facet_clearance * chord) {}

    [[nodiscard]] std::vector<PlannedStation> plan() const {
        std::vector<size_t> creases = straight_run_ends();
        std::vector<PlannedStation> stations{{cuts_[0].span}};
        for (size_t panel = 0; panel + 1 < creases.size();) {
            std::vector<size_t> chosen{creases[panel], creases[panel + 1]};
            if (const std::optional<size_t> kink = choose_in_panel(chosen)) {
                creases.insert(creases.begin() + static_cast<std::ptrdiff_t>(panel) + 1, *kink);
                continue;
            }
            for (const size_t j : std::span(chosen).subspan(1)) {
                stations.push_back({cuts_[j].span, j == chosen.back() && j + 1 < cuts_.size()});
            }
            ++panel;
        }
        return stations;
    }

private:
    struct Miss {
        /// In units of what is allowed.
        double size = 0;
        size_t cut = 0;
        /// It is half way from that cut to the next.
        bool is_between = false;
    };

    // The way from one cut to another, as its length along the span and across cut j's outline at sample k.
    [[nodiscard]] Point step(size_t from, size_t to, size_t j, size_t k) const {
        return {cuts_[to].span - cuts_[from].span,
                dot(cuts_[to].points[k] - cuts_[from].points[k], cuts_[j].normals[k])};
    }

    [[nodiscard]] double miss_of(PointSpan predicted, PointSpan actual, size_t j) const {
        double worst = 0;
        for (size_t k = 0; k < actual.size(); ++k) {
            double slant = least_slant;
            for (const size_t other : {j - 1, j + 1}) {
                slant = other < cuts_.size() ? std::max(slant, std::abs(unit(step(j, other, j, k)).x)) : slant;
            }
            worst = std::max(
                worst, slant * (std::abs(dot(predicted[k] - actual[k], cuts_[j].normals[k])) - cuts_[j].sags[k]));
        }
        return worst;
    }

    [[nodiscard]] Miss worst_miss(std::span<const size_t> chosen) const {
        std::vector<double> spans;
        std::vector<Points> values;
        for (const size_t j : chosen) {
            spans.push_back(cuts_[j].span);
            values.push_back(cuts_[j].points);
        }
        const Fin surface{.span_degree = 3, .span_knots = smooth_knots(spans), .rows = smooth_rows(spans, values)};
        Miss worst;
        for (size_t j = chosen.front(); j < chosen.back(); ++j) {
            Points middle(cuts_[j].points.size());
            std::ranges::transform(cuts_[j].points, cuts_[j + 1].points, middle.begin(),
                                   [](Point a, Point b) { return mix(a, b, 0.5); });
            const Miss at{miss_of(surface.cut(cuts_[j].span).control, cuts_[j].points, j) / tolerance_, j};
            const Miss between{miss_of(surface.cut((cuts_[j].span + cuts_[j + 1].span) / 2).control, middle, j) /
                                   clearance_,
                               j, true};
            worst = std::ranges::max({worst, at, between}, {}, &Miss::size);
        }
        return worst;
    }

    void add_ruled_nodes(size_t first, size_t last, std::vector<size_t>& nodes) const {
        Miss worst;
        Points ruled(cuts_[first].points.size());
        for (size_t j = first + 1; j < last; ++j) {
            const double share = (cuts_[j].span - cuts_[first].span) / (cuts_[last].span - cuts_[first].span);
            std::ranges::transform(cuts_[first].points, cuts_[last].points, ruled.begin(),
                                   [&](Point a, Point b) { return mix(a, b, share); });
            worst = std::ranges::max(worst, Miss{3 * miss_of(ruled, cuts_[j].points, j) / tolerance_, j}, {},
                                     &Miss::size);
        }
        if (worst.size > 1) {
            add_ruled_nodes(first, worst.cut, nodes);
            add_ruled_nodes(worst.cut, last, nodes);
        } else {
            nodes.push_back(last);
        }
    }

    // How far an arc that turns as the surface does at cut j would stand off the stretch from there to `far`.
    [[nodiscard]] double bulge(size_t before, size_t j, size_t after, size_t far) const {
        double most = 0;
        for (size_t k = 0; k < cuts_[j].points.size(); ++k) {
            const Point in = step(before, j, j, k);
            const Point out = step(j, after, j, k);
            const double doubt = 2 * cuts_[j].sags[k] / std::min(norm(in), norm(out));
            most = std::max(most, (std::abs(turn(in, out)) - doubt) * norm(far == before ? in : out) / 8);
        }
        return most;
    }

    // With the first cut and the last.
    [[nodiscard]] std::vector<size_t> straight_run_ends() const {
        std::vector<size_t> nodes{0};
        add_ruled_nodes(0, cuts_.size() - 1, nodes);
        std::vector<size_t> ends{0};
        for (size_t i = 1; i + 1 < nodes.size(); ++i) {
            const size_t j = nodes[i];
            const auto reach = [&](size_t other) { return std::abs(cuts_[other].span - cuts_[j].span); };
            const auto would_bulge = [&](size_t far, size_t opposite) {
                // Vertices along it show that a stretch is straight; so does a mesher that saw no need for any.
                const bool is_straight = std::max(far, j) - std::min(far, j) > 1 ||
                                         reach(far) > 4 * reach(opposite) || nodes.size() == 3;
                return is_straight && bulge(nodes[i - 1], j, nodes[i + 1], far) > 1.5 * tolerance_;
            };
            if (would_bulge(nodes[i - 1], nodes[i + 1]) || would_bulge(nodes[i + 1], nodes[i - 1])) {
                ends.push_back(j);
            }
        }
        ends.push_back(cuts_.size() - 1);
        return ends;
    }

    // Adds stations between the two given. Returns a cut that must be a crease, if no stations would do.
    std::optional<size_t> choose_in_panel(std::vector<size_t>& chosen) const {
        const auto is_chosen = [&](size_t j) { return std::ranges::binary_search(chosen, j); };
        for (Miss worst = worst_miss(chosen); worst.size > 1; worst = worst_miss(chosen)) {
            const size_t j = worst.cut;
            if (is_chosen(j) && is_chosen(j + 1)) {
                const auto kink = [&](size_t i) {
                    return i == chosen.front() || i == chosen.back()
                               ? -1.0
                               : bulge(i - 1, i, i + 1, i == j ? i + 1 : i - 1);
                };
                return chosen.size() == 2 ? std::nullopt : std::optional(kink(j) > kink(j + 1) ? j : j + 1);
            }
            const size_t added = is_chosen(j) ? j + 1 : j;
            chosen.insert(std::ranges::upper_bound(chosen, added), added);
        }
        for (size_t i = 1; i + 1 < chosen.size();) {
            std::vector<size_t> fewer = chosen;
            fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
            if (worst_miss(fewer).size <= 1) {
                chosen = std::move(fewer);
            } else {
                ++i;
            }
        }
        return std::nullopt;
    }

    std::span<const SampledCut> cuts_;
    double tolerance_;
    double clearance_;
};

} // namespace

SampledCut sampled_cut(const CutOutline& outline, double span) {
    const Points& points = outline.points;
    const std::vector<double> arcs = arc_lengths(points);
    const double nose = middle_of_end(points, arcs, nose_index(points), trailing_edge(points), 0.015);
    const auto turn_at = [&](size_t i) {
        return i == 0 || i + 1 == points.size()
                   ? 0.0
                   : std::abs(turn(points[i] - points[i - 1], points[i + 1] - points[i]));
    };
    SampledCut cut{span};
    // Not at the very ends, which one cut may show as a base and the next as a rounding.
    for (size_t k = 1; k < 2 * samples_a_side; ++k) {
        const double share = square(std::sin(pi / 2 * ratio(k, samples_a_side)));
        const double arc = std::lerp(k <= samples_a_side ? 0.0 : arcs.back(), nose, share);
        const size_t i = interval_at(arcs, arc);
        cut.points.push_back(point_at(points, arcs, arc));
        cut.normals.push_back(-left_of(
            unit(point_at(points, arcs, arc + 0.004 * nose) - point_at(points, arcs, arc - 0.004 * nose))));
        cut.sags.push_back((arcs[i + 1] - arcs[i]) * std::min(turn_at(i), turn_at(i + 1)) / 8);
    }
    // The trailing edge can also be wrong along the chord.
    cut.points.push_back(trailing_edge(points));
    cut.normals.push_back(unit(cut.points.back() - cut.points[samples_a_side - 1]));
    const size_t last = points.size() - 1;
    const double base = distance(points[0], points[last]);
    cut.sags.push_back(
        std::max((arcs[1] + base) * turn_at(1), (arcs[last] - arcs[last - 1] + base) * turn_at(last - 1)) / 4);
    return cut;
}

std::vector<PlannedStation> plan_stations(std::span<const SampledCut> cuts, double tolerance, double chord) {
    return StationPlanner(cuts, tolerance, chord).plan();
}

} // namespace batten::surface
