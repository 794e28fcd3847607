#pragma once

#include "core/airfoil/operations.h"
#include "core/contour/contour.h"

namespace batten {

/// Two airfoils' ordinates mixed at equal stations of each side, from true nose to trailing edge, so that thickness
/// and camber mix too. The result has the place and the size of `own`, and about `count` points. It is faired if it
/// has more waves than either. Throws Error for a share outside 0 to 1, and for a corner other than the nose.
Reshaped mix_sections(const Contour& own, const Contour& other, double share, size_t count,
                      const JobControl& control = {});

} // namespace batten
