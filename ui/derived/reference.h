#pragma once

#include "ui/derived/scene.h"

namespace batten::ui {

/// Another profile, laid chord on chord over the current one to be looked at. It is no part of the project.
struct Reference {
    Profile profile;
    /// Its curvature against the graphs' common axis, and against the share of the chord.
    Points curvature_along;
    Points curvature_chordwise;

    Reference(const Profile& given, const Profile& current, const Baseline& baseline);

    [[nodiscard]] QString name() const;
};

} // namespace batten::ui
