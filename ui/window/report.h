#pragma once

#include "core/io/project.h"

#include <QString>

class QWidget;

namespace batten::ui {

/// Writes the PDF report atomically. Throws Error.
void write_report(const Project& project, const QString& path);

/// Writes a canvas or a graph as SVG or, for any other extension, as PNG. Throws Error.
void write_picture(QWidget& view, const QString& path);

} // namespace batten::ui
