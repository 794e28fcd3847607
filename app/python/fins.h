#pragma once

#include <pybind11/pybind11.h>

namespace batten::python {

/// The class `Fin`, and `loft`.
void add_fins(pybind11::module_& module);

} // namespace batten::python
