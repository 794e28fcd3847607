#include "core/transition/transition.h"

#include "core/numerics/quadrature.h"
#include "core/numerics/scalar_search.h"
#include "core/transition/transition_problem.h"

#include <random>

namespace batten {
namespace {

using Guess = TransitionProblem::Guess;

TransitionProblem normalised(const CurvePoint& from, const CurvePoint& to) {
    const Point chord = to.position - from.position;
    for (const CurvePoint& end : {from, to}) {
        if (!(norm(end.position) < largest_coordinate) || !std::isfinite(end.angle + end.curvature)) {
            throw Error(Code::ends_not_finite);
        }
    }
    if (norm(chord) <= 1e-12 * std::max(norm(from.position), 1 / largest_coordinate)) {
        throw Error(Code::ends_coincide);
    }
    return {wrapped(from.angle - angle_of(chord)), wrapped(to.angle - angle_of(chord)),
            from.curvature * norm(chord), to.curvature * norm(chord)};
}

// The curve of a guess, if an integration with error control confirms that it arrives.
std::optional<NaturalArc> confirmed(const TransitionProblem& problem, std::optional<Guess> guess) {
    if (!guess) {
        return std::nullopt;
    }
    const NaturalArc curve = problem.curve(*guess);
    const auto end = integrate([&](double s) { return heading(curve.angle_at(s)); }, 0, curve.length, 1e-11, norm);
    return end && distance(*end, {1, 0}) < 1e-10 ? std::optional(curve) : std::nullopt;
}

NaturalArc placed(const NaturalArc& curve, const CurvePoint& from, const CurvePoint& to) {
    const double chord = distance(from.position, to.position);
    // Adding 0 turns a negative zero into a plain one.
    return {from, curve.length * chord, curve.c / square(chord) + 0.0, curve.b / std::pow(chord, 3) + 0.0,
            curve.a / std::pow(chord, 4) + 0.0};
}

std::optional<NaturalArc> find_loop_free(const TransitionProblem& problem, ConnectSolver solver) {
    const auto accept = [&](std::optional<Guess> guess) {
        const auto curve = confirmed(problem, guess);
        return curve && is_loop_free(*curve, {1, 0}) ? curve : std::nullopt;
    };
    const double a = problem.start_angle;
    const double b = problem.end_angle;
    if (std::max(std::abs(a), std::abs(b)) > pi / 2 + 1e-9) {
        return std::nullopt;
    }
    // The length of a flat clothoid with these end angles, then longer ones.
    const double clothoid = 1 + (2 * a * a - a * b + 2 * b * b) / 30;
    const std::array lengths{clothoid, 1.25 * clothoid, 1.6 * clothoid, 2.2 * clothoid, 3.5 * clothoid};
    for (size_t i = 0; solver == ConnectSolver::newton_first && i < lengths.size(); ++i) {
        if (const auto curve = accept(problem.newton(problem.balanced(lengths[i])))) {
            return curve;
        }
    }
    for (const double length : lengths) {
        const auto found = problem.minimise(problem.balanced(length), true);
        if (const auto curve =
                accept(found && solver == ConnectSolver::newton_first ? problem.newton(*found) : found)) {
            return curve;
        }
    }
    return std::nullopt;
}

} // namespace

// The angle is extreme at the ends and where the curvature, a cubic, changes sign.
bool is_loop_free(const NaturalArc& curve, Point end) {
    constexpr size_t steps = 32;
    const double offset = curve.start.angle - wrapped(curve.start.angle - angle_of(end - curve.start.position));
    const auto is_within = [&](double s) { return std::abs(curve.angle_at(s) - offset) <= pi / 2 + 1e-9; };
    for (size_t i = 0; i <= steps; ++i) {
        const double s = curve.length * ratio(i, steps);
        const double before = curve.length * ratio(std::max<size_t>(i, 1) - 1, steps);
        const auto has_sign_of_end = [&](double t) { return curve.curvature_at(t) * curve.curvature_at(s) >= 0; };
        if (!is_within(s) || (!has_sign_of_end(before) && !is_within(bisect(before, s, has_sign_of_end, 20)))) {
            return false;
        }
    }
    return true;
}

NaturalArc connect_ends(const CurvePoint& from, const CurvePoint& to, ConnectSolver solver) {
    const auto curve = find_loop_free(normalised(from, to), solver);
    if (!curve) {
        throw Error(Code::no_loop_free_transition);
    }
    return placed(*curve, from, to);
}

std::vector<NaturalArc> connect_all(const CurvePoint& from, const CurvePoint& to, const MultistartOptions& options,
                                    const JobControl& control) {
    const TransitionProblem nearest = normalised(from, to);
    std::vector<NaturalArc> found;
    const auto add = [&](const std::optional<NaturalArc>& curve) {
        const auto is_same = [&](const NaturalArc& other) {
            return std::abs(other.length - curve->length) < 1e-6 &&
                   std::abs(other.angle_at(other.length / 2) - curve->angle_at(curve->length / 2)) < 1e-5;
        };
        if (curve && curve->length <= options.longest && std::none_of(found.begin(), found.end(), is_same)) {
            found.push_back(*curve);
        }
    };
    add(find_loop_free(nearest, ConnectSolver::newton_first));
    // The angles as given may ask for whole turns that the nearest angles to the chord do not.
    TransitionProblem as_given = nearest;
    as_given.end_angle = nearest.start_angle + to.angle - from.angle;
    std::mt19937_64 random(options.seed);
    const auto uniform = [&] { return std::ldexp(static_cast<double>(random() >> 11U), -53); };
    for (size_t start = 0; start < options.starts; ++start) {
        control.report(ratio(start, options.starts));
        const TransitionProblem& problem = start % 2 == 0 ? as_given : nearest;
        const double length = std::lerp(1.0, options.longest, uniform());
        const Guess guess{problem.balanced(length).bump + 14 * pi * (uniform() - 0.5), length};
        // Newton's method costs little, and has other basins than the r-algorithm.
        add(confirmed(problem, problem.newton(guess)));
        const auto minimum = problem.minimise(guess, false);
        add(confirmed(problem, minimum ? problem.newton(*minimum) : minimum));
    }
    if (found.empty()) {
        throw Error(Code::no_transition, options.longest);
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const NaturalArc& a, const NaturalArc& b) { return a.length < b.length; });
    std::transform(found.begin(), found.end(), found.begin(),
                   [&](const NaturalArc& curve) { return placed(curve, from, to); });
    return found;
}

Contour contour_along(std::span<const NaturalArc> curves, size_t spans, Unit unit) {
    Profile profile{{}, {}, unit, ProfileKind::open_curve, {}};
    std::vector<Piece> pieces;
    for (const NaturalArc& curve : curves) {
        for (size_t i = 0; i < spans; ++i) {
            const double s = curve.length * ratio(i, spans);
            const NaturalArc piece{curve.at(s), curve.length / static_cast<double>(spans),
                                   curve.c + s * (2 * curve.b + 3 * s * curve.a), curve.b + 3 * s * curve.a,
                                   curve.a};
            profile.points.push_back(piece.start.position);
            pieces.emplace_back(piece);
        }
    }
    profile.points.push_back(curves.back().at(curves.back().length).position);
    Contour contour(std::move(profile));
    for (const Piece& piece : pieces) {
        contour.add_span({&piece, 1});
    }
    return contour;
}

} // namespace batten
