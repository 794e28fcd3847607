#pragma once

#include <pybind11/pybind11.h>

namespace batten::python {

/// The class `Section`, and the functions that make one.
void add_sections(pybind11::module_& module);

} // namespace batten::python
