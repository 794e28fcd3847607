#pragma once

#include "core/geometry/lean_spline.h"
#include "core/measurement/defect.h"

namespace batten {

enum class AsideReason : std::uint8_t {
    /// A recovery found that it stands alone.
    outlier,
    by_hand,
    /// It lies on the base of a blunt trailing edge.
    base,
    /// It is the same as its neighbour.
    repeat
};

inline constexpr Names<AsideReason, 4> aside_reason_names{{{AsideReason::outlier, "outlier"},
                                                           {AsideReason::by_hand, "by-hand"},
                                                           {AsideReason::base, "base"},
                                                           {AsideReason::repeat, "repeat"}}};

/// A point of a measurement that is not among a section's measured points.
struct AsidePoint {
    Point position;
    /// As the instrument gave it: `position` before the probe's radius was taken off.
    Point centre;
    /// In its file, from 1.
    size_t number = 0;
    /// The measured point before which it lay when it was set aside.
    size_t before = 0;
    AsideReason reason = AsideReason::outlier;

    [[nodiscard]] bool is_outlier() const {
        return reason == AsideReason::outlier || reason == AsideReason::by_hand;
    }

    friend bool operator==(const AsidePoint&, const AsidePoint&) = default;
};

/// What an automatic tolerance found. Lengths are in the section's unit.
struct Recovered {
    LeanSpline curve;
    double noise = 0;
    /// Every measured point is within this of its current point, and of every export of the curve.
    double tolerance = 0;
    /// Their points are indices of the section's.
    std::vector<Defect> defects;

    friend bool operator==(const Recovered&, const Recovered&) = default;
};

/// The record of a section's measurement. The section's measured points are only those that are kept.
struct Scan {
    /// For each measured point its number in its file, from 1, or 0 if a recovery added it as an end or a corner.
    /// Empty while those are 1, 2, 3 and so on.
    std::vector<size_t> numbers;
    /// The radius that has been taken off, and for each measured point the ball's centre, unless that radius is 0.
    double probe_radius = 0;
    Points centres;
    std::vector<AsidePoint> aside;
    /// The ascending numbers of the points that the user took back, which no recovery sets aside again.
    std::vector<size_t> taken_back;
    /// The measured points are as a file listed them, and may be in no order. Only a recovery or a comparison can
    /// use them.
    bool unordered = false;
    /// It goes when the measured points change, or a given tolerance fairs them.
    std::optional<Recovered> recovered;

    [[nodiscard]] size_t number_of(size_t point) const { return numbers.empty() ? point + 1 : numbers[point]; }

    /// The ascending numbers of the outliers.
    [[nodiscard]] std::vector<size_t> outliers() const;

    friend bool operator==(const Scan&, const Scan&) = default;
};

/// Throws Error unless the record suits this many measured points.
void validate(const Scan& scan, size_t point_count);

/// Follows new points, each of which has the old index in `sources` or is new, at its place in `measured`.
void renumber(Scan& scan, std::span<const std::optional<size_t>> sources, PointSpan measured);

/// Follows a move of the section that multiplies lengths by `scale`.
void carry(Scan& scan, const std::function<Point(Point)>& map, double scale);

/// Follows a reversal of `count` points, in all but what `renumber` does.
void reverse_order(Scan& scan, size_t count);

/// Numbers from 1, in any order, for a message.
std::string short_number_list(std::vector<size_t> numbers);

} // namespace batten
