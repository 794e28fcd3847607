#pragma once

#include "core/fitting/assessment.h"
#include "core/surface/skin/skinning.h"

namespace batten {

/// What a placed curve owes to its section, and the rigid move from the section to its place.
struct StationPromises {
    Promises promises;
    Frame placing;
};

/// How many more inflections the cut half way from a station to the next has than either of the two.
size_t surplus_inflections(const Fin& fin, size_t station);

/// Two sections that are hollow in different places blend to one that is hollow in both. This reshapes such
/// neighbours, and how their points correspond, until the shallowest surplus hollow of the cut half way is gone.
/// A change is kept only if the curves keep their promises and gain no inflection or extremum; it holds their lift.
void fair_blends(std::vector<PlacedCurve>& curves, std::span<const StationPromises> stations,
                 const JobControl& control);

} // namespace batten
