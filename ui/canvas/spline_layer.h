#pragma once

#include "ui/canvas/scene_pen.h"

namespace batten::ui {

// For an exhibit that has its curve.

void paint_curve_comb(const ScenePen& pen);
/// The control polygon, and rings on the points whose tolerance an edit of it has left.
void paint_controls(const ScenePen& pen);

} // namespace batten::ui
