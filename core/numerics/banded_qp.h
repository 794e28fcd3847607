#pragma once

#include "core/numerics/band_matrix.h"
#include "core/numerics/linear_form.h"

#include <limits>

namespace batten {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

/// Conditions a·x + constant ≤ 0, each on `width` neighbouring unknowns.
struct BandRows {
    size_t width = 0;
    std::vector<size_t> first;
    std::vector<double> slopes;
    std::vector<double> constant;
    /// The price of a unit of violation; `unbounded` for a hard row.
    std::vector<double> price;

    [[nodiscard]] size_t size() const { return first.size(); }
};

/// The term weight · (a·x + constant)², on all the unknowns.
struct DenseSquare {
    std::vector<double> slopes;
    double constant = 0;
    double weight = 0;
};

/// Minimise ½ xᵀ H x + gᵀ x + Σ dense squares + Σ price · (row)₊ within bounds and hard rows. H is positive
/// definite.
struct BandedQp {
    BandMatrix hessian;
    std::vector<double> gradient;
    std::vector<double> lower;
    std::vector<double> upper;
    BandRows rows;
    /// Meant to be few: each costs one more solve a step.
    std::vector<DenseSquare> dense_squares;

    /// `row_width` is at most `band_width`. The unknowns start without bounds.
    BandedQp(size_t unknowns, size_t band_width, size_t row_width)
        : hessian(unknowns, band_width), gradient(unknowns), lower(unknowns, -unbounded),
          upper(unknowns, unbounded), rows{row_width, {}, {}, {}, {}} {
        const size_t usual_rows = 4 * unknowns;
        rows.first.reserve(usual_rows);
        rows.slopes.reserve(usual_rows * row_width);
        rows.constant.reserve(usual_rows);
        rows.price.reserve(usual_rows);
    }

    /// Adds weight · form.
    template <size_t Capacity>
    void add_linear(const LinearForm<Capacity>& form, double weight) {
        for (size_t j = 0; j < form.count; ++j) {
            gradient[form.first + j] += weight * form.slopes[j];
        }
    }

    /// Adds weight · form².
    template <size_t Capacity>
    void add_square(const LinearForm<Capacity>& form, double weight) {
        hessian.add_outer_product(form.first, form.terms(), 2 * weight);
        add_linear(form, 2 * weight * form.constant);
    }

    /// Asks for form ≤ 0, at a price for each unit above.
    template <size_t Capacity>
    void add_row(const LinearForm<Capacity>& form, double price = unbounded) {
        rows.first.push_back(form.first);
        for (size_t j = 0; j < rows.width; ++j) {
            rows.slopes.push_back(j < form.count ? form.slopes[j] : 0.0);
        }
        rows.constant.push_back(form.constant);
        rows.price.push_back(price);
    }
};

struct QpOptions {
    /// The duality gap at which to stop, in the objective's units.
    double gap = 1e-9;
    /// How far a hard row or a bound may be missed, relative to its steepness.
    double feasibility = 1e-9;
    /// The barrier weight to start from. A start near the solution does best with a small one.
    double first_barrier = 1;
    size_t most_iterations = 100;
};

enum class QpStatus { solved, infeasible, not_converged };

struct QpSolution {
    QpStatus status = QpStatus::not_converged;
    /// The last iterate, inside the bounds whatever the status.
    std::vector<double> x;
    size_t iterations = 0;
};

/// Mehrotra's predictor–corrector interior-point method, in time linear in the number of unknowns.
/// `start` need not be feasible; if it is empty, the minimum without any conditions is taken. `infeasible` rests on
/// a Farkas certificate, which is a proof where the unknowns are bounded, and otherwise says that no solution lies
/// within 1e6 of the origin.
QpSolution solve_qp(BandedQp problem, std::span<const double> start = {}, const QpOptions& options = {});

} // namespace batten
