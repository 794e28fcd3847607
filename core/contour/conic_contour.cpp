#include "core/analysis/location_areas.h"
#include "core/contour/kinds.h"
#include "core/geometry/polyline.h"

namespace batten {
namespace {

// Raising the first curvature lowers every weight; beyond this factor the arcs would bend mostly at their ends.
constexpr double most_curvature_raise = 4;

struct ConicSpan {
    LocationTriangle triangle;
    /// The logarithm of the weight, when the first curvature is 1.
    double log_weight;
};

// The tangent's angle at the start and at the end of a span.
struct SpanTangents {
    size_t span;
    double start;
    double end;
};

// Round a ring the factors of the curvature must multiply to 1, or it jumps at the seam. A span's legs are as the
// sines of the opposite angles, so turning every tangent towards one of its chords changes their product
// monotonically, and bisection finds the share of that turn.
void balance_ring(PointSpan p, std::vector<SpanTangents>& ring) {
    const auto chord_angle = [&](size_t i) { return std::atan2(p[i + 1].y - p[i].y, p[i + 1].x - p[i].x); };
    const auto turned = [&](double share) {
        std::vector<SpanTangents> result = ring;
        for (size_t i = 0; i < ring.size(); ++i) {
            const size_t before = (i + ring.size() - 1) % ring.size();
            const double angle = ring[i].start;
            result[i].start = angle + std::abs(share) * wrapped(chord_angle(share > 0 ? i : before) - angle);
            result[before].end = result[i].start;
        }
        return result;
    };
    double low = -1;
    double high = 1;
    for (int step = 0; step < 60; ++step) {
        const double share = (low + high) / 2;
        double log_product = 0;
        for (const auto& [i, start, end] : turned(share)) {
            log_product += std::log(std::abs(std::sin(end - chord_angle(i)) / std::sin(start - chord_angle(i))));
        }
        (log_product > 0 ? high : low) = share;
    }
    ring = turned((low + high) / 2);
}

// A rational quadratic with legs a and b, area A and middle weight w has end curvatures A/(w²a³) and A/(w²b³).
// So each span multiplies the curvature by (a/b)³, and the first curvature fixes every weight.
std::vector<Bezier> conics_along(PointSpan p, std::span<const SpanTangents> run, Diagnostics& notes) {
    std::vector<ConicSpan> spans;
    double log_curvature = 0;
    double log_first = 0;
    double side = 0;
    for (const auto& [i, start, end] : run) {
        const auto triangle = tangent_triangle(p[i], heading(start), p[i + 1], heading(end));
        const double area = triangle ? cross(triangle->apex - p[i], p[i + 1] - p[i]) / 2 : 0.0;
        if (triangle && triangle->height() < 1e-11 * distance(p[i], p[i + 1])) {
            throw Error(Code::conic_straight, i + 1);
        }
        if (!triangle || area * side < 0) {
            throw Error(Code::conic_inflects, i + 1);
        }
        side = area;
        const double near = distance(p[i], triangle->apex);
        const double far = distance(p[i + 1], triangle->apex);
        spans.push_back({*triangle, (std::log(std::abs(area) / (near * near * near)) - log_curvature) / 2});
        // The first curvature that keeps the weights, on average, at those of circles.
        log_first += 2 * (spans.back().log_weight - std::log(std::cos(wrapped(end - start) / 2))) /
                     static_cast<double>(run.size());
        log_curvature += 3 * std::log(near / far);
    }
    const auto heaviest = std::max_element(
        spans.begin(), spans.end(), [](const auto& a, const auto& b) { return a.log_weight < b.log_weight; });
    const double all_ellipses = 2 * heaviest->log_weight + 1e-6;
    if (all_ellipses <= log_first + std::log(most_curvature_raise)) {
        log_first = std::max(log_first, all_ellipses);
    }
    std::vector<Bezier> conics;
    for (size_t i = 0; i < spans.size(); ++i) {
        const auto& [triangle, log_weight] = spans[i];
        const double weight = std::exp(log_weight - log_first / 2);
        if (!(weight > 1e-2 && weight < 1e2)) {
            throw Error(Code::conic_degenerate, run[i].span + 1);
        }
        if (weight >= 1) {
            notes.emplace_back(Code::conic_not_ellipse, run[i].span + 1, weight);
        }
        conics.push_back({{triangle.from, triangle.apex, triangle.to}, {1, weight, 1}});
    }
    return conics;
}

// The curved stretches. The two that meet at a smooth seam are one.
std::vector<std::vector<SpanTangents>> curved_runs(const Contour& guide) {
    const Profile& profile = guide.profile();
    std::vector<std::vector<SpanTangents>> runs;
    for (const IndexRange stretch : split_at(profile.points.size(), profile.corners)) {
        const double straight = distance(profile.points[stretch.first], profile.points[stretch.last]);
        if (guide.station_of(stretch.last) - guide.station_of(stretch.first) > straight * (1 + 1e-13)) {
            std::vector<SpanTangents>& run = runs.emplace_back();
            for (size_t i = stretch.first; i < stretch.last; ++i) {
                run.push_back(
                    {i, guide.at(guide.station_of(i)).angle, guide.before(guide.station_of(i + 1)).angle});
            }
        }
    }
    if (profile.periodic && runs.size() > 1 && runs.front().front().span == 0 &&
        runs.back().back().span + 2 == profile.points.size()) {
        runs.front().insert(runs.front().begin(), runs.back().begin(), runs.back().end());
        runs.pop_back();
    } else if (profile.periodic && runs.size() == 1 && runs[0].size() + 1 == profile.points.size()) {
        balance_ring(profile.points, runs[0]);
    }
    return runs;
}

} // namespace

Contour conic_contour(const Contour& guide) {
    const Profile& profile = guide.profile();
    Contour contour(profile);
    contour.notes = guide.notes;
    std::vector<std::optional<Bezier>> conics(profile.points.size() - 1);
    for (const std::vector<SpanTangents>& run : curved_runs(guide)) {
        const std::vector<Bezier> along = conics_along(profile.points, run, contour.notes);
        for (size_t i = 0; i < run.size(); ++i) {
            conics[run[i].span] = along[i];
        }
    }
    for (size_t i = 0; i < conics.size(); ++i) {
        if (const std::optional<Bezier>& conic = conics[i]) {
            contour.add_span(std::array<Piece, 1>{*conic});
        } else {
            contour.add_span(guide.pieces_of(i));
        }
    }
    return contour;
}

} // namespace batten
