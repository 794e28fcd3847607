#include "core/measurement/figure/steps.h"

#include "core/geometry/polyline.h"
#include "core/numerics/band_matrix.h"

#include <numeric>

namespace batten::measurement {
namespace {

// To each side, in sizes of the whole.
constexpr double blend_reach = 0.15;
constexpr double highest_step = 0.01;
constexpr size_t step_window = 10;

struct Jump {
    size_t sample = 0;
    /// To the left.
    double height = 0;
    /// In standard errors.
    double certainty = 0;
};

// A cubic and a jump, fitted to the samples on both sides of one that may straddle the jump. The error is judged by
// what they leave unexplained, so the steep flank of a dent is no jump.
Jump jump_at(const std::vector<Observation>& samples, size_t middle, double noise) {
    constexpr size_t terms = 5;
    const Frame frame{samples[middle].position,
                      (samples[middle + step_window].position - samples[middle - step_window].position) / 2};
    BandMatrix normal(terms, terms);
    std::vector<double> right(terms);
    double total = 0;
    for (size_t i = middle - step_window; i <= middle + step_window; ++i) {
        const Point local = frame.to_local(samples[i].position);
        const double y = local.y * norm(frame.axis);
        const double weight = i == middle ? 0.0 : samples[i].weight;
        const std::array row{i > middle ? 1.0 : 0.0, 1.0, local.x, square(local.x), local.x * square(local.x)};
        normal.add_outer_product(0, row, weight);
        std::ranges::transform(row, right, right.begin(),
                               [&](double term, double sum) { return sum + weight * term * y; });
        total += weight * y * y;
    }
    normal.factor();
    const std::vector<double> solution = normal.solve(right);
    const double misfit = total - std::inner_product(solution.begin(), solution.end(), right.begin(), 0.0);
    const double variance =
        std::max(square(noise), 1.4 * misfit / (2 * step_window - terms)) * normal.inverse_band().at(0, 0);
    return {middle, solution[0], variance > 0 ? std::abs(solution[0]) / std::sqrt(variance) : 0.0};
}

std::vector<Jump> jumps_in(const std::vector<Observation>& samples, double noise) {
    std::vector<Jump> jumps;
    for (size_t i = step_window; i + step_window < samples.size(); ++i) {
        const Jump jump = jump_at(samples, i, noise);
        if (!(jump.certainty > 5.5) || std::abs(jump.height) < 1.5 * noise ||
            std::abs(jump.height) > highest_step) {
            continue;
        }
        if (jumps.empty() || i > jumps.back().sample + 3) {
            jumps.push_back(jump);
        } else if (jump.certainty > jumps.back().certainty) {
            jumps.back() = jump;
        }
    }
    return jumps;
}

} // namespace

void blend_steps(MeasuredPiece& piece, double point_noise) {
    piece.steps.clear();
    Points way;
    std::ranges::transform(piece.samples, std::back_inserter(way), &Observation::position);
    const std::vector<double> arc = arc_lengths(way);
    const std::vector<Jump> jumps = jumps_in(piece.samples, point_noise);
    for (const Jump& jump : jumps) {
        const auto is_other_wall = [&](const Jump& other) {
            return other.height / jump.height < -0.5 &&
                   std::abs(arc[other.sample] - arc[jump.sample]) < blend_reach;
        };
        if (std::ranges::any_of(jumps, is_other_wall)) {
            continue;
        }
        const auto curve = piece.curve();
        for (size_t i = 0; i < arc.size(); ++i) {
            const double along = arc[i] - arc[jump.sample];
            const double u =
                std::clamp((piece.periodic() ? std::remainder(along, arc.back()) : along) / blend_reach, -1.0, 1.0);
            const double blend = u * (15 - u * u * (10 - 3 * u * u)) / 8;
            const Point left = left_of(unit(curve.at(piece.samples[i].t).jet.velocity));
            piece.samples[i].position += jump.height / 2 * (blend - sign_of(u)) * left;
        }
        piece.samples[jump.sample].weight = 0;
        piece.steps.push_back(
            {mix(way[jump.sample - 1], way[jump.sample + 1], 0.5), std::abs(jump.height), 0.7 * blend_reach});
    }
    std::erase_if(piece.samples, [](const Observation& sample) { return sample.weight == 0; });
}

} // namespace batten::measurement
