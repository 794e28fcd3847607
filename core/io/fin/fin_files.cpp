#include "core/io/fin_files.h"

#include "core/io/cad/cad_files.h"
#include "core/io/dxf/writer.h"
#include "core/io/files.h"
#include "core/io/mesh/mesh_file.h"
#include "core/io/project/project_file.h"

namespace batten {
namespace {

namespace fs = std::filesystem;

constexpr Names<FinFormat, 8> fin_extensions{{{FinFormat::step, ".step"},
                                              {FinFormat::step, ".stp"},
                                              {FinFormat::iges, ".iges"},
                                              {FinFormat::iges, ".igs"},
                                              {FinFormat::stl, ".stl"},
                                              {FinFormat::dxf, ".dxf"},
                                              {FinFormat::svg, ".svg"},
                                              {FinFormat::project, ".batten"}}};

FinFormat format_among(const fs::path& path, std::initializer_list<FinFormat> formats) {
    if (const auto format = fin_format_of(path); format && std::ranges::count(formats, *format) > 0) {
        return *format;
    }
    std::string extensions;
    for (const FinFormat format : formats) {
        extensions += (extensions.empty() ? "" : ", ") + std::string(name_in(fin_extensions, format));
    }
    throw Error(Code::fin_format_unfit, extensions).in_file(path.string());
}

CadFormat cad_format_for(FinFormat format) {
    return format == FinFormat::step ? CadFormat::step : CadFormat::iges;
}

// With as many digits each, so that the names sort.
fs::path numbered(const fs::path& path, size_t index, size_t count) {
    std::string number = std::to_string(index + 1);
    number.insert(0, std::to_string(count).size() - number.size(), '0');
    return count == 1 ? path
                      : path.parent_path() / (path.stem().string() + '-' + number + path.extension().string());
}

std::vector<SpacePoint> in_world(PointSpan control, double span, const Axes& axes) {
    std::vector<SpacePoint> points;
    for (const Point p : control) {
        const Point3 q = axes.to_world(lifted(p, span));
        points.push_back({q.x, q.y, q.z});
    }
    return points;
}

std::vector<SplineSurface> walls_of(const Fin& fin, const Axes& axes) {
    std::vector<SplineSurface> walls;
    for (size_t j = 0; j < fin.rows.size(); ++j) {
        const std::vector<BSpline> sides = fin.sides_of(fin.row(j));
        for (size_t k = 0; k < sides.size(); ++k) {
            if (j == 0) {
                walls.push_back({sides[k].degree, fin.span_degree, sides[k].knots, fin.span_knots, {}});
            }
            walls[k].rows.push_back(in_world(sides[k].control, fin.row_span(j), axes));
        }
    }
    return walls;
}

// A crease is an edge between faces, since CAD cannot offset a face that has one inside.
CadShapes solid_of(const Loft& loft, std::string name) {
    const std::vector<Fin> panels = loft.surface.panels();
    CadShapes solid{.name = std::move(name), .panels = panels.size()};
    for (const Fin& panel : panels) {
        std::ranges::move(walls_of(panel, loft.axes), std::back_inserter(solid.walls));
    }
    return solid;
}

// Many programs draw no DXF spline above degree 3, so a rib is a contour through close points of the cut.
Exported rib_text(const FinCut& cut, const std::string& name, Format format, double offset,
                  const JobControl& control) {
    Profile profile = cut.profile;
    profile.name = name;
    profile.points.clear();
    for (const double t : cut_parameters(cut.curve.knots, 160)) {
        profile.points.push_back(cut.curve.at(t));
    }
    profile.points.front() = cut.curve.control.front();
    profile.points.back() = cut.curve.control.back();
    return export_text({profile}, format, {.close_base = true, .offset = Length{offset, Unit::millimetre}},
                       control);
}

std::string section_drawing(const std::vector<SpaceSpline>& curves, std::string_view name) {
    DxfWriter writer(DxfWriter::Version::r2000);
    for (const SpaceSpline& curve : curves) {
        BSpline plan{curve.degree, curve.knots, {}, {}};
        std::vector<double> heights;
        for (const SpacePoint& p : curve.control) {
            plan.control.push_back({p[0], p[1]});
            heights.push_back(p[2]);
        }
        writer.add_spline(plan, heights);
    }
    return writer.text(name, Unit::millimetre);
}

} // namespace

std::optional<FinFormat> fin_format_of(const fs::path& path) {
    return value_in(fin_extensions, ascii_lowercase(path.extension().string()));
}

void FinFiles::add(FinFiles more) {
    std::ranges::move(more.files, std::back_inserter(files));
    std::ranges::move(more.notes, std::back_inserter(notes));
}

void FinFiles::write() const {
    std::vector<fs::path> created;
    std::error_code ignored;
    try {
        for (const auto& [path, contents] : files) {
            const bool is_new = !fs::exists(fs::symlink_status(path, ignored));
            write_file(path, contents);
            if (is_new) {
                created.push_back(path);
            }
        }
    } catch (const Error&) {
        for (const fs::path& path : created) {
            fs::remove(path, ignored);
        }
        throw;
    }
}

FinFiles body_file(const fs::path& path, const Loft& loft, const JobControl& control) {
    const FinFormat format = format_among(path, {FinFormat::step, FinFormat::iges, FinFormat::stl});
    return {{{path, about_file(path, [&] {
                  return format == FinFormat::stl
                             ? stl_bytes(tessellate(loft))
                             : cad_text(solid_of(loft, path.stem().string()), cad_format_for(format), control);
              })}}};
}

FinFiles rib_files(const fs::path& path, const Loft& loft, std::span<const double> spans, double offset,
                   const JobControl& control) {
    const Format format =
        format_among(path, {FinFormat::dxf, FinFormat::svg}) == FinFormat::dxf ? Format::dxf : Format::svg;
    FinFiles ribs;
    for (size_t k = 0; k < spans.size(); ++k) {
        control.report(ratio(k, spans.size()));
        const fs::path own = numbered(path, k, spans.size());
        try {
            Exported rib =
                rib_text(cut_at(loft.surface, spans[k]), own.stem().string(), format, offset, control.silent());
            name_file(rib.notes, own);
            ribs.add({{{own, std::move(rib.contents)}}, std::move(rib.notes)});
        } catch (const Error& error) {
            Diagnostics causes{Diagnostic(Code::rib_unusable, k + 1, spans[k])};
            causes.insert(causes.end(), error.causes().begin(), error.causes().end());
            throw Error(causes);
        }
    }
    return ribs;
}

FinFiles section_files(const fs::path& path, const Loft& loft, const JobControl& control) {
    const FinFormat format = format_among(path, {FinFormat::dxf, FinFormat::step, FinFormat::iges});
    const Fin& fin = loft.surface;
    FinFiles sections;
    for (size_t j = 0; j < fin.stations.size(); ++j) {
        control.report(ratio(j, fin.stations.size()));
        const fs::path own = numbered(path, j, fin.stations.size());
        CadShapes shapes{own.stem().string(), Unit::millimetre, {{}}};
        for (const BSpline& side : fin.sides_of(fin.cut(fin.stations[j]))) {
            shapes.wires[0].push_back(
                {side.degree, side.knots, in_world(side.control, fin.stations[j], loft.axes), {}});
        }
        sections.files.emplace_back(own, about_file(own, [&] {
                                        return format == FinFormat::dxf
                                                   ? section_drawing(shapes.wires[0], shapes.name)
                                                   : cad_text(shapes, cad_format_for(format), control);
                                    }));
    }
    return sections;
}

FinFiles project_file(const fs::path& path, const Design& design) {
    format_among(path, {FinFormat::project});
    return {{{path, design_text(design)}}};
}

} // namespace batten
