#include "core/geometry/segment_index.h"

#include <array>
#include <bit>
#include <limits>

namespace batten {
namespace {

constexpr size_t leaf_segments = 4;
constexpr double far_away = std::numeric_limits<double>::max();

Box united(const Box& a, const Box& b) {
    return {{std::min(a.low.x, b.low.x), std::min(a.low.y, b.low.y)},
            {std::max(a.high.x, b.high.x), std::max(a.high.y, b.high.y)}};
}

double squared_distance_to(const Box& box, Point p) {
    const Point nearest{std::min(std::max(p.x, box.low.x), box.high.x),
                        std::min(std::max(p.y, box.low.y), box.high.y)};
    return dot(p - nearest, p - nearest);
}

} // namespace

SegmentIndex::SegmentIndex(std::vector<Segment> segments) : segments_(std::move(segments)) {
    const size_t leaves = std::bit_ceil(segments_.size() / leaf_segments + 1);
    boxes_.assign(2 * leaves, {{far_away, far_away}, {-far_away, -far_away}});
    for (size_t i = 0; i < segments_.size(); ++i) {
        const auto [from, to] = segments_[i];
        Box& box = boxes_[leaves + i / leaf_segments];
        box = united(box, united({from, from}, {to, to}));
    }
    for (size_t node = leaves; node-- > 1;) {
        boxes_[node] = united(boxes_[2 * node], boxes_[2 * node + 1]);
    }
}

SegmentIndex::Nearest SegmentIndex::nearest(Point p) const {
    struct Waiting {
        size_t node;
        double bound;
    };
    const size_t leaves = boxes_.size() / 2;
    std::array<Waiting, 64> stack; // NOLINT(*-member-init): filled as it is used, in the hottest loop
    stack[0] = {1, 0};
    Nearest found;
    double least = far_away;
    for (size_t depth = 1; depth > 0;) {
        auto [node, bound] = stack[--depth];
        while (node < leaves && bound < least) {
            const double first = squared_distance_to(boxes_[2 * node], p);
            const double second = squared_distance_to(boxes_[2 * node + 1], p);
            node = 2 * node + (second < first ? 1 : 0);
            bound = std::min(first, second);
            stack[depth++] = {node ^ 1U, std::max(first, second)};
        }
        if (!(bound < least)) {
            continue;
        }
        const size_t start = (node - leaves) * leaf_segments;
        for (size_t i = start; i < std::min(start + leaf_segments, segments_.size()); ++i) {
            const auto [from, to] = segments_[i];
            const double share = foot_on_segment(p, from, to);
            const Point away = p - mix(from, to, share);
            if (dot(away, away) < least) {
                least = dot(away, away);
                found = {i, share};
            }
        }
    }
    return found;
}

} // namespace batten
