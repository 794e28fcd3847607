// The compiled half of the package `batten`. Its options and reports are the command line's; batten/__init__.py
// gives them Python's manners.

#include "app/cli/advice.h"
#include "app/cli/loft.h"
#include "app/python/calls.h"
#include "app/python/fins.h"
#include "app/python/sections.h"

namespace batten::python {
namespace {

// A file's name in a message need not be UTF-8.
pybind11::str python_text(const std::string& text) {
    return pybind11::reinterpret_steal<pybind11::str>(
        PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "replace"));
}

void translate(std::exception_ptr thrown) {
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (const Error& error) {
        std::string text;
        for (const Diagnostic& cause : error.causes()) {
            text += (text.empty() ? "" : "\n") + cli::with_advice(cause);
        }
        const pybind11::object type =
            pybind11::module_::import("batten").attr(cli::FinJob::is_out_of_reach(error) ? "OutOfReach" : "Error");
        const pybind11::object raised = type(python_text(text));
        raised.attr("code") = std::string(name_of(error.code()));
        PyErr_SetObject(type.ptr(), raised.ptr());
    } catch (const cli::UsageError& error) {
        PyErr_SetObject(PyExc_ValueError, python_text(error.what()).ptr());
    }
}

void add_errors(pybind11::module_& module) {
    module.add_object(
        "Error", pybind11::reinterpret_steal<pybind11::object>(PyErr_NewExceptionWithDoc(
                     "batten.Error", "Bad input, or a failed read or write. `code` is the message's name in JSON.",
                     nullptr, nullptr)));
    pybind11::register_local_exception_translator(translate);
}

} // namespace
} // namespace batten::python

PYBIND11_MODULE(_engine, module) {
    module.attr("__version__") = BATTEN_VERSION;
    batten::python::add_errors(module);
    batten::python::add_sections(module);
    batten::python::add_fins(module);
}
