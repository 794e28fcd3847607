#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <utility>

namespace batten {

/// The spellings of an enumeration's values, shared by the command line and the project file.
template <typename Enum, std::size_t Count>
using Names = std::array<std::pair<Enum, std::string_view>, Count>;

template <typename Enum, std::size_t Count>
constexpr std::string_view name_in(const Names<Enum, Count>& names, Enum value) {
    for (const auto& [candidate, name] : names) {
        if (candidate == value) {
            return name;
        }
    }
    return {};
}

template <typename Enum, std::size_t Count>
constexpr std::optional<Enum> value_in(const Names<Enum, Count>& names, std::string_view spelling) {
    for (const auto& [value, name] : names) {
        if (name == spelling) {
            return value;
        }
    }
    return std::nullopt;
}

} // namespace batten
