// Fits a fin to a scan. The objective is
//
//     Σ cauchy(distance across the surface / noise)  +  λ · ∫ |third derivative along the span|²
//
// over the moves of the control points along their rows' normals. Each Gauss–Newton round takes the λ with the
// least sum of squares plus a price for each degree of freedom. With that price the surface of a simulated scan
// lies within a third of the noise of the true one.

#include "core/surface/scan/surface_fit.h"

#include "core/geometry/lean_spline.h"
#include "core/numerics/band_matrix.h"
#include "core/numerics/statistics.h"
#include "core/surface/fin_geometry.h"
#include "core/surface/scan/first_surface.h"

#include <numeric>

namespace batten::surface {
namespace {

// What a degree of degrees_of_freedom must gain, in squared deviations. Akaike's 2 would leave waves.
constexpr double price_per_dof = 8;
constexpr size_t most_fit_rounds = 10;

// One linearisation. The unknowns are the control points' moves, row after row.
class FitRound {
public:
    FitRound(Fin& fin, std::span<const Point3> points, double least_noise)
        : fin_(fin), columns_(fin.rows[0].size()), size_(columns_ * fin.rows.size()),
          normal_(size_, fin.span_degree * columns_ + fin.degree + 1), right_side_(size_), projection_(fin) {
        for (size_t j = 0; j < fin.rows.size(); ++j) {
            const BSpline velocity = fin.row(j).derivative();
            for (size_t i = 0; i < columns_; ++i) {
                directions_.push_back(-left_of(unit(velocity.at(greville_abscissa(fin.knots, fin.degree, i)))));
            }
        }
        std::vector<double> misses;
        for (const Point3& p : points) {
            misses.push_back(std::abs(feet_.emplace_back(projection_.foot(p)).deviation));
        }
        noise_ = std::max(robust_deviation(std::move(misses)), least_noise);
        for (size_t k = 0; k < points.size(); ++k) {
            if (is_on_a_side(feet_[k])) {
                add_point(points[k].z, feet_[k]);
            }
        }
    }

    [[nodiscard]] double noise() const { return noise_; }

    /// Returns the root mean square of the moves at the points, in deviations.
    double move(Spanwise spanwise) {
        double mean_weight = 0;
        for (size_t k = 0; k < size_; ++k) {
            mean_weight += normal_.at(k, 0) / static_cast<double>(size_);
        }
        const bool faired = spanwise == Spanwise::faired && fin_.span_degree == 3;
        Solution best = faired ? Solution{} : solved(0);
        for (int power = 5; faired && power >= -5; --power) {
            Solution trial = solved(mean_weight * std::pow(10.0, power));
            if (best.moves.empty() || trial.score < best.score) {
                best = std::move(trial);
            }
        }
        for (size_t k = 0; k < size_; ++k) {
            fin_.rows[k / columns_][k % columns_] += best.moves[k] * directions_[k];
        }
        return std::sqrt(best.change / static_cast<double>(feet_.size())) / noise_;
    }

    /// The middles of the intervals in which the residuals, taken over the whole span, are no mere noise.
    [[nodiscard]] std::vector<double> wanted_knots() const {
        constexpr size_t bins = 4;
        const std::vector<double>& breaks = projection_.geometry().around().breaks();
        // For each bin, the sum of the residuals and their count.
        std::vector<std::array<Point, bins>> sums(breaks.size() - 1);
        for (const FinFoot& foot : feet_) {
            const size_t k = interval_at(breaks, foot.t);
            const auto bin = static_cast<size_t>(bins * (foot.t - breaks[k]) / (breaks[k + 1] - breaks[k]));
            if (is_on_a_side(foot) && std::abs(foot.deviation) < 30 * noise_) {
                sums[k][std::min(bin, bins - 1)] += {std::clamp(foot.deviation / noise_, -3.0, 3.0), 1};
            }
        }
        std::vector<std::pair<double, double>> ranked;
        for (size_t k = 0; k < sums.size(); ++k) {
            double gain = 0;
            double count = 0;
            for (const Point sum : sums[k]) {
                gain += square(sum.x) / std::max(sum.y, 1.0);
                count += sum.y;
            }
            // A scanner's errors are not independent, so a shape must also be large enough to matter.
            if (gain > bins * price_per_dof && gain > square(0.12) * count && breaks[k + 1] - breaks[k] > 0.008) {
                ranked.emplace_back(gain, std::midpoint(breaks[k], breaks[k + 1]));
            }
        }
        std::ranges::sort(ranked, std::greater<>());
        std::vector<double> knots;
        for (const auto& [gain, knot] : ranked) {
            if (columns_ + knots.size() < most_scan_control_points && gain > ranked[0].first / 4) {
                knots.push_back(knot);
            }
        }
        return knots;
    }

private:
    struct Solution {
        std::vector<double> moves;
        /// The sum of the squared moves at the points.
        double change = 0;
        double score = 0;
    };

    [[nodiscard]] bool is_on_a_side(const FinFoot& foot) const {
        return foot.from_base > std::max(3 * noise_, std::abs(foot.offset) * (1 + 1e-6)) && foot.t > 0 &&
               foot.t < 1;
    }

    // Cauchy's weights let go of outliers, and still draw a part that starts far off.
    void add_point(double span, const FinFoot& foot) {
        const FinGeometry& geometry = projection_.geometry();
        const FinGeometry::Blend along = geometry.blend(span);
        const size_t interval = interval_at(geometry.around().breaks(), foot.t);
        const SpanWeights around = geometry.around().weights(interval, foot.t);
        const double weight = square(foot.slant) / (1 + square(foot.deviation / (4 * noise_)));
        std::array<std::pair<size_t, double>, 4 * span_order> terms;
        size_t count = 0;
        for (size_t j = 0; j <= fin_.span_degree; ++j) {
            for (size_t i = 0; i <= fin_.degree; ++i) {
                const size_t k = (along.first + j) * columns_ + geometry.around().first_control(interval) + i;
                terms[count++] = {k, along.weights[j] * around[i] * dot(directions_[k], foot.normal)};
            }
        }
        add_square(normal_, right_side_, std::span(terms).first(count), foot.offset, weight);
    }

    // Adds weight · (Σ term · unknown − wanted)², for ascending unknowns.
    static void add_square(BandMatrix& matrix, std::vector<double>& right_side,
                           std::span<const std::pair<size_t, double>> terms, double wanted, double weight) {
        for (size_t a = 0; a < terms.size(); ++a) {
            const double scaled = weight * terms[a].second;
            right_side[terms[a].first] += scaled * wanted;
            for (size_t b = a; b < terms.size(); ++b) {
                matrix.at(terms[a].first, terms[b].first - terms[a].first) += scaled * terms[b].second;
            }
        }
    }

    [[nodiscard]] Solution solved(double penalty_weight) const {
        BandMatrix matrix = normal_;
        std::vector<double> right_side = right_side_;
        // A slight damping holds what no point sees.
        for (size_t k = 0; k < size_; ++k) {
            matrix.at(k, 0) += 0.002;
            if (k % columns_ > 0) {
                add_square(matrix, right_side, std::array{std::pair(k - 1, -1.0), std::pair(k, 1.0)}, 0, 0.02);
            }
        }
        for (const auto& [first, weights] : spanwise_roughness(fin_)) {
            for (size_t i = 0; i < columns_; ++i) {
                const Point across =
                    unit(directions_[(first + 1) * columns_ + i] + directions_[(first + 2) * columns_ + i]);
                std::array<std::pair<size_t, double>, 4> terms;
                double present = 0;
                for (size_t j = 0; j < terms.size(); ++j) {
                    const size_t k = (first + j) * columns_ + i;
                    terms[j] = {k, weights[j] * dot(directions_[k], across)};
                    present += weights[j] * dot(fin_.rows[first + j][i] - fin_.rows[first][i], across);
                }
                add_square(matrix, right_side, terms, -present, penalty_weight);
            }
        }
        matrix.factor();
        Solution solution{matrix.solve(std::move(right_side))};
        const std::vector<double>& moves = solution.moves;
        const BandMatrix inverse = matrix.inverse_band();
        double degrees_of_freedom = 0;
        for (size_t k = 0; k < size_; ++k) {
            for (size_t offset = 0; offset < std::min(normal_.width(), size_ - k); ++offset) {
                const double entry = (offset == 0 ? 1 : 2) * normal_.at(k, offset);
                degrees_of_freedom += entry * inverse.at(k, offset);
                solution.change += entry * moves[k] * moves[k + offset];
            }
        }
        const double gain =
            2 * std::inner_product(moves.begin(), moves.end(), right_side_.begin(), 0.0) - solution.change;
        solution.score = price_per_dof * degrees_of_freedom - gain / square(noise_);
        return solution;
    }

    Fin& fin_;
    size_t columns_;
    size_t size_;
    BandMatrix normal_;
    std::vector<double> right_side_;
    FinProjection projection_;
    Points directions_;
    std::vector<FinFoot> feet_;
    double noise_ = 0;
};

void add_knot_to_rows(Fin& fin, double knot) {
    BSpline row;
    for (size_t j = 0; j < fin.rows.size(); ++j) {
        row = with_knot(fin.row(j), knot);
        fin.rows[j] = row.control;
    }
    fin.knots = row.knots;
}

} // namespace

double fit_to_points(Fin& fin, std::span<const Point3> points, double least_noise, Spanwise spanwise,
                     const JobControl& control) {
    // The residuals speak for knots only when the last move was made on the present ones.
    bool fitted = false;
    for (size_t number = 1;; ++number) {
        control.report(ratio(number - 1, most_fit_rounds));
        FitRound round(fin, points, least_noise);
        const std::vector<double> knots =
            fitted && number + 1 < most_fit_rounds ? round.wanted_knots() : std::vector<double>();
        const double moved = round.move(spanwise);
        if (number == most_fit_rounds || (fitted && knots.empty() && moved < 0.05)) {
            return round.noise();
        }
        for (const double knot : knots) {
            add_knot_to_rows(fin, knot);
        }
        fitted = knots.empty();
    }
}

double move_to_points(Fin& fin, std::span<const Point3> points, double least_noise) {
    FitRound round(fin, points, least_noise);
    round.move(Spanwise::faired);
    return round.noise();
}

} // namespace batten::surface
