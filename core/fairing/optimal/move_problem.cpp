#include "core/fairing/optimal/move_problem.h"

#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"

namespace batten::optimal {

Points MoveProblem::points_at(const Moves& moves) const {
    Points points = base.points;
    for (size_t i = 0; i < points.size(); ++i) {
        points[i] += scale * moves[i] * directions[i];
    }
    return points;
}

Moves MoveProblem::least_moves() const {
    Moves moves(size());
    for (size_t i = 0; i < moves.size(); ++i) {
        moves[i] = std::clamp(0.0, lower[i], upper[i]);
    }
    return moves;
}

WideView wide_view(const Profile& profile, double reach) {
    WideView view{point_normals(profile.points), std::vector<double>(profile.points.size())};
    for (const IndexRange stretch : split_at(profile.points.size(), profile.corners)) {
        const PointSpan points = slice(profile.points, stretch);
        if (points.size() < 3) {
            continue;
        }
        const std::vector<double> arc = arc_lengths(points);
        const double step = std::min(reach, arc.back() / 4);
        // The margin keeps rounding from choosing between evenly spaced points.
        const double far = step * (1 - 1e-6);
        for (size_t i = 0; i < points.size(); ++i) {
            size_t middle = std::clamp<size_t>(i, 1, points.size() - 2);
            while (middle + 2 < points.size() && arc[middle] < far) {
                ++middle;
            }
            while (middle > 1 && arc.back() - arc[middle] < far) {
                --middle;
            }
            const Point before = points[std::min(middle - 1, interval_at(arc, arc[middle] - far))];
            const Point after = points[std::max(middle, interval_at(arc, arc[middle] + far)) + 1];
            const Point a = points[middle] - before;
            const Point b = after - points[middle];
            const double curvature = circle_curvature(before, points[middle], after);
            const double turned = std::clamp(curvature * (arc[i] - arc[middle]), -1.0, 1.0);
            const Point tangent = unit(dot(b, b) * a + dot(a, a) * b);
            view.normals[stretch.first + i] =
                left_of(i == middle ? tangent : Frame{{}, tangent}.vector_to_world(heading(turned)));
            view.curvatures[stretch.first + i] = curvature;
        }
    }
    return view;
}

std::vector<Form> linearised_curvatures(const MoveProblem& problem, const Moves& moves, bool exact) {
    const Points p = problem.points_at(moves);
    const double side = convex_side(problem.base);
    std::vector<Form> forms(p.size());
    for (size_t i = 1; i + 1 < p.size(); ++i) {
        const Point a = p[i] - p[i - 1];
        const Point b = p[i + 1] - p[i];
        const Point c = a + b;
        const double lengths = std::sqrt(dot(a, a) * dot(b, b) * dot(c, c));
        if (!(lengths > 0)) {
            continue;
        }
        const double factor = 2 * side / lengths;
        const double curvature = factor * cross(a, b);
        Point by_a = -factor * left_of(b);
        Point by_b = factor * left_of(a);
        if (exact) {
            by_a += -curvature * (a / dot(a, a) + c / dot(c, c));
            by_b += -curvature * (b / dot(b, b) + c / dot(c, c));
        }
        const Points& d = problem.directions;
        Form& form = forms[i];
        form =
            problem.scale * Form{i - 1, 3, {-dot(by_a, d[i - 1]), dot(by_a - by_b, d[i]), dot(by_b, d[i + 1])}, 0};
        form.constant = curvature - form(moves);
    }
    return forms;
}

} // namespace batten::optimal
