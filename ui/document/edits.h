#pragma once

#include "ui/document/document.h"

namespace batten::ui {

// Changes to a project, for Document::edit. Each throws Error if it cannot be made.

/// Adds the points to an ascending set, or if all are in it, takes them out.
void toggle(std::vector<size_t>& set, const Selection& points);

/// Sets or, with no value, clears the points' own tolerance or shape.
void set_own_tolerance(Project& project, const Selection& points, std::optional<Tolerance> tolerance);
void set_shape(Project& project, const Selection& points, std::optional<Shape> shape);

/// Takes new working points, and renumbers everything that names a point. New points are their own baseline.
void renumber(Project& project, const EditedProfile& edited);

/// Takes a new shape as both the working points and the baseline.
void rebase(Project& project, const Profile& profile);

/// Applies the same motion to the measured and the working points. Settings in lengths follow its scale.
void place(Project& project, const Frame& motion, Unit unit);

void flip(Project& project);
void mirror_half(Project& project);
void delete_points(Project& project, const Selection& points);

/// Inserts a point after each of the given ones, on the circles through its neighbours.
void insert_after(Project& project, const Selection& points);

} // namespace batten::ui
