#pragma once

#include "core/io/open_fin.h"
#include "ui/support/field.h"
#include "ui/workspace.h"

#include <optional>

class QWidget;

namespace batten::ui {

/// The 3-D view, with the cut that slides along the span and its curvature.
QWidget* fin_page(Workspace& workspace);
/// Where that cut is, given the page or its window.
double span_of_cut(const QWidget& window, const Fin& fin);
/// The contents of the dock that lists the stations.
QWidget* sections_panel(Workspace& workspace);

/// As `typed_length`, but percent of chord is refused.
Length typed_fin_length(const QString& text, Sign sign);

/// Several such lengths. A comma may be a decimal mark, so only semicolons and spaces part them.
std::vector<Length> typed_places(const QString& text);

/// How to cut a body, which it shows, or to read a table of x, y and z.
std::optional<FinOpenOptions> ask_fin_options(QWidget* parent, const QString& path);
void export_fin(QWidget* parent, Workspace& workspace);

/// Adds a station after the chosen one, and chooses it.
void add_station_after(Workspace& workspace, const Section& section);
void remove_chosen_station(Workspace& workspace);

} // namespace batten::ui
