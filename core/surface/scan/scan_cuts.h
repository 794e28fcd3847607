#pragma once

#include "core/diagnostic.h"
#include "core/surface/scan/slicer.h"

#include <optional>

namespace batten::surface {

/// A cut whose section has been recovered.
struct ScanCut {
    double span = 0;
    /// Its points, without outliers and base.
    std::vector<Point3> kept;
    /// Close points on the recovered curve, anticlockwise from the trailing edge.
    Points outline;
    double noise = 0;
    /// About the share of the chord that holes have taken.
    double flaw = 0;

    /// From the nose to the trailing edge.
    [[nodiscard]] Point chord() const;
};

/// A sound cut near the middle of the span, if there is one.
std::optional<ScanCut> middle_cut(const Slicer& slicer, const JobControl& control);

/// The stations' spans, and for each a cut at it or near it.
struct CutPlan {
    std::vector<double> stations;
    std::vector<ScanCut> cuts;
    /// Between these the mesh has whole sections, and no cap.
    double from = 0;
    double to = 0;
};

/// `count` stations from the first whole section to the last, unless `places` names them. The chords of the mesh
/// run along x from the nose. Throws Error, naming the station.
CutPlan plan_cuts(const Slicer& slicer, const ScanCut& middle, size_t count, std::span<const double> places,
                  Diagnostics& notes, const JobControl& control);

} // namespace batten::surface
