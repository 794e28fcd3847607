#pragma once

#include "core/analysis/monotone_sections.h"
#include "core/fairing/band.h"
#include "core/geometry/curvature.h"
#include "core/model/section.h"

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

    Scene(const Section& section, Points points, std::shared_ptr<const Baseline> known = {});

    [[nodiscard]] size_t size() const { return shown.points.size(); }
    [[nodiscard]] bool is_outside(size_t i) const { return !within(deviations[i], baseline->band[i].limit); }
    [[nodiscard]] Point outward_normal(size_t i) const { return -baseline->axes.convex_side * normals[i]; }
    /// Ends and corners have none.
    [[nodiscard]] bool has_curvature(size_t i) const;

    /// The title with the profile's unit. Without one, a profile about 1 long is in chords.
    [[nodiscard]] QString titled(const QString& title, const QString& prefix = {}) const;
    /// A length with its unit or, without one, with its share of the chord.
    [[nodiscard]] QString length_text(double length) const;
    [[nodiscard]] QString radius_text(size_t i) const;
    /// The point's number, curvature and radius.
    [[nodiscard]] QString point_text(size_t i) const;
    [[nodiscard]] QString abscissa_title() const;
    [[nodiscard]] QString summary() const;
};

/// How often curvatures change sign beyond rounding, more than the `counted` times.
size_t crossings_beyond(std::span<const double> curvatures, double chord, size_t counted);

QString verdict_text(size_t outside);

} // namespace batten::ui
