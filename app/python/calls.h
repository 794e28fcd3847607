#pragma once

#include "app/cli/options.h"
#include "app/cli/output.h"

#include <pybind11/pybind11.h>

namespace batten::python {

/// Options as Python names them, `free_nose` for `--free-nose`, each with its text. A flag has none.
using Keywords = std::vector<std::pair<std::string, std::optional<std::string>>>;

/// Hands each keyword to its option, in the order of the options, as the command line does. Throws TypeError for a
/// keyword that is none of them, and UsageError for a bad value.
void take_keywords(const std::vector<cli::Option>& options, const Keywords& keywords);

/// Runs the work without the interpreter's lock. Ctrl+C stops it, and raises KeyboardInterrupt.
void run_interruptibly(const std::function<void(const JobControl&)>& work);

template <typename Work>
auto interruptibly(const Work& work) {
    std::optional<std::invoke_result_t<Work, const JobControl&>> result;
    run_interruptibly([&](const JobControl& control) { result.emplace(work(control)); });
    return std::move(result).value();
}

/// A report, or notes as the command line's `messages`, in JSON.
std::string json_text(const cli::Json& json);
std::string json_text(const Diagnostics& notes);

} // namespace batten::python
