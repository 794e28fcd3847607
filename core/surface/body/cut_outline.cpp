#include "core/surface/body/cut_outline.h"

#include "core/geometry/polyline.h"
#include "core/geometry/profile.h"

#include <limits>
#include <utility>

namespace batten::surface {
namespace {

// In chords. A shorter gap is a crack between two patches, and no hole.
constexpr double widest_crack = 0.005;
// Thickness over chord.
constexpr double thickest_airfoil = 0.45;
// Area over the squared chord. A rounder loop, such as a blade's shank, has no direction of its own.
constexpr double roundest_with_direction = 0.45;
constexpr size_t many_corners = 200;

struct LoopCorner {
    Point at;
    bool starts_hole = false;
};

// A closed polygon, whose indices go round.
struct Ring {
    std::vector<LoopCorner> corners;

    [[nodiscard]] size_t size() const { return corners.size(); }
    [[nodiscard]] Point at(size_t i) const { return corners[i % size()].at; }
    [[nodiscard]] Point edge(size_t i) const { return at(i + 1) - at(i); }
    [[nodiscard]] bool is_hole(size_t i) const { return corners[i % size()].starts_hole; }
    [[nodiscard]] double turn_at(size_t i) const { return turn(edge(i + size() - 1), edge(i)); }
    [[nodiscard]] double offset_at(size_t i) const {
        return distance_to_segment(at(i), at(i + size() - 1), at(i + 1));
    }

    /// Never two neighbours at once, nor the rim of a hole. Returns whether any went.
    template <typename Predicate>
    bool thin(const Predicate& is_needless) {
        std::vector<LoopCorner> kept;
        bool first_went = false;
        for (size_t i = 0; i < size(); ++i) {
            const bool may_go =
                size() > 6 && !is_hole(i) && !is_hole(i + size() - 1) && !(first_went && i + 1 == size());
            if (may_go && is_needless(i)) {
                first_went = first_went || i == 0;
                ++i;
            }
            if (i < size()) {
                kept.push_back(corners[i]);
            }
        }
        return std::exchange(corners, std::move(kept)).size() > size();
    }
};

Frame longest_diagonal(PointSpan points) {
    const Point one = points[farthest_from(points, points[farthest_from(points, points[0])])];
    return {one, points[farthest_from(points, one)] - one};
}

double thickness_across(PointSpan polygon, double x) {
    double low = std::numeric_limits<double>::max();
    double high = -low;
    for (Point before = polygon.back(); const Point next : polygon) {
        if ((before.x < x) != (next.x < x)) {
            const double y = std::lerp(before.y, next.y, (x - before.x) / (next.x - before.x));
            low = std::min(low, y);
            high = std::max(high, y);
        }
        before = next;
    }
    return std::max(0.0, high - low);
}

Ring facet_corners(const CutLoop& loop, double chord, double noise) {
    Ring ring;
    for (size_t i = 0; i < loop.points.size(); ++i) {
        const double length = distance(loop.points[i], loop.points[(i + 1) % loop.points.size()]);
        ring.corners.push_back({loop.points[i], loop.bridged[i] && length > widest_crack * chord});
    }
    // The straightest first, so that of a vertex and a crossing close beside it the vertex stays.
    for (const double offset : {1e-7, 1e-6, 1e-5}) {
        while (ring.thin([&](size_t i) { return ring.offset_at(i) < offset * chord; })) {
        }
    }
    // So many corners are mostly those of long thin facets, which zigzag about the shape.
    for (const double offset : {3e-5, 1e-4, 3e-4}) {
        while (ring.size() > many_corners &&
               ring.thin([&](size_t i) { return ring.offset_at(i) < offset * chord; })) {
        }
    }
    for (const double offset : {noise, 2 * noise, 4 * noise}) {
        while (ring.thin([&](size_t i) { return ring.offset_at(i) < offset; })) {
        }
    }
    // The diagonal of a facet that is not quite plane turns far less than the corners beside it, or the other way.
    ring.thin([&](size_t i) {
        const double before = ring.turn_at(i + ring.size() - 1);
        const double after = ring.turn_at(i + 1);
        return before * after > 0 && ring.offset_at(i) < 3e-4 * chord &&
               sign_of(before) * ring.turn_at(i) < 0.2 * std::min(std::abs(before), std::abs(after));
    });
    return ring;
}

// The edge that is a blunt base: one with a corner at each end, which together turn the outline round.
std::optional<size_t> base_edge(const Ring& ring, const Frame& chord) {
    std::optional<size_t> base;
    double most = radians(135);
    for (size_t i = 0; i < ring.size(); ++i) {
        const auto [less, more] = std::minmax({ring.turn_at(i), ring.turn_at(i + 1)});
        const bool is_aft = chord.to_local(mix(ring.at(i), ring.at(i + 1), 0.5)).x > 0.9;
        if (is_aft && less > radians(45) &&
            less > 3 * std::max(ring.turn_at(i + ring.size() - 1), ring.turn_at(i + 2)) && less + more > most &&
            norm(ring.edge(i)) < norm(chord.axis) / 2) {
            most = less + more;
            base = i;
        }
    }
    return base;
}

// The corner at a sharp edge. A round one gets a corner in its middle, since its aftmost vertex would jump about
// from cut to cut.
size_t mark_trailing_edge(Ring& ring, Point aft, double chord) {
    const auto reach = [&](const LoopCorner& corner) { return dot(corner.at, aft); };
    const auto aftmost =
        static_cast<size_t>(std::ranges::max_element(ring.corners, {}, reach) - ring.corners.begin());
    if (ring.turn_at(aftmost) > radians(100)) {
        return aftmost;
    }
    const size_t half = ring.size() / 2;
    std::ranges::rotate(ring.corners, ring.corners.begin() + static_cast<std::ptrdiff_t>(
                                                                 (aftmost + ring.size() - half) % ring.size()));
    Points points(ring.size());
    std::ranges::transform(ring.corners, points.begin(), &LoopCorner::at);
    const std::vector<double> arcs = arc_lengths(points);
    const double middle = middle_of_end(points, arcs, half, points[half] - chord * aft, 0.003);
    const size_t i = interval_at(arcs, middle);
    const double share = (middle - arcs[i]) / (arcs[i + 1] - arcs[i]);
    if (share < 0.15 || share > 0.85 || ring.is_hole(i)) {
        return share < 0.5 ? i : i + 1;
    }
    // Out on the arc that the corners beside it show.
    const double sag =
        share * (1 - share) / 2 * std::clamp(std::min(ring.turn_at(i), ring.turn_at(i + 1)), 0.0, 1.0);
    const Point seam = ring.at(i) + share * ring.edge(i) - sag * left_of(ring.edge(i));
    ring.corners.insert(ring.corners.begin() + static_cast<std::ptrdiff_t>(i) + 1, {seam});
    return i + 1;
}

// A short edge that leaves a side at a hollow corner, after which the side goes on as before.
double largest_step(const Ring& ring, double chord) {
    double step = 0;
    for (size_t i = 0; i < ring.size(); ++i) {
        const auto [hollow, convex] = std::minmax({ring.turn_at(i), ring.turn_at(i + 1)});
        const double height = norm(ring.edge(i)) * std::sin(std::min(-hollow, pi / 2));
        step =
            hollow < -radians(25) && convex > radians(10) && height < 0.01 * chord ? std::max(step, height) : step;
    }
    return step;
}

// A mesher keeps the sag of its facets about even, so one that is far longer than its neighbour is truly flat.
// Points along it, closer at its ends, keep a spline from bulging there.
void fill_flat_facet(Point from, Point to, double shorter_neighbour, double chord, Points& points) {
    const double length = distance(from, to);
    if (length > 0.1 * chord && length > 4 * shorter_neighbour) {
        const auto steps = static_cast<size_t>(4 + 24 * length / chord);
        for (size_t k = 1; k < steps; ++k) {
            points.push_back(mix(from, to, square(std::sin(pi / 2 * ratio(k, steps)))));
        }
    }
}

void span_hole(const Ring& ring, size_t i, Points& points) {
    constexpr size_t steps = 8;
    const double length = norm(ring.edge(i));
    const Point start = length * unit(ring.edge(i + ring.size() - 1)) - ring.edge(i);
    const Point end = length * unit(ring.edge(i + 1)) - ring.edge(i);
    for (size_t k = 1; k < steps; ++k) {
        const double s = ratio(k, steps);
        points.push_back(ring.at(i) + s * ring.edge(i) + s * (1 - s) * ((1 - s) * start - s * end));
    }
}

} // namespace

std::optional<CutOutline> outline_of(const CutLoop& loop, Point aft, double noise) {
    Frame chord = longest_diagonal(loop.points);
    const double length = norm(chord.axis);
    if (!(loop.area > 1e-5 * square(length))) {
        return std::nullopt;
    }
    const Point way = loop.area > roundest_with_direction * square(length)
                          ? unit(aft)
                          : sign_of(dot(chord.axis, aft)) * unit(chord.axis);
    chord = {std::ranges::min(loop.points, {}, [&](Point p) { return dot(p, way); }), length * way};
    Ring ring = facet_corners(loop, length, noise);
    const std::optional<size_t> base = base_edge(ring, chord);
    if (base && ring.is_hole(*base) && norm(ring.edge(*base)) > 0.05 * length) {
        return std::nullopt;
    }
    const size_t first = base ? *base + 1 : mark_trailing_edge(ring, way, length);

    CutOutline outline{
        {ring.at(first)}, {ring.at(first)}, length, loop.area, 0, noise > 0 ? 0.0 : largest_step(ring, length)};
    for (size_t i = first; i < first + ring.size() - (base ? 1 : 0); ++i) {
        const Point before = ring.edge(i + ring.size() - 1);
        const Point after = ring.edge(i + 1);
        Points next;
        if (ring.is_hole(i)) {
            if (std::abs(ring.turn_at(i)) + std::abs(ring.turn_at(i + 1)) > radians(45)) {
                return std::nullopt;
            }
            outline.missing += norm(ring.edge(i));
            span_hole(ring, i, outline.points);
        } else {
            fill_flat_facet(ring.at(i), ring.at(i + 1), std::min(norm(before), norm(after)), length, next);
        }
        next.push_back(ring.at(i + 1));
        outline.points.insert(outline.points.end(), next.begin(), next.end());
        outline.measured.insert(outline.measured.end(), next.begin(), next.end());
    }
    return outline.missing < 0.6 * length && outline.points.size() >= 4 ? std::optional(std::move(outline))
                                                                        : std::nullopt;
}

double middle_of_end(PointSpan points, std::span<const double> arcs, size_t end, Point origin, double depth) {
    const auto reach = [&](size_t i) { return distance(points[i], origin); };
    const double level = (1 - depth) * reach(end);
    double sum = 0;
    for (const bool onwards : {false, true}) {
        size_t i = end;
        const auto next = [&] { return onwards ? i + 1 : i - 1; };
        while (next() < points.size() && reach(next()) > level) {
            i = next();
        }
        sum += next() < points.size()
                   ? std::lerp(arcs[i], arcs[next()], (reach(i) - level) / (reach(i) - reach(next())))
                   : arcs[i];
    }
    return sum / 2;
}

bool square_off_edge(Points& points, double most) {
    const Point aft = unit(trailing_edge(points) - points[nose_index(points)]);
    const auto is_side = [&](Point a, Point b) { return std::abs(dot(unit(b - a), aft)) > std::cos(radians(40)); };
    const auto first = std::adjacent_find(points.begin(), points.end(), is_side);
    const auto last = std::adjacent_find(points.rbegin(), points.rend(), is_side).base();
    if (last - first < 6 || last - first == std::ssize(points) ||
        dot(trailing_edge(points) - mix(*first, last[-1], 0.5), aft) > most) {
        return false;
    }
    points = Points(first, last);
    return true;
}

double deepest_hollow(PointSpan points) {
    std::vector<size_t> hull;
    for (size_t i = 0; i < points.size(); ++i) {
        while (hull.size() >= 2 &&
               cross(points[hull.back()] - points[hull.end()[-2]], points[i] - points[hull.back()]) < 0) {
            hull.pop_back();
        }
        hull.push_back(i);
    }
    double depth = 0;
    for (size_t k = 1; k < hull.size(); ++k) {
        for (size_t i = hull[k - 1]; i < hull[k]; ++i) {
            depth = std::max(depth, distance_to_segment(points[i], points[hull[k - 1]], points[hull[k]]));
        }
    }
    return depth;
}

std::optional<Point> airfoil_chord(const CutLoop& loop) {
    const Frame diagonal = longest_diagonal(loop.points);
    if (!(loop.area > 0) || loop.bridged_length() > 0.6 * norm(diagonal.axis)) {
        return std::nullopt;
    }
    const Points local = diagonal.to_local(loop.points);
    const auto at = [&](double x) { return thickness_across(local, x); };
    const double thickest = std::max({at(0.15), at(0.3), at(0.5), at(0.7), at(0.85)});
    // A plate fills the box along its longest edge, and an airfoil about two thirds of that.
    Point edge;
    for (size_t i = 1; i < local.size(); ++i) {
        edge = std::ranges::max(edge, local[i] - local[i - 1], {}, [](Point p) { return norm(p); });
    }
    const Point box = bounding_box(Frame{{}, unit(edge)}.to_local(local)).size();
    if (thickest > thickest_airfoil || std::max(at(0.02), at(0.98)) > 0.75 * thickest ||
        signed_area(local) > 0.9 * std::min(box.x * box.y, thickest)) {
        return std::nullopt;
    }
    return sign_of(at(0.05) + at(0.2) - at(0.8) - at(0.95)) * diagonal.axis;
}

} // namespace batten::surface
