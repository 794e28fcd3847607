#pragma once

#include "core/analysis/monotone_sections.h"
#include "core/fairing/band.h"
#include "core/geometry/curvature.h"
#include "core/model/section.h"
#include "ui/derived/spline_study.h"

#include <QString>

#include <memory>

namespace batten::ui {

/// What the views need of the measured points and the tolerance. It outlasts drags and playback.
struct Baseline {
    ProfileAxes axes;
    /// Positive where convex, in 1/unit.
    std::vector<double> curvatures;
    Fairness fairness;
    Band band;
    double typical_limit = 0;
    /// Why the tolerance does not suit the profile, if it does not; the band is then empty of limits.
    Diagnostics band_problem;
    /// Each point's place on the graphs' common axis, and what that is.
    std::vector<double> abscissa;
    enum class Axis { x, arc, arc_from_nose } axis = Axis::x;
    /// Each point's share of the chord from the nose.
    std::vector<double> chordwise;

    /// The points are a scan, for which the automatic tolerance is worth proposing.
    bool is_raw_scan = false;

    explicit Baseline(const Section& section);
};

std::vector<double> abscissa_of(const Profile& profile, Baseline::Axis axis);

/// What the views show of one set of points: the current ones, or a frame of the playback. It takes linear time.
struct Scene {
    std::shared_ptr<const Baseline> baseline;
    Profile shown;
    double chord = 1;
    std::vector<double> curvatures;
    std::vector<double> deviations;
    Points normals;
    std::vector<IndexRange> inflections;
    std::vector<MonotoneSection> monotone;
    Fairness now;
    /// Changes of sign that stay inside the dead band, and so are no inflections.
    size_t uncounted_crossings = 0;
    double largest_move = 0;
    size_t outside = 0;
    /// The points are in no order, so nothing is known of their curve.
    bool unordered = false;

    /// The shape's curve, once it is there and unless these points are a frame. The curvatures and all counts are
    /// then its own.
    std::shared_ptr<const SplineStudy> curve;
    /// The millimetres on a fin that one unit makes, if the section is a station. Lengths are told in those.
    std::optional<double> fin_scale;

    Scene(const Section& section, Points points, std::shared_ptr<const Baseline> known = {},
          std::shared_ptr<const SplineStudy> shape = {});

    [[nodiscard]] size_t size() const { return shown.points.size(); }
    [[nodiscard]] bool is_outside(size_t i) const { return !within(deviations[i], baseline->band[i].limit); }
    [[nodiscard]] Point outward_normal(size_t i) const { return -baseline->axes.convex_side * normals[i]; }
    /// Ends and corners have none.
    [[nodiscard]] bool has_curvature(size_t i) const;

    /// The title with the profile's unit. Without one, a profile about 1 long is in chords.
    [[nodiscard]] QString titled(const QString& title, const QString& prefix = {}) const;
    /// A length with its unit or, without one, with its share of the chord.
    [[nodiscard]] QString length_text(double length) const;
    /// The same in few letters.
    [[nodiscard]] QString short_length(double length) const;
    /// What a length is multiplied by to be told, and the unit that it then has.
    [[nodiscard]] double told_scale() const { return fin_scale.value_or(1); }
    [[nodiscard]] Unit told_unit() const { return fin_scale ? Unit::millimetre : shown.unit; }
    /// A length as it was typed, in the section's own unit.
    [[nodiscard]] double own_length(Length typed) const {
        return typed.unit == Unit::percent ? typed.value / 100 * chord : typed.in(told_unit()) / told_scale();
    }
    [[nodiscard]] bool is_in_chords() const { return told_unit() == Unit::none && std::abs(chord - 1) < 0.02; }
    [[nodiscard]] QString radius_text(size_t i) const;
    /// The point's number, curvature and radius.
    [[nodiscard]] QString point_text(size_t i) const;
    [[nodiscard]] QString abscissa_title() const;
    [[nodiscard]] QString summary() const;
};

/// How often curvatures change sign beyond rounding, more than the `counted` times.
size_t crossings_beyond(std::span<const double> curvatures, double chord, size_t counted);

/// `counts_text`, after the count of its control points if it has those.
QString curve_text(const Fairness& counts, std::optional<size_t> control_points, size_t uncounted_crossings);

QString flown_text(const FlownStudy& flown, const Deflection& deflection);

/// "inflections 1, extrema 2", and the changes of sign that the dead band hides, if there are any.
QString counts_text(size_t inflections, size_t extrema, size_t uncounted_crossings);

} // namespace batten::ui
