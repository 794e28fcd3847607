#include "core/numerics/r_algorithm.h"

#include <Eigen/Core>

namespace batten {

RAlgorithmResult minimise_non_smooth(const NonSmoothFunction& function, std::span<const double> start,
                                     const RAlgorithmOptions& options) {
    constexpr std::size_t longest_walk = 500;
    const auto n = static_cast<Eigen::Index>(start.size());
    Eigen::VectorXd x = Eigen::Map<const Eigen::VectorXd>(start.data(), n);
    Eigen::VectorXd subgradient(n);
    const auto evaluate = [&] { return function({x.data(), start.size()}, {subgradient.data(), start.size()}); };
    RAlgorithmResult best{{start.begin(), start.end()}, evaluate(), 0, false};

    Eigen::MatrixXd metric = Eigen::MatrixXd::Identity(n, n);
    Eigen::VectorXd before(n);
    Eigen::VectorXd change(n);
    Eigen::VectorXd direction(n);
    double step = options.first_step;
    while (best.iterations++ < options.most_iterations) {
        before.noalias() = metric.transpose().lazyProduct(subgradient);
        if (before.norm() == 0) {
            best.converged = true;
            break;
        }
        direction.noalias() = metric.lazyProduct(before) / before.norm();
        double moved = 0;
        std::size_t steps = 0;
        do {
            x -= step * direction;
            moved += step * direction.norm();
            const double value = evaluate();
            if (!std::isfinite(value) || ++steps > longest_walk) {
                return best;
            }
            if (value < best.value) {
                best.value = value;
                best.x.assign(x.begin(), x.end());
            }
            step *= steps % 3 == 0 ? options.step_growth : 1.0;
        } while (direction.dot(subgradient) > 0);
        step *= steps == 1 ? options.step_shrink : 1.0;
        if (moved < options.smallest_move) {
            best.converged = true;
            break;
        }
        change.noalias() = metric.transpose().lazyProduct(subgradient) - before;
        change.normalize();
        direction.noalias() = (1 / options.dilation - 1) * metric.lazyProduct(change);
        metric.noalias() += direction * change.transpose();
    }
    return best;
}

} // namespace batten
