#pragma once

#include "core/io/read.h"
#include "ui/workspace.h"

#include <optional>
#include <string>

class QWidget;

namespace batten::ui {

// Each runs modally.

/// Shows a file's text beside what is read from it, and lets the user settle what is ambiguous and mend bad rows.
std::optional<ReadResult> ask_import(QWidget* parent, const Theme& theme, const QString& name,
                                     const std::string& bytes);
void export_profile(QWidget* parent, Workspace& workspace);
void compare_methods(QWidget* parent, Workspace& workspace);
void fair_folder(QWidget* parent, Workspace& workspace);
void ask_rebuild(QWidget* parent, Workspace& workspace);
void show_span_table(QWidget* parent, Workspace& workspace);
/// The curve that the user chose, as a profile.
std::optional<Profile> ask_transition(QWidget* parent, const Theme& theme);
std::optional<Profile> ask_naca(QWidget* parent);
void show_guide(QWidget* parent);

void ask_scale(QWidget* parent, Workspace& workspace);
void ask_rotate(QWidget* parent, Workspace& workspace);
void ask_repanel(QWidget* parent, Workspace& workspace);
void ask_refine(QWidget* parent, Workspace& workspace);
void ask_gap(QWidget* parent, Workspace& workspace);
void ask_thickness(QWidget* parent, Workspace& workspace);
void ask_round_edge(QWidget* parent, Workspace& workspace);
void ask_mix(QWidget* parent, Workspace& workspace, const Section& other);
void ask_deflection(QWidget* parent, Workspace& workspace);

} // namespace batten::ui
