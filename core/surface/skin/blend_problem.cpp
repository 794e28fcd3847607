// Takes a hollow out of the blend of two sections. The objective is the least sum of squared moves of their control
// points, plus a linear penalty on the blend's curvature of the wrong sign in the lobe, and a ten times heavier one
// on each broken promise. Only the order of the weights matters: a promise before the lobe, and the lobe before a
// move.

#include "core/surface/skin/blend_problem.h"

#include "core/analysis/lift.h"
#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"
#include "core/geometry/span_curve.h"
#include "core/numerics/banded_qp.h"

namespace batten::surface {
namespace {

// Two coordinates of two curves for each control point, and seven control points for a difference of neighbours.
constexpr size_t blend_row_width = 28;
using BlendForm = LinearForm<blend_row_width>;

constexpr size_t blend_samples = 120;
constexpr int blend_rounds = 6;
// In chords: the unit of the unknowns.
constexpr double move_unit = 1e-3;
// Of curvature × chord on the wrong side of zero: well inside the dead band.
constexpr double allowed_hollow = 0.3 * dead_band;
constexpr double lobe_price = 300;
constexpr double promise_price = 3000;

class BlendProblem {
public:
    BlendProblem(const std::array<BSpline, 2>& curves, std::span<const StationPromises, 2> stations,
                 const Blending& blending, Lobe lobe)
        : start_(curves), curves_(curves), stations_(stations), blending_(blending), lobe_(lobe),
          basis_(curves[0].degree, curves[0].knots), count_(curves[0].control.size()),
          parameters_(cut_parameters(curves[0].knots, blend_samples)) {
        for (size_t s = 0; s < 2; ++s) {
            units_[s] = move_unit * norm(cut_frame(curves[s]).axis);
            places_[s] = assess(unplaced(curves[s], stations[s]), stations[s].promises).places;
            first_bends_[s] = bends_of(curves[s]);
            Profile outline{.kind = ProfileKind::airfoil};
            std::ranges::transform(parameters_, std::back_inserter(outline.points),
                                   [&](double t) { return curves[s].at(t); });
            outline.points.front() = curves[s].control.front();
            outline.points.back() = curves[s].control.back();
            lifts_[s] = lift_slopes(outline.with_points(cut_frame(curves[s]).to_local(outline.points)));
        }
        first_bends_[2] = bends_of(blending(curves));
    }

    std::optional<std::array<BSpline, 2>> solve(const JobControl& control) {
        double depth = unbounded;
        for (int round = 0; round < blend_rounds; ++round) {
            control.throw_if_stopped();
            const double largest_move = step();
            const double before = std::exchange(depth, lobe_depth());
            if (depth > dead_band && depth > 0.6 * before) {
                return std::nullopt;
            }
            if (largest_move < 0.3) {
                break;
            }
        }
        return depth < dead_band ? std::optional(curves_) : std::nullopt;
    }

private:
    // Curvature × chord at the samples.
    [[nodiscard]] std::vector<double> bends_of(const BSpline& curve) const {
        const SpanCurve spans(basis_, curve.control, false);
        const double chord = norm(cut_frame(curve).axis);
        std::vector<double> bends(parameters_.size());
        std::ranges::transform(parameters_, bends.begin(),
                               [&](double t) { return chord * spans.at(t).jet.curvature(); });
        return bends;
    }

    [[nodiscard]] bool in_lobe(size_t m) const {
        return parameters_[m] >= lobe_.from && parameters_[m] <= lobe_.to;
    }

    [[nodiscard]] double lobe_depth() const {
        const std::vector<double> bends = bends_of(blending_(curves_));
        double depth = 0;
        for (size_t m = 0; m < bends.size(); ++m) {
            depth = std::max(depth, in_lobe(m) ? -lobe_.wanted_sign * bends[m] : 0.0);
        }
        return depth;
    }

    // constant + Σ over the orders of the derivative at t, of `by[order]` · its change. `gains` says how each
    // curve's control points move those of the curve that is meant.
    [[nodiscard]] BlendForm form_at(double t, const std::array<Point, 3>& by, const std::array<Point, 2>& gains,
                                    double constant) const {
        const size_t span = interval_at(basis_.breaks(), t);
        const size_t order = start_[0].degree + 1;
        BlendForm form{4 * basis_.first_control(span), 4 * order, {}, constant};
        for (size_t derivative = 0; derivative < by.size(); ++derivative) {
            const SpanWeights weights = basis_.weights(span, t, derivative);
            for (size_t k = 0; k < 2 * order; ++k) {
                const size_t s = k % 2;
                const bool moves = is_free(basis_.first_control(span) + k / 2, s);
                form.slopes[2 * k] += moves ? units_[s] * weights[k / 2] * by[derivative].x * gains[s].x : 0.0;
                form.slopes[2 * k + 1] += moves ? units_[s] * weights[k / 2] * by[derivative].y * gains[s].y : 0.0;
            }
        }
        return form;
    }

    [[nodiscard]] bool is_free(size_t control, size_t s) const {
        return control > 0 && control + 1 < count_ && !stations_[s].promises.symmetric;
    }

    static std::array<Point, 2> only(size_t s) {
        return {s == 0 ? Point{1, 1} : Point{}, s == 1 ? Point{1, 1} : Point{}};
    }

    [[nodiscard]] std::vector<BlendForm> bend_forms(const BSpline& curve, const std::array<Point, 2>& gains) const {
        const SpanCurve spans(basis_, curve.control, false);
        const double chord = norm(cut_frame(curve).axis);
        std::vector<BlendForm> forms;
        for (const double t : parameters_) {
            const Jet jet = spans.at(t).jet;
            const double speed = norm(jet.velocity);
            const double bend = chord * jet.curvature();
            const double scale = chord / (speed * speed * speed);
            const Point by_velocity = -scale * left_of(jet.acceleration) - 3 * bend / square(speed) * jet.velocity;
            forms.push_back(form_at(t, {Point{}, by_velocity, scale * left_of(jet.velocity)}, gains, bend));
        }
        return forms;
    }

    // An inflection or an extremum may shift by a few samples, but no new one may appear.
    static bool is_steady(std::span<const double> values, size_t m, double sign) {
        constexpr size_t reach = 4;
        const auto near = values.subspan(m - std::min(m, reach))
                              .first(std::min(m, reach) + std::min(values.size() - m, reach + 1));
        return std::ranges::all_of(near, [&](double value) { return sign * value > -allowed_hollow; });
    }

    void keep_signs(BandedQp& qp, std::span<const BlendForm> forms, std::span<const double> first,
                    bool is_blend) const {
        double sign = sign_of(*std::ranges::find_if(first, [](double bend) { return std::abs(bend) > dead_band; }));
        for (size_t m = 0; m < forms.size(); ++m) {
            sign = std::abs(first[m]) > dead_band ? sign_of(first[m]) : sign;
            if (is_blend && in_lobe(m)) {
                qp.add_row(-lobe_.wanted_sign * forms[m] - allowed_hollow, lobe_price);
            } else if (std::abs(first[m]) < 2 &&
                       (is_steady(first, m, sign) || (is_blend && sign == lobe_.wanted_sign))) {
                qp.add_row(-sign * forms[m] + std::min(sign * first[m], -allowed_hollow), promise_price);
            }
        }
    }

    void keep_trends(BandedQp& qp, std::span<const BlendForm> forms, std::span<const double> first) const {
        std::vector<size_t> turns = find_extrema(first);
        turns.insert(turns.begin(), 0);
        turns.push_back(first.size() - 1);
        for (size_t k = 1; k < turns.size(); ++k) {
            const double way = sign_of(first[turns[k]] - first[turns[k - 1]]);
            for (size_t m = turns[k - 1] + (k > 1 ? 2 : 0); m + (k + 1 < turns.size() ? 2 : 0) < turns[k]; ++m) {
                const double scale = way / (1 + std::abs(first[m]));
                qp.add_row(scale * (forms[m] - forms[m + 1]) + std::min(0.0, scale * (first[m + 1] - first[m])),
                           promise_price);
            }
        }
        for (size_t m = 0; m < forms.size(); ++m) {
            qp.add_square(forms[m] - first[m], 1 / (1 + square(first[m])));
        }
    }

    void keep_tolerance(BandedQp& qp, size_t s) {
        const Promises& promises = stations_[s].promises;
        const SpanCurve spans(basis_, curves_[s].control, false);
        for (size_t i = 1; i + 1 < promises.band.size(); ++i) {
            const Point p = stations_[s].placing.to_world(promises.profile.points[i]);
            double& t = places_[s][i].t;
            if (promises.band[i].anchored) {
                for (const Point axis : {Point{1, 0}, Point{0, 1}}) {
                    qp.add_square(form_at(t, {axis}, only(s), dot(axis, curves_[s].at(t) - p)),
                                  1e4 / square(units_[s]));
                }
            } else if (const double limit = promises.band[i].limit; std::isfinite(limit) && limit > 0) {
                const Foot foot = spans.foot(p, t);
                const Point normal = left_of(unit(foot.jet.velocity));
                const BlendForm miss =
                    1 / limit * form_at(t = foot.t, {normal}, only(s), dot(normal, foot.jet.position - p));
                qp.add_row(miss - 0.97, promise_price);
                qp.add_row(-1.0 * miss - 0.97, promise_price);
            }
        }
    }

    void keep_lift(BandedQp& qp, size_t s) const {
        const Frame frame = cut_frame(start_[s]);
        for (const auto& [slopes, allowed] : {std::pair(&lifts_[s]->cl, 2e-4), std::pair(&lifts_[s]->cm, 5e-5)}) {
            std::vector<double> row(4 * count_);
            double change = 0;
            for (size_t m = 0; m < parameters_.size(); ++m) {
                const Point slope = frame.vector_to_world((*slopes)[m]) / dot(frame.axis, frame.axis);
                const BlendForm form = form_at(parameters_[m], {slope}, only(s), 0);
                change += dot(slope, curves_[s].at(parameters_[m]) - start_[s].at(parameters_[m]));
                for (size_t k = 0; k < form.count; ++k) {
                    row[form.first + k] += form.slopes[k];
                }
            }
            qp.hessian.add_outer_product(0, row, 2 / square(allowed));
            for (size_t k = 0; k < row.size(); ++k) {
                qp.gradient[k] += 2 / square(allowed) * change * row[k];
            }
        }
    }

    // The blend is nearly linear in the control points, with one weight for each curve and axis.
    [[nodiscard]] std::array<Point, 2> blend_gains(const BSpline& middle) const {
        std::array<Point, 2> gains;
        for (size_t s = 0; s < 2; ++s) {
            std::array<BSpline, 2> moved = curves_;
            const double nudge = 1e-4 * units_[s];
            moved[s].control[1] += {nudge, nudge};
            gains[s] = (blending_(moved).control[1] - middle.control[1]) / nudge;
        }
        return gains;
    }

    // The penalty leaves a trace of a miss, which the least move of the control points takes out.
    void return_to_anchors(size_t s) {
        const Promises& promises = stations_[s].promises;
        for (size_t i = 1; i + 1 < promises.band.size(); ++i) {
            if (promises.band[i].anchored && !promises.symmetric) {
                const Point miss =
                    stations_[s].placing.to_world(promises.profile.points[i]) - curves_[s].at(places_[s][i].t);
                const Basis basis = curves_[s].basis(places_[s][i].t);
                double total = 0;
                for (size_t k = 0; k <= curves_[s].degree; ++k) {
                    total += is_free(basis.first + k, s) ? square(basis.values[k]) : 0.0;
                }
                for (size_t k = 0; k <= curves_[s].degree && total > 0; ++k) {
                    curves_[s].control[basis.first + k] +=
                        is_free(basis.first + k, s) ? basis.values[k] / total * miss : Point{};
                }
            }
        }
    }

    // Returns the largest move.
    double step() {
        BandedQp qp(4 * count_, std::max(4 * count_, blend_row_width), blend_row_width);
        const BSpline middle = blending_(curves_);
        keep_signs(qp, bend_forms(middle, blend_gains(middle)), first_bends_[2], true);
        for (size_t s = 0; s < 2; ++s) {
            if (!stations_[s].promises.symmetric) {
                const std::vector<BlendForm> forms = bend_forms(curves_[s], only(s));
                keep_signs(qp, forms, first_bends_[s], false);
                keep_trends(qp, forms, first_bends_[s]);
                keep_tolerance(qp, s);
                if (lifts_[s]) {
                    keep_lift(qp, s);
                }
            }
        }
        // Damping keeps a slide along the curve within what its first order describes.
        for (size_t k = 0; k < 4 * count_; ++k) {
            qp.add_square(BlendForm::unknown(k), 0.004);
        }
        const std::vector<double> x =
            solve_qp(std::move(qp), std::vector<double>(4 * count_), {.gap = 1e-2, .most_iterations = 40}).x;
        double largest = 0;
        for (size_t k = 0; k < 2 * count_; ++k) {
            const Point move = is_free(k / 2, k % 2) ? Point{x[2 * k], x[2 * k + 1]} : Point{};
            curves_[k % 2].control[k / 2] += units_[k % 2] * move;
            largest = std::max(largest, norm(move));
        }
        return_to_anchors(0);
        return_to_anchors(1);
        return largest;
    }

    std::array<BSpline, 2> start_;
    std::array<BSpline, 2> curves_;
    std::span<const StationPromises, 2> stations_;
    const Blending& blending_;
    Lobe lobe_;
    SpanBasis basis_;
    size_t count_;
    std::vector<double> parameters_;
    std::array<double, 2> units_{};
    /// Of each curve's measured points.
    std::array<std::vector<SplinePlace>, 2> places_;
    /// Of the two curves and their blend, at the start.
    std::array<std::vector<double>, 3> first_bends_;
    std::array<std::optional<LiftSlopes>, 2> lifts_;
};

} // namespace

std::optional<std::array<BSpline, 2>> without_lobe(const std::array<BSpline, 2>& curves,
                                                   std::span<const StationPromises, 2> stations,
                                                   const Blending& blending, Lobe lobe, const JobControl& control) {
    return BlendProblem(curves, stations, blending, lobe).solve(control);
}

LeanSpline unplaced(const BSpline& curve, const StationPromises& station) {
    return LeanSpline{{curve}}.mapped([&](Point p) { return station.placing.to_local(p); });
}

} // namespace batten::surface
