#pragma once

#include "core/job_control.h"
#include "core/measurement/piece.h"

namespace batten::measurement {

/// Takes out each inflection and each wave of the curvature that the samples do not prove. The weakest is forbidden
/// and the piece fitted again; that stands unless χ² rises by more than chance would explain.
void fair_piece(Piece& piece, const JobControl& control);

} // namespace batten::measurement
