#include "core/numerics/banded_qp.h"

#include <Eigen/Cholesky>

#include <optional>
#include <utility>

namespace batten {
namespace {

using Array = Eigen::ArrayXd;
using Eigen::Index;

constexpr double rough_gap = 0.01;

Index to_index(size_t count) {
    return static_cast<Index>(count);
}

// Substitutes the unknowns whose bounds meet: an interior-point method needs room inside every bound.
void eliminate_fixed(BandedQp& qp) {
    const size_t n = qp.gradient.size();
    const auto is_fixed = [&](size_t i) { return i < n && qp.lower[i] >= qp.upper[i]; };
    for (size_t i = 0; i < n; ++i) {
        if (!is_fixed(i)) {
            continue;
        }
        for (size_t offset = 1; offset < qp.hessian.width(); ++offset) {
            if (i + offset < n) {
                qp.gradient[i + offset] += std::exchange(qp.hessian.at(i, offset), 0.0) * qp.lower[i];
            }
            if (offset <= i) {
                qp.gradient[i - offset] += std::exchange(qp.hessian.at(i - offset, offset), 0.0) * qp.lower[i];
            }
        }
        for (DenseSquare& term : qp.dense_squares) {
            term.constant += std::exchange(term.slopes[i], 0.0) * qp.lower[i];
        }
        qp.hessian.at(i, 0) = 1;
        qp.gradient[i] = -qp.lower[i];
    }
    for (size_t r = 0; r < qp.rows.size(); ++r) {
        for (size_t j = 0; j < qp.rows.width; ++j) {
            if (const size_t i = qp.rows.first[r] + j; is_fixed(i)) {
                qp.rows.constant[r] += std::exchange(qp.rows.slopes[r * qp.rows.width + j], 0.0) * qp.lower[i];
            }
        }
    }
}

// Bounds and rows as one list of conditions A x ≤ limit with rows of unit length: bounds, hard rows, soft rows.
class Conditions {
public:
    Array limit;
    Array price;
    bool contradictory = false;

    Conditions(const BandedQp& qp, double feasibility) : width_(qp.rows.width) {
        std::vector<double> limits;
        std::vector<double> prices;
        bounds_.reserve(2 * qp.gradient.size());
        limits.reserve(2 * qp.gradient.size() + qp.rows.size());
        prices.reserve(qp.rows.size());
        first_.reserve(qp.rows.size());
        slopes_.reserve(qp.rows.slopes.size());
        for (size_t i = 0; i < qp.gradient.size(); ++i) {
            contradictory = contradictory || qp.lower[i] > qp.upper[i];
            for (const auto& [side, bound] : {std::pair{-1.0, qp.lower[i]}, std::pair{1.0, qp.upper[i]}}) {
                if (std::isfinite(bound) && qp.lower[i] < qp.upper[i]) {
                    bounds_.push_back({i, side});
                    limits.push_back(side * bound);
                }
            }
        }
        for (const bool soft : {false, true}) {
            for (size_t r = 0; r < qp.rows.size(); ++r) {
                if (std::isfinite(qp.rows.price[r]) != soft || qp.rows.price[r] <= 0) {
                    continue;
                }
                const Eigen::Map<const Eigen::VectorXd> row(&qp.rows.slopes[r * width_], to_index(width_));
                const double length = row.norm();
                if (length == 0) {
                    contradictory = contradictory || (!soft && qp.rows.constant[r] > feasibility);
                    continue;
                }
                first_.push_back(qp.rows.first[r]);
                for (const double slope : row) {
                    slopes_.push_back(slope / length);
                }
                limits.push_back(-qp.rows.constant[r] / length);
                if (soft) {
                    prices.push_back(qp.rows.price[r] * length);
                }
            }
        }
        limit = Eigen::Map<Array>(limits.data(), to_index(limits.size()));
        price = Eigen::Map<Array>(prices.data(), to_index(prices.size()));
    }

    [[nodiscard]] Index bound_count() const { return to_index(bounds_.size()); }

    void apply(const double* x, double* values) const {
        for (const Bound& bound : bounds_) {
            *values++ = bound.side * x[bound.unknown];
        }
        with_width(width_, [&](auto width) {
            for (size_t r = 0; r < first_.size(); ++r) {
                double sum = 0;
                for (size_t j = 0; j < width; ++j) {
                    sum += slopes_[r * width + j] * x[first_[r] + j];
                }
                values[r] = sum;
            }
        });
    }

    void add_transposed(const double* values, double* x) const {
        for (const Bound& bound : bounds_) {
            x[bound.unknown] += bound.side * *values++;
        }
        with_width(width_, [&](auto width) {
            for (size_t r = 0; r < first_.size(); ++r) {
                const double value = values[r];
                for (size_t j = 0; j < width; ++j) {
                    x[first_[r] + j] += slopes_[r * width + j] * value;
                }
            }
        });
    }

    void add_normal_matrix(const double* weights, BandMatrix& matrix) const {
        for (const Bound& bound : bounds_) {
            matrix.at(bound.unknown, 0) += *weights++;
        }
        const size_t stride = matrix.width();
        with_width(width_, [&](auto width) {
            for (size_t r = 0; r < first_.size(); ++r) {
                const double* row = &slopes_[r * width];
                double* target = &matrix.at(first_[r], 0);
                for (size_t i = 0; i < width; ++i) {
                    const double scaled = weights[r] * row[i];
                    for (size_t j = i; j < width; ++j) {
                        target[i * stride + j - i] += scaled * row[j];
                    }
                }
            }
        });
    }

private:
    struct Bound {
        size_t unknown;
        double side;
    };

    size_t width_;
    std::vector<Bound> bounds_;
    std::vector<size_t> first_;
    std::vector<double> slopes_;
};

// The dense squares as ½ |Uᵀx + c|². By Woodbury's identity, (B + U Uᵀ)⁻¹ = (I − Z (I + Uᵀ Z)⁻¹ Uᵀ) B⁻¹ with
// Z = B⁻¹ U, so only the band B is factored. Vectors are padded as the band's are.
class DensePart {
public:
    explicit DensePart(const BandedQp& qp)
        : u_(Eigen::MatrixXd::Zero(to_index(qp.gradient.size() + qp.hessian.width()),
                                   std::ssize(qp.dense_squares))),
          c_(u_.cols()), along_(u_.cols()) {
        for (Index k = 0; k < u_.cols(); ++k) {
            const DenseSquare& term = qp.dense_squares[k];
            std::ranges::copy(term.slopes, u_.col(k).begin());
            u_.col(k) *= std::sqrt(2 * term.weight);
            c_[k] = std::sqrt(2 * term.weight) * term.constant;
        }
    }

    void add_gradient(const Array& x, Array& gradient) const {
        for (Index k = 0; k < u_.cols(); ++k) {
            gradient += (u_.col(k).dot(x.matrix()) + c_[k]) * u_.col(k).array();
        }
    }

    void factor(const BandMatrix& band_factors) {
        z_ = u_;
        for (Index k = 0; k < z_.cols(); ++k) {
            band_factors.solve_padded(z_.col(k).data());
        }
        small_.compute(Eigen::MatrixXd::Identity(z_.cols(), z_.cols()) + u_.transpose().lazyProduct(z_));
    }

    /// Turns a solution with the band alone into one with the whole matrix.
    void correct(Array& x) {
        if (u_.cols() > 0) {
            along_.noalias() = u_.transpose().lazyProduct(x.matrix());
            small_.solveInPlace(along_);
            for (Index k = 0; k < z_.cols(); ++k) {
                x -= along_[k] * z_.col(k).array();
            }
        }
    }

private:
    Eigen::MatrixXd u_, z_;
    Eigen::VectorXd c_, along_;
    Eigen::LLT<Eigen::MatrixXd> small_;
};

// Each condition reads a·x + slack − excess = limit, with slack ⟂ force and excess ⟂ reserve = price − force.
// Only soft rows have an excess.
class InteriorPoint {
public:
    InteriorPoint(const BandedQp& qp, const Conditions& conditions, std::span<const double> start, double barrier)
        : qp_(qp), conditions_(conditions), n_(to_index(qp.gradient.size())), m_(conditions.limit.size()),
          soft_(conditions.price.size()), x_(Array::Zero(n_ + to_index(qp.hessian.width()))), dx_(x_),
          stationarity_(x_), slack_(m_), mismatch_(m_), d_slack_(m_), d_force_(m_), factors_(qp.hessian),
          dense_(qp) {
        if (start.empty()) {
            dx_.head(n_) = Eigen::Map<const Array>(qp.gradient.data(), n_);
            dense_.add_gradient(x_, dx_);
            x_ = -dx_;
            factor();
            solve(x_);
        }
        for (size_t i = 0; i < start.size(); ++i) {
            x_[to_index(i)] = std::clamp(start[i], qp.lower[i], qp.upper[i]);
        }
        conditions.apply(x_.data(), slack_.data());
        const Array room = conditions.limit - slack_;
        const double least_slack = 0.1 * std::sqrt(barrier);
        slack_ = room.abs().max(least_slack);
        // Soft rows start on the central path: slack − excess = room, and barrier/slack + barrier/excess = price.
        const Array blur = barrier / conditions.price;
        const Array half = room.tail(soft_).abs() / 2;
        const Array smaller = blur + blur.square() / ((half.square() + blur.square()).sqrt() + half);
        slack_.tail(soft_) = smaller + room.tail(soft_).max(0.0);
        excess_ = smaller + (-room.tail(soft_)).max(0.0);
        force_ = barrier / slack_;
        reserve_ = barrier / excess_;
    }

    [[nodiscard]] const Array& x() const { return x_; }
    [[nodiscard]] double gap() const { return (slack_ * force_).sum() + (excess_ * reserve_).sum(); }
    /// The share of the first iterate's residuals that is left, were there no rounding.
    [[nodiscard]] double residual_share() const { return residual_share_; }

    [[nodiscard]] double violation() const {
        return m_ > soft_ ? (mismatch_ - slack_).head(m_ - soft_).maxCoeff() : 0.0;
    }

    void update_residuals() {
        qp_.hessian.multiply(x_.data(), stationarity_.data());
        stationarity_.head(n_) += Eigen::Map<const Array>(qp_.gradient.data(), n_);
        dense_.add_gradient(x_, stationarity_);
        conditions_.add_transposed(force_.data(), stationarity_.data());
        conditions_.apply(x_.data(), mismatch_.data());
        mismatch_ += slack_ - conditions_.limit;
        mismatch_.tail(soft_) -= excess_;
    }

    // The hard rows, weighted by their forces, add up to a condition that no x within the bounds can meet.
    [[nodiscard]] bool proves_infeasible() const {
        const Index bounds = conditions_.bound_count();
        const Index hard = m_ - soft_ - bounds;
        if (hard == 0) {
            return false;
        }
        Array weights = Array::Zero(m_);
        weights.segment(bounds, hard) = force_.segment(bounds, hard) / force_.segment(bounds, hard).maxCoeff();
        Array combined = Array::Zero(x_.size());
        conditions_.add_transposed(weights.data(), combined.data());
        const double far = 1e6;
        double least = 0;
        for (size_t i = 0; i < qp_.gradient.size(); ++i) {
            const double slope = combined[to_index(i)];
            const double bound = slope > 0 ? qp_.lower[i] : qp_.upper[i];
            least += slope * (std::isfinite(bound) ? bound : std::copysign(far, bound));
        }
        return least > (weights * conditions_.limit).sum() + 1e-12;
    }

    /// One predictor–corrector step; false if rounding has made it useless.
    bool step() {
        per_force_ = force_.inverse();
        per_slack_ = slack_.inverse();
        per_reserve_ = reserve_.inverse();
        per_excess_ = excess_.inverse();
        stiffness_ = force_ * per_slack_;
        stiffness_.tail(soft_) = ((slack_ * per_force_).tail(soft_) + excess_ * per_reserve_).inverse();
        factors_ = qp_.hessian;
        conditions_.add_normal_matrix(stiffness_.data(), factors_);
        factor();

        slack_aim_ = -slack_;
        excess_aim_ = -excess_;
        const double reach = std::min(1.0, find_direction());
        double barrier = 0;
        if (m_ > 0) {
            const double now = gap();
            const double predicted =
                ((slack_ + reach * d_slack_) * (force_ + reach * d_force_)).sum() +
                ((excess_ + reach * d_excess_) * (reserve_ - reach * d_force_.tail(soft_))).sum();
            const double shrink = std::clamp(predicted / now, 0.0, 1.0);
            barrier = shrink * shrink * shrink * now / static_cast<double>(m_ + soft_);
        }
        // The second-order term misleads when the predictor was cut very short.
        const double trust = std::min(1.0, 3 * reach);
        slack_aim_ = (barrier - trust * d_slack_ * d_force_) * per_force_ - slack_;
        excess_aim_ = (barrier + trust * d_excess_ * d_force_.tail(soft_)) * per_reserve_ - excess_;
        const double length = std::min(1.0, 0.99 * find_direction());
        if (!(length > 0) || !std::isfinite(dx_.sum())) {
            return false;
        }
        x_ += length * dx_;
        slack_ += length * d_slack_;
        force_ += length * d_force_;
        excess_ += length * d_excess_;
        reserve_ -= length * d_force_.tail(soft_);
        stationarity_ *= 1 - length;
        mismatch_ *= 1 - length;
        residual_share_ *= 1 - length;
        return true;
    }

private:
    void factor() {
        factors_.factor();
        dense_.factor(factors_);
    }

    void solve(Array& x) {
        factors_.solve_padded(x.data());
        dense_.correct(x);
    }

    // Newton's step towards the aims; returns how much of it keeps every variable positive.
    double find_direction() {
        pull_ = mismatch_ + slack_aim_;
        pull_.tail(soft_) -= excess_aim_;
        pull_ *= stiffness_;
        dx_ = stationarity_;
        conditions_.add_transposed(pull_.data(), dx_.data());
        dx_ = -dx_;
        solve(dx_);
        conditions_.apply(dx_.data(), d_force_.data());
        d_force_ = d_force_ * stiffness_ + pull_;
        d_slack_ = slack_aim_ - slack_ * per_force_ * d_force_;
        d_excess_ = excess_aim_ + excess_ * per_reserve_ * d_force_.tail(soft_);
        double fastest_fall = m_ > 0 ? -(d_slack_ * per_slack_).min(d_force_ * per_force_).minCoeff() : 0.0;
        if (soft_ > 0) {
            fastest_fall = std::max(fastest_fall,
                                    (-d_excess_ * per_excess_).max(d_force_.tail(soft_) * per_reserve_).maxCoeff());
        }
        return fastest_fall > 0 ? 1 / fastest_fall : unbounded;
    }

    const BandedQp& qp_;
    const Conditions& conditions_;
    Index n_, m_, soft_;
    Array x_, dx_, stationarity_;
    Array slack_, force_, excess_, reserve_, mismatch_;
    Array per_slack_, per_force_, per_excess_, per_reserve_;
    Array stiffness_, pull_, slack_aim_, excess_aim_, d_slack_, d_force_, d_excess_;
    BandMatrix factors_;
    DensePart dense_;
    double residual_share_ = 1;
};

} // namespace

QpSolution solve_qp(BandedQp problem, std::span<const double> start, const QpOptions& options) {
    eliminate_fixed(problem);
    const Conditions conditions(problem, options.feasibility);
    QpSolution solution;
    if (conditions.contradictory) {
        return {QpStatus::infeasible, problem.lower, 0};
    }
    double barrier = options.first_barrier;
    double share_before = 1;
    int restarts = 0;
    std::optional<InteriorPoint> attempt(std::in_place, problem, conditions, start, barrier);
    const double residual_share = std::min(options.gap, 1e-5);
    for (; solution.iterations < options.most_iterations; ++solution.iterations) {
        // Short steps mean that the forces needed dwarf the barrier; it would take long to grow into them.
        if (solution.iterations % 3 == 0 && solution.iterations > 0) {
            if (restarts < 4 && attempt->residual_share() > std::max(0.6 * share_before, 1e-3)) {
                attempt.emplace(problem, conditions, start, barrier *= 1e3);
                ++restarts;
            }
            share_before = attempt->residual_share();
        }
        InteriorPoint& method = *attempt;
        // A step scales the residuals. Working them out afresh only corrects rounding, which a rough solve can
        // bear.
        if (options.gap < rough_gap || method.residual_share() == 1) {
            method.update_residuals();
        }
        const bool feasible = method.violation() <= options.feasibility;
        if (feasible && method.gap() <= options.gap && method.residual_share() <= residual_share) {
            solution.status = QpStatus::solved;
            break;
        }
        if (!feasible && method.proves_infeasible()) {
            solution.status = QpStatus::infeasible;
            break;
        }
        if (!method.step()) {
            break;
        }
    }
    solution.x.resize(problem.gradient.size());
    for (size_t i = 0; i < solution.x.size(); ++i) {
        solution.x[i] = std::clamp(attempt->x()[to_index(i)], problem.lower[i], problem.upper[i]);
    }
    return solution;
}

} // namespace batten
