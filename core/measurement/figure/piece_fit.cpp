#include "core/measurement/figure/piece_fit.h"

#include "core/geometry/polyline.h"
#include "core/kernel/terms.h"

// The fit of a measurement. In units of χ², the kernel minimises
//
//     Σ weight · distance² / variance                 over the samples that count
//   + smoothness_price · log(1 + ∫|C‴|²)              settles the speed of the parameter, and bridges gaps
//   + the distances from the ends and the anchors, far stiffer than all else
//   + where a wave is on trial: the curvature and its slope, where they go against the pattern without it.
//
// The variance and the logarithm's slope are taken from the curve before, and renewed until they settle. The
// constants were chosen on simulated scans and probings of airfoils, whose true shapes are known.

namespace batten::measurement {
namespace {

constexpr double smoothness_price = 6;
// Times the weight of all samples together.
constexpr double held_weight = 100;
// Of the mean squares of asinh(curvature) and of its slope.
constexpr double sign_stiffness = 2e8;
constexpr double slope_stiffness = 2e5;

constexpr double damping = 0.01;
constexpr kernel::Schedule free_steps{
    .steps = 8, .first_damping = damping, .last_damping = damping, .least_gain = 0.3};
constexpr kernel::Schedule stiffening_steps{
    .steps = 5, .first_penalty = 1e-4, .first_damping = damping, .last_damping = damping};
constexpr int most_reweightings = 5;

kernel::SplineSpace space_of(const MeasuredPiece& piece) {
    return {form_of(piece),
            std::span(piece.spline.knots).subspan(quintic, piece.spline.knots.size() - 2 * quintic)};
}

double total_weight(const MeasuredPiece& piece) {
    double total = 0;
    for (const Observation& sample : piece.samples) {
        total += sample.weight;
    }
    return total;
}

std::vector<kernel::Sample> kernel_samples(const MeasuredPiece& piece, double variance) {
    const double held = held_weight * total_weight(piece) / variance;
    std::vector<kernel::Sample> samples;
    samples.reserve(piece.samples.size());
    for (const Observation& sample : piece.samples) {
        samples.push_back(sample.use == Use::anchor
                              ? kernel::Sample{sample.position, 0, 0, held}
                              : kernel::Sample{sample.position, sample.counts() ? sample.weight / variance : 0.0});
    }
    return samples;
}

std::vector<double> parameters_of(const MeasuredPiece& piece) {
    std::vector<double> parameters(piece.samples.size());
    std::ranges::transform(piece.samples, parameters.begin(), &Observation::t);
    return parameters;
}

std::vector<kernel::Term> end_terms(const MeasuredPiece& piece, double weight) {
    std::vector<kernel::Term> terms;
    for (size_t side = 0; side < (piece.ends ? 2 : 1); ++side) {
        const PieceEnd& end = piece.ends ? piece.ends->at(side) : piece.start;
        terms.push_back(kernel::line_term(static_cast<double>(side), end.position, end.outwards, weight));
        if (end.pinned) {
            terms.push_back(
                kernel::line_term(static_cast<double>(side), end.position, left_of(end.outwards), weight));
        }
        if (end.holds_tangent) {
            terms.push_back(kernel::end_tangent_term(side, end.outwards, weight));
        }
    }
    return terms;
}

void take_curve(MeasuredPiece& piece, const kernel::CurveFit& fit) {
    piece.spline.control = fit.control();
    for (size_t i = 0; i < piece.samples.size(); ++i) {
        Observation& sample = piece.samples[i];
        const Foot& foot = fit.feet()[i];
        sample.t = foot.t;
        sample.offset = offset_from(foot.jet, sample.position);
        // A sample that has lost its foot is as far off as it is from there, unless it lies beyond an end.
        if (piece.periodic() || (foot.t > 0 && foot.t < 1)) {
            const double away = distance(foot.jet.position, sample.position) - 1e-3;
            sample.offset = std::copysign(std::max(std::abs(sample.offset), away), sample.offset);
        }
    }
}

double mean_square(const MeasuredPiece& piece, double spent) {
    const auto counted = static_cast<double>(std::ranges::count_if(piece.samples, &Observation::counts));
    return std::max(piece.misfit() / std::max(counted - spent, 1.0), square(least_noise));
}

} // namespace

kernel::SplineForm form_of(const MeasuredPiece& piece) {
    return {.degree = quintic, .periodic = piece.periodic(), .free_ends = true};
}

void lay_spline(MeasuredPiece& piece, std::span<const double> breaks) {
    Points way;
    std::vector<double> stations;
    const auto add = [&](Point p, double t) {
        if (stations.empty() || t > stations.back()) {
            way.push_back(p);
            stations.push_back(t);
        }
    };
    add(piece.ends ? piece.ends->front().position : piece.samples.front().position, 0);
    for (const Observation& sample : piece.samples) {
        if (sample.t < 1) {
            add(sample.position, sample.t);
        }
    }
    add(piece.ends ? piece.ends->back().position : way.front(), 1);
    const kernel::SplineSpace space(form_of(piece), breaks);
    piece.spline = space.spline(space.follow([&](double t) { return point_at(way, stations, t); }));
    const std::vector<kernel::Sample> samples = kernel_samples(piece, 1);
    kernel::CurveFit fit(space, samples, {}, piece.spline.control, parameters_of(piece));
    fit.linearise(1);
    take_curve(piece, fit);
}

void fit_piece(MeasuredPiece& piece, const std::optional<kernel::CurvaturePattern>& pattern) {
    const kernel::SplineSpace space = space_of(piece);
    for (int round = 1;; ++round) {
        // A pattern is priced in the variance that the free fit found.
        const double variance = pattern ? piece.variance : mean_square(piece, 0);
        const std::vector<kernel::Sample> samples = kernel_samples(piece, variance);
        std::vector<kernel::Term> terms = end_terms(piece, held_weight * total_weight(piece) / variance);
        terms.push_back(kernel::smoothness_term(
            space, smoothness_price / (1 + kernel::third_derivative_energy(space, piece.spline.control))));
        if (pattern) {
            terms.push_back(kernel::curvature_term(
                space,
                {.pattern = *pattern, .sign_stiffness = sign_stiffness, .slope_stiffness = slope_stiffness}));
        }
        kernel::CurveFit fit(space, samples, std::move(terms), piece.spline.control, parameters_of(piece));
        if (pattern) {
            fit.minimise(stiffening_steps, {});
        }
        fit.minimise(free_steps, {});
        take_curve(piece, fit);
        if (pattern) {
            return;
        }
        if (round == most_reweightings || mean_square(piece, 0) > variance / 4) {
            piece.degrees_of_freedom = degrees_of_freedom(fit.problem(), samples.size());
            piece.variance = mean_square(piece, piece.degrees_of_freedom);
            return;
        }
    }
}

void settle_anchors(MeasuredPiece& piece) {
    Points& control = piece.spline.control;
    control = kernel::through_anchors(space_of(piece), kernel_samples(piece, 1), end_terms(piece, 1), control,
                                      parameters_of(piece), 1);
    if (piece.ends) {
        control.front() = piece.ends->front().pinned ? piece.ends->front().position : control.front();
        control.back() = piece.ends->back().pinned ? piece.ends->back().position : control.back();
    }
}

} // namespace batten::measurement
