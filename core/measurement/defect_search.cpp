#include "core/measurement/defect_search.h"

#include "core/measurement/piece_choice.h"

namespace batten::measurement {
namespace {

class DefectSearch {
public:
    DefectSearch(const FittedFigure& fitted, size_t piece)
        : fitted_(fitted), number_(piece), piece_(fitted.figure.pieces[piece]), curve_(piece_.curve()) {}

    void add_surface_defects(std::vector<Defect>& defects) const {
        const std::vector<Sample>& samples = piece_.samples;
        for (const IndexRange run : masked_runs(piece_)) {
            const Sample& deepest = samples[deepest_of(run)];
            const double from = edge_before(run.first);
            const double to = edge_before(run.last + 1);
            const Defect dent{deepest.offset * fitted_.figure.turning > 0 ? DefectKind::dent : DefectKind::bump,
                              at(deepest.t), std::abs(deepest.offset), distance(at(from), at(to)),
                              hits_between(from, to)};
            const double in_noise = dent.depth / fitted_.survey.noise;
            if (dent.points.count() >= 3 && in_noise > 1.5 &&
                in_noise * std::sqrt(static_cast<double>(dent.points.count())) > 8) {
                defects.push_back(dent);
            }
        }
        for (const Step& step : piece_.steps) {
            const auto nearest = std::ranges::min_element(
                samples, {}, [&](const Sample& sample) { return distance(sample.position, step.place); });
            const auto is_near = [&](const Sample& sample) {
                return distance(sample.position, step.place) < step.reach;
            };
            const auto first =
                std::find_if_not(std::make_reverse_iterator(nearest), samples.rend(), is_near).base();
            const auto last = std::find_if_not(nearest + 1, samples.end(), is_near) - 1;
            defects.push_back({DefectKind::step, step.place, step.height, 0, hits_between(first->t, last->t)});
        }
    }

    // A gap is far wider than the spacing on both of its sides.
    void add_gaps(std::vector<Defect>& defects) const {
        // A place that was touched several times counts once.
        const bool repeats = !fitted_.of_scan && std::ranges::max(piece_.samples, {}, &Sample::weight).weight > 1;
        const auto is_first_touch = [&](const Hit& hit) {
            return !repeats || std::ranges::count(piece_.samples, size_t{hit.point}, &Sample::point) > 0;
        };
        // Many points are seldom evenly spaced, and chance leaves wider gaps between them.
        const bool are_many = (repeats ? piece_.samples.size() : fitted_.survey.hits.size()) > 250;
        const size_t window = are_many ? 20 : 3;
        const double factor = are_many ? 12 : 3.5;
        const std::vector<Hit>& hits = fitted_.survey.hits;
        std::vector<size_t> kept;
        for (size_t i = 0; i < hits.size(); ++i) {
            if (hits[i].piece == number_ && hits[i].role == Role::kept && is_first_touch(hits[i])) {
                kept.push_back(i);
            }
        }
        const size_t count = kept.size();
        const auto t = [&](size_t i) { return hits[kept[i % count]].t + (i < count ? 0 : 1); };
        const size_t last = piece_.periodic() ? count + window : count - std::min(count, window + 1);
        for (size_t i = window; i < last && count > 2 * window; ++i) {
            const double around =
                std::max(t(i) - t(i - window), t(i + 1 + window) - t(i + 1)) / static_cast<double>(window);
            if (t(i + 1) - t(i) > factor * around) {
                const Point middle = at((t(i) + t(i + 1)) / 2);
                const double length = distance(at(t(i)), middle) + distance(middle, at(t(i + 1)));
                if (length > 0.01) {
                    defects.push_back({DefectKind::gap,
                                       middle,
                                       0,
                                       length,
                                       {kept[i % count], std::max(kept[i % count], kept[(i + 1) % count])}});
                }
            }
        }
    }

private:
    [[nodiscard]] Point at(double t) const { return curve_.at(t).jet.position; }

    [[nodiscard]] double edge_before(size_t sample) const {
        const std::vector<Sample>& samples = piece_.samples;
        return (samples[sample > 0 ? sample - 1 : 0].t + samples[std::min(sample, samples.size() - 1)].t) / 2;
    }

    [[nodiscard]] size_t deepest_of(IndexRange run) const {
        const auto samples = std::span(piece_.samples).subspan(run.first, run.count());
        const auto deepest =
            std::ranges::max_element(samples, {}, [](const Sample& sample) { return std::abs(sample.offset); });
        return run.first + static_cast<size_t>(deepest - samples.begin());
    }

    [[nodiscard]] IndexRange hits_between(double from, double to) const {
        const std::vector<Hit>& hits = fitted_.survey.hits;
        const auto place = [&](double t) {
            const auto hit = std::ranges::partition_point(hits, [&](const Hit& other) {
                return std::pair(size_t{other.piece}, other.t) < std::pair(number_, t);
            });
            return static_cast<size_t>(hit - hits.begin());
        };
        const size_t first = std::min(place(from), hits.size() - 1);
        return {first, std::max(place(to), first + 1) - 1};
    }

    const FittedFigure& fitted_;
    size_t number_;
    const Piece& piece_;
    SpanCurve curve_;
};

} // namespace

std::vector<Defect> defects_of(const FittedFigure& fitted) {
    std::vector<Defect> defects;
    for (size_t piece = 0; piece < fitted.figure.pieces.size(); ++piece) {
        const DefectSearch search(fitted, piece);
        search.add_surface_defects(defects);
        search.add_gaps(defects);
    }
    std::ranges::stable_sort(defects, {}, [](const Defect& defect) { return defect.points.first; });
    return defects;
}

} // namespace batten::measurement
