#pragma once

#include "core/job_control.h"
#include "core/model/design.h"

#include <QString>

namespace batten::ui {

/// Writes the PDF report atomically, on any thread. That of a fin has its surface, then each station. Throws Error.
void write_report(const Design& design, const QString& title, const QString& path, const JobControl& control = {});

} // namespace batten::ui
