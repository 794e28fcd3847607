#pragma once

#include "core/job_control.h"
#include "core/model/design.h"
#include "ui/report/pages.h"

namespace batten::ui {

/// The pages on a fin as a whole: its planform, its stations, and its figures along the span. Throws Error.
void add_fin(Pages& pages, const Design& design, const QString& title, const JobControl& control);

} // namespace batten::ui
