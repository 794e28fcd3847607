#pragma once

#include "core/io/open_fin.h"

namespace batten {

/// Points that lie in a few planes square to one axis of the world.
struct PlaneGroups {
    Point3 axis;
    /// By ascending place along it; each keeps the order of its points.
    std::vector<std::vector<Point3>> groups;
    /// The points scatter about their planes, so they come from an instrument.
    bool measured = false;
};

/// Empty unless there are two or more planes, each with enough points for a section.
std::optional<PlaneGroups> plane_groups(std::span<const Point3> points);

/// A station for each plane, in the points' own axes and in millimetres. Throws Error, naming the station.
Design design_of_planes(const PlaneGroups& planes, std::string_view name, const FinOpenOptions& options,
                        Diagnostics& notes);

} // namespace batten
