#pragma once

#include "ui/canvas/viewport.h"
#include "ui/document/workspace.h"

class QPainter;

namespace batten::ui {

/// Where a point is drawn: its deviation from the measured place is magnified.
Point drawn_position(const Workspace& workspace, size_t point);

/// Draws the profile with all its layers, filling the viewport.
void paint_scene(QPainter& painter, const Workspace& workspace, const Viewport& viewport);

/// Labelled grid lines.
void paint_grid(QPainter& painter, const Theme& theme, const Viewport& viewport);

} // namespace batten::ui
