#pragma once

#include "ui/canvas/exhibit.h"
#include "ui/canvas/viewport.h"

class QPainter;

namespace batten::ui {

/// Draws the profile with all its layers, filling the viewport. Its line is always drawn where it is; what is too
/// small to see is enlarged beside it.
void paint_scene(QPainter& painter, const Exhibit& exhibit, const Viewport& viewport);

/// Grid lines, labelled with their coordinates times `told_scale`.
void paint_grid(QPainter& painter, const Theme& theme, const Viewport& viewport, double told_scale = 1);

/// Stretches a flat open curve so that its shape shows.
double natural_stretch(const Section& section);

} // namespace batten::ui
