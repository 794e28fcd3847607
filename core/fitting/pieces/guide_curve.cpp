#include "core/fitting/pieces/guide_curve.h"

#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"
#include "core/kernel/parameters.h"

namespace batten::fitting {
namespace {

// In chords: half the radius of a common nose.
constexpr double usual_nose_length = 0.005;
constexpr double end_length_ratio = 2;

constexpr size_t most_guide_points = 1500;
constexpr size_t fewest_guide_nodes = 300;

std::vector<double> curvatures_to_the_ends(PointSpan points, bool periodic) {
    std::vector<double> k = inner_curvatures(points);
    if (k.empty()) {
        return {0.0, 0.0};
    }
    const double seam = periodic ? circle_curvature(points[points.size() - 2], points[0], points[1]) : 0.0;
    k.insert(k.begin(), periodic ? seam : k.front());
    k.push_back(periodic ? seam : k.back());
    return k;
}

} // namespace

GuideCurve::GuideCurve(PointSpan points, bool periodic, std::optional<size_t> nose) : of_points_(points.size()) {
    const double reach = points.size() > most_guide_points ? arc_lengths(points).back() / most_guide_points : 1e-7;
    const std::vector<size_t> kept = spaced_points(points, reach);
    Points corners;
    for (const size_t i : kept) {
        corners.push_back(points[i]);
    }
    const std::vector<double> k = curvatures_to_the_ends(corners, periodic);
    pattern_ = kernel::pattern_of(k, dead_band);

    const size_t steps = fewest_guide_nodes / kept.size() + 1;
    std::optional<size_t> nose_node;
    for (size_t j = 0; j + 1 < kept.size(); ++j) {
        const Point step = corners[j + 1] - corners[j];
        const double from = std::asinh(k[j]);
        const double to = std::asinh(k[j + 1]);
        graph_variation_ += std::abs(to - from);
        const double mean = std::sinh((from + to) / 2);
        const bool is_end = !periodic && (j == 0 || j + 2 == kept.size());
        const double spread = is_end ? std::abs(mean) : std::abs(k[j + 1] - k[j]) / 2;
        for (size_t i = 0; i < steps; ++i) {
            const double share = ratio(i, steps);
            const double bulge = share * (1 - share) * norm(step) / 2;
            nodes_.push_back({corners[j] + share * step - bulge * mean * left_of(step), bulge * spread * norm(step),
                              std::lerp(from, to, share)});
        }
        nose_node = nose && kept[j] <= *nose ? std::optional(std::max<size_t>(j, 1) * steps) : nose_node;
    }
    nodes_.push_back({corners.back(), 0, std::asinh(k.back())});
    spread_parameter(nose_node);

    for (size_t j = 0; j + 1 < kept.size(); ++j) {
        for (size_t i = kept[j]; i <= kept[j + 1]; ++i) {
            of_points_[i] = std::lerp(parameters_[j * steps], parameters_[(j + 1) * steps],
                                      foot_on_segment(points[i], corners[j], corners[j + 1]));
        }
    }
}

void GuideCurve::spread_parameter(std::optional<size_t> nose_node) {
    Points way;
    std::vector<double> scales;
    for (const Node& node : nodes_) {
        way.push_back(node.position);
        scales.push_back(nose_node ? 1.0 : 0.5 / std::max(std::abs(std::sinh(node.graph)), 0.5));
    }
    if (nose_node) {
        scales[*nose_node] = usual_nose_length;
    }
    kernel::limit_growth(way, scales);
    // Ends that lie together get like speeds, so that the two sides of a thin edge are tessellated alike.
    const double longest =
        end_length_ratio * (std::min(scales.front(), scales.back()) + distance(way.front(), way.back()));
    scales.front() = std::min(scales.front(), longest);
    scales.back() = std::min(scales.back(), longest);
    kernel::limit_growth(way, scales);
    parameters_ = kernel::natural_parameters(way, scales);
    const double middle = nose_node ? parameters_[*nose_node] : 0.5;
    for (size_t i = 0; i < nodes_.size(); ++i) {
        double& t = parameters_[i];
        t = t < middle ? t / middle / 2 : 1 - (1 - t) / (1 - middle) / 2;
        nodes_[i].scale = scales[i];
    }
}

GuideCurve::Node GuideCurve::at(double t) const {
    const size_t i = interval_at(parameters_, t);
    const double width = parameters_[i + 1] - parameters_[i];
    const double share = width > 0 ? (t - parameters_[i]) / width : 0.0;
    const Node& a = nodes_[i];
    const Node& b = nodes_[i + 1];
    return {mix(a.position, b.position, share), a.doubt + share * (b.doubt - a.doubt),
            a.graph + share * (b.graph - a.graph), a.scale + share * (b.scale - a.scale)};
}

} // namespace batten::fitting
