#include "core/measurement/piece_fit.h"

#include "core/measurement/span_equations.h"
#include "core/numerics/quadrature.h"

namespace batten::measurement {
namespace {

constexpr size_t quintic = 5;

// In χ²: the price of making the third derivative's integral e times as large.
constexpr double pace_price = 6;

// In χ², for moving a control point by the size of the whole. It keeps a poor fit from running wild.
constexpr double tether_price = 100;

class PieceSolver {
public:
    explicit PieceSolver(Piece& piece) : piece_(piece), basis_(quintic, piece.spline.knots) {
        for (const Sample& sample : piece.samples) {
            total_weight_ += sample.weight;
            counted_ += sample.counts() ? 1 : 0;
        }
        for (size_t span = 0; span < basis_.span_count(); ++span) {
            const double width = basis_.breaks()[span + 1] - basis_.breaks()[span];
            for (const auto [share, weight] : gauss_4) {
                const double t = basis_.breaks()[span] + share * width;
                nodes_.push_back({span, weight * width, basis_.weights(span, t, 3)});
                // The second derivative only decides for a piece of two samples.
                nodes_.push_back({span, 1e-3 * weight * width, basis_.weights(span, t, 2)});
            }
        }
    }

    void lay() {
        SpanEquations equations = blank();
        const SpanCurve now = curve();
        for (const Sample& sample : piece_.samples) {
            if (sample.standing != Standing::masked) {
                const auto foot = now.at(sample.t);
                add_position(equations, foot, {1, 0}, sample.position, sample.weight);
                add_position(equations, foot, {0, 1}, sample.position, sample.weight);
            }
        }
        add_ends(equations, now);
        add_pace(equations, 1e-5 * total_weight_ * std::pow(3.0 * static_cast<double>(basis_.span_count()), -6));
        move(equations.solve(0));
        find_feet();
    }

    void fit(std::span<const SignDemand> demands) {
        constexpr int most_steps = 30;
        // At first, a step of a thirtieth of the whole costs one unit of χ².
        double damping = 1000;
        const Points start = piece_.spline.control;
        // Demands are priced in the variance that the free fit found.
        const auto variance = [&] { return demands.empty() ? current_variance() : piece_.variance; };
        for (int step = 0; step < most_steps; ++step) {
            const double scale = variance();
            const double pace_weight = pace_price * scale / (roughness() + 1);
            const auto cost = [&] {
                return piece_.misfit() + held_misfit() + pace_weight * roughness() +
                       scale * (breach(demand_rows(basis_, curve(), demands)) + tether_price * travel(start));
            };
            SpanEquations equations = sample_equations();
            add_held(equations, anchor_weight());
            add_pace(equations, pace_weight);
            add_tether(equations, start, scale * tether_price);
            const std::vector<DemandRow> rows = demand_rows(basis_, curve(), demands);
            const double before = cost();
            const Points control = piece_.spline.control;
            const std::vector<Sample> samples = piece_.samples;
            double gain = 0;
            while (!(gain > 0) && damping < 1e12) {
                move(step_within(equations, rows, scale, damping * scale));
                find_feet();
                gain = before - cost();
                if (!(gain > 0)) {
                    piece_.spline.control = control;
                    piece_.samples = samples;
                }
                damping = gain > 0 ? std::max(damping / 5, 1.0) : damping * 10;
            }
            if (!(gain > 0.05 * scale)) {
                break;
            }
        }
        if (demands.empty()) {
            const SpanEquations data = sample_equations();
            SpanEquations all = data;
            add_held(all, anchor_weight());
            add_pace(all, pace_price * current_variance() / (roughness() + 1));
            piece_.freedom =
                all.share_of(data, 1e-7 * total_weight_ / static_cast<double>(piece_.spline.control.size()));
            piece_.variance =
                std::max(piece_.misfit() / std::max(counted_ - piece_.freedom, 1.0), square(least_noise));
        }
    }

    // The least change of the curve that meets the anchors.
    void settle() {
        if (std::ranges::find(piece_.samples, Standing::anchor, &Sample::standing) != piece_.samples.end()) {
            for (int step = 0; step < 4; ++step) {
                SpanEquations equations = blank();
                add_held(equations, 1e6 * total_weight_);
                move(equations.solve(total_weight_));
                find_feet();
            }
        }
        if (piece_.ends) {
            Points& control = piece_.spline.control;
            control.front() = piece_.ends->front().pinned ? piece_.ends->front().position : control.front();
            control.back() = piece_.ends->back().pinned ? piece_.ends->back().position : control.back();
        }
    }

private:
    struct Node {
        size_t span;
        double weight;
        SpanWeights basis;
    };

    [[nodiscard]] SpanCurve curve() const { return {basis_, piece_.spline.control, piece_.periodic()}; }
    [[nodiscard]] SpanEquations blank() const { return {basis_.span_count(), piece_.periodic()}; }
    [[nodiscard]] double anchor_weight() const { return 100 * total_weight_; }

    [[nodiscard]] double current_variance() const {
        return std::max(piece_.misfit() / std::max(counted_, 1.0), square(least_noise));
    }

    [[nodiscard]] Point value_at(const Node& node) const {
        Point sum;
        for (size_t j = 0; j < span_order; ++j) {
            sum += node.basis[j] * piece_.spline.control[node.span + j];
        }
        return sum;
    }

    [[nodiscard]] double roughness() const {
        double sum = 0;
        for (const Node& node : nodes_) {
            const Point value = value_at(node);
            sum += node.weight * dot(value, value);
        }
        return sum;
    }

    [[nodiscard]] double held_misfit() const {
        double sum = 0;
        for (const Sample& sample : piece_.samples) {
            sum += sample.standing == Standing::anchor ? anchor_weight() * square(sample.offset) : 0.0;
        }
        return sum;
    }

    void add_position(SpanEquations& equations, const Foot& foot, Point direction, Point target,
                      double weight) const {
        const double t = piece_.periodic() ? foot.t - std::floor(foot.t) : foot.t;
        equations.add(foot.span, row_along(basis_.weights(foot.span, t), direction),
                      dot(foot.jet.position - target, direction), weight);
    }

    void add_ends(SpanEquations& equations, const SpanCurve& now) const {
        for (size_t side = 0; side < (piece_.ends ? 2 : 1); ++side) {
            const PieceEnd& end = piece_.ends ? piece_.ends->at(side) : piece_.start;
            const auto foot = now.at(static_cast<double>(side));
            add_position(equations, foot, end.outwards, end.position, 1e4 * total_weight_);
            if (end.pinned) {
                add_position(equations, foot, left_of(end.outwards), end.position, 1e4 * total_weight_);
            }
        }
    }

    void add_held(SpanEquations& equations, double weight) const {
        const SpanCurve now = curve();
        add_ends(equations, now);
        for (const Sample& sample : piece_.samples) {
            if (sample.standing == Standing::anchor) {
                const auto foot = now.at(sample.t);
                add_position(equations, foot, left_of(unit(foot.jet.velocity)), sample.position, weight);
            }
        }
    }

    void add_pace(SpanEquations& equations, double weight) const {
        for (const Node& node : nodes_) {
            equations.add_both(node.span, node.basis, value_at(node), weight * node.weight);
        }
    }

    [[nodiscard]] double travel(PointSpan start) const {
        double sum = 0;
        for (size_t i = 0; i < basis_.span_count() + (piece_.periodic() ? 0 : quintic); ++i) {
            sum += square(distance(piece_.spline.control[i], start[i]));
        }
        return sum;
    }

    void add_tether(SpanEquations& equations, PointSpan start, double weight) const {
        for (size_t i = 0; i < basis_.span_count() + (piece_.periodic() ? 0 : quintic); ++i) {
            const size_t span = std::min(i, basis_.span_count() - 1);
            SpanWeights only{};
            only.at(i - span) = 1;
            equations.add_both(span, only, piece_.spline.control[i] - start[i], weight);
        }
    }

    [[nodiscard]] SpanEquations sample_equations() const {
        SpanEquations equations = blank();
        const SpanCurve now = curve();
        Foot foot;
        for (const Sample& sample : piece_.samples) {
            if (sample.counts()) {
                foot = now.at(sample.t, foot.span);
                add_position(equations, foot, left_of(unit(foot.jet.velocity)), sample.position, sample.weight);
            }
        }
        return equations;
    }

    void move(const Points& step) {
        std::ranges::transform(piece_.spline.control, step, piece_.spline.control.begin(), std::plus());
    }

    void find_feet() {
        const SpanCurve now = curve();
        size_t span = 0;
        for (Sample& sample : piece_.samples) {
            const auto foot =
                now.foot(sample.position, sample.t, span, sample.standing == Standing::anchor ? 1e-12 : 1e-5);
            span = foot.span;
            sample.t = foot.t;
            const bool at_end = piece_.ends && (foot.t <= 0 || foot.t >= 1);
            const double offset = offset_from(foot.jet, sample.position);
            sample.offset =
                at_end
                    ? offset
                    : std::copysign(std::max(std::abs(offset), distance(foot.jet.position, sample.position) - 1e-5),
                                    offset);
        }
    }

    Piece& piece_;
    SpanBasis basis_;
    std::vector<Node> nodes_;
    double total_weight_ = 0;
    double counted_ = 0;
};

} // namespace

void lay_spline(Piece& piece, std::span<const double> breaks) {
    const size_t spans = breaks.size() - 1;
    std::vector<double> knots;
    for (size_t i = 0; i < quintic; ++i) {
        knots.push_back(piece.periodic() ? breaks[spans - quintic + i] - 1 : 0.0);
    }
    knots.insert(knots.end(), breaks.begin(), breaks.end());
    for (size_t i = 1; i <= quintic; ++i) {
        knots.push_back(piece.periodic() ? breaks[i] + 1 : 1.0);
    }
    piece.spline = {quintic, knots, Points(spans + quintic), {}};
    PieceSolver(piece).lay();
}

void fit_piece(Piece& piece, std::span<const SignDemand> demands) {
    PieceSolver(piece).fit(demands);
}

void settle_anchors(Piece& piece) {
    PieceSolver(piece).settle();
}

} // namespace batten::measurement
