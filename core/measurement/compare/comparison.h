#pragma once

#include "core/analysis/section_properties.h"
#include "core/diagnostic.h"
#include "core/fairing/tolerance.h"
#include "core/job_control.h"

namespace batten {

enum class Alignment {
    /// The rigid move with the least deviations, not pulled by points that stand far off.
    best_fit,
    /// Nose on nose, and the chord lines along each other.
    chord,
    /// As the two lie.
    none
};

inline constexpr Names<Alignment, 3> alignment_names{
    {{Alignment::best_fit, "best-fit"}, {Alignment::chord, "chord"}, {Alignment::none, "none"}}};

struct ComparisonSettings {
    Alignment alignment = Alignment::best_fit;
    /// To each side of the nominal: a length, or a percentage of the nominal's chord.
    Tolerance band{ToleranceKind::percent_of_chord, 0.1};

    friend bool operator==(const ComparisonSettings&, const ComparisonSettings&) = default;
};

/// Throws Error for a band that is neither a positive length nor a share of the chord.
void validate(const ComparisonSettings& settings);

/// An open curve has only an upper side.
enum class Side : std::uint8_t { upper, lower };

inline constexpr Names<Side, 2> side_names{{{Side::upper, "upper"}, {Side::lower, "lower"}}};

struct PointDeviation {
    /// The index of the measured point.
    size_t point = 0;
    /// The point on the nominal from which it is measured: the root of its whisker.
    Point foot;
    /// Positive outside the nominal.
    double deviation = 0;
    /// The foot's share of the nominal's chord.
    double station = 0;
    Side side = Side::upper;
};

/// The figures of both shapes, each measured from its own chord line.
struct ComparedProperties {
    SectionProperties built;
    SectionProperties nominal;
};

/// Everything is in the coordinates and the unit of the measured points.
struct Comparison {
    /// Both shapes as many points on smooth curves, fit for curvature graphs. The nominal is scaled and aligned.
    Profile built;
    Profile nominal;
    /// How far the alignment turned the nominal, counter-clockwise.
    double rotation_degrees = 0;
    /// The factor by which the nominal's coordinates were multiplied.
    double scale = 1;

    /// In order along the measured curve.
    std::vector<PointDeviation> deviations;
    double min_deviation = 0;
    double max_deviation = 0;
    double rms_deviation = 0;
    double band = 0;
    /// How many points are outside the band.
    size_t outside = 0;

    /// The angle between the chord lines before any alignment; positive if what was built is more nose-up.
    double twist_degrees = 0;
    /// If both are airfoils. The trailing edge's angle is taken over the last 2% of the chord.
    std::optional<ComparedProperties> properties;
    Diagnostics notes;

    [[nodiscard]] bool passes() const { return outside == 0; }
};

/// What is known of measured points.
struct MeasuredWith {
    /// See `RecoveryOptions`.
    double probe_radius = 0;
    /// Ascending indices of points that do not count.
    std::vector<size_t> left_out;
    /// Words a list of points for a message. By default they are numbered from 1.
    std::function<std::string(std::span<const size_t>)> numbered;
};

/// How measured points, in any order, differ from a nominal shape. A nominal in chords is scaled to the measured
/// chord, and so is any nominal if the measurement is in chords. Throws Error and Cancelled.
Comparison compare(const Profile& measured, const Profile& nominal, const ComparisonSettings& settings = {},
                   const MeasuredWith& known = {}, const JobControl& control = {});

/// A row for each point that was compared. `numbers` are the points' numbers in their file, if not their places.
std::string comparison_csv(const Comparison& comparison, const Profile& measured,
                           std::span<const size_t> numbers = {});

} // namespace batten
