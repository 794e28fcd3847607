#pragma once

#include "core/diagnostic.h"

namespace batten::cli {

/// An engine message in words, with the option that helps, if one does.
std::string with_advice(const Diagnostic& message);

} // namespace batten::cli
