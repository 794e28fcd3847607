#include "core/io/export.h"

#include "core/io/dxf/writer.h"
#include "core/io/files.h"
#include "core/io/table/writer.h"

namespace batten {
namespace {

Format format_for(const std::filesystem::path& path, const ExportOptions& options) {
    const auto format = options.format ? options.format : format_of(path);
    if (!format) {
        throw Error(Code::unknown_format);
    }
    return *format;
}

std::string space_drawing(std::span<const std::vector<Coordinates>> spans, Unit unit) {
    // The heights ride along as a second plane spline on the same knots.
    std::array<std::vector<SplineSegment>, 2> segments;
    for (const std::vector<Coordinates>& control : spans) {
        for (size_t part = 0; part < 2; ++part) {
            Bezier curve;
            for (const Coordinates& p : control) {
                curve.control.push_back(part == 0 ? Point{p[0], p[1]} : Point{p[2], 0});
            }
            segments[part].push_back({control.size() == 4 ? curve : curve.elevated(), 1, 0});
        }
    }
    DxfWriter writer(DxfWriter::Version::r2000);
    writer.add_spline(join_segments(segments[0]),
                      coordinate_columns(join_segments(segments[1]).control, unit)[0].values);
    return writer.text({}, unit);
}

} // namespace

bool writes_splines(Format format, const ExportOptions& options) {
    return format == Format::step || format == Format::iges || (format == Format::svg && !options.samples) ||
           (format == Format::dxf && options.dxf == DxfGeometry::spline);
}

bool writes_curve(Format format, const ExportOptions& options) {
    return writes_splines(format, options) || format == Format::cst ||
           ((format == Format::dxf || format == Format::dxf_r12) && options.dxf == DxfGeometry::arcs);
}

bool is_drawing_format(Format format) {
    return format == Format::dxf || format == Format::dxf_r12 || format == Format::svg || format == Format::step ||
           format == Format::iges;
}

std::vector<std::filesystem::path> files_written(const std::filesystem::path& path, const ExportOptions& options) {
    if (!options.split_sides || (options.format ? options.format : format_of(path)) != Format::solidworks) {
        return {path};
    }
    const auto named = [&](const char* side) {
        return path.parent_path() / (path.stem().string() + side + path.extension().string());
    };
    return {named("-upper"), named("-lower")};
}

Delivery deliver_file(const std::filesystem::path& path, const ExportSource& source, const ExportOptions& options,
                      const JobControl& control) {
    Exported exported =
        about_file(path, [&] { return export_text(source, format_for(path, options), options, control); });
    control.throw_if_stopped();
    const std::vector<std::filesystem::path> files = files_written(path, options);
    if (files.size() > 1 && is_stream(path)) {
        throw Error(Code::sides_need_files).in_file(path.string());
    }
    write_file(files.front(), exported.contents);
    if (files.size() > 1) {
        write_file(files.back(), exported.lower_side);
        exported.notes.emplace_back(Code::sides_written, files.front().string(), files.back().string());
    }
    return {std::move(exported.notes), exported.curve, exported.control_points, exported.uncounted_sign_changes};
}

Diagnostics export_file(const std::filesystem::path& path, const ExportSource& source, const ExportOptions& options,
                        const JobControl& control) {
    return deliver_file(path, source, options, control).notes;
}

void export_space_curve(const std::filesystem::path& path, std::span<const std::vector<Coordinates>> spans,
                        Unit unit, const ExportOptions& options) {
    about_file(path, [&] {
        const Format format = format_for(path, options);
        const bool is_table = format == Format::csv || format == Format::tsv || format == Format::solidworks;
        if (options.chord || options.offset || options.split_sides ||
            !(is_table || (format == Format::dxf && options.dxf == DxfGeometry::spline))) {
            throw Error(Code::format_needs_plane);
        }
        if (!is_table) {
            write_file(path, space_drawing(spans, unit));
            return;
        }
        const size_t count = options.samples.value_or(spans.size() + 1);
        if (count < fewest_points || count > most_points) {
            throw Error(Code::bad_point_count, fewest_points, most_points);
        }
        std::array<Column, 3> columns{
            {{column_name("x", unit), {}}, {column_name("y", unit), {}}, {column_name("z", unit), {}}}};
        for (size_t i = 0; i < count; ++i) {
            const size_t span = std::min(i * spans.size() / (count - 1), spans.size() - 1);
            const Coordinates p =
                bezier_point(spans[span], ratio(i * spans.size() - span * (count - 1), count - 1));
            for (size_t axis = 0; axis < columns.size(); ++axis) {
                columns[axis].values.push_back(p[axis]);
            }
        }
        write_file(path, format == Format::solidworks ? solidworks_text(columns, unit)
                                                      : table_text(columns, format, options.decimal_comma));
    });
}

} // namespace batten
