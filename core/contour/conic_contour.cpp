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

// A rational quadratic with legs a and b, area A and middle weight w has end curvatures A/(w²a³) and A/(w²b³).
// So each span multiplies the curvature by (a/b)³, and the first curvature fixes every weight.
void add_stretch(const Contour& guide, IndexRange stretch, Contour& contour) {
    const Points& p = guide.profile().points;
    std::vector<ConicSpan> spans;
    double log_curvature = 0;
    double log_first = 0;
    double side = 0;
    for (size_t i = stretch.first; i < stretch.last; ++i) {
        const double start = guide.at(guide.station_of(i)).angle;
        const double end = guide.before(guide.station_of(i + 1)).angle;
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
                     static_cast<double>(stretch.count() - 1);
        log_curvature += 3 * std::log(near / far);
    }
    const auto heaviest = std::max_element(
        spans.begin(), spans.end(), [](const auto& a, const auto& b) { return a.log_weight < b.log_weight; });
    const double all_ellipses = 2 * heaviest->log_weight + 1e-6;
    if (all_ellipses <= log_first + std::log(most_curvature_raise)) {
        log_first = std::max(log_first, all_ellipses);
    }
    for (size_t i = 0; i < spans.size(); ++i) {
        const auto& [triangle, log_weight] = spans[i];
        const double weight = std::exp(log_weight - log_first / 2);
        if (!(weight > 1e-2 && weight < 1e2)) {
            throw Error(Code::conic_degenerate, stretch.first + i + 1);
        }
        if (weight >= 1) {
            contour.notes.emplace_back(Code::conic_not_ellipse, stretch.first + i + 1, weight);
        }
        contour.add_span(std::array<Piece, 1>{Bezier{{triangle.from, triangle.apex, triangle.to}, {1, weight, 1}}});
    }
}

} // namespace

Contour conic_contour(const Contour& guide) {
    const Profile& profile = guide.profile();
    Contour contour(profile);
    contour.notes = guide.notes;
    for (const IndexRange stretch : split_at(profile.points.size(), profile.corners)) {
        const double straight = distance(profile.points[stretch.first], profile.points[stretch.last]);
        if (guide.station_of(stretch.last) - guide.station_of(stretch.first) > straight * (1 + 1e-13)) {
            add_stretch(guide, stretch, contour);
            continue;
        }
        for (size_t i = stretch.first; i < stretch.last; ++i) {
            contour.add_span(guide.pieces_of(i));
        }
    }
    return contour;
}

} // namespace batten
