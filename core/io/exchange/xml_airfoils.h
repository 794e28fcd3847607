#pragma once

#include "core/io/outline.h"

namespace batten {

/// The wing and rotor airfoils of a CPACS file, then its fuselage and nacelle profiles. Throws Error.
std::vector<Outline> cpacs_outlines(std::string_view text, const ReadOptions& options);

/// The elements of a JavaFoil airfoil. Throws Error.
std::vector<Outline> javafoil_outlines(std::string_view text, const ReadOptions& options);

} // namespace batten
