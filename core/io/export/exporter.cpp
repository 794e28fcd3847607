#include "core/analysis/location_areas.h"
#include "core/contour/resample.h"
#include "core/contour/to_splines.h"
#include "core/fairing/band.h"
#include "core/geometry/holes.h"
#include "core/io/cad/cad_files.h"
#include "core/io/cst_writer.h"
#include "core/io/dxf/writer.h"
#include "core/io/export/curve_forms.h"
#include "core/io/export/written_shape.h"
#include "core/io/svg_writer.h"
#include "core/io/table/writer.h"

namespace batten {
namespace {

using Layer = DxfWriter::Layer;

// Version 6.99 stops with an overflow beyond this.
constexpr size_t most_xfoil_points = 1000;
// So many points are a smooth picture as they are.
constexpr size_t smooth_count = 2000;
constexpr size_t cst_point_count = 401;

// Puts a written shape into the form of each format.
class Exporter {
public:
    Exporter(const ExportSource& source, const ExportOptions& options, const JobControl& control)
        : source_(source), options_(options), control_(control), shape_(source, options, result_, control) {}

    ExportPreview preview(Format format) {
        constexpr size_t steps = 16;
        ExportPreview preview{{}, !writes_curve(format, options_), written_.unit};
        if (!is_drawing_format(format)) {
            preview.lines = {preview.is_points
                                 ? written_.points
                                 : shape_.scale().to_world(repanelled(shape_.contour(), cst_point_count).points)};
        } else {
            const bool for_kernel = format == Format::step || format == Format::iges;
            preview.lines = {preview.is_points ? shape_.with_base(written_.points)
                                               : points_along(shape_.curves(for_kernel), steps)};
            std::ranges::transform(written_.holes, std::back_inserter(preview.lines), polygon_of);
        }
        if (!writes_splines(format, options_) || format == Format::svg) {
            result_.control_points.reset();
        }
        preview.figures = finished(format);
        return preview;
    }

    Exported write(Format format) {
        result_.contents = text_in(format);
        return finished(format);
    }

private:
    Exported finished(Format format) {
        shape_.add_last_notes(format);
        return std::move(result_);
    }

    [[nodiscard]] std::vector<std::vector<BSpline>> hole_curves() const {
        std::vector<std::vector<BSpline>> all;
        std::ranges::transform(written_.holes, std::back_inserter(all), curves_of);
        return all;
    }

    std::string text_in(Format format) {
        switch (format) {
        case Format::csv:
        case Format::tsv:
            return table_text(columns(), format, options_.decimal_comma);
        case Format::selig:
            if (written_.points.size() > most_xfoil_points) {
                result_.notes.emplace_back(Code::too_many_for_xfoil, written_.points.size(), most_xfoil_points);
            }
            return selig_text(written_);
        case Format::lednicer:
            return lednicer_text(written_);
        case Format::solidworks:
            return curve_file();
        case Format::dxf:
            return drawing(DxfWriter::Version::r2000);
        case Format::dxf_r12:
            return drawing(DxfWriter::Version::r12);
        case Format::svg:
            return picture();
        case Format::step:
        case Format::iges:
            return cad_curves_text(shape_.curves(true), hole_curves(),
                                   format == Format::step ? CadFormat::step : CadFormat::iges, written_.name,
                                   written_.unit, result_.notes, control_);
        case Format::cst:
            return weights();
        case Format::project:
            break;
        }
        throw Error(Code::unknown_format);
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
            if (options_.samples || shape_.has_offset() || written_.points.size() != shape_.measured().size()) {
                throw Error(Code::deviation_needs_points);
            }
            all.push_back(
                {column_name("deviation", written_.unit),
                 deviations(written_.with_points(shape_.scale().to_world(shape_.measured())), written_.points)});
        }
        return all;
    }

    std::string curve_file() {
        const PointSpan p = written_.points;
        const auto text_of = [&](PointSpan side) {
            return solidworks_text(coordinate_columns(side, written_.unit), written_.unit);
        };
        if (!options_.split_sides) {
            if (p.front() == p.back()) {
                result_.notes.emplace_back(Code::curve_ends_coincide);
            }
            return text_of(p);
        }
        if (!written_.is_airfoil() && p.front() != p.back()) {
            throw Error(Code::needs_airfoil);
        }
        const size_t nose = nose_index(p);
        result_.lower_side = text_of(p.subspan(nose));
        return text_of(p.first(nose + 1));
    }

    std::string weights() {
        if (!written_.is_airfoil()) {
            throw Error(Code::cst_needs_sides);
        }
        const CstWeights cst = fit_cst(repanelled(shape_.contour(), cst_point_count), options_.cst_weights);
        result_.notes.emplace_back(Code::cst_error, cst.upper.size(), std::ceil(1e6 * cst.error) / 1e4);
        Points shape;
        for (size_t i = 0; i < cst_point_count; ++i) {
            const double root = 2 * ratio(i, cst_point_count - 1) - 1;
            shape.push_back(root < 0 ? cst.upper_at(square(root)) : cst.lower_at(square(root)));
        }
        result_.curve = measure_fairness(make_profile(std::move(shape)));
        result_.uncounted_sign_changes = 0;
        return cst_text(written_.name, cst);
    }

    std::string drawing(DxfWriter::Version version) {
        DxfWriter writer(version);
        const bool wants_spline = options_.dxf == DxfGeometry::spline;
        if (options_.dxf == DxfGeometry::arcs) {
            const auto [vertices, bulges] = shape_.arcs();
            writer.add_polyline(Layer::profile, vertices, bulges);
        } else if (wants_spline && version == DxfWriter::Version::r2000) {
            for (const BSpline& curve : shape_.curves()) {
                writer.add_spline(curve);
            }
        } else {
            writer.add_polyline(Layer::profile, shape_.with_base(written_.points));
            if (wants_spline) {
                result_.notes.emplace_back(Code::r12_has_no_spline);
            }
        }
        for (const Hole& hole : written_.holes) {
            if (const auto circle = circle_of(hole)) {
                writer.add_circle(Layer::holes, circle->centre, circle->radius);
            } else {
                writer.add_polyline(Layer::holes, hole.points, hole.bulges);
            }
        }
        add_layers(writer);
        if (!millimetres_in(written_.unit)) {
            result_.notes.emplace_back(Code::drawing_without_unit);
        }
        return writer.text(written_.name, written_.unit);
    }

    void add_layers(DxfWriter& writer) const {
        const Profile scaled = source_.profile.with_points(shape_.scale().to_world(source_.profile.points));
        if (options_.points_layer) {
            writer.add_points(scaled.points);
        }
        if (options_.measured_layer) {
            writer.add_polyline(Layer::measured, shape_.scale().to_world(shape_.measured()));
        }
        for (size_t span = 0; options_.triangles_layer && span + 1 < scaled.points.size(); ++span) {
            if (const auto triangle = chord_triangle(scaled, span)) {
                writer.add_polyline(Layer::triangles,
                                    std::array{triangle->from, triangle->apex, triangle->to, triangle->from});
            }
        }
    }

    std::string picture() {
        const bool as_given = options_.samples || (!shape_.is_lean() && written_.points.size() >= smooth_count);
        const std::vector<BSpline> path =
            as_given ? std::vector{polyline_spline(shape_.with_base(written_.points))} : shape_.curves();
        result_.control_points.reset();
        const auto millimetres = millimetres_in(written_.unit);
        const double assumed = chord_of(written_) < 5 ? 100 : 1;
        if (!millimetres) {
            result_.notes.emplace_back(Code::svg_without_unit, assumed);
        }
        return svg_text(written_.name, path, hole_curves(), millimetres.value_or(assumed));
    }

    const ExportSource& source_;
    const ExportOptions& options_;
    const JobControl& control_;
    Exported result_;
    WrittenShape shape_;
    const Profile& written_ = shape_.points();
};

} // namespace

ExportPreview preview_export(const ExportSource& source, Format format, const ExportOptions& options,
                             const JobControl& control) {
    return Exporter(source, options, control).preview(format);
}

Exported export_text(const ExportSource& source, Format format, const ExportOptions& options,
                     const JobControl& control) {
    return Exporter(source, options, control).write(format);
}

} // namespace batten
