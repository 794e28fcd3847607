#include "core/model/edits/corner_edits.h"

#include "core/geometry/corners.h"
#include "core/geometry/stretches.h"
#include "core/model/edits/marks.h"
#include "core/model/scans/scan_edits.h"

namespace batten {
namespace {

// Throws Error for a point that is not there.
bool names_seam(const Section& section, const Selection& points) {
    const size_t count = section.working.size();
    if (!points.empty() && points.back() >= count) {
        throw Error(Code::no_such_point, points.back() + 1, count);
    }
    return !points.empty() && (points.front() == 0 || points.back() + 1 == count);
}

bool has_equal_ends(const Section& section) {
    return section.measured.points.front() == section.measured.points.back() &&
           section.working.front() == section.working.back();
}

void set_corners(Section& section, Selection corners) {
    if (corners != section.measured.corners) {
        drop_curves(section);
    }
    section.measured.corners = std::move(corners);
}

template <typename Predicate>
void erase_corners(Section& section, const Predicate& goes) {
    Selection corners = section.measured.corners;
    std::erase_if(corners, goes);
    set_corners(section, std::move(corners));
}

} // namespace

void add_corners(Section& section, const Selection& points) {
    if (names_seam(section, points)) {
        set_smooth_seam(section, false);
    }
    Selection corners = section.measured.corners;
    add_to(corners, points);
    set_corners(section, std::move(corners));
}

void remove_corners(Section& section, const Selection& points) {
    if (names_seam(section, points) && has_equal_ends(section)) {
        set_smooth_seam(section, true);
    }
    erase_corners(section, [&](size_t i) { return std::ranges::binary_search(points, i); });
}

void toggle_corners(Section& section, const Selection& points) {
    const bool adds = std::ranges::any_of(points, [&](size_t i) { return is_smooth_at(section.measured, i); });
    adds ? add_corners(section, points) : remove_corners(section, points);
}

void clear_corners(Section& section) {
    set_corners(section, {});
}

void find_corners_again(Section& section) {
    Profile plain = section.measured;
    plain.corners.clear();
    set_corners(section, find_corners(plain, plain.drawn_closed ? PointOrigin::drawing : PointOrigin::table));
}

void set_smooth_seam(Section& section, bool smooth) {
    if (smooth && !has_equal_ends(section)) {
        throw Error(Code::seam_is_open);
    }
    if (section.measured.periodic != smooth) {
        drop_curves(section);
    }
    section.measured.periodic = smooth;
    erase_corners(section, [&](size_t i) { return smooth && (i == 0 || i + 1 == section.working.size()); });
}

} // namespace batten
