#pragma once

#include "core/diagnostic.h"

#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <utility>

namespace batten {

/// An open file, or a negative number for one that could not be opened.
class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(); }

    [[nodiscard]] int number() const { return number_; }
    bool close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

private:
    int number_;
};

inline Error system_error(Code code, const std::filesystem::path& path, int number = errno) {
    return Error(code, std::generic_category().message(number)).in_file(path.string());
}

/// False if the system refuses any of it.
inline bool write_all(int descriptor, std::string_view contents) {
    while (!contents.empty()) {
        const ssize_t written = ::write(descriptor, contents.data(), contents.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        contents.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return true;
}

} // namespace batten
