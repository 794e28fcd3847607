#include "core/io/table/writer.h"

#include "core/contour/to_splines.h"
#include "core/diagnostic.h"
#include "core/io/encoding.h"
#include "core/io/svg_writer.h"

#include <fmt/compile.h>

namespace batten {
namespace {

void put_number(std::string& out, double value) {
    std::array<char, 32> digits{};
    out.append(digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), value + 0.0));
}

void put_points(std::string& out, PointSpan points) {
    for (const Point p : points) {
        put_number(out, p.x);
        out += ' ';
        put_number(out, p.y);
        out += '\n';
    }
}

// A name must not be taken for coordinates, a comment or a formula. To XFOIL a slash ends a row of numbers.
std::string title_line(std::string_view name) {
    const std::string line = plain_line(name);
    const std::string_view first_word = std::string_view(line).substr(0, line.find_first_of(" ,;/*"));
    const bool misleads =
        line.empty() || std::string_view("=+-@#!{.,;/\"").find(line[0]) != std::string_view::npos ||
        (line[0] >= '0' && line[0] <= '9' && (parse_length(first_word) || first_word.size() == line.size()));
    return std::string(trimmed(misleads ? "Profile " + line : line)) + '\n';
}

} // namespace

std::string column_name(std::string_view name, Unit unit) {
    return unit == Unit::none ? std::string(name) : fmt::format("{} ({})", name, symbol_of(unit));
}

std::vector<Column> coordinate_columns(PointSpan points, Unit unit) {
    std::vector<Column> columns{{column_name("x", unit), {}}, {column_name("y", unit), {}}};
    for (const Point p : points) {
        columns[0].values.push_back(p.x);
        columns[1].values.push_back(p.y);
    }
    return columns;
}

std::string table_text(std::span<const Column> columns, Format format, bool decimal_comma) {
    const char separator = format == Format::tsv ? '\t' : decimal_comma ? ';' : ',';
    std::string out;
    for (const Column& column : columns) {
        out += column.name + (&column == &columns.back() ? '\n' : separator);
    }
    for (size_t row = 0; row < columns.front().values.size(); ++row) {
        for (const Column& column : columns) {
            if (std::isfinite(column.values[row])) {
                put_number(out, column.values[row]);
            }
            out += &column == &columns.back() ? '\n' : separator;
        }
    }
    std::replace(out.begin(), out.end(), '.', decimal_comma ? ',' : '.');
    return out;
}

std::string selig_text(const Profile& profile) {
    std::string out = title_line(profile.name);
    put_points(out, profile.points);
    return out;
}

std::string lednicer_text(const Profile& profile) {
    if (!profile.is_airfoil()) {
        throw Error(Code::needs_airfoil);
    }
    const PointSpan points = profile.points;
    const size_t nose = nose_index(points);
    std::string out = title_line(profile.name) + fmt::format("{}. {}.\n\n", nose + 1, points.size() - nose);
    put_points(out, Points(points.first(nose + 1).rbegin(), points.rend()));
    out += '\n';
    put_points(out, points.subspan(nose));
    return out;
}

std::string solidworks_text(std::span<const Column> columns, Unit unit) {
    const std::string_view suffix = millimetres_in(unit) ? symbol_of(unit) : "";
    std::string out;
    for (size_t row = 0; row < columns.front().values.size(); ++row) {
        for (size_t axis = 0; axis < 3; ++axis) {
            put_number(out, axis < columns.size() ? columns[axis].values[row] : 0.0);
            out += suffix;
            out += axis < 2 ? "\t" : "\r\n";
        }
    }
    return out;
}

std::string svg_text(std::string_view name, PointSpan points, double millimetres_a_unit) {
    return svg_text(name, std::array{polyline_spline(points)}, millimetres_a_unit);
}

} // namespace batten
