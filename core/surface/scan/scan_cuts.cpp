#include "core/surface/scan/scan_cuts.h"

#include "core/geometry/polyline.h"
#include "core/measurement/recovery.h"
#include "core/numerics/statistics.h"

namespace batten::surface {
namespace {

constexpr double slight_flaw = 0.02;
constexpr double worst_flaw = 0.6;

// An outline without a sharp edge may start anywhere, and is made to start at the end that lies aft.
void start_aft(Points& loop) {
    loop.pop_back();
    const size_t one = farthest_from(loop, std::ranges::min(loop, {}, &Point::x));
    std::ranges::rotate(loop, loop.begin() + static_cast<std::ptrdiff_t>(one));
    loop.push_back(loop.front());
}

bool is_thickest_aft(const ScanCut& cut) {
    const Points local = Frame{cut.outline[nose_index(cut.outline)], cut.chord()}.to_local(cut.outline);
    return centroid(local).x > 0.55;
}

std::optional<ScanCut> recovered_cut(const Slice& slice, double span, bool faces_aft, const JobControl& control) {
    Recovery recovery;
    try {
        recovery = recover(slice.flat, {}, control.silent());
    } catch (const Error&) {
        return std::nullopt;
    }
    if (recovery.kind != ProfileKind::airfoil) {
        return std::nullopt;
    }
    ScanCut cut{
        span, {}, sampled_profile(recovery.curve, 400 + recovery.curve.pieces.size()).points, recovery.noise};
    if (signed_area(cut.outline) < 0) {
        std::ranges::reverse(cut.outline);
    }
    if (faces_aft && recovery.curve.periodic) {
        start_aft(cut.outline);
    }
    const double chord = norm(cut.chord());
    for (size_t i = 0; i < slice.found.size(); ++i) {
        if (!std::ranges::binary_search(recovery.outliers, i) && !std::ranges::binary_search(recovery.base, i)) {
            cut.kept.push_back(slice.found[i]);
        }
    }
    for (const Defect& defect : recovery.defects) {
        cut.flaw += defect.kind == DefectKind::gap ? defect.length / chord : 0.0;
    }
    // Ends that do not face each other across the chord have lost a part of one side.
    cut.flaw += 4 * std::abs(dot(cut.outline.front() - cut.outline.back(), cut.chord())) / square(chord);
    // What is left of an edge beyond a hole may have been taken for outliers.
    cut.flaw += 4 * std::max(0.0, slice.size.x - bounding_box(cut.outline).size().x) / chord;
    // A hole at the nose looks like a thick trailing edge.
    cut.flaw += distance(cut.outline.front(), cut.outline.back()) / chord;
    cut.flaw += 2 * std::max(0.0, ratio(recovery.outliers.size(), slice.found.size()) - 0.03);
    // A first cut tells the others which way is aft, so it must not have taken the nose for the edge.
    const bool backwards = faces_aft ? cut.chord().x < 0.5 * chord : is_thickest_aft(cut);
    return backwards || cut.flaw > worst_flaw ? std::nullopt : std::optional(std::move(cut));
}

// Replaces the last stretch of each side by its tangent, up to the trailing edge.
void square_off(ScanCut& cut) {
    constexpr double stretch = 0.02;
    const Frame frame{cut.outline[nose_index(cut.outline)], cut.chord()};
    Points local = frame.to_local(cut.outline);
    for (int side = 0; side < 2; ++side) {
        const auto before = [&](double x) { return std::ranges::find_if(local, [x](Point p) { return p.x < x; }); };
        const auto last = before(1 - stretch);
        const Point way = *last - *before(last->x - stretch);
        for (auto p = local.begin(); p != last; ++p) {
            *p = *last + (1 - last->x) / way.x *
                             ratio(static_cast<size_t>(last - p), static_cast<size_t>(last - local.begin())) * way;
        }
        std::ranges::reverse(local);
    }
    cut.outline = frame.to_world(local);
}

// One cut alone may take a thin base for a point or a rounding.
void match_bases(std::vector<ScanCut>& cuts) {
    std::vector<double> gaps(cuts.size());
    std::ranges::transform(cuts, gaps.begin(), [](const ScanCut& cut) {
        return distance(cut.outline.front(), cut.outline.back()) / norm(cut.chord());
    });
    const double usual = quantile(gaps, 0.6);
    for (size_t j = 0; j < cuts.size(); ++j) {
        if (gaps[j] < usual / 4 && usual * norm(cuts[j].chord()) > 4 * cuts[j].noise) {
            square_off(cuts[j]);
        }
    }
}

class CutPlanner {
public:
    CutPlanner(const Slicer& slicer, const ScanCut& middle, const JobControl& control)
        : slicer_(slicer), middle_(middle), control_(control),
          length_(slicer.high() - slicer.low()), ends_{first_whole_cut(slicer.low(), 1),
                                                       first_whole_cut(slicer.high(), -1)} {}

    CutPlan plan(size_t count, std::span<const double> places, Diagnostics& notes) const {
        CutPlan plan{{places.begin(), places.end()}, {}, ends_[0].cut.span, ends_[1].cut.span};
        for (size_t j = 0; places.empty() && j < count; ++j) {
            plan.stations.push_back(std::lerp(ends_[0].reach, ends_[1].reach, ratio(j, count - 1)));
        }
        for (size_t j = 0; j < plan.stations.size(); ++j) {
            const double rounding = 1e-3 * length_;
            if (!(plan.stations[j] >= slicer_.low() - rounding && plan.stations[j] <= slicer_.high() + rounding)) {
                throw Error(Code::mesh_cut_misses, j + 1, plan.stations[j], slicer_.low(), slicer_.high());
            }
        }
        if (places.empty() && !ends_[0].flat) {
            notes.emplace_back(Code::mesh_end_left_out, slicer_.low(), ends_[0].reach);
        }
        if (places.empty() && !ends_[1].flat) {
            notes.emplace_back(Code::mesh_end_left_out, ends_[1].reach, slicer_.high());
        }
        for (size_t j = 0; j < plan.stations.size(); ++j) {
            control_.report(ratio(j, plan.stations.size()));
            plan.cuts.push_back(station_cut(plan.stations, j, notes));
        }
        match_bases(plan.cuts);
        plan.from = std::max(std::min(plan.from, plan.cuts.front().span), plan.stations.front());
        plan.to = std::min(std::max(plan.to, plan.cuts.back().span), plan.stations.back());
        return plan;
    }

private:
    struct End {
        ScanCut cut;
        /// How far the surface goes.
        double reach = 0;
        /// The mesh ends in the plane of a cut, so the surface is carried on to that.
        bool flat = false;
    };

    // The first cut from an end that is sound, and as large as those farther in lead one to expect.
    [[nodiscard]] End first_whole_cut(double end, double inwards) const {
        for (const double inset :
             {0.001, 0.0025, 0.005, 0.01, 0.02, 0.03, 0.045, 0.06, 0.08, 0.11, 0.15, 0.2, 0.3}) {
            const double z = end + inwards * inset * length_;
            const auto slice_at = [&](double farther) {
                return slicer_.cut(z + inwards * farther * length_, inwards > 0 ? z : slicer_.low(),
                                   inwards > 0 ? slicer_.high() : z);
            };
            const Slice slice = slice_at(0);
            const Point near = slice_at(0.02).size;
            const Point miss = slice.size - 2 * near + slice_at(0.04).size;
            if (std::abs(miss.x) > 0.03 * near.x || std::abs(miss.y) > 0.03 * near.y + 6 * middle_.noise) {
                continue;
            }
            const std::optional<ScanCut> cut = recovered_cut(slice, z, true, control_);
            if (cut && cut->flaw < middle_.flaw + slight_flaw && cut->noise < 3 * middle_.noise + 1e-4 * near.x) {
                const bool flat = inset <= 0.01;
                return {*cut, flat ? slicer_.true_end(end, z, 4 * middle_.noise) : z, flat};
            }
        }
        const double z = end + inwards * 0.3 * length_;
        throw Error(Code::mesh_end_unusable, std::min(end, z), std::max(end, z));
    }

    // In chords: the stretch of a usual trailing edge whose loss would make the base as much thicker as it is.
    [[nodiscard]] double lost_by_base(const ScanCut& cut) const {
        constexpr double usual_wedge = 0.15;
        const auto base_of = [](const ScanCut& any) { return distance(any.outline.front(), any.outline.back()); };
        const double usual = base_of(middle_) * std::max(1.0, norm(cut.chord()) / norm(middle_.chord()));
        return (base_of(cut) - 1.2 * usual - 2 * cut.noise) / usual_wedge / norm(cut.chord());
    }

    // The cut at the station, or where that has a hole the soundest one near it.
    [[nodiscard]] ScanCut station_cut(std::span<const double> stations, size_t j, Diagnostics& notes) const {
        const double station = stations[j];
        const double before = j > 0 ? station - stations[j - 1] : stations[1] - station;
        const double room = std::min(before, j + 1 < stations.size() ? stations[j + 1] - station : before);
        for (const auto& [end, inwards] : {std::pair(&ends_[0], 1.0), std::pair(&ends_[1], -1.0)}) {
            const double beyond = inwards * (end->cut.span - station);
            if (beyond >= 0 && (end->flat || beyond == 0)) {
                return end->cut;
            }
        }
        const double from = std::min(station, ends_[0].cut.span);
        const double to = std::max(station, ends_[1].cut.span);
        // A hole that takes the trailing edge leaves a section that looks sound, but is short and has a thick base.
        const double farthest = std::clamp(0.45 * room, 0.07 * length_, 0.1 * length_);
        std::vector<std::array<Point, 2>> neighbours;
        for (const double wanted : {farthest, 1.7 * farthest}) {
            const auto width_at = [&](double z) { return Point{z, slicer_.cut(z, from, to).size.x}; };
            if (const double reach = std::min({wanted, station - from, to - station}); reach > 0) {
                neighbours.push_back({width_at(station - reach), width_at(station + reach)});
            }
        }
        std::optional<ScanCut> best;
        for (const double shift : {0.0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9}) {
            const double z = std::clamp(station + shift * farthest, from, to);
            const Slice slice = slicer_.cut(z, from, to);
            std::optional<ScanCut> cut = recovered_cut(slice, z, true, control_);
            double expected = 0;
            for (const auto& [inner, outer] : neighbours) {
                expected = std::max(expected, std::lerp(inner.y, outer.y, (z - inner.x) / (outer.x - inner.x)));
            }
            if (cut && expected > 0) {
                cut->flaw += 4 * std::max(0.0, std::min(0.995 - slice.size.x / expected, lost_by_base(*cut)));
            }
            if (cut && (!best || cut->flaw + slight_flaw / 2 < best->flaw)) {
                best = std::move(cut);
            }
            if (best && best->flaw < middle_.flaw + slight_flaw) {
                break;
            }
        }
        if (!best || best->flaw > worst_flaw) {
            throw Error(Code::mesh_cut_unusable, j + 1, station);
        }
        if (best->span != station) {
            notes.emplace_back(Code::mesh_cut_moved, j + 1, best->span);
        }
        return *best;
    }

    const Slicer& slicer_;
    const ScanCut& middle_;
    const JobControl& control_;
    double length_;
    std::array<End, 2> ends_;
};

} // namespace

Point ScanCut::chord() const {
    return trailing_edge(outline) - outline[nose_index(outline)];
}

std::optional<ScanCut> middle_cut(const Slicer& slicer, const JobControl& control) {
    std::optional<ScanCut> best;
    for (const double share : {0.47, 0.61, 0.34, 0.73, 0.22}) {
        const double z = std::lerp(slicer.low(), slicer.high(), share);
        std::optional<ScanCut> cut = recovered_cut(slicer.cut(z, slicer.low(), slicer.high()), z, false, control);
        if (cut && (!best || cut->flaw < best->flaw)) {
            best = std::move(cut);
        }
        if (best && best->flaw < slight_flaw) {
            break;
        }
    }
    return best;
}

CutPlan plan_cuts(const Slicer& slicer, const ScanCut& middle, size_t count, std::span<const double> places,
                  Diagnostics& notes, const JobControl& control) {
    return CutPlanner(slicer, middle, control).plan(count, places, notes);
}

} // namespace batten::surface
