#pragma once

#include "core/fitting/cst.h"

namespace batten {

/// The weights as JSON, with their error.
std::string cst_text(const std::string& name, const CstWeights& weights);

} // namespace batten
