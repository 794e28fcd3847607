#include "core/fitting/course.h"

#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"

namespace batten::fitting {
namespace {

// In chords: half the radius of a common nose.
constexpr double usual_nose_length = 0.005;
constexpr double end_length_ratio = 2;

constexpr size_t most_course_points = 1500;
constexpr size_t fewest_course_nodes = 300;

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

Course::Course(PointSpan points, bool periodic, std::optional<size_t> nose) : of_points_(points.size()) {
    const double reach =
        points.size() > most_course_points ? arc_lengths(points).back() / most_course_points : 1e-7;
    const std::vector<size_t> kept = spaced_points(points, reach);
    Points corners;
    for (const size_t i : kept) {
        corners.push_back(points[i]);
    }
    const std::vector<double> k = curvatures_to_the_ends(corners, periodic);
    find_runs(k);

    const size_t steps = fewest_course_nodes / kept.size() + 1;
    std::optional<size_t> nose_node;
    for (size_t j = 0; j + 1 < kept.size(); ++j) {
        const Point step = corners[j + 1] - corners[j];
        const double from = std::asinh(k[j]);
        const double to = std::asinh(k[j + 1]);
        bend_variation_ += std::abs(to - from);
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

void Course::find_runs(std::span<const double> curvatures) {
    const std::vector<IndexRange> inflections = find_inflections(curvatures);
    const auto sharpest = std::ranges::max_element(curvatures, {}, [](double k) { return std::abs(k); });
    signs_ = {sign_of(inflections.empty() ? *sharpest : curvatures[inflections.front().first]),
              inflections.size() + 1};
    const std::vector<size_t> extrema = find_extrema(curvatures);
    trends_ = {sign_of((extrema.empty() ? curvatures.back() : curvatures[extrema.front()]) - curvatures.front()),
               extrema.size() + 1};
}

// The speed is the square root of a length that is half the radius of curvature at a peak, and grows with the
// distance from it. Round a parabola that gives the parabola's own parameter.
void Course::spread_parameter(std::optional<size_t> nose_node) {
    const size_t count = nodes_.size();
    const auto step = [&](size_t i) { return distance(nodes_[i - 1].position, nodes_[i].position); };
    std::vector<double> lengths(count, 1.0);
    for (size_t i = 0; i < count && !nose_node; ++i) {
        lengths[i] = std::min(lengths[i], 0.5 / std::max(std::abs(std::sinh(nodes_[i].bend)), 1e-9));
    }
    if (nose_node) {
        lengths[*nose_node] = usual_nose_length;
    }
    const auto limit_growth = [&] {
        for (size_t i = 1; i < count; ++i) {
            lengths[i] = std::min(lengths[i], lengths[i - 1] + step(i));
        }
        for (size_t i = count - 1; i > 0; --i) {
            lengths[i - 1] = std::min(lengths[i - 1], lengths[i] + step(i));
        }
    };
    limit_growth();
    // Ends that lie together get like speeds, so that the two sides of a thin edge are tessellated alike.
    const double gap = distance(nodes_.front().position, nodes_.back().position);
    const double longest = end_length_ratio * (std::min(lengths.front(), lengths.back()) + gap);
    lengths.front() = std::min(lengths.front(), longest);
    lengths.back() = std::min(lengths.back(), longest);
    limit_growth();
    parameters_.assign(1, 0.0);
    for (size_t i = 1; i < count; ++i) {
        parameters_.push_back(parameters_.back() + step(i) / (std::sqrt(lengths[i - 1]) + std::sqrt(lengths[i])));
    }
    const double total = parameters_.back();
    const double middle = nose_node ? parameters_[*nose_node] : total / 2;
    for (double& t : parameters_) {
        t = t < middle ? t / middle / 2 : 1 - (total - t) / (total - middle) / 2;
    }
}

Course::Node Course::at(double t) const {
    const size_t i = interval_at(parameters_, t);
    const double width = parameters_[i + 1] - parameters_[i];
    const double share = width > 0 ? (t - parameters_[i]) / width : 0.0;
    const Node& a = nodes_[i];
    const Node& b = nodes_[i + 1];
    return {mix(a.position, b.position, share), a.doubt + share * (b.doubt - a.doubt),
            a.bend + share * (b.bend - a.bend)};
}

} // namespace batten::fitting
