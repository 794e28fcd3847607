#pragma once

#include <filesystem>
#include <string>

namespace batten {

/// The bytes of a file that may be too large to copy. Throws Error, naming the file, if it cannot be read or is
/// larger than `largest`.
class MappedFile {
public:
    MappedFile(const std::filesystem::path& path, std::size_t largest);
    MappedFile(const MappedFile&) = delete;
    MappedFile& operator=(const MappedFile&) = delete;
    ~MappedFile();

    [[nodiscard]] std::string_view bytes() const { return mapped_.empty() ? read_ : mapped_; }

private:
    std::string_view mapped_;
    /// Of what cannot be mapped, such as a pipe.
    std::string read_;
};

} // namespace batten
