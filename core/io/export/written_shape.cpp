#include "core/io/export/written_shape.h"

#include "core/contour/belly.h"
#include "core/contour/nose_peak.h"
#include "core/contour/offset.h"
#include "core/contour/resample.h"
#include "core/contour/to_splines.h"
#include "core/fitting/delivery.h"
#include "core/fitting/fit.h"
#include "core/geometry/holes.h"
#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"
#include "core/geometry/transforms.h"
#include "core/io/export/curve_forms.h"
#include "core/model/shape/shape.h"
#include "core/model/shape/spline_path.h"

#include <utility>

namespace batten {
namespace {

// In chords. CAD cannot hold a shorter base, so the ends are made to meet instead.
constexpr double shortest_base = 1e-6;
constexpr double spline_accuracy = 5e-7;
constexpr double offset_accuracy = 2e-5;
constexpr double shortest_with_belly = 0.015;

Points points_of(const Contour& contour) {
    Points points;
    for (const ContourSample& sample : sample_pieces(contour, 2)) {
        if (points.empty() || distance(points.back(), sample.point.position) > 1e-9 * contour.length()) {
            points.push_back(sample.point.position);
        }
    }
    return points;
}

} // namespace

WrittenShape::WrittenShape(const ExportSource& source, const ExportOptions& options, Exported& result,
                           const JobControl& control)
    : source_(source), options_(options), control_(control), result_(result),
      at_hand_(source.lean != nullptr ? nullptr : source.contour), lean_(source.lean), shape_(source.profile) {
    validate(shape_);
    if (measured().size() != shape_.points.size()) {
        throw Error(Code::point_counts_differ, shape_.points.size(), measured().size());
    }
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
        refuse_implausible(points_of(contour()));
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

bool WrittenShape::has_offset() const {
    return options_.offset && options_.offset->value != 0;
}

const Points& WrittenShape::measured() const {
    return source_.measured.empty() ? source_.profile.points : source_.measured;
}

const Contour& WrittenShape::contour() {
    if (at_hand_ == nullptr && lean_ != nullptr) {
        at_hand_ = &made_.emplace(contour_from_seam(lean_->spline, shape_));
    }
    if (at_hand_ == nullptr) {
        // An offset's points lie on a curve of the chosen kind already.
        at_hand_ = &made_.emplace(
            make_contour(shape_, shape_ == source_.profile ? source_.contour_options : ContourOptions(), control_));
        result_.notes.insert(result_.notes.end(), at_hand_->notes.begin(), at_hand_->notes.end());
    }
    return *at_hand_;
}

void WrittenShape::take_counts(const SplineAssessment& assessment) {
    result_.curve = {assessment.inflections, assessment.extrema};
    result_.uncounted_sign_changes = uncounted_sign_changes(assessment, chord_of(shape_));
}

void WrittenShape::take_counts(const Fairness& counts, const Contour& curve) {
    const double chord = chord_of(shape_);
    std::vector<double> curvatures;
    for (const ContourSample& sample : sample_pieces(curve, 2)) {
        curvatures.push_back(chord * sample.point.curvature);
    }
    result_.curve = counts;
    result_.uncounted_sign_changes = uncounted_sign_changes(curvatures, counts.inflections);
}

// Only the first curve counts, since any other is made from it; and only long spans have room for a belly.
void WrittenShape::note_belly(const std::function<void(Points&)>& take_samples) {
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

void WrittenShape::note_belly(const Contour& curve) {
    note_belly([&](Points& samples) { samples = points_of(curve); });
}

// Takes the ends of a scaled curve. True if a base must join them; ends that all but meet are made to.
bool WrittenShape::needs_base(Point first, Point& last) {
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

Points WrittenShape::with_base(Points points) {
    if (needs_base(points.front(), points.back())) {
        points.push_back(points.front());
    }
    return points;
}

std::vector<BSpline> WrittenShape::lean_curves(const LeanSpline& spline, const SplineAssessment& assessment,
                                               bool whole) {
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

std::vector<BSpline> WrittenShape::contour_curves() {
    const Profile& through = contour().profile();
    std::vector<BSpline> splines =
        to_splines(contour(), accuracy_on(shape_, source_.contour_options, spline_accuracy), control_);
    const std::vector<IndexRange> stretches = split_at(through.points.size(), through.corners);
    const std::vector<IndexRange> edges = straight_edges(through);
    for (size_t i = 0; i < std::min(splines.size(), stretches.size()); ++i) {
        if (std::ranges::binary_search(edges, stretches[i].first, {}, &IndexRange::first)) {
            splines[i] =
                polyline_spline(std::array{through.points[stretches[i].first], through.points[stretches[i].last]});
        }
    }
    take_counts(measure_fairness(splines, chord_of(shape_), shape_.periodic), contour());
    note_sharper_nose();
    return splines;
}

// Fairing holds the curvature of the nose's points, but their contour may have to peak between them.
void WrittenShape::note_sharper_nose() {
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
std::vector<BSpline> WrittenShape::lean_offset() {
    const FairingSettings close_by{.tolerance = {ToleranceKind::percent_of_chord, 100 * offset_accuracy},
                                   .anchor_nose = false,
                                   .objective = Objective::least_change,
                                   .hold_lift = false};
    const size_t degree = highest_piece_degree(source_.lean->spline);
    const FitResult fitted = fit_lean_spline(shape_, close_by, {std::max<size_t>(degree, 3)}, control_);
    return fitted.spline ? lean_curves(*fitted.spline, fitted.assessment, options_.whole) : std::vector<BSpline>();
}

// Kernels integrate a curve badly that wraps round the nose. Release 1.0 wrote drawings whole, and they stay
// so.
std::vector<BSpline> WrittenShape::chosen_curves(bool for_kernel) {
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

void WrittenShape::refuse_implausible(PointSpan curve) const {
    // Between the points of a cusp the sides may overlap by less than the views of a shape may differ.
    const double allowance = shape_agreement * chord_of(shape_);
    if (const auto loop = self_crossing(curve); loop && loop->width > allowance && !find_crossing(shape_.points)) {
        throw Error(Code::curve_crosses_itself, length_text(loop->place.x, Unit::none),
                    length_text(loop->place.y, Unit::none));
    }
    // A spline that leads has promises of its own, and the papers' contours are what they are.
    if (!has_offset() &&
        (lean_ != nullptr ? source_.lean_follows : source_.contour_options.kind == ContourKind::fair)) {
        require_plausible(curve, shape_, allowance);
    }
}

std::vector<BSpline> WrittenShape::curves(bool for_kernel) {
    std::vector<BSpline> splines = chosen_curves(for_kernel);
    constexpr size_t span_steps = 8;
    refuse_implausible(points_along(splines, span_steps));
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

WrittenShape::Arcs WrittenShape::arcs() {
    ContourOptions options = source_.contour_options;
    const bool at_hand =
        std::exchange(options.kind, ContourKind::arcs) == ContourKind::arcs && !has_offset() && lean_ == nullptr;
    // Close enough for a curve through them to be the lean spline.
    const auto dense_points = [&] { return resampled(contour(), 4 * contour().span_count() + 100); };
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
    take_counts(measure_fairness(arcs), arcs);
    note_belly(arcs);
    return {with_base(scale_.to_world(vertices)), std::move(bulges)};
}

void WrittenShape::add_last_notes(Format format) {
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
}

} // namespace batten
