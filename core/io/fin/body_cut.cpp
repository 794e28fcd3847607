#include "core/io/fin/body_cut.h"

#include "core/geometry/corners.h"
#include "core/io/cad/cad_files.h"
#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/mesh/mesh_builder.h"
#include "core/surface/mesh_scan.h"

namespace batten {
namespace {

std::optional<MeshFormat> mesh_format_in(const std::filesystem::path& path, std::string_view bytes) {
    return mesh_format_of(path, bytes.substr(0, telling_bytes), bytes.size());
}

Point3 as_point(std::span<const double> p) {
    return p.size() == 3 ? Point3{p[0], p[1], p[2]} : throw Error(Code::mesh_bad_direction);
}

ReadResult cut_of(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options,
                  const JobControl& control) {
    ReadResult result{.form = {.format = Format::csv}};
    std::optional<PointTable> body = read_body(path, bytes, result.notes, control);
    if (!body) {
        throw Error(Code::cut_needs_body);
    }
    const Unit unit = to_millimetres(*body, options.unit, result.notes);
    const double span =
        Length{options.cut->value, options.cut->unit == Unit::none ? unit : options.cut->unit}.in(Unit::millimetre);
    ScanOptions where;
    where.span_direction = options.span_direction ? std::optional(as_point(*options.span_direction)) : std::nullopt;
    where.near = options.near ? std::optional(*millimetres_in(unit) * as_point(*options.near)) : std::nullopt;
    Profile& profile =
        result.profile = {plain_line(path.stem().string()) + ' ' + length_text(span, Unit::millimetre),
                          cut_mesh(std::move(body->cloud), span, where, result.notes, control), Unit::millimetre,
                          ProfileKind::airfoil};
    profile.periodic = has_smooth_seam(profile.points);
    profile.corners = find_corners(profile, PointOrigin::table);
    validate(profile);
    result.outlines = {{profile.name, profile.points.size(), chord_of(profile)}};
    name_file(result.notes, path);
    return result;
}

} // namespace

std::optional<PointTable> read_body(const std::filesystem::path& path, std::string_view bytes, Diagnostics& notes,
                                    const JobControl& control) {
    if (const auto format = mesh_format_in(path, bytes)) {
        return PointTable{parse_mesh(bytes, *format, notes, control)};
    }
    const std::optional<CadFormat> format = cad_format_in(bytes);
    if (!format) {
        return std::nullopt;
    }
    const CadShapes shapes = read_cad_facets(bytes, *format, control);
    if (shapes.facets.empty()) {
        throw Error(Code::cad_no_faces);
    }
    MeshBuilder mesh(control);
    for (const auto& [a, b, c] : shapes.facets) {
        mesh.add_triangle({as_point(a), as_point(b), as_point(c)});
    }
    return PointTable{mesh.finish(notes), shapes.unit};
}

Unit to_millimetres(PointTable& body, std::optional<Unit> given, Diagnostics& notes) {
    if (given && !millimetres_in(*given)) {
        throw Error(Code::mesh_needs_length_unit);
    }
    Unit unit = given.value_or(body.unit);
    if (!millimetres_in(unit)) {
        notes.emplace_back(Code::mesh_unit_assumed);
        unit = Unit::millimetre;
    }
    for (const double scale = *millimetres_in(unit); Point3 & p : body.cloud.vertices) {
        p = scale * p;
    }
    return unit;
}

std::optional<ReadResult> read_body_cut(const std::filesystem::path& path, std::string_view bytes,
                                        const ReadOptions& options, const JobControl& control) {
    return about_file(path, [&]() -> std::optional<ReadResult> {
        if (options.cut) {
            return cut_of(path, bytes, options, control);
        }
        if (const auto format = mesh_format_in(path, bytes)) {
            throw Error(Code::body_needs_cut, *format == MeshFormat::stl   ? "STL"
                                              : *format == MeshFormat::ply ? "PLY"
                                                                           : "OBJ");
        }
        if (options.span_direction || options.near) {
            throw Error(Code::cut_not_given);
        }
        return std::nullopt;
    });
}

} // namespace batten
