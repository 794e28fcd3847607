#pragma once

#include "core/surface/deviation.h"
#include "core/surface/fin.h"

namespace batten {

/// What a design keeps of a mesh: the surface that was fitted to all of it, and how far from that it lies.
struct ScannedFin {
    Fin surface;
    MeshDeviation deviation;
    DeviationMap map;

    friend bool operator==(const ScannedFin&, const ScannedFin&) = default;
};

} // namespace batten
