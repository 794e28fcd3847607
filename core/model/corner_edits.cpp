#include "core/model/corner_edits.h"

#include "core/geometry/corners.h"
#include "core/geometry/stretches.h"
#include "core/model/marks.h"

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

} // namespace

void add_corners(Section& section, const Selection& points) {
    if (names_seam(section, points)) {
        set_smooth_seam(section, false);
    }
    add_to(section.measured.corners, points);
}

void remove_corners(Section& section, const Selection& points) {
    if (names_seam(section, points) && has_equal_ends(section)) {
        set_smooth_seam(section, true);
    }
    std::erase_if(section.measured.corners, [&](size_t i) { return std::ranges::binary_search(points, i); });
}

void toggle_corners(Section& section, const Selection& points) {
    const bool adds = std::ranges::any_of(points, [&](size_t i) { return is_smooth_at(section.measured, i); });
    adds ? add_corners(section, points) : remove_corners(section, points);
}

void clear_corners(Section& section) {
    section.measured.corners.clear();
}

void find_corners_again(Section& section) {
    clear_corners(section);
    Profile& measured = section.measured;
    measured.corners = find_corners(measured, measured.drawn_closed ? PointOrigin::drawing : PointOrigin::table);
}

void set_smooth_seam(Section& section, bool smooth) {
    if (smooth && !has_equal_ends(section)) {
        throw Error(Code::seam_is_open);
    }
    section.measured.periodic = smooth;
    std::erase_if(section.measured.corners,
                  [&](size_t i) { return smooth && (i == 0 || i + 1 == section.working.size()); });
}

} // namespace batten
