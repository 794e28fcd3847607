#include "core/io/export.h"

#include "core/analysis/location_areas.h"
#include "core/contour/resample.h"
#include "core/contour/to_splines.h"
#include "core/fairing/band.h"
#include "core/geometry/transforms.h"
#include "core/io/dxf/writer.h"
#include "core/io/files.h"
#include "core/io/table/writer.h"

#include <utility>

namespace batten {
namespace {

using Layer = DxfWriter::Layer;

// Curves are made on the profile as it is, and scaled last.
class Exporter {
public:
    Exporter(const ExportSource& source, const ExportOptions& options, const JobControl& control)
        : source_(source), options_(options), control_(control),
          written_(options.samples ? resampled(contour(), *options.samples) : source.profile) {
        if (options.chord) {
            scale_.axis.x = options.chord->value / chord_of(source.profile);
            written_.unit = scaled_to_chord(source.profile, *options.chord).unit;
            written_.points = scale_.to_world(written_.points);
        }
    }

    Exported write(Format format) {
        std::string contents;
        switch (format) {
        case Format::csv:
        case Format::tsv:
            contents = table_text(columns(), format, options_.decimal_comma);
            break;
        case Format::selig:
            contents = selig_text(written_);
            break;
        case Format::lednicer:
            contents = lednicer_text(written_);
            break;
        case Format::solidworks:
            contents = solidworks_text(coordinate_columns(written_.points, written_.unit), written_.unit);
            break;
        case Format::dxf:
            contents = drawing(DxfWriter::Version::r2000);
            break;
        case Format::dxf_r12:
            contents = drawing(DxfWriter::Version::r12);
            break;
        case Format::svg:
            contents = picture();
            break;
        case Format::project:
            throw Error(Code::unknown_format);
        }
        return {std::move(contents), std::move(notes_)};
    }

private:
    const Contour& contour() {
        if (source_.contour == nullptr && !made_) {
            made_ = make_contour(source_.profile, source_.contour_options, control_);
            notes_ = made_->notes;
        }
        return made_ ? *made_ : *source_.contour;
    }

    [[nodiscard]] const Points& measured() const {
        return source_.measured.empty() ? source_.profile.points : source_.measured;
    }

    [[nodiscard]] std::vector<Column> columns() const {
        std::vector<Column> all = coordinate_columns(written_.points, written_.unit);
        if (options_.curvature_column) {
            all.push_back({millimetres_in(written_.unit)
                               ? "curvature (1/" + std::string(symbol_of(written_.unit)) + ")"
                               : "curvature",
                           convex_curvatures(written_)});
        }
        if (options_.deviation_column) {
            if (options_.samples) {
                throw Error(Code::deviation_needs_points);
            }
            all.push_back({column_name("deviation", written_.unit),
                           deviations(written_.with_points(scale_.to_world(measured())), written_.points)});
        }
        return all;
    }

    void add_arcs(DxfWriter& writer) {
        ContourOptions options = source_.contour_options;
        const bool at_hand = std::exchange(options.kind, ContourKind::arcs) == ContourKind::arcs;
        const Contour arcs = at_hand ? contour() : make_contour(source_.profile, options, control_);
        Points vertices;
        std::vector<double> bulges;
        for (const Piece& piece : arcs.pieces()) {
            const auto& arc = std::get<NaturalArc>(piece);
            vertices.push_back(arc.start.position);
            bulges.push_back(std::tan(arc.start.curvature * arc.length / 4));
        }
        vertices.push_back(source_.profile.points.back());
        writer.add_polyline(Layer::profile, scale_.to_world(vertices), bulges);
    }

    std::string drawing(DxfWriter::Version version) {
        DxfWriter writer(version);
        const bool wants_spline = options_.dxf == DxfGeometry::spline;
        if (options_.dxf == DxfGeometry::arcs) {
            add_arcs(writer);
        } else if (wants_spline && version == DxfWriter::Version::r2000) {
            for (BSpline& spline :
                 to_splines(contour(), accuracy_on(source_.profile, source_.contour_options, 5e-7), control_)) {
                spline.control = scale_.to_world(spline.control);
                writer.add_spline(spline);
            }
        } else {
            writer.add_polyline(Layer::profile, written_.points);
            if (wants_spline) {
                notes_.emplace_back(Code::r12_has_no_spline);
            }
        }
        const Points points = scale_.to_world(source_.profile.points);
        if (options_.points_layer) {
            writer.add_points(points);
        }
        if (options_.measured_layer) {
            writer.add_polyline(Layer::measured, scale_.to_world(measured()));
        }
        for (size_t span = 0; options_.triangles_layer && span + 1 < points.size(); ++span) {
            if (const auto triangle = chord_triangle(points, span)) {
                writer.add_polyline(Layer::triangles,
                                    std::array{triangle->from, triangle->apex, triangle->to, triangle->from});
            }
        }
        return writer.text(written_.name, written_.unit);
    }

    std::string picture() {
        constexpr size_t smooth_count = 2000;
        const bool as_given = options_.samples || written_.points.size() >= smooth_count;
        const auto millimetres = millimetres_in(written_.unit);
        const double assumed = chord_of(written_) < 5 ? 100 : 1;
        const Points points =
            as_given ? written_.points : scale_.to_world(resampled(contour(), smooth_count).points);
        if (!millimetres) {
            notes_.emplace_back(Code::svg_without_unit, assumed);
        }
        return svg_text(written_.name, points, millimetres.value_or(assumed));
    }

    const ExportSource& source_;
    const ExportOptions& options_;
    const JobControl& control_;
    Diagnostics notes_;
    std::optional<Contour> made_;
    Frame scale_;
    Profile written_;
};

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

Exported export_text(const ExportSource& source, Format format, const ExportOptions& options,
                     const JobControl& control) {
    validate(source.profile);
    if (!source.measured.empty() && source.measured.size() != source.profile.points.size()) {
        throw Error(Code::point_counts_differ, source.profile.points.size(), source.measured.size());
    }
    return Exporter(source, options, control).write(format);
}

Diagnostics export_file(const std::filesystem::path& path, const ExportSource& source, const ExportOptions& options,
                        const JobControl& control) {
    Exported exported =
        about_file(path, [&] { return export_text(source, format_for(path, options), options, control); });
    control.throw_if_stopped();
    write_file(path, exported.contents);
    return std::move(exported.notes);
}

void export_space_curve(const std::filesystem::path& path, std::span<const std::vector<Coordinates>> spans,
                        Unit unit, const ExportOptions& options) {
    about_file(path, [&] {
        const Format format = format_for(path, options);
        const bool is_table = format == Format::csv || format == Format::tsv || format == Format::solidworks;
        if (options.chord || !(is_table || (format == Format::dxf && options.dxf == DxfGeometry::spline))) {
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
