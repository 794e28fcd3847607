#include "core/analysis/location_areas.h"
#include "core/contour/belly.h"
#include "core/contour/nose_peak.h"
#include "core/contour/offset.h"
#include "core/contour/resample.h"
#include "core/contour/to_splines.h"
#include "core/fairing/band.h"
#include "core/fitting/delivery.h"
#include "core/fitting/fit.h"
#include "core/geometry/holes.h"
#include "core/geometry/stretches.h"
#include "core/geometry/transforms.h"
#include "core/io/cad/cad_files.h"
#include "core/io/cst_writer.h"
#include "core/io/dxf/writer.h"
#include "core/io/export.h"
#include "core/io/svg_writer.h"
#include "core/io/table/writer.h"
#include "core/model/shape/curve_forms.h"
#include "core/model/shape/shape.h"
#include "core/model/shape/spline_path.h"

#include <utility>

namespace batten {
namespace {

using Layer = DxfWriter::Layer;

// Version 6.99 stops with an overflow beyond this.
constexpr size_t most_xfoil_points = 1000;
// In chords. CAD cannot hold a shorter base, so the ends are made to meet instead.
constexpr double shortest_base = 1e-6;
constexpr double spline_accuracy = 5e-7;
constexpr double offset_accuracy = 2e-5;
constexpr double shortest_with_belly = 0.015;
// So many points are a smooth picture as they are.
constexpr size_t smooth_count = 2000;
constexpr size_t cst_point_count = 401;

// Curves are made on the profile as it is, and scaled last.
class Exporter {
public:
    Exporter(const ExportSource& source, const ExportOptions& options, const JobControl& control)
        : source_(source), options_(options), control_(control),
          at_hand_(source.lean != nullptr ? nullptr : source.contour), lean_(source.lean), shape_(source.profile) {
        const Profile scaled = options.chord ? scaled_to_chord(shape_, *options.chord) : shape_;
        unit_ = scaled.unit;
        scale_.axis.x = options.chord ? options.chord->value / chord_of(shape_) : 1.0;
        Holes holes = shape_.holes;
        if (has_offset()) {
            const double offset = length_on(scaled, *options.offset) / scale_.axis.x;
            note_belly(contour());
            shape_ = offset_outline(contour(), offset, result_.notes, control);
            holes = offset_holes(holes, offset, result_.notes);
            at_hand_ = nullptr;
            lean_ = nullptr;
        }
        if (options.samples) {
            written_ = resampled(contour(), *options.samples);
            note_belly(contour());
        } else {
            written_ = lean_ != nullptr ? feet_on(lean_->spline, lean_->assessment, shape_) : shape_;
        }
        if (lean_ != nullptr) {
            take_counts(lean_->assessment);
        } else if (options.samples || has_offset()) {
            result_.curve = measure_fairness(written_);
        }
        written_.unit = unit_;
        written_.points = options.chord ? scale_.to_world(written_.points) : written_.points;
        written_.holes = mapped(holes, [&](Point p) { return scale_.to_world(p); });
    }

    ExportPreview preview(Format format) {
        constexpr size_t steps = 16;
        ExportPreview preview{{}, !writes_curve(format, options_), unit_};
        if (!is_drawing_format(format)) {
            preview.lines = {preview.is_points ? written_.points
                                               : scale_.to_world(repanelled(contour(), cst_point_count).points)};
        } else {
            const bool for_kernel = format == Format::step || format == Format::iges;
            preview.lines = {preview.is_points ? with_base(written_.points)
                                               : points_along(curves(for_kernel), steps)};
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
        if (result_.curve && !has_offset()) {
            if (const size_t given = measure_fairness(shape_).inflections; result_.curve->inflections > given) {
                result_.notes.emplace_back(Code::curve_adds_inflections, result_.curve->inflections, given);
            }
        }
        if (is_drawing_format(format)) {
            if (const auto crossing = find_crossing(shape_.points); crossing && !has_offset()) {
                result_.notes.emplace_back(Code::finding_crossing, crossing->first + 1, crossing->last + 1);
            }
            std::ranges::move(holes_cutting(written_.holes, written_.points), std::back_inserter(result_.notes));
        } else if (!written_.holes.empty()) {
            result_.notes.emplace_back(Code::holes_not_written, written_.holes.size());
        }
        return std::move(result_);
    }

    void take_counts(const SplineAssessment& assessment) {
        result_.curve = {assessment.inflections, assessment.extrema};
        result_.uncounted_sign_changes = uncounted_sign_changes(assessment, chord_of(shape_));
    }

    void take_counts(const Fairness& counts, const Contour& curve) {
        const double chord = chord_of(shape_);
        std::vector<double> curvatures;
        for (const ContourSample& sample : sample_pieces(curve, 2)) {
            curvatures.push_back(chord * sample.point.curvature);
        }
        result_.curve = counts;
        result_.uncounted_sign_changes = uncounted_sign_changes(curvatures, counts.inflections);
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
            return cad_curves_text(curves(true), hole_curves(),
                                   format == Format::step ? CadFormat::step : CadFormat::iges, written_.name,
                                   written_.unit, result_.notes, control_);
        case Format::cst:
            return weights();
        case Format::project:
            break;
        }
        throw Error(Code::unknown_format);
    }

    [[nodiscard]] bool has_offset() const { return options_.offset && options_.offset->value != 0; }

    const Contour& contour() {
        if (at_hand_ == nullptr && lean_ != nullptr) {
            at_hand_ = &made_.emplace(contour_from_seam(lean_->spline, shape_));
        }
        if (at_hand_ == nullptr) {
            // An offset's points lie on a curve of the chosen kind already.
            at_hand_ = &made_.emplace(make_contour(
                shape_, shape_ == source_.profile ? source_.contour_options : ContourOptions(), control_));
            result_.notes.insert(result_.notes.end(), at_hand_->notes.begin(), at_hand_->notes.end());
        }
        return *at_hand_;
    }

    // Only the first curve counts, since any other is made from it; and only long spans have room for a belly.
    void note_belly(const std::function<void(Points&)>& take_samples) {
        const double room = shortest_with_belly * bounding_box(shape_.points).diagonal();
        const auto is_long = [&](Point a, Point b) { return distance(a, b) > room; };
        if (std::exchange(belly_checked_, true) ||
            std::ranges::adjacent_find(shape_.points, is_long) == shape_.points.end()) {
            return;
        }
        Points samples;
        take_samples(samples);
        if (const auto belly = doubtful_belly(samples, shape_)) {
            result_.notes.emplace_back(Code::curve_bellies, belly->span + 1, belly->span + 2,
                                       length_text(scale_.axis.x * belly->depth, unit_));
        }
    }

    void note_belly(const Contour& curve) {
        note_belly([&](Points& samples) {
            for (const ContourSample& sample : sample_pieces(curve, 2)) {
                samples.push_back(sample.point.position);
            }
        });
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
            if (options_.samples || has_offset() || written_.points.size() != measured().size()) {
                throw Error(Code::deviation_needs_points);
            }
            all.push_back({column_name("deviation", written_.unit),
                           deviations(written_.with_points(scale_.to_world(measured())), written_.points)});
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

    // Takes the ends of a scaled curve. True if a base must join them; ends that all but meet are made to.
    bool needs_base(Point first, Point& last) {
        if (first == last || !(shape_.is_airfoil() || shape_.drawn_closed)) {
            return false;
        }
        const bool meet = distance(first, last) < shortest_base * chord_of(written_);
        if (!options_.close_base && !shape_.drawn_closed && written_.holes.empty() &&
            (lean_ == nullptr || source_.lean_as_contour)) {
            if (!meet) {
                result_.notes.emplace_back(Code::base_left_open);
            }
            return false;
        }
        last = meet ? first : last;
        return !meet;
    }

    Points with_base(Points points) {
        if (needs_base(points.front(), points.back())) {
            points.push_back(points.front());
        }
        return points;
    }

    std::vector<BSpline> lean_curves(const LeanSpline& spline, const SplineAssessment& assessment, bool whole) {
        std::vector<BSpline> chain = spline_chain(spline, shape_, whole);
        for (BSpline& piece : chain) {
            if (piece.degree > 1 && piece.degree < options_.spline_degree && !source_.lean_as_contour) {
                piece = elevated(piece, *options_.spline_degree);
            }
        }
        take_counts(assessment);
        result_.control_points = control_point_count(chain);
        return chain;
    }

    std::vector<BSpline> contour_curves() {
        const Profile& through = contour().profile();
        std::vector<BSpline> splines =
            to_splines(contour(), accuracy_on(shape_, source_.contour_options, spline_accuracy), control_);
        const std::vector<IndexRange> stretches = split_at(through.points.size(), through.corners);
        const std::vector<IndexRange> edges = straight_edges(through);
        for (size_t i = 0; i < std::min(splines.size(), stretches.size()); ++i) {
            if (std::ranges::binary_search(edges, stretches[i].first, {}, &IndexRange::first)) {
                splines[i] = polyline_spline(
                    std::array{through.points[stretches[i].first], through.points[stretches[i].last]});
            }
        }
        take_counts(measure_fairness(splines, chord_of(shape_), shape_.periodic), contour());
        note_sharper_nose();
        return splines;
    }

    // Fairing holds the curvature of the nose's points, but their contour may have to peak between them.
    void note_sharper_nose() {
        constexpr double plain_rise = 1.25;
        if (has_offset() || measured() == shape_.points) {
            return;
        }
        const auto given = nose_peak(shape_.with_points(measured()), control_);
        const auto now = nose_peak(shape_, control_);
        if (given && now && *now > plain_rise * *given) {
            result_.notes.emplace_back(Code::contour_nose_sharper, std::round(100 * (*now / *given - 1)));
        }
    }

    // The offset of a lean spline should be lean too. Empty if no such spline is found.
    std::vector<BSpline> lean_offset() {
        const FairingSettings close_by{.tolerance = {ToleranceKind::percent_of_chord, 100 * offset_accuracy},
                                       .anchor_nose = false,
                                       .objective = Objective::least_change,
                                       .hold_lift = false};
        const size_t degree = highest_piece_degree(source_.lean->spline);
        const FitResult fitted = fit_lean_spline(shape_, close_by, {std::max<size_t>(degree, 3)}, control_);
        return fitted.spline ? lean_curves(*fitted.spline, fitted.assessment, options_.whole)
                             : std::vector<BSpline>();
    }

    // Kernels integrate a curve badly that wraps round the nose. Release 1.0 wrote drawings whole, and they stay
    // so.
    std::vector<BSpline> chosen_curves(bool for_kernel) {
        if (lean_ != nullptr) {
            return lean_curves(lean_->spline, lean_->assessment,
                               options_.whole || (source_.lean_as_contour && !for_kernel));
        }
        if (std::vector<BSpline> lean =
                source_.lean != nullptr && !source_.lean_as_contour ? lean_offset() : std::vector<BSpline>();
            !lean.empty()) {
            return lean;
        }
        std::vector<BSpline> splines = contour_curves();
        const bool is_polynomial =
            std::ranges::all_of(splines, [](const BSpline& spline) { return spline.weights.empty(); });
        return (for_kernel || has_offset()) && is_polynomial
                   ? spline_chain({std::move(splines)}, shape_, options_.whole)
                   : splines;
    }

    // Between the points of a cusp the sides may overlap by less than the views of a shape may differ.
    void refuse_new_loop(std::span<const BSpline> splines) const {
        constexpr size_t steps = 8;
        const auto loop = self_crossing(points_along(splines, steps));
        if (loop && loop->width > shape_agreement * chord_of(shape_) && !find_crossing(shape_.points)) {
            throw Error(Code::curve_crosses_itself, length_text(loop->place.x, Unit::none),
                        length_text(loop->place.y, Unit::none));
        }
    }

    // A spline for each smooth stretch, and a line for each straight edge and the base.
    std::vector<BSpline> curves(bool for_kernel = false) {
        std::vector<BSpline> splines = chosen_curves(for_kernel);
        refuse_new_loop(splines);
        note_belly([&](Points& samples) {
            constexpr size_t steps = 120;
            for (const BSpline& piece : splines) {
                for (size_t i = 1; i < steps && piece.degree > 1; ++i) {
                    samples.push_back(piece.at(std::lerp(piece.start(), piece.end(), ratio(i, steps))));
                }
            }
        });
        for (BSpline& spline : splines) {
            spline.control = scale_.to_world(spline.control);
        }
        if (const Point first = splines.front().control.front(); needs_base(first, splines.back().control.back())) {
            splines.push_back(polyline_spline(std::array{splines.back().control.back(), first}));
        }
        return splines;
    }

    // Close enough for a curve through them to be the lean spline.
    Profile dense_points() { return resampled(contour(), 4 * contour().span_count() + 100); }

    std::string weights() {
        if (!shape_.is_airfoil()) {
            throw Error(Code::cst_needs_sides);
        }
        const CstWeights cst = fit_cst(repanelled(contour(), cst_point_count), options_.cst_weights);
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

    void add_arcs(DxfWriter& writer) {
        ContourOptions options = source_.contour_options;
        const bool at_hand = std::exchange(options.kind, ContourKind::arcs) == ContourKind::arcs && !has_offset() &&
                             lean_ == nullptr;
        const Contour arcs =
            at_hand ? contour() : make_contour(lean_ != nullptr ? dense_points() : shape_, options, control_);
        Points vertices;
        std::vector<double> bulges;
        for (const Piece& piece : arcs.pieces()) {
            const auto& arc = std::get<NaturalArc>(piece);
            vertices.push_back(arc.start.position);
            bulges.push_back(std::tan(arc.start.curvature * arc.length / 4));
        }
        vertices.push_back(arcs.profile().points.back());
        writer.add_polyline(Layer::profile, with_base(scale_.to_world(vertices)), bulges);
        take_counts(measure_fairness(arcs), arcs);
        note_belly(arcs);
    }

    std::string drawing(DxfWriter::Version version) {
        DxfWriter writer(version);
        const bool wants_spline = options_.dxf == DxfGeometry::spline;
        if (options_.dxf == DxfGeometry::arcs) {
            add_arcs(writer);
        } else if (wants_spline && version == DxfWriter::Version::r2000) {
            for (const BSpline& curve : curves()) {
                writer.add_spline(curve);
            }
        } else {
            writer.add_polyline(Layer::profile, with_base(written_.points));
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
        const Profile scaled = source_.profile.with_points(scale_.to_world(source_.profile.points));
        if (options_.points_layer) {
            writer.add_points(scaled.points);
        }
        if (options_.measured_layer) {
            writer.add_polyline(Layer::measured, scale_.to_world(measured()));
        }
        for (size_t span = 0; options_.triangles_layer && span + 1 < scaled.points.size(); ++span) {
            if (const auto triangle = chord_triangle(scaled, span)) {
                writer.add_polyline(Layer::triangles,
                                    std::array{triangle->from, triangle->apex, triangle->to, triangle->from});
            }
        }
    }

    std::string picture() {
        const bool as_given = options_.samples || (lean_ == nullptr && written_.points.size() >= smooth_count);
        const std::vector<BSpline> path =
            as_given ? std::vector{polyline_spline(with_base(written_.points))} : curves();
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
    std::optional<Contour> made_;
    const Contour* at_hand_;
    const SplineToWrite* lean_;
    Frame scale_;
    Unit unit_ = Unit::none;
    bool belly_checked_ = false;
    /// The source's profile or its offset, and the points of that which a table gets.
    Profile shape_;
    Profile written_;
};

void check_source(const ExportSource& source) {
    validate(source.profile);
    if (!source.measured.empty() && source.measured.size() != source.profile.points.size()) {
        throw Error(Code::point_counts_differ, source.profile.points.size(), source.measured.size());
    }
}

} // namespace

ExportPreview preview_export(const ExportSource& source, Format format, const ExportOptions& options,
                             const JobControl& control) {
    check_source(source);
    return Exporter(source, options, control).preview(format);
}

Exported export_text(const ExportSource& source, Format format, const ExportOptions& options,
                     const JobControl& control) {
    check_source(source);
    return Exporter(source, options, control).write(format);
}

} // namespace batten
