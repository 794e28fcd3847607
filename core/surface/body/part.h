#pragma once

#include "core/diagnostic.h"
#include "core/surface/body/mesh_cutter.h"

#include <optional>

namespace batten::surface {

/// The loop nearest to a point, or without one the largest, and an airfoil if there is one. What lies inside an
/// airfoil is never chosen; a wing inside a wind tunnel is.
const CutLoop* chosen_loop(std::span<const CutLoop> loops, const std::optional<Point>& near);

/// Says which loops of one cut, which lies at `span` in these axes, were left out for the chosen one.
void note_other_loops(std::span<const CutLoop> loops, const CutLoop& chosen, const Axes& axes, double span,
                      Diagnostics& notes);

struct PartChoice {
    std::optional<SpanRange> between;
    std::optional<Point3> near;
    /// Open and tiny loops are flaws of the skin, and no parts.
    bool is_scan = false;
};

/// Leaves of a mesh, whose span runs along z, the sides of one part: without its plane ends, what lies inside it
/// and other parts, each with a note. Returns its range. `axes` are for messages. Throws Error where the part has a
/// gap.
SpanRange keep_one_part(Mesh& mesh, const Axes& axes, const PartChoice& choice, Diagnostics& notes,
                        const JobControl& control);

} // namespace batten::surface
