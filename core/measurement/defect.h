#pragma once

#include "core/diagnostic.h"
#include "core/geometry/point.h"
#include "core/geometry/units.h"

namespace batten {

/// A gap is a want of points; the others are of the surface.
enum class DefectKind { dent, bump, step, gap };

inline constexpr Names<DefectKind, 4> defect_kind_names{
    {{DefectKind::dent, "dent"}, {DefectKind::bump, "bump"}, {DefectKind::step, "step"}, {DefectKind::gap, "gap"}}};

/// A place where a recovered curve does not follow its points.
struct Defect {
    DefectKind kind = DefectKind::dent;
    /// On the curve: at the deepest point, or in the middle of a gap.
    Point place;
    double depth = 0;
    double length = 0;
    /// The points concerned, by their places in the order along the curve.
    IndexRange points;

    friend bool operator==(const Defect&, const Defect&) = default;
};

Diagnostic describe(const Defect& defect, Unit unit);

} // namespace batten
