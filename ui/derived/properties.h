#pragma once

#include "core/analysis/section_properties.h"
#include "core/model/section.h"

#include <QStringList>

namespace batten::ui {

/// Of an airfoil, for the window and the report alike.
struct ShapeProperties {
    /// A scan's own points have none: their nose is noise.
    std::optional<SectionProperties> measured;
    SectionProperties current;
};

/// Throws Error for an open curve.
ShapeProperties shape_properties(const Section& section);

/// Name, measured and current value of each. Lengths are multiplied by `scale`, and are then in `unit`.
std::vector<QStringList> property_rows(const ShapeProperties& properties, Unit unit, double scale);

} // namespace batten::ui
