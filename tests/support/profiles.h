#pragma once

#include "core/io/read.h"

#include <gtest/gtest.h>

namespace batten::test {

inline Profile sample(const std::string& name) {
    return read_profile(std::filesystem::path(BATTEN_SOURCE_DIR) / "resources/samples" / name).profile;
}

/// The code of the Error that `work` throws, if it does.
template <typename Work>
std::optional<Code> error_of(const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.code();
    }
    return std::nullopt;
}

inline double largest_distance(PointSpan a, PointSpan b) {
    EXPECT_EQ(a.size(), b.size());
    double largest = 0;
    for (size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
        largest = std::max(largest, distance(a[i], b[i]));
    }
    return largest;
}

} // namespace batten::test
