#pragma once

#include "core/fairing/band.h"
#include "core/io/open.h"

#include <QString>

namespace batten::ui {

/// What the views show of one set of points: the working ones, or a frame of the playback. It takes linear time.
struct Scene {
    Profile shown;
    double chord = 1;
    /// Positive where convex, in 1/unit.
    std::vector<double> curvatures;
    std::vector<double> measured_curvatures;
    std::vector<double> deviations;
    Points normals;
    Band band;
    /// Why the tolerance does not suit the profile, if it does not; the band is then empty of limits.
    QString band_problem;
    std::vector<IndexRange> inflections;
    Fairness before;
    Fairness now;
    double largest_move = 0;
    size_t outside = 0;
    /// Each point's place on the graphs' common axis, and what that is.
    std::vector<double> abscissa;
    enum class Axis { x, arc, arc_from_nose } axis = Axis::x;

    Scene(const Project& project, Points points);

    /// The title with the profile's unit. Without one, a profile about 1 long is in chords.
    [[nodiscard]] QString titled(const QString& title, const QString& prefix = {}) const;
    /// A length with its unit or, without one, with its share of the chord.
    [[nodiscard]] QString length_text(double length) const;
    [[nodiscard]] QString abscissa_title() const;
    [[nodiscard]] QString summary() const;
};

} // namespace batten::ui
