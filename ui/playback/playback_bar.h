#pragma once

#include "ui/workspace.h"

class QWidget;

namespace batten::ui {

/// The controls that play the steps of a fairing, and the words for the one that is shown.
QWidget* playback_bar(Workspace& workspace);

} // namespace batten::ui
