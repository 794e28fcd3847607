#pragma once

#include "core/fairing/trace.h"
#include "core/model/section.h"

namespace batten {

// Edits of single points. Each throws Error if it cannot be made.

/// Places current points by hand, and makes the points the shape. The measured ones stay.
void move_points(Section& section, std::span<const Move> moves);

/// The moves that shift the selected points by `by`, and their neighbours within `reach` along the profile by ever
/// less, without a jump in curvature. A point that may not move ends the neighbourhood.
std::vector<Move> smooth_shift(const Section& section, const Selection& points, Point by, double reach);

/// The current points become the measured ones, from which the tolerance counts. The shape stays.
void accept_as_baseline(Section& section);
void return_to_measured(Section& section);

/// Takes new current points, and renumbers everything that names a point. New points are their own baseline.
void renumber(Section& section, const EditedProfile& edited);

void delete_points(Section& section, const Selection& points);

/// Inserts a point after each of the given ones, on the circles through its neighbours.
void insert_after(Section& section, const Selection& points);

/// Inserts points on the fair contour until every span's error bound is at most `bound`.
void refine(Section& section, Length bound, const JobControl& control = {});

/// Replaces the inside of a stretch by a transition between its ends, and returns that curve.
NaturalArc rebuild_stretch(Section& section, IndexRange stretch, bool as_baseline);

} // namespace batten
