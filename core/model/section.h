#pragma once

#include "core/contour/make_contour.h"
#include "core/fairing/settings.h"
#include "core/fitting/fit_settings.h"
#include "core/geometry/lean_spline.h"
#include "core/measurement/compare/comparison.h"
#include "core/model/export_options.h"
#include "core/model/scans/scan.h"

namespace batten {

struct FlowSettings {
    double alpha_degrees = 4;
    /// For viscous polars.
    double reynolds = 1e6;
    double mach = 0;
    /// The amplification at which the boundary layer turns turbulent.
    double ncrit = 9;

    friend bool operator==(const FlowSettings&, const FlowSettings&) = default;
};

/// Of a control surface: the part of an airfoil behind a hinge.
struct Deflection {
    /// Positive turns the trailing edge down, towards the lower side.
    double degrees = 0;
    /// The share of the chord ahead of the hinge.
    double hinge = 0.7;
    /// From 0 on the lower side to 1 on the upper.
    double hinge_height = 0.5;

    [[nodiscard]] bool is_set() const { return degrees != 0; }

    friend bool operator==(const Deflection&, const Deflection&) = default;
};

/// Throws Error for a right angle or more, and for a hinge outside the section.
void validate(const Deflection& deflection);

/// Ascending indices of points.
using Selection = std::vector<size_t>;

/// One profile as it was measured and as it is now, with all its settings. It is changed by the functions of
/// core/model, which keep its parts in step.
struct Section {
    Profile measured;
    /// The current points, one for each measured one.
    Points working;
    FairingSettings fairing;
    ContourOptions contour;
    ExportOptions export_options;
    FlowSettings flow;
    /// The name of the file that the measured points came from, if any.
    std::string source;
    /// The current points that a fairing put where they are. The others are as measured, or were placed by hand.
    std::vector<IndexRange> faired;
    /// The shape to compare with. It moves with the section, unless only one of the two is in chords.
    std::optional<Profile> nominal;
    FitSettings fit;
    /// While it is the shape, and the current points are their feet on it. See core/model/shape/shape.h.
    std::optional<LeanSpline> spline;
    /// It was changed by hand since it was fitted, and so may break promises.
    bool spline_edited = false;
    Scan scan;
    ComparisonSettings comparison;
    /// `spline` is a second shape, as in a project of release 1.1. The points count until the user keeps either.
    bool spline_differs = false;
    Deflection deflection;

    static Section from(const Profile& profile) { return {profile, profile.points}; }

    [[nodiscard]] Profile working_profile() const { return measured.with_points(working); }

    friend bool operator==(const Section&, const Section&) = default;
};

/// Throws Error unless the points are sound and every setting suits them.
void validate(const Section& section);

/// The indices in ascending ranges.
Selection indices_in(std::span<const IndexRange> ranges);

} // namespace batten
