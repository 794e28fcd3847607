// Cubic splines along the span. The objective of the limiter is the derivatives nearest to those of the not-a-knot
// cubic with which no functional turns back between two stations: Fritsch and Carlson's idea, for a spline whose
// curvature stays continuous. Its steps were chosen so that a step in the planform is rounded and does not ring.

#include "core/surface/skin/span_spline.h"

#include "core/numerics/spline_fit.h"

#include <numeric>

namespace batten::surface {
namespace {

Points weighted_sum(double weight, const Points& a, double other_weight, const Points& b) {
    Points sum(a.size());
    for (size_t i = 0; i < sum.size(); ++i) {
        sum[i] = weight * a[i] + other_weight * b[i];
    }
    return sum;
}

std::vector<double> clamped_cubic_knots(std::span<const double> breaks) {
    std::vector<double> knots(3, breaks.front());
    knots.insert(knots.end(), breaks.begin(), breaks.end());
    knots.insert(knots.end(), 3, breaks.back());
    return knots;
}

// The control point whose three knots are the station's and two that lie `a` and `b` from it: the cubic's blossom,
// which there does not depend on the third derivative.
Points blossom(const SpanJets& station, double a, double b) {
    return weighted_sum(1, weighted_sum(1, station.value, (a + b) / 3, station.slope), a * b / 6, station.second);
}

BSpline smooth_column(std::span<const double> spans, const std::vector<Points>& values, size_t column) {
    Points points;
    std::ranges::transform(values, std::back_inserter(points), [&](const Points& row) { return row[column]; });
    BSpline spline = interpolate_spline(points, spans, 3);
    spline.control.front() = points.front();
    spline.control.back() = points.back();
    // A line or a parabola is a single Bézier span, whose degree is raised.
    for (; spline.degree < 3; ++spline.degree) {
        spline.control.push_back(spline.control.back());
        for (size_t i = spline.degree; i > 0; --i) {
            spline.control[i] = mix(spline.control[i], spline.control[i - 1], ratio(i, spline.degree + 1));
        }
        spline.knots = clamped_cubic_knots(std::array{spans.front(), spans.back()});
    }
    return spline;
}

class OvershootLimiter {
public:
    OvershootLimiter(std::span<const double> spans, std::vector<SpanJets>& jets, const Functionals& functionals,
                     double slack)
        : spans_(spans), jets_(jets), functionals_(functionals), slack_(slack), steps_(spans.size()) {
        keep_straight_runs();
        wanted_ = jets_;
    }

    // It ends, since flat jets give a monotone control polygon.
    void run() {
        for (bool changed = true; changed;) {
            changed = false;
            for (size_t j = 0; j + 1 < spans_.size(); ++j) {
                if (turning_back(j, jets_[j], jets_[j + 1]) > slack_) {
                    const double by_first = turning_back(j, jets_[j], flat(j + 1));
                    const double by_second = turning_back(j, flat(j), jets_[j + 1]);
                    const bool first = by_first >= by_second / 2 && weaken(j);
                    const bool second = by_second >= by_first / 2 && weaken(j + 1);
                    changed = first || second || weaken(j) || weaken(j + 1) || changed;
                }
            }
        }
    }

private:
    /// Shares of the wanted derivatives and of the gentler secant.
    static constexpr std::array<std::pair<double, double>, 7> ladder{
        {{1, 0}, {0.6, 0.4}, {0.3, 0.7}, {0, 1}, {0, 0.5}, {0, 0.25}, {0, 0}}};

    [[nodiscard]] Points secant(size_t j) const {
        const double width = spans_[j + 1] - spans_[j];
        return weighted_sum(1 / width, jets_[j + 1].value, -1 / width, jets_[j].value);
    }

    [[nodiscard]] double product(const Points& a, const Points& b) const {
        const std::vector<double> first = functionals_(a);
        return std::inner_product(first.begin(), first.end(), functionals_(b).begin(), 0.0);
    }

    [[nodiscard]] SpanJets flat(size_t j) const {
        const Points none(jets_[j].value.size());
        return {jets_[j].value, none, none};
    }

    void keep_straight_runs() {
        for (size_t j = 1; j + 1 < spans_.size(); ++j) {
            const double reach = std::min(spans_[j] - spans_[j - 1], spans_[j + 1] - spans_[j]);
            const std::vector<double> kink = functionals_(weighted_sum(reach, secant(j), -reach, secant(j - 1)));
            if (std::ranges::all_of(kink, [&](double value) { return std::abs(value) < slack_ / 10; })) {
                for (const size_t k : {j - 1, j, j + 1}) {
                    jets_[k] = {jets_[k].value, secant(j), flat(k).second};
                }
            }
        }
    }

    bool weaken(size_t j) {
        if (j == 0 || j + 1 == spans_.size() || steps_[j] + 1 == ladder.size()) {
            return false;
        }
        const Points before = secant(j - 1);
        const Points after = secant(j);
        const bool turns = product(before, after) <= 0;
        const auto [of_wanted, of_secant] = ladder[++steps_[j]];
        const Points& gentler = product(before, before) < product(after, after) ? before : after;
        // At a peak the slope goes at once, and the curvature stays as long as it can.
        jets_[j].slope = turns ? flat(j).slope : weighted_sum(of_wanted, wanted_[j].slope, of_secant, gentler);
        jets_[j].second =
            weighted_sum(turns ? ladder[steps_[j] - 1].first : of_wanted, wanted_[j].second, 0, gentler);
        return true;
    }

    // The part of the Hermite spline between stations j and j + 1, clamped.
    [[nodiscard]] std::vector<Points> interval_rows(size_t j, const SpanJets& first, const SpanJets& second) const {
        const double width = spans_[j + 1] - spans_[j];
        if (j == 0) {
            return {first.value, blossom(second, -width, -width), blossom(second, -width, 0), second.value};
        }
        if (j + 2 == spans_.size()) {
            return {first.value, blossom(first, width, 0), blossom(first, width, width), second.value};
        }
        const double third = width / 3;
        return {first.value,
                blossom(first, third, 0),
                blossom(first, third, 2 * third),
                blossom(second, -third, -2 * third),
                blossom(second, -third, 0),
                second.value};
    }

    [[nodiscard]] double turning_back(size_t j, const SpanJets& first, const SpanJets& second) const {
        constexpr size_t samples = 32;
        std::vector<std::vector<double>> rows;
        std::ranges::transform(interval_rows(j, first, second), std::back_inserter(rows), functionals_);
        const BSpline along{
            3,
            clamped_cubic_knots(rows.size() == 4 ? std::vector{0.0, 3.0} : std::vector{0.0, 1.0, 2.0, 3.0}),
            {},
            {}};
        std::vector<double> farthest(rows[0].size());
        double worst = 0;
        for (size_t sample = 1; sample <= samples; ++sample) {
            const Basis basis = along.basis(3 * ratio(sample, samples));
            for (size_t i = 0; i < farthest.size(); ++i) {
                double travel = -rows.front()[i];
                for (size_t k = 0; k < 4; ++k) {
                    travel += basis.values[k] * rows[basis.first + k][i];
                }
                travel *= sign_of(rows.back()[i] - rows.front()[i]);
                farthest[i] = std::max(farthest[i], travel);
                worst = std::max(worst, farthest[i] - travel);
            }
        }
        return worst;
    }

    std::span<const double> spans_;
    std::vector<SpanJets>& jets_;
    const Functionals& functionals_;
    double slack_;
    std::vector<size_t> steps_;
    std::vector<SpanJets> wanted_;
};

} // namespace

std::vector<Points> smooth_rows(std::span<const double> spans, const std::vector<Points>& values) {
    std::vector<Points> rows(std::max<size_t>(4, spans.size()));
    for (size_t i = 0; i < values.front().size(); ++i) {
        const BSpline column = smooth_column(spans, values, i);
        for (size_t j = 0; j < rows.size(); ++j) {
            rows[j].push_back(column.control[j]);
        }
    }
    return rows;
}

std::vector<double> smooth_knots(std::span<const double> spans) {
    return smooth_column(spans, std::vector<Points>(spans.size(), Points(1)), 0).knots;
}

std::vector<SpanJets> smooth_jets(std::span<const double> spans, const std::vector<Points>& values) {
    std::vector<SpanJets> jets(spans.size());
    for (size_t i = 0; i < values.front().size(); ++i) {
        const SplineCurve column(smooth_column(spans, values, i));
        for (size_t j = 0; j < spans.size(); ++j) {
            const Jet jet = column.at(spans[j]);
            jets[j].value.push_back(values[j][i]);
            jets[j].slope.push_back(jet.velocity);
            jets[j].second.push_back(jet.acceleration);
        }
    }
    return jets;
}

std::vector<double> hermite_knots(std::span<const double> spans) {
    std::vector<double> breaks{spans[0]};
    for (size_t j = 1; j < spans.size(); ++j) {
        if (j > 1 && j + 1 < spans.size()) {
            breaks.insert(breaks.end(),
                          {std::lerp(spans[j - 1], spans[j], 1.0 / 3), std::lerp(spans[j - 1], spans[j], 2.0 / 3)});
        }
        breaks.push_back(spans[j]);
    }
    return clamped_cubic_knots(breaks);
}

std::vector<Points> hermite_rows(std::span<const double> spans, std::span<const SpanJets> jets) {
    const std::vector<double> knots = hermite_knots(spans);
    std::vector<Points> rows{jets.front().value};
    for (size_t j = 1; j + 1 < spans.size(); ++j) {
        const auto offset = [&](int step) { return knots[3 * j + 1 + step] - spans[j]; };
        rows.push_back(blossom(jets[j], offset(-2), offset(-1)));
        rows.push_back(blossom(jets[j], offset(-1), offset(1)));
        rows.push_back(blossom(jets[j], offset(1), offset(2)));
    }
    rows.push_back(jets.back().value);
    return rows;
}

void limit_overshoot(std::span<const double> spans, std::vector<SpanJets>& jets, const Functionals& functionals,
                     double slack) {
    OvershootLimiter(spans, jets, functionals, slack).run();
}

} // namespace batten::surface
