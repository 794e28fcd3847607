#pragma once

#include "core/io/cad/packing.h"
#include "core/job_control.h"

namespace batten {

enum class CadTask { read, tessellate, write };

/// Has the program batten-cad do the task, and returns its answer. The kernel thus is loaded only when it is
/// needed, and cannot crash, stall or print in the caller's process. Throws Error.
std::string ask_cad_worker(CadTask task, CadFormat format, std::string_view request, const JobControl& control);

} // namespace batten
