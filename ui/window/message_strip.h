#pragma once

#include "ui/workspace.h"

class QWidget;

namespace batten::ui {

/// Under the pictures, on every page: the last message, and above it whatever waits for the user's decision, with a
/// button for each way out. Its height never changes, so it never moves the canvas.
QWidget* message_strip(Workspace& workspace);

} // namespace batten::ui
