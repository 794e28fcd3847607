#pragma once

#include <cstddef>

namespace batten {

/// Of all the parts of a workbook that are read, and of its cells as text.
inline constexpr std::size_t largest_unpacked = std::size_t{128} << 20U;
inline constexpr std::size_t largest_xml = largest_unpacked;
inline constexpr std::size_t largest_yaml = std::size_t{16} << 20U;
/// Of XML elements, SVG references and YAML collections.
inline constexpr std::size_t deepest_nesting = 100;

} // namespace batten
