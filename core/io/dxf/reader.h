#pragma once

#include "core/io/outline.h"

namespace batten {

inline constexpr size_t deepest_block = 32;

struct Drawing {
    /// At least one.
    std::vector<Outline> outlines;
    std::string title;
    Diagnostics notes;
};

/// Reads the model space of an ASCII (as UTF-8) or binary DXF. Throws Error.
Drawing read_drawing(std::string_view bytes, const JobControl& control);

/// The same, where loose points stay in the file's order if the options ask for a cloud.
Drawing read_drawing(std::string_view bytes, const ReadOptions& options, const JobControl& control);

} // namespace batten
