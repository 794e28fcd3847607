#pragma once

#include "core/surface/fin.h"
#include "core/surface/scan/scan_cuts.h"

namespace batten::surface {

/// Slides a fitted fin's trailing edge along the chords to where the mesh ends, which moves along the normals
/// cannot do. Many cuts each say where that is, and a robust fit along the span passes over holes and outliers.
void follow_trailing_edge(Fin& fin, const Slicer& slicer, const CutPlan& plan, double noise,
                          const JobControl& control);

/// Closes an edge that is thinner than the noise. Where the sides then cross, it is opened again by degrees.
/// Returns whether they are then apart.
bool settle_trailing_edge(Fin& fin, double noise, const JobControl& control);

} // namespace batten::surface
