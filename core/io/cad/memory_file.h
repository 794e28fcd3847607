#pragma once

#include "core/io/descriptor.h"

namespace batten {

/// A file that lives in memory and vanishes with this object. Throws Error if the system refuses.
class MemoryFile {
public:
    explicit MemoryFile(std::string_view contents = {});

    [[nodiscard]] int descriptor() const { return file_.number(); }
    /// A name by which this process can open it.
    [[nodiscard]] std::string path() const { return "/proc/self/fd/" + std::to_string(file_.number()); }

private:
    Descriptor file_;
};

} // namespace batten
