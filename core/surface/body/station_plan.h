#pragma once

#include "core/surface/body/cut_outline.h"

namespace batten::surface {

/// A cut as a few points, which correspond from one cut to the next.
struct SampledCut {
    double span = 0;
    Points points;
    Points normals;
    /// How far the true surface may lie from the facet at each point.
    std::vector<double> sags;
};

SampledCut sampled_cut(const CutOutline& outline, double span);

struct PlannedStation {
    double span = 0;
    bool crease = false;
};

/// Few of the cuts, with the first and the last, such that the surface through them passes all the others within
/// `tolerance`. The cuts ascend, and lie where the mesh has vertices.
std::vector<PlannedStation> plan_stations(std::span<const SampledCut> cuts, double tolerance, double chord);

} // namespace batten::surface
