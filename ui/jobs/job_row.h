#pragma once

#include "ui/jobs/job.h"

#include <QWidget>

namespace batten::ui {

/// A progress bar and a Cancel button that show while the job runs.
QWidget* job_row(Job& job);

} // namespace batten::ui
