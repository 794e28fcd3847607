#pragma once

#include "core/job_control.h"
#include "core/model/section.h"

#include <QString>

namespace batten::ui {

/// Writes the PDF report atomically, on any thread. Throws Error.
void write_report(const Section& section, const QString& path, const JobControl& control = {});

} // namespace batten::ui
