#pragma once

#include "ui/canvas/scene_pen.h"

namespace batten::ui {

/// The lean spline with its comb and its control polygon, and rings on the points whose tolerance it leaves.
void paint_spline(const ScenePen& pen);

} // namespace batten::ui
