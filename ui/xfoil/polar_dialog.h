#pragma once

#include "ui/workspace.h"

class QWidget;

namespace batten::ui {

/// Runs XFOIL on the measured and the current points, modally.
void compare_polars(QWidget* parent, Workspace& workspace);

} // namespace batten::ui
