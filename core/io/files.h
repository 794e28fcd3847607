#pragma once

#include "core/diagnostic.h"

#include <filesystem>
#include <string>

namespace batten {

inline constexpr std::size_t largest_file = std::size_t{256} << 20U;

/// Throws Error, naming the file, if it cannot be read or is larger than `largest_file`.
std::string read_file(const std::filesystem::path& path);

/// Writes all of it or nothing: on an Error, any old file is whole. Links, even dangling ones, and the file's owner
/// and permissions stay. What is not a regular file by name, such as /dev/stdout, is written to as a stream.
void write_file(const std::filesystem::path& path, std::string_view contents);

/// Whether `write_file` takes the path as a stream.
bool is_stream(const std::filesystem::path& path);

/// Names the file in the messages that name none yet.
void name_file(Diagnostics& messages, const std::filesystem::path& path);

/// Runs `work`, and names the file in any Error that it throws.
template <typename Work>
auto about_file(const std::filesystem::path& path, const Work& work) {
    try {
        return work();
    } catch (const Error& error) {
        Diagnostics causes = error.causes();
        name_file(causes, path);
        throw Error(causes);
    }
}

} // namespace batten
