#pragma once

#include "core/contour/contour.h"
#include "core/job_control.h"

#include <cstdint>

namespace batten {

/// Whether the tangent stays within a right angle of the line from the start to `end`.
bool is_loop_free(const NaturalArc& curve, Point end);

enum class ConnectSolver { newton_first, r_algorithm_only };

/// Algorithm 2: the loop-free curve of cubic curvature that joins two ends with their tangents and curvatures.
/// Every curve returned has been integrated afresh and meets the end to 1e-10 of the chord.
/// Throws Error if the ends coincide or none is found.
NaturalArc connect_ends(const CurvePoint& from, const CurvePoint& to,
                        ConnectSolver solver = ConnectSolver::newton_first);

struct MultistartOptions {
    size_t starts = 400;
    std::uint64_t seed = 1;
    /// In chords. There are ever more solutions with ever more loops.
    double longest = 6;
};

/// Algorithm 1: the distinct solutions, loops and all, that the r-algorithm finds from seeded starts; shortest
/// first. Throws Error if the ends coincide or none is found.
std::vector<NaturalArc> connect_all(const CurvePoint& from, const CurvePoint& to,
                                    const MultistartOptions& options = {}, const JobControl& control = {});

/// The curves as one contour, each cut into `spans` equal spans.
Contour contour_along(std::span<const NaturalArc> curves, size_t spans, Unit unit = Unit::none);

} // namespace batten
