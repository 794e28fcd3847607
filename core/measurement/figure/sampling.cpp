#include "core/measurement/figure/sampling.h"

#include "core/measurement/figure/steps.h"
#include "core/numerics/statistics.h"

#include <ranges>

namespace batten::measurement {
namespace {

constexpr size_t most_means = 400;

// Noise carries the outermost of many points beyond the true end. The points' places by their rank make a line,
// which is followed from where it is clear of that blur back to rank 0.
template <typename PointFoots>
double end_parameter(const PointFoots& inwards, const Overhang& overhang, double noise) {
    constexpr size_t fewest = 12;
    std::vector<double> depths;
    for (const PointFoot& point_foot : inwards) {
        if (point_foot.kind == PointClass::kept) {
            depths.push_back(-overhang.at(point_foot.t));
            if (depths.size() >= fewest && depths.back() > depths.front() + 16 * noise) {
                break;
            }
        }
    }
    if (depths.size() < fewest) {
        return overhang.parameter(depths.empty() ? 0.0 : -depths.front());
    }
    const bool is_blurred = depths.size() > 20;
    LineFit line;
    for (size_t rank = 0; rank < depths.size(); ++rank) {
        if (!is_blurred || depths[rank] > depths.front() + 5 * noise) {
            line.add(static_cast<double>(rank), depths[rank]);
        }
    }
    const double inward_most = std::max(1.5, std::sqrt(2 * std::log(static_cast<double>(depths.size()) / 12)));
    return overhang.parameter(
        -std::clamp(line.at(0), depths.front() - 1.5 * noise, depths.front() + inward_most * noise));
}

// A scanner is noisier where it grazes the surface. The steps between neighbours' offsets show the noise of each
// window of points, whatever shape the curve has missed there. Only what chance cannot explain changes a weight.
void weigh_by_local_noise(std::span<Observation> means, std::span<const PointFoot> feet, double noise) {
    const size_t window = std::max<size_t>(120, feet.size() / most_means);
    constexpr double chance = 1.25;
    std::vector<double> steps;
    size_t first = 0;
    size_t mean = 0;
    for (const size_t windows = feet.size() / window; first < windows * window && mean < means.size();) {
        const size_t end = feet.size() - first < 2 * window ? feet.size() : first + window;
        steps.clear();
        for (size_t i = first + 1; i < end; ++i) {
            steps.push_back(std::abs(feet[i].offset - feet[i - 1].offset));
        }
        const double local = robust_deviation(steps) / std::numbers::sqrt2 / noise;
        const double factor = local > chance || local < 1 / chance ? std::max(local, 0.25) : 1.0;
        for (; mean < means.size() && (end >= feet.size() || means[mean].t < feet[end].t); ++mean) {
            means[mean].weight /= square(factor);
        }
        first = end;
    }
}

std::vector<Observation> means_of(const MeasuredPiece& piece, std::span<const PointFoot> feet, size_t count,
                                  double noise) {
    const auto curve = piece.curve();
    std::vector<Observation> means;
    double bin = 0;
    for (const PointFoot& point_foot : feet) {
        if (point_foot.kind != PointClass::kept) {
            continue;
        }
        if (const double own = std::floor(point_foot.t * static_cast<double>(count)); means.empty() || own != bin) {
            means.push_back({{}, 0});
            bin = own;
        }
        Observation& mean = means.back();
        mean.weight += 1;
        mean.t += (point_foot.t - mean.t) / mean.weight;
        mean.offset += (point_foot.offset - mean.offset) / mean.weight;
    }
    weigh_by_local_noise(means, feet, noise);
    for (Observation& mean : means) {
        const Jet jet = extended(curve, mean.t);
        mean.position = jet.position + mean.offset * left_of(unit(jet.velocity));
    }
    return means;
}

// The last means of a side hold some points of the base too, and would bend the side round the corner.
void clear_base_corners(Figure& figure, double reach) {
    for (size_t side = 0; side < 2; ++side) {
        MeasuredPiece& piece = side == 0 ? figure.pieces.front() : figure.pieces.back();
        const Point end = piece.ends.value().at(side).position;
        if (piece.samples.size() > 20) {
            std::erase_if(piece.samples,
                          [&](const Observation& mean) { return distance(mean.position, end) < reach; });
        }
    }
}

// Where the sides of an edge lie within the noise of each other, each gets the points that fell on its half, whose
// mean is too far out by a known amount. Where the sides have crossed, each got the other's.
void part_sides(Figure& figure, double noise) {
    constexpr double zone = 0.15;
    constexpr double bias_doubt = 0.5;
    const std::array curves{figure.pieces.front().curve(), figure.pieces.back().curve()};
    for (size_t side = 0; side < 2; ++side) {
        const auto end = static_cast<double>(side);
        for (Observation& mean : (side == 0 ? figure.pieces.front() : figure.pieces.back()).samples) {
            const Jet own = extended(curves.at(side), mean.t);
            if (std::abs(mean.t - end) > 0.25 ||
                distance(own.position, extended(curves.at(side), end).position) > zone) {
                continue;
            }
            const Jet other = curves.at(1 - side).foot(own.position, 1 - end).jet;
            if (dot(own.velocity, other.velocity) > 0) {
                continue;
            }
            const Point inwards = figure.turning * left_of(unit(own.velocity));
            const double half = figure.turning * offset_from(other, own.position) / 2;
            const double z = std::abs(half) / noise;
            const double bias =
                noise * (std::sqrt(2 / pi) * std::exp(-z * z / 2) - z * std::erfc(z / std::numbers::sqrt2));
            const double from_middle = dot(mean.position - own.position, inwards) - half;
            mean.position += ((half < 0 ? -2 * std::max(from_middle, 0.0) : 0.0) + bias) * inwards;
            // That amount is itself known only roughly, which bounds what any number of points can say here.
            mean.weight = 1 / (1 / mean.weight + square(bias_doubt * bias / noise));
        }
    }
}

void take_samples(Figure& figure, const Survey& survey) {
    for (size_t number = 0; number < figure.pieces.size(); ++number) {
        MeasuredPiece& piece = figure.pieces[number];
        const std::span<const PointFoot> feet = std::ranges::equal_range(
            survey.feet, number, {}, [](const PointFoot& point_foot) { return size_t{point_foot.piece}; });
        const size_t share =
            std::max<size_t>(std::clamp<size_t>(survey.feet.size() / 15, most_means / 2, most_means) * feet.size() /
                                 survey.feet.size(),
                             60);
        if (std::vector<Observation> means =
                means_of(piece, feet, std::min(share, feet.size() / 2 + 2), survey.noise);
            means.size() >= 2) {
            piece.samples = std::move(means);
        }
        if (piece.ends) {
            piece.ends = {
                end_at(piece, 0, end_parameter(feet, Overhang(piece, 0), survey.noise)),
                end_at(piece, 1, end_parameter(std::views::reverse(feet), Overhang(piece, 1), survey.noise))};
        } else {
            start_at_tip(piece);
        }
    }
    if (const auto base = figure.base();
        base && std::ranges::count(survey.feet, PointClass::base, &PointFoot::kind) >= 3) {
        clear_base_corners(figure, 0.06 * distance(base->front(), base->back()) + 5 * survey.noise);
    }
    if (figure.has_edge()) {
        part_sides(figure, survey.noise);
    }
}

} // namespace

void resample(Figure& figure, PointSpan points, std::span<const Use> uses, double reach,
              const JobControl& control) {
    if (figure.pieces.front().samples.front().point) {
        for (MeasuredPiece& piece : figure.pieces) {
            for (Observation& sample : piece.samples) {
                sample.use = !uses.empty() && uses[sample.point.value()] == Use::trusted ? Use::trusted : Use::free;
            }
        }
        return;
    }
    const Survey survey = survey_of(figure, points, uses, reach, control);
    take_samples(figure, survey);
    for (MeasuredPiece& piece : figure.pieces) {
        blend_steps(piece, survey.noise);
    }
}

} // namespace batten::measurement
