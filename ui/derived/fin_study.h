#pragma once

#include "core/model/fin/loft.h"

namespace batten::ui {

/// A design as a surface, ready to be drawn.
struct FinStudy {
    Loft loft;
    /// In the fin's own axes: x aft, y to the upper side, z along the span.
    Tessellation mesh;
};

FinStudy study_fin(const Design& design, const JobControl& control);

/// Whether the two give the same surface.
bool lofts_alike(const Design& a, const Design& b);

} // namespace batten::ui
