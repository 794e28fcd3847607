#pragma once

#include "ui/workspace.h"

#include <QStringList>

class QWidget;

namespace batten::ui {

// The contents of the docks.

QWidget* fairing_panel(Workspace& workspace);
QWidget* anchors_panel(Workspace& workspace);
QWidget* curve_panel(Workspace& workspace);
QWidget* layers_panel(Workspace& workspace);
QWidget* section_panel(Workspace& workspace);
QWidget* comparison_panel(Workspace& workspace);
QWidget* points_panel(Workspace& workspace);
QWidget* findings_panel(Workspace& workspace);
QWidget* history_panel(Document& document);

class Panel;
void add_spline_fields(Panel& panel, Workspace& workspace);

} // namespace batten::ui
