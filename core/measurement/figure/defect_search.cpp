#include "core/measurement/figure/defect_search.h"

#include "core/measurement/figure/masks.h"

namespace batten::measurement {
namespace {

class DefectSearch {
public:
    DefectSearch(const FittedFigure& fitted, size_t piece)
        : fitted_(fitted), number_(piece), piece_(fitted.figure.pieces[piece]), curve_(piece_.curve()) {}

    void add_surface_defects(std::vector<Defect>& defects) const {
        const std::vector<Observation>& samples = piece_.samples;
        for (const IndexRange run : masked_runs(piece_)) {
            const Observation& deepest = samples[deepest_of(run)];
            const double from = edge_before(run.first);
            const double to = edge_before(run.last + 1);
            const Defect dent{deepest.offset * fitted_.figure.turning > 0 ? DefectKind::dent : DefectKind::bump,
                              at(deepest.t), std::abs(deepest.offset), distance(at(from), at(to)),
                              feet_between(from, to)};
            // The weights know where the noise is greater than usual.
            double weight = 0;
            for (const Observation& sample : std::span(samples).subspan(run.first, run.count())) {
                weight += sample.weight;
            }
            const double in_noise = dent.depth / fitted_.survey.noise *
                                    std::min(1.0, std::sqrt(weight / static_cast<double>(dent.points.count())));
            if (dent.points.count() >= 3 && in_noise > 1.5 &&
                in_noise * std::sqrt(static_cast<double>(dent.points.count())) > 8) {
                defects.push_back(dent);
            }
        }
        for (const Step& step : piece_.steps) {
            const auto nearest = std::ranges::min_element(
                samples, {}, [&](const Observation& sample) { return distance(sample.position, step.place); });
            const auto is_near = [&](const Observation& sample) {
                return distance(sample.position, step.place) < step.reach;
            };
            const auto first =
                std::find_if_not(std::make_reverse_iterator(nearest), samples.rend(), is_near).base();
            const auto last = std::find_if_not(nearest + 1, samples.end(), is_near) - 1;
            defects.push_back({DefectKind::step, step.place, step.height, 0, feet_between(first->t, last->t)});
        }
    }

    // A gap is far wider than the steps between the samples on both of its sides, and than those vary.
    void add_gaps(std::vector<Defect>& defects) const {
        constexpr double least_factor = 3.5;
        constexpr double beyond_chance = 11;
        std::vector<double> places;
        places.reserve(piece_.samples.size());
        for (const Observation& sample : piece_.samples) {
            places.push_back(piece_.periodic() ? sample.t - std::floor(sample.t) : sample.t);
        }
        std::ranges::sort(places);
        const size_t count = places.size();
        const size_t window = std::clamp<size_t>(count / 30, 3, 10);
        const auto t = [&](size_t i) { return places[i % count] + (i < count ? 0 : 1); };
        const size_t last = piece_.periodic() ? count + window : count - std::min(count, window + 1);
        for (size_t i = window; i < last && count > 2 * window; ++i) {
            const double around =
                std::max(t(i) - t(i - window), t(i + 1 + window) - t(i + 1)) / static_cast<double>(window);
            double change = 0;
            for (size_t j = i + 1 - window; j <= i + window; ++j) {
                change += j == i || j == i + 1
                              ? 0.0
                              : std::abs(t(j + 1) - 2 * t(j) + t(j - 1)) / static_cast<double>(2 * window - 2);
            }
            if (t(i + 1) - t(i) > std::max(least_factor * around, around + beyond_chance * change)) {
                add_gap(t(i), t(i + 1), defects);
            }
        }
    }

private:
    // From the last point before the middle of two samples to the first one after it.
    void add_gap(double from, double to, std::vector<Defect>& defects) const {
        const std::vector<PointFoot>& feet = fitted_.survey.feet;
        const double middle = (from + to) / 2;
        const size_t place = feet_between(middle - std::floor(middle), 1).first;
        const auto kept_from = [&](size_t i, size_t step) {
            for (size_t tried = 0; tried < feet.size() && feet[i % feet.size()].kind != PointClass::kept; ++tried) {
                i += step;
            }
            return i % feet.size();
        };
        const size_t before = kept_from(place + feet.size() - 1, feet.size() - 1);
        const size_t after = kept_from(place, 1);
        const bool is_inside = feet[before].t < feet[after].t && feet[before].piece == feet[after].piece;
        from = is_inside ? feet[before].t : from;
        to = is_inside ? feet[after].t : to;
        const Point centre = at((from + to) / 2);
        if (const double length = distance(at(from), centre) + distance(centre, at(to)); length > 0.01) {
            defects.push_back({DefectKind::gap, centre, 0, length, {before, std::max(before, after)}});
        }
    }

    [[nodiscard]] Point at(double t) const { return curve_.at(t).jet.position; }

    [[nodiscard]] double edge_before(size_t sample) const {
        const std::vector<Observation>& samples = piece_.samples;
        return (samples[sample > 0 ? sample - 1 : 0].t + samples[std::min(sample, samples.size() - 1)].t) / 2;
    }

    [[nodiscard]] size_t deepest_of(IndexRange run) const {
        const auto samples = std::span(piece_.samples).subspan(run.first, run.count());
        const auto deepest = std::ranges::max_element(
            samples, {}, [](const Observation& sample) { return std::abs(sample.offset); });
        return run.first + static_cast<size_t>(deepest - samples.begin());
    }

    [[nodiscard]] IndexRange feet_between(double from, double to) const {
        const std::vector<PointFoot>& feet = fitted_.survey.feet;
        const auto place = [&](double t) {
            const auto point_foot = std::ranges::partition_point(feet, [&](const PointFoot& other) {
                return std::pair(size_t{other.piece}, other.t) < std::pair(number_, t);
            });
            return static_cast<size_t>(point_foot - feet.begin());
        };
        const size_t first = std::min(place(from), feet.size() - 1);
        return {first, std::max(place(to), first + 1) - 1};
    }

    const FittedFigure& fitted_;
    size_t number_;
    const MeasuredPiece& piece_;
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
