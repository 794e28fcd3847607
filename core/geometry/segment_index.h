#pragma once

#include "core/geometry/polyline.h"

namespace batten {

struct Segment {
    Point from;
    Point to;
};

/// Finds the nearest of many segments in logarithmic time, if those that follow one another lie near one another.
class SegmentIndex {
public:
    explicit SegmentIndex(std::vector<Segment> segments);

    struct Nearest {
        size_t segment = 0;
        /// From 0 at the segment's start to 1 at its end.
        double share = 0;
    };

    /// There must be a segment.
    [[nodiscard]] Nearest nearest(Point p) const;

private:
    std::vector<Segment> segments_;
    /// A binary tree: node i has the children 2i and 2i + 1, and the second half are the leaves.
    std::vector<Box> boxes_;
};

} // namespace batten
