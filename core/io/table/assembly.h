#pragma once

#include "core/io/table/series.h"

namespace batten {

template <typename Item>
void append(std::vector<Item>& to, const std::vector<Item>& more) {
    to.insert(to.end(), more.begin(), more.end());
}

/// Orders each series, finds its stray points, and joins those that are two sides of one section.
/// There must be at least one series, and each of its points needs a line.
std::vector<Outline> assembled(std::vector<Series> all, const ReadOptions& options);

/// Turns bad rows into notes, or into causes of refusal.
void settle(Series& series, BadRows policy);

} // namespace batten
