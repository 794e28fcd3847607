#pragma once

#include "ui/canvas/span_layers.h"

namespace batten::ui {

/// By how much whiskers enlarge the deviations: the user's factor, or a round one that makes the tolerance about
/// 15 pixels long.
double whisker_factor(const Exhibit& exhibit, const Viewport& viewport);

/// Names the marks of the layers that are on, and states every scale.
void paint_key(QPainter& painter, const Exhibit& exhibit, const Viewport& viewport,
               const DrawnTriangles& triangles);

} // namespace batten::ui
