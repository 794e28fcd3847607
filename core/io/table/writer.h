#pragma once

#include "core/geometry/profile.h"
#include "core/io/format.h"

namespace batten {

struct Column {
    std::string name;
    /// A value that is not finite leaves its cell empty.
    std::vector<double> values;
};

/// "x (mm)", or "x" without a unit.
std::string column_name(std::string_view name, Unit unit);

/// A CSV or TSV table under one header line. Every number reads back exactly.
std::string table_text(std::span<const Column> columns, Format format = Format::csv, bool decimal_comma = false);

std::vector<Column> coordinate_columns(PointSpan points, Unit unit);

std::string selig_text(const Profile& profile);

/// Throws Error for an open curve.
std::string lednicer_text(const Profile& profile);

/// Rows of x, y, z; z is 0 if there are only two columns.
std::string solidworks_text(std::span<const Column> columns, Unit unit);

/// At true size, with the y axis up.
std::string svg_text(std::string_view name, PointSpan points, double millimetres_a_unit);

} // namespace batten
