#include "core/transition/transition_problem.h"

#include "core/numerics/quadrature.h"
#include "core/numerics/r_algorithm.h"

namespace batten {
namespace {

constexpr double longest_length = 1e3;

// The angle is start + Σ terms[i]·t^(i+1).
using Terms = std::array<double, 4>;

double evaluate(const Terms& terms, double t) {
    return t * (terms[0] + t * (terms[1] + t * (terms[2] + t * terms[3])));
}

Terms terms_of(const TransitionProblem& problem, TransitionProblem::Guess guess) {
    const double rise = problem.end_angle - problem.start_angle;
    const double first = guess.length * problem.start_curvature;
    const double last = guess.length * problem.end_curvature;
    const double bump = 16 * guess.bump;
    return {first, 3 * rise - 2 * first - last + bump, -2 * rise + first + last - 2 * bump, bump};
}

// Panels enough that the angle changes by at most about `turn_per_panel` on each.
size_t panels_for(const Terms& terms, double turn_per_panel) {
    double steepest = 0;
    for (const double t : {0.0, 0.2, 0.5, 0.8, 1.0}) {
        steepest =
            std::max(steepest, std::abs(terms[0] + t * (2 * terms[1] + t * (3 * terms[2] + t * 4 * terms[3]))));
    }
    return 2 + static_cast<size_t>(std::min(200.0, steepest / turn_per_panel));
}

// The paper's objective. The unknowns are the three higher terms of the angle, and the length.
double residual_sum(const TransitionProblem& problem, bool loop_free, std::span<const double> x,
                    std::span<double> subgradient) {
    const double length = x[3];
    const Terms terms{length * problem.start_curvature, x[0], x[1], x[2]};
    const auto angle_slopes = [&](double t) {
        return std::array{t * t, t * t * t, t * t * t * t, t * problem.start_curvature};
    };
    Point reach;
    std::array<Point, 4> reach_slopes{};
    double widest = 0;
    double widest_at = 0;
    for_each_node(0, 1, panels_for(terms, 8) + 1, [&](double t, double weight) {
        const double angle = problem.start_angle + evaluate(terms, t);
        const Point tangent = weight * heading(angle);
        reach += tangent;
        const auto slopes = angle_slopes(t);
        for (size_t i = 0; i < slopes.size(); ++i) {
            reach_slopes[i] += length * slopes[i] * left_of(tangent);
        }
        if (std::abs(angle) > std::abs(widest)) {
            widest = angle;
            widest_at = t;
        }
    });
    reach_slopes[3] += reach;

    double sum = 0;
    std::fill(subgradient.begin(), subgradient.end(), 0.0);
    const auto add = [&](double residual, const std::array<double, 4>& slopes, double weight = 1) {
        sum += weight * std::abs(residual);
        for (size_t i = 0; i < slopes.size(); ++i) {
            subgradient[i] += weight * sign_of(residual) * slopes[i];
        }
    };
    add(length * reach.x - 1, {reach_slopes[0].x, reach_slopes[1].x, reach_slopes[2].x, reach_slopes[3].x});
    add(length * reach.y, {reach_slopes[0].y, reach_slopes[1].y, reach_slopes[2].y, reach_slopes[3].y});
    add(problem.start_angle + evaluate(terms, 1) - problem.end_angle, angle_slopes(1));
    // The end curvature's residual, times the length, so that it is an angle too.
    const double change = problem.start_curvature - problem.end_curvature;
    add(length * change + 2 * x[0] + 3 * x[1] + 4 * x[2], {2, 3, 4, change});
    const double penalty = 10;
    if (length < 1) {
        add(length - 1, {0, 0, 0, 1}, penalty);
    }
    if (loop_free && std::abs(widest) > pi / 2) {
        add(widest - sign_of(widest) * pi / 2, angle_slopes(widest_at), penalty);
    }
    return sum;
}

} // namespace

NaturalArc TransitionProblem::curve(Guess guess) const {
    const Terms terms = terms_of(*this, guess);
    const double s = guess.length;
    return {{{}, start_angle, start_curvature},
            s,
            2 * terms[1] / (s * s),
            3 * terms[2] / (s * s * s),
            4 * terms[3] / (s * s * s * s)};
}

TransitionProblem::Guess TransitionProblem::balanced(double length) const {
    const double mean = (start_angle + end_angle) / 2 + length * (start_curvature - end_curvature) / 12;
    return {-mean * 30 / 16, length};
}

std::optional<TransitionProblem::Guess> TransitionProblem::newton(Guess guess) const {
    for (int iteration = 0; iteration < 40; ++iteration) {
        const Terms terms = terms_of(*this, guess);
        Point reach;
        Point by_bump;
        Point by_length;
        for_each_node(0, 1, panels_for(terms, 1.5) + 1, [&](double t, double weight) {
            const Point tangent = weight * heading(start_angle + evaluate(terms, t));
            reach += tangent;
            by_bump += 16 * square(t * (1 - t)) * left_of(tangent);
            by_length += t * (1 - t) * ((1 - t) * start_curvature - t * end_curvature) * left_of(tangent);
        });
        const Point residual = reach - Point{1 / guess.length, 0};
        if (norm(residual) * guess.length < 1e-13) {
            return guess;
        }
        by_length.x += 1 / square(guess.length);
        const double determinant = cross(by_bump, by_length);
        const Guess step{cross(by_length, residual) / determinant, cross(residual, by_bump) / determinant};
        const double share = std::min({1.0, 0.7 / std::abs(step.bump), 0.4 * guess.length / std::abs(step.length)});
        guess = {guess.bump + share * step.bump, std::max(1.0, guess.length + share * step.length)};
        if (!(guess.length < longest_length) || !std::isfinite(guess.bump)) {
            break;
        }
    }
    return std::nullopt;
}

std::optional<TransitionProblem::Guess> TransitionProblem::minimise(Guess guess, bool loop_free) const {
    const Terms terms = terms_of(*this, guess);
    const RAlgorithmResult found = minimise_non_smooth(
        [&](std::span<const double> x, std::span<double> subgradient) {
            return residual_sum(*this, loop_free, x, subgradient);
        },
        std::array{terms[1], terms[2], terms[3], guess.length},
        {.first_step = 0.3, .smallest_move = 1e-12, .most_iterations = 600});
    return found.value < 1e-4 ? std::optional(Guess{found.x[2] / 16, found.x[3]}) : std::nullopt;
}

} // namespace batten
