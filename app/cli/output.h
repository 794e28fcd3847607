#pragma once

#include "core/diagnostic.h"
#include "core/geometry/curvature.h"

#include <nlohmann/json_fwd.hpp>

#include <filesystem>

namespace batten::cli {

using Json = nlohmann::ordered_json;

/// Messages go to standard error, results to standard output. Control characters in users' text are masked.
void tell(std::string_view message);
void tell(const Diagnostics& notes);
void print_line(std::string_view text);
void print_row(std::string_view label, std::string_view value);
void print_json(const Json& json);

Json to_json(const Fairness& fairness);
Json to_json(const Diagnostics& diagnostics);

/// Runs `work`, and names the file in any Error that does not name one yet.
template <typename Work>
auto about_file(const std::filesystem::path& file, const Work& work) {
    try {
        return work();
    } catch (const Error& error) {
        throw error.causes().front().file.empty() ? error.in_file(file.string()) : error;
    }
}

} // namespace batten::cli
