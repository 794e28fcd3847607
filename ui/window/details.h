#pragma once

#include "ui/workspace.h"

class QWidget;

namespace batten::ui {

/// The graph under the profile, which lines up with it where both run along x.
QWidget* curvature_view(Workspace& workspace);

/// The tabs of the span, the deviation and the pressure. Each is there only if the section has something for it.
QWidget* detail_views(Workspace& workspace);

} // namespace batten::ui
