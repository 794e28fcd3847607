#include "core/measurement/figure/piece_fairing.h"

#include "core/geometry/curvature.h"
#include "core/measurement/figure/piece_fit.h"

namespace batten::measurement {
namespace {

using kernel::CurvaturePattern;
using kernel::Runs;

// The rise of χ² that proves a feature. Noise gives it to about one in a hundred.
constexpr double proof = 7;
// The same for all the unknowns of a short curve at once.
constexpr double proof_of_bend = 20;
constexpr double faint = dead_band / 3;
constexpr int most_trials = 30;

CurvaturePattern pattern_on(const MeasuredPiece& piece) {
    const SpanCurve curve = piece.curve();
    const size_t steps = std::max<size_t>(6, 160 / curve.span_count());
    std::vector<double> graph;
    for (size_t span = 0; span < curve.span_count(); ++span) {
        for (size_t step = 0; step <= steps; ++step) {
            const double t = std::lerp(curve.breaks()[span], curve.breaks()[span + 1], ratio(step, steps));
            graph.push_back(std::asinh(curve.on_span(span, t).curvature()));
        }
    }
    return kernel::pattern_of(graph, faint);
}

size_t features(const CurvaturePattern& pattern) {
    return 4 * pattern.signs.count + pattern.slopes->count;
}

bool is_no_worse(const MeasuredPiece& trial, const MeasuredPiece& piece) {
    return trial.misfit() < piece.misfit() + proof * piece.variance && waviness(trial) < waviness(piece) + 0.3;
}

// One run fewer, at either end; the kernel may as well take two from the middle. The better of the two stands.
bool drop_a_run(MeasuredPiece& piece, bool of_slope) {
    const CurvaturePattern now = pattern_on(piece);
    const Runs runs = of_slope ? *now.slopes : now.signs;
    std::optional<MeasuredPiece> best;
    for (const double first_sign : {runs.first_sign, -runs.first_sign}) {
        if (const Runs fewer{first_sign, runs.count - 1}; fewer.count > 0) {
            MeasuredPiece trial = piece;
            fit_piece(trial, of_slope ? CurvaturePattern{now.signs, fewer} : CurvaturePattern{fewer, {}});
            if (is_no_worse(trial, piece) && features(pattern_on(trial)) < features(now) &&
                (!best || trial.misfit() < best->misfit())) {
                best = std::move(trial);
            }
        }
    }
    piece = best.value_or(piece);
    return best.has_value();
}

} // namespace

void fair_piece(MeasuredPiece& piece, const JobControl& control) {
    for (const bool of_slope : {false, true}) {
        for (int trial = 0; trial < most_trials && drop_a_run(piece, of_slope); ++trial) {
            control.throw_if_stopped();
        }
    }
}

void try_end_tangent(MeasuredPiece& piece, size_t side, Point outwards) {
    MeasuredPiece trial = piece;
    PieceEnd& end = trial.ends.value().at(side);
    end.outwards = outwards;
    end.holds_tangent = true;
    fit_piece(trial);
    if (trial.misfit() < piece.misfit() + proof * std::max(piece.variance, square(table_rounding))) {
        piece = std::move(trial);
    }
}

std::optional<BSpline> as_straight_edge(const MeasuredPiece& piece, double noise) {
    const Point from = piece.spline.control.front();
    const Point to = piece.spline.control.back();
    double misfit = 0;
    for (const Observation& sample : piece.samples) {
        const double weight = sample.use == Use::anchor ? 1e12 : sample.counts() ? sample.weight : 0.0;
        misfit += weight * square(cross(unit(to - from), sample.position - from));
    }
    const bool is_straight =
        piece.ends && from != to && misfit < piece.misfit() + proof_of_bend * square(std::max(noise, least_noise));
    return is_straight ? std::optional(BSpline{1, {0, 0, 1, 1}, {from, to}, {}}) : std::nullopt;
}

} // namespace batten::measurement
