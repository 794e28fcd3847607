#include "core/surface/body/cut_outline.h"

#include "core/geometry/polyline.h"

#include <limits>

namespace batten::surface {
namespace {

// In chords. A shorter gap is a crack between two patches, and no hole.
constexpr double widest_crack = 0.005;
// Thickness over chord. A thicker loop, such as a blade's shank, has no direction of its own.
constexpr double thickest_airfoil = 0.6;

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

Ring facet_corners(const CutLoop& loop, double chord) {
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
    // The diagonal of a facet that is not quite plane turns far less than the corners beside it, or the other way.
    ring.thin([&](size_t i) {
        const double before = ring.turn_at(i + ring.size() - 1);
        const double after = ring.turn_at(i + 1);
        return before * after > 0 && ring.offset_at(i) < 1e-3 * chord &&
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
        if (is_aft && less > radians(45) && less + more > most && norm(ring.edge(i)) < norm(chord.axis) / 2) {
            most = less + more;
            base = i;
        }
    }
    return base;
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

std::optional<CutOutline> outline_of(const CutLoop& loop, Point aft) {
    Frame chord = longest_diagonal(loop.points);
    const double length = norm(chord.axis);
    if (!(loop.area > 1e-5 * square(length))) {
        return std::nullopt;
    }
    const Point way = loop.area > 0.75 * thickest_airfoil * square(length)
                          ? unit(aft)
                          : sign_of(dot(chord.axis, aft)) * unit(chord.axis);
    chord = {std::ranges::min(loop.points, {}, [&](Point p) { return dot(p, way); }), length * way};
    const Ring ring = facet_corners(loop, length);
    const std::optional<size_t> base = base_edge(ring, chord);
    if (base && ring.is_hole(*base) && norm(ring.edge(*base)) > 0.05 * length) {
        return std::nullopt;
    }
    const auto aftmost =
        std::ranges::max_element(ring.corners, {}, [&](const LoopCorner& corner) { return dot(corner.at, way); });
    const size_t first = base ? *base + 1 : static_cast<size_t>(aftmost - ring.corners.begin());

    CutOutline outline{{ring.at(first)}, {ring.at(first)}, length, loop.area, 0, largest_step(ring, length)};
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

std::optional<Point> airfoil_chord(const CutLoop& loop) {
    const Frame diagonal = longest_diagonal(loop.points);
    if (!(loop.area > 0) || loop.bridged_length() > 0.6 * norm(diagonal.axis)) {
        return std::nullopt;
    }
    const Points local = diagonal.to_local(loop.points);
    const auto at = [&](double x) { return thickness_across(local, x); };
    const double thickest = std::max({at(0.15), at(0.3), at(0.5), at(0.7), at(0.85)});
    // A rectangle is thin at the ends of its diagonal, but only as far in as the square of its thickness.
    const double inset = 0.015 + 0.5 * square(thickest);
    if (thickest > thickest_airfoil || std::max(at(inset), at(1 - inset)) > 0.75 * thickest ||
        loop.area > 0.88 * thickest * dot(diagonal.axis, diagonal.axis)) {
        return std::nullopt;
    }
    return sign_of(at(0.05) + at(0.2) - at(0.8) - at(0.95)) * diagonal.axis;
}

} // namespace batten::surface
