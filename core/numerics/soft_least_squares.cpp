#include "core/numerics/soft_least_squares.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace batten {
namespace {

using Values = std::vector<double>;

double inner(const Values& a, const Values& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

class SoftSolver {
public:
    explicit SoftSolver(const SoftProblem& problem)
        : problem_(problem), count_(problem.ties.size()), step_(count_ + width), blocks_(count_),
          outside_(problem.rows.size()), values_(problem.rows.size()), changes_(problem.rows.size()) {
        for (size_t i = 0; i < count_; ++i) {
            const Tie tie = problem.ties[i];
            unknowns_ = std::max(unknowns_, tie.unknown + 1);
            blocks_[i][0] = problem.damping[i];
            for (size_t j = i; j < std::min(i + width, count_) && tie.factor != 0; ++j) {
                if (const Tie other = problem.ties[j]; other.factor != 0) {
                    band_ = std::max(band_, std::max(tie.unknown, other.unknown) + 1 -
                                                std::min(tie.unknown, other.unknown));
                }
            }
        }
        blocks_.resize(count_ + width);
        for (size_t r = 0; r < values_.size(); ++r) {
            const SoftRow& row = problem.rows[r];
            values_[r] = row.value;
            outside_[r] = row.excess(row.value) != 0 ? 1 : 0;
            add_square(row, row.pull + (outside_[r] != 0 ? row.stiffness : 0.0));
        }
        for (const WideRow& row : problem.wide_rows) {
            wide_values_.push_back(row.value);
        }
    }

    SoftStep solve(int most_iterations) {
        const double at_start = cost();
        for (int iteration = 0; iteration < most_iterations; ++iteration) {
            advance(newton_direction());
            if (iteration + 1 == most_iterations || !update_outside()) {
                break;
            }
        }
        step_.resize(count_);
        return {std::move(step_), at_start - cost()};
    }

    [[nodiscard]] double hat_trace(size_t rows) {
        BandMatrix hessian = folded_hessian();
        hessian.factor();
        const BandMatrix inverse = hessian.inverse_band();
        std::ranges::fill(blocks_, std::array<double, width>{});
        for (const SoftRow& row : std::span(problem_.rows).first(rows)) {
            add_square(row, row.pull);
        }
        const BandMatrix part = folded_hessian();
        double trace = 0;
        for (size_t i = 0; i < unknowns_; ++i) {
            for (size_t j = 0; j < band_ && i + j < unknowns_; ++j) {
                trace += (j > 0 ? 2 : 1) * inverse.at(i, j) * part.at(i, j);
            }
        }
        return trace;
    }

private:
    static constexpr size_t width = SoftRow::width;

    void add_square(const SoftRow& row, double weight) {
        if (weight == 0) {
            return;
        }
        const std::array<double, width> slopes = row.slopes;
#pragma GCC unroll 12
        for (size_t i = 0; i < width; ++i) {
            const double factor = weight * slopes[i];
            double* entries = blocks_[row.first + i].data();
#pragma GCC unroll 12
            for (size_t j = i; j < width; ++j) {
                entries[j - i] += factor * slopes[j];
            }
        }
    }

    bool update_outside() {
        bool changed = false;
        for (size_t r = 0; r < values_.size(); ++r) {
            const SoftRow& row = problem_.rows[r];
            if (const char outside = row.excess(values_[r]) != 0 ? 1 : 0; outside != outside_[r]) {
                add_square(row, outside != 0 ? row.stiffness : -row.stiffness);
                outside_[r] = outside;
                changed = true;
            }
        }
        return changed;
    }

    [[nodiscard]] double cost() const {
        double sum = 0;
        for (size_t r = 0; r < values_.size(); ++r) {
            const SoftRow& row = problem_.rows[r];
            const double off = values_[r] - row.centre;
            const double excess = row.excess(values_[r]);
            sum += row.pull * off * off + row.stiffness * excess * excess;
        }
        for (size_t r = 0; r < wide_values_.size(); ++r) {
            sum += problem_.wide_rows[r].pull * wide_values_[r] * wide_values_[r];
        }
        return sum;
    }

    [[nodiscard]] Values folded(const Values& by_variable) const {
        Values by_unknown(unknowns_);
        for (size_t i = 0; i < count_; ++i) {
            by_unknown[problem_.ties[i].unknown] += problem_.ties[i].factor * by_variable[i];
        }
        return by_unknown;
    }

    [[nodiscard]] BandMatrix folded_hessian() const {
        BandMatrix hessian(unknowns_, band_);
        for (size_t i = 0; i < count_; ++i) {
            const Tie a = problem_.ties[i];
            for (size_t j = 0; j < width && i + j < count_ && a.factor != 0; ++j) {
                if (const Tie b = problem_.ties[i + j]; b.factor != 0) {
                    const auto [low, high] = std::minmax(a.unknown, b.unknown);
                    hessian.at(low, high - low) +=
                        (j > 0 && low == high ? 2 : 1) * a.factor * b.factor * blocks_[i][j];
                }
            }
        }
        return hessian;
    }

    [[nodiscard]] Values downhill() const {
        Values force(count_ + width);
        for (size_t i = 0; i < count_; ++i) {
            force[i] = -problem_.damping[i] * step_[i];
        }
        for (size_t r = 0; r < values_.size(); ++r) {
            const SoftRow& row = problem_.rows[r];
            const double size = row.pull * (values_[r] - row.centre) + row.stiffness * row.excess(values_[r]);
            if (size != 0) {
                const std::array<double, width> slopes = row.slopes;
                double* entries = &force[row.first];
#pragma GCC unroll 12
                for (size_t j = 0; j < width; ++j) {
                    entries[j] -= size * slopes[j];
                }
            }
        }
        for (size_t r = 0; r < wide_values_.size(); ++r) {
            for (size_t i = 0; i < count_; ++i) {
                force[i] -= problem_.wide_rows[r].pull * wide_values_[r] * problem_.wide_rows[r].slopes[i];
            }
        }
        return folded(force);
    }

    // The wide rows enter one after the other by the Sherman–Morrison formula.
    [[nodiscard]] Values newton_direction() const {
        BandMatrix hessian = folded_hessian();
        hessian.factor();
        std::vector<Values> slopes;
        std::vector<Values> solved;
        for (const WideRow& row : problem_.wide_rows) {
            slopes.push_back(folded(row.slopes));
            solved.push_back(hessian.solve(slopes.back()));
        }
        solved.push_back(hessian.solve(downhill()));
        for (size_t r = 0; r < slopes.size(); ++r) {
            const double pull = problem_.wide_rows[r].pull;
            const double share = pull / (1 + pull * inner(slopes[r], solved[r]));
            for (size_t later = r + 1; later < solved.size(); ++later) {
                const double factor = share * inner(slopes[r], solved[later]);
                for (size_t i = 0; i < unknowns_; ++i) {
                    solved[later][i] -= factor * solved[r][i];
                }
            }
        }
        Values direction(count_ + width);
        for (size_t i = 0; i < count_; ++i) {
            direction[i] = problem_.ties[i].factor * solved.back()[problem_.ties[i].unknown];
        }
        return direction;
    }

    void advance(const Values& direction) {
        double slope = 0;
        double bend = 0;
        const auto add_quadratic = [&](double weight, double value, double change) {
            slope += weight * value * change;
            bend += weight * change * change;
        };
        for (size_t i = 0; i < count_; ++i) {
            add_quadratic(problem_.damping[i], step_[i], direction[i]);
        }
        Values wide_changes;
        for (size_t r = 0; r < wide_values_.size(); ++r) {
            wide_changes.push_back(inner(problem_.wide_rows[r].slopes, direction));
            add_quadratic(problem_.wide_rows[r].pull, wide_values_[r], wide_changes[r]);
        }
        crossing_.clear();
        for (size_t r = 0; r < values_.size(); ++r) {
            const SoftRow& row = problem_.rows[r];
            std::array<double, 2> sums{};
#pragma GCC unroll 12
            for (size_t j = 0; j < width; ++j) {
                sums[j % 2] += row.slopes[j] * direction[row.first + j];
            }
            changes_[r] = sums[0] + sums[1];
            add_quadratic(row.pull, values_[r] - row.centre, changes_[r]);
            if (outside_[r] != 0 || row.excess(values_[r] + changes_[r]) != 0) {
                crossing_.push_back(r);
            }
        }
        const double share = best_share(slope, bend);
        for (size_t i = 0; i < count_; ++i) {
            step_[i] += share * direction[i];
        }
        for (size_t r = 0; r < values_.size(); ++r) {
            values_[r] += share * changes_[r];
        }
        for (size_t r = 0; r < wide_values_.size(); ++r) {
            wide_values_[r] += share * wide_changes[r];
        }
    }

    // Newton's method on the cost's derivative along the line, which is piecewise linear and rising.
    [[nodiscard]] double best_share(double smooth_slope, double smooth_bend) const {
        double share = 1;
        double too_short = 0;
        double too_long = 1;
        for (int iteration = 0; iteration < 8; ++iteration) {
            double slope = smooth_slope + share * smooth_bend;
            double bend = smooth_bend;
            for (const size_t r : crossing_) {
                const SoftRow& row = problem_.rows[r];
                const double excess = row.excess(values_[r] + share * changes_[r]);
                slope += row.stiffness * excess * changes_[r];
                bend += excess != 0 ? row.stiffness * changes_[r] * changes_[r] : 0.0;
            }
            const double next = share - slope / bend;
            if (!(std::abs(next - share) > 0.01 * share) || (slope < 0 && share == 1)) {
                break;
            }
            (slope < 0 ? too_short : too_long) = share;
            share = next > too_short && next < too_long ? next : (too_short + too_long) / 2;
        }
        return share;
    }

    const SoftProblem& problem_;
    size_t count_;
    size_t unknowns_ = 1;
    size_t band_ = width;
    Values step_;
    /// The Hessian by the variables, each row from its diagonal on.
    std::vector<std::array<double, width>> blocks_;
    std::vector<char> outside_;
    std::vector<size_t> crossing_;
    Values values_;
    Values changes_;
    Values wide_values_;
};

} // namespace

SoftStep solve_soft(const SoftProblem& problem, int most_iterations) {
    return SoftSolver(problem).solve(most_iterations);
}

double degrees_of_freedom(const SoftProblem& problem, size_t rows) {
    return SoftSolver(problem).hat_trace(rows);
}

} // namespace batten
