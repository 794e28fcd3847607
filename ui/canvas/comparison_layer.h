#pragma once

#include "ui/canvas/scene_pen.h"

namespace batten::ui {

/// By how much the whiskers enlarge the deviations from the nominal.
double comparison_factor(const Exhibit& exhibit, const Viewport& viewport);

/// The nominal where the alignment puts it, with a whisker for each measured point's deviation.
void paint_comparison(const ScenePen& pen);

} // namespace batten::ui
