#pragma once

#include "ui/canvas/scene_pen.h"

namespace batten::ui {

/// A dot for each point, however many there are and in whatever order.
void paint_cloud(const ScenePen& pen, PointSpan points, const QColor& colour);

/// Crosses on the outliers, with their numbers in their file, and dots on the other points that are aside.
void paint_aside(const ScenePen& pen);

} // namespace batten::ui
