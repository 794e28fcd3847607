#include "core/fairing/release.h"

#include "core/fairing/request.h"
#include "core/geometry/polyline.h"
#include "core/numerics/band_matrix.h"
#include "core/numerics/spline_fit.h"

namespace batten {
namespace {

constexpr size_t most_rounds = 2000;

// The force that holds the spline one unit away at a point, with all other points fixed: the diagonal of Q R⁻¹ Qᵀ,
// where R maps second derivatives to slope changes and Q takes second differences.
std::vector<double> point_stiffnesses(std::span<const double> t) {
    const size_t n = t.size();
    BandMatrix slopes(n - 2, 3);
    for (size_t i = 0; i + 2 < n; ++i) {
        slopes.at(i, 0) = (t[i + 2] - t[i]) / 3;
        slopes.at(i, 1) = i + 3 < n ? (t[i + 2] - t[i + 1]) / 6 : 0.0;
    }
    slopes.factor();
    const BandMatrix inverse = slopes.inverse_band();
    std::vector<double> stiffness(n);
    for (size_t i = 0; i < n; ++i) {
        const double before = i > 0 ? 1 / (t[i] - t[i - 1]) : 0.0;
        const double after = i + 1 < n ? 1 / (t[i + 1] - t[i]) : 0.0;
        const std::array difference{before, -before - after, after};
        for (size_t a = 0; a < 3; ++a) {
            for (size_t b = a; b < 3 && i + a >= 2 && i + b < n; ++b) {
                stiffness[i] += (a == b ? 1 : 2) * difference[a] * difference[b] * inverse.at(i + a - 2, b - a);
            }
        }
    }
    return stiffness;
}

// Takes back the moves round each point that they would bend more than `cap`, which none of `before` exceeds.
void keep_nose(Points& next, const Points& before, std::span<const size_t> nose, double cap) {
    for (bool changed = true; changed;) {
        changed = false;
        for (const size_t i : nose) {
            if (std::abs(circle_curvature(next[i - 1], next[i], next[i + 1])) > cap) {
                std::copy_n(&before[i - 1], 3, &next[i - 1]);
                changed = true;
            }
        }
    }
}

} // namespace

// The force at a point is the jump of the spline's third derivative there.
Points release_moves(PointSpan points, std::span<const double> parameters) {
    Points moves(points.size());
    if (points.size() < 3) {
        return moves;
    }
    const Points second = cubic_second_derivatives(points, parameters);
    const std::vector<double> stiffness = point_stiffnesses(parameters);
    for (size_t i = 0; i + 1 < points.size(); ++i) {
        const Point third = (second[i + 1] - second[i]) / (parameters[i + 1] - parameters[i]);
        moves[i] += -third / stiffness[i];
        moves[i + 1] += third / stiffness[i + 1];
    }
    return moves;
}

FairingResult fair_by_release(const FairingRequest& request) {
    const Profile& measured = request.measured;
    if (!request.settings.shapes.empty() || request.settings.make_symmetric) {
        throw Error(Code::needs_optimal_method);
    }
    FairingResult result;
    result.points = clamp_to(request.band, measured.points, request.working);
    result.trace = Trace(result.points);
    const double threshold =
        request.settings.threshold.value_or(0.02 * typical_limit(request.band, chord_of(measured)));
    const std::vector<double> arc = arc_lengths(result.points);
    const std::vector<size_t> nose = nose_points(measured);
    const double nose_cap = (1 + nose_sharpening_aim) * peak_curvature(result.points, nose);
    for (size_t round = 1; round <= most_rounds; ++round) {
        request.control.report(ratio(round, most_rounds));
        const Points normals = point_normals(result.points);
        Points next = result.points;
        for (const IndexRange stretch : split_at(next.size(), measured.corners)) {
            const Points moves = release_moves(slice(result.points, stretch),
                                               std::span(arc).subspan(stretch.first, stretch.count()));
            for (size_t i = stretch.first; i <= stretch.last; ++i) {
                const Leeway& leeway = request.band[i];
                const double error = dot(moves[i - stretch.first], normals[i]) / 2;
                // Where the outline is steep, a vertical move does little for it and must not grow without bound.
                const Point way =
                    leeway.vertical ? Point{0, normals[i].y / std::max(square(normals[i].y), 0.25)} : normals[i];
                next[i] = leeway.anchored ? next[i] : clamp_to(leeway, measured.points[i], next[i] + error * way);
            }
        }
        keep_nose(next, result.points, nose, nose_cap);
        size_t worst = 0;
        const auto moved = [&](size_t i) { return distance(next[i], result.points[i]); };
        for (size_t i = 1; i < next.size(); ++i) {
            worst = moved(i) > moved(worst) ? i : worst;
        }
        if (moved(worst) < threshold) {
            return result;
        }
        result.trace.add(round,
                         Diagnostic(Code::step_released, worst + 1, length_text(moved(worst), measured.unit)),
                         result.points, next);
        result.points = std::move(next);
        result.report.steps = result.report.sweeps = round;
    }
    result.notes.emplace_back(Code::release_unsettled, most_rounds);
    return result;
}

} // namespace batten
