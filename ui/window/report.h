#pragma once

#include "core/io/open.h"

#include <QString>

namespace batten::ui {

/// Writes the PDF report atomically. Throws Error.
void write_report(const Project& project, const QString& path);

} // namespace batten::ui
