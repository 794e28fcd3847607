#include "core/fairing/optimal/stage.h"

#include <numeric>

namespace batten::optimal {
namespace {

// Keeps neighbours whose lines converge from meeting: together they may close 60% of the distance between them.
void keep_order(MoveProblem& problem) {
    const Points& p = problem.base.points;
    for (size_t i = 0; i + 1 < p.size(); ++i) {
        const Point span = p[i + 1] - p[i];
        const double closing = problem.scale * dot(problem.directions[i] - problem.directions[i + 1], span);
        if (closing == 0) {
            continue;
        }
        const double most = 0.6 * dot(span, span) / closing;
        for (const size_t j : {i, i + 1}) {
            problem.upper[j] = closing > 0 ? std::min(problem.upper[j], most) : problem.upper[j];
            problem.lower[j] = closing < 0 ? std::max(problem.lower[j], most) : problem.lower[j];
        }
    }
}

} // namespace

Stage point_stage(const Subject& subject) {
    const size_t n = subject.profile.points.size();
    MoveProblem problem{subject.profile,
                        wide_view(subject.profile, 4 * subject.scale).normals,
                        Moves(n),
                        Moves(n),
                        subject.scale,
                        subject.demands,
                        subject.min_curvature,
                        true,
                        subject.symmetric};
    for (size_t i = 0; i < n; ++i) {
        const Leeway& leeway = subject.band[i];
        problem.vertical = problem.vertical && leeway.vertical;
        if (leeway.vertical) {
            problem.directions[i] = sign_of(dot(problem.directions[i], subject.up)) * subject.up;
        }
        problem.upper[i] = leeway.anchored ? 0.0 : leeway.limit / subject.scale * (1 - 1e-10);
        problem.lower[i] = -problem.upper[i];
    }
    if (!problem.vertical) {
        keep_order(problem);
    }
    std::vector<size_t> indices(n);
    std::iota(indices.begin(), indices.end(), 0);
    return {problem, std::move(indices), [problem](const Moves& moves) { return problem.points_at(moves); }};
}

} // namespace batten::optimal
