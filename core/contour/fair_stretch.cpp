#include "core/contour/fair_stretch.h"

#include "core/contour/curvature_pattern.h"
#include "core/geometry/curvature.h"
#include "core/numerics/banded_qp.h"

namespace batten {
namespace {

// Short end pieces let the curvature change quickly beside a point, as it must where a straight run begins.
constexpr SpanLayout four_pieces{4, {0, 0.2, 0.5, 0.8, 1}, {1, 3}};
constexpr SpanLayout eight_pieces{8, {0, 0.015, 0.1, 0.28, 0.5, 0.72, 0.9, 0.985, 1}, {3, 5}};
// For a hook beside a flat stretch, where the curvature must all but jump if it is not to change its sign.
constexpr SpanLayout steep_pieces{8, {0, 0.001, 0.012, 0.1, 0.5, 0.9, 0.988, 0.999, 1}, {3, 5}};
// Such a jump is a great bend, which must weigh less than the sign.
constexpr double steep_stiffness = 1e-2;
// What one inflection adds to the surplus.
constexpr size_t inflection_surplus = 10;

constexpr double direction_price = 1e3;
constexpr double sign_price = 1e5;
constexpr int most_rounds = 7;

std::vector<double> curvature_at_points(PointSpan points) {
    std::vector<double> k = inner_curvatures(points);
    k.insert(k.begin(), k.front());
    k.push_back(k.back());
    return k;
}

// The unknowns are changes: for each span, its start's angle and curvature, then its free inner curvatures.
template <size_t Pieces>
class Solver {
public:
    Solver(PointSpan points, const SpanLayout& layout, double stiffness = 1)
        : layout_(layout), stiffness_(stiffness), at_points_(curvature_at_points(points)),
          pattern_(at_points_, Pieces), result_{layout, {}, 0, {}} {
        const Points normals = point_normals(points);
        for (size_t i = 0; i + 1 < points.size(); ++i) {
            const Point chord = points[i + 1] - points[i];
            ClothoidSpan span{
                norm(chord), turn(left_of(chord), normals[i]), turn(left_of(chord), normals[i + 1]), 0, {}};
            span.length = span.chord * (1 + square(span.end_angle - span.start_angle) / 24);
            for (size_t j = 0; j <= Pieces; ++j) {
                span.curvatures[j] = std::lerp(at_points_[i], at_points_[i + 1], layout.shares[j]);
            }
            result_.spans.push_back(span);
            closures_.push_back(closure_of(span, layout));
        }
    }

    FairStretch solve(const JobControl& control) {
        std::optional<FairStretch> best;
        for (int round = 0; round < most_rounds; ++round) {
            control.throw_if_stopped();
            const QpOptions options{.gap = round == 0 ? 1e-3 : 1e-6, .first_barrier = 1e-2, .most_iterations = 60};
            BandedQp qp = program(round > 0);
            const std::vector<double> no_change(qp.gradient.size());
            QpSolution step = solve_qp(std::move(qp), no_change, options);
            // All rows have a price, so there is always a solution. A step that has not settled is tried like any
            // other, since the result is judged on the curve itself, but its smallness proves nothing.
            const bool settled = step.status == QpStatus::solved;
            const double change = advance(std::move(step.x));
            if (result_.failed_span) {
                break;
            }
            result_.surplus = pattern_.surplus(curvatures());
            if (!best || result_.surplus <= best->surplus) {
                best = result_;
            }
            if (round > 0 && (result_.surplus == 0 ? change < 1e-2 : settled && change < 1e-6)) {
                break;
            }
        }
        return best.value_or(result_);
    }

private:
    using Form = LinearForm<2 * Pieces>;
    static constexpr size_t stride = Pieces - 1;

    [[nodiscard]] bool is_dependent(size_t joint) const {
        return joint == layout_.dependent[0] || joint == layout_.dependent[1];
    }

    // Where a free joint's curvature stands among its span's unknowns.
    [[nodiscard]] size_t slot_of(size_t joint) const {
        return joint == Pieces
                   ? stride + 1
                   : joint + 1 - (joint > layout_.dependent[0] ? 1 : 0) - (joint > layout_.dependent[1] ? 1 : 0);
    }

    [[nodiscard]] Form closure_form(size_t span, size_t which) const {
        const Closure::Row& row = closures_[span].rows[which];
        Form form{span * stride, stride + 2, {row.by_start_angle}, row.step};
        form.slopes[stride] = row.by_end_angle;
        for (size_t j = 0; j <= Pieces; ++j) {
            if (!is_dependent(j)) {
                form.slopes[slot_of(j)] = row.by_curvature[j];
            }
        }
        return form;
    }

    [[nodiscard]] Form curvature_form(size_t span, size_t joint) const {
        const Form change = is_dependent(joint) ? closure_form(span, joint == layout_.dependent[0] ? 0 : 1)
                                                : Form::unknown(span * stride + slot_of(joint));
        return change + result_.spans[span].curvatures[joint];
    }

    [[nodiscard]] std::vector<double> curvatures() const {
        std::vector<double> k;
        for (const ClothoidSpan& span : result_.spans) {
            k.insert(k.end(), span.curvatures.begin(), span.curvatures.begin() + Pieces);
        }
        k.push_back(result_.spans.back().curvatures[Pieces]);
        return k;
    }

    // Curvature is judged relative to its own size, as on the graph, and over each span alike.
    [[nodiscard]] double weight_at(size_t span, size_t joint) const {
        return 1 / std::cosh(std::lerp(std::asinh(std::abs(at_points_[span])),
                                       std::asinh(std::abs(at_points_[span + 1])), layout_.shares[joint]));
    }

    [[nodiscard]] BandedQp program(bool place_extrema) const {
        const size_t spans = result_.spans.size();
        BandedQp qp(spans * stride + 2, 2 * Pieces, stride + 2);
        const std::vector<double> directions =
            pattern_.directions(place_extrema ? curvatures() : std::vector<double>());
        Form slope_before;
        double width_before = 0;
        for (size_t i = 0; i < spans; ++i) {
            const double chord = result_.spans[i].chord;
            const double scale = std::sqrt(chord * result_.spans[std::max<size_t>(i, 1) - 1].chord);
            for (size_t j = 0; j < Pieces; ++j) {
                const double weight = weight_at(i, j);
                const double share = layout_.shares[j + 1] - layout_.shares[j];
                const Form rise = curvature_form(i, j + 1) - curvature_form(i, j);
                const Form slope = 1 / (share * chord) * rise;
                // The slope's own small cost settles what the bend leaves open, such as a circle through three
                // points.
                qp.add_square(rise, 1e-4 * square(weight) / share);
                if (i + j > 0) {
                    const double local = j == 0 ? scale : chord;
                    qp.add_square(slope - slope_before,
                                  stiffness_ * square(weight * local) * 2 * local / (share * chord + width_before));
                }
                slope_before = slope;
                width_before = share * chord;
                if (const double direction = directions[i * Pieces + j]; direction != 0) {
                    qp.add_row(-direction * rise, direction_price * weight);
                }
            }
            for (size_t j = i == 0 ? 0 : 1; j <= Pieces; ++j) {
                if (const auto [sign, least] = pattern_.signs()[i * Pieces + j]; sign != 0) {
                    qp.add_row(-sign * curvature_form(i, j) + least, sign_price * weight_at(i, j));
                }
            }
        }
        return qp;
    }

    // Takes as much of the step as leaves every span able to close; returns the largest turn it gave a tangent.
    double advance(std::vector<double> x) {
        double largest = 0;
        for (size_t i = 0; i < x.size(); i += stride) {
            largest = std::max(largest, std::abs(x[i]));
        }
        double share = std::min(1.0, 0.5 / largest);
        for (int attempt = 0; attempt < 6; ++attempt, share = attempt < 5 ? 0.4 : 0.0) {
            std::transform(x.begin(), x.end(), x.begin(),
                           [&](double value) { return share > 0 ? share * value : 0.0; });
            if (try_step(x)) {
                break;
            }
        }
        return largest;
    }

    bool try_step(std::span<const double> x) {
        std::vector<ClothoidSpan> spans = result_.spans;
        std::vector<Closure> closures;
        for (size_t i = 0; i < spans.size(); ++i) {
            ClothoidSpan& span = spans[i];
            span.start_angle += x[i * stride];
            span.end_angle += x[(i + 1) * stride];
            span.length = std::max(span.chord, span.length + closure_form(i, 2)(x));
            for (size_t j = 0; j <= Pieces; ++j) {
                span.curvatures[j] = curvature_form(i, j)(x);
            }
            const auto closure = close_span(span, layout_);
            if (!closure) {
                result_.failed_span = i;
                return false;
            }
            closures.push_back(*closure);
        }
        result_.spans = std::move(spans);
        result_.failed_span.reset();
        closures_ = std::move(closures);
        return true;
    }

    const SpanLayout& layout_;
    double stiffness_;
    std::vector<double> at_points_;
    CurvaturePattern pattern_;
    FairStretch result_;
    std::vector<Closure> closures_;
};

} // namespace

FairStretch fair_stretch(PointSpan points, const JobControl& control) {
    FairStretch coarse = Solver<4>(points, four_pieces).solve(control);
    // On a long noisy series the second try would take long and gain nothing that shows.
    if (!coarse.failed_span && (coarse.surplus == 0 || points.size() > 2000)) {
        return coarse;
    }
    FairStretch best = std::move(coarse);
    for (const auto& [layout, stiffness] : {std::pair(&eight_pieces, 1.0), {&steep_pieces, steep_stiffness}}) {
        FairStretch fine = Solver<8>(points, *layout, stiffness).solve(control);
        if (!fine.failed_span && (best.failed_span || fine.surplus < best.surplus)) {
            best = std::move(fine);
        }
        if (best.failed_span || best.surplus < inflection_surplus) {
            break;
        }
    }
    return best;
}

} // namespace batten
