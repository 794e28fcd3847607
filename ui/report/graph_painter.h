#pragma once

#include "ui/charts/plot_data.h"
#include "ui/support/theme.h"

#include <QSizeF>

class QPainter;

namespace batten::ui {

/// Draws a graph for paper. Qt Charts works only on the window's thread, and a report is written on another.
void paint_graph(QPainter& painter, const PlotData& graph, const Theme& theme, QSizeF size);

} // namespace batten::ui
