#include "core/contour/natural_arc.h"

#include "core/numerics/quadrature.h"

namespace batten {

CurvePoint NaturalArc::at(double s) const {
    const double reach = std::abs(s);
    const double most_turn =
        reach * (std::abs(start.curvature) + reach * (std::abs(c) + reach * (std::abs(b) + reach * std::abs(a))));
    Point offset;
    if (most_turn < 0.01 && a == 0 && b == 0) {
        for (const auto [position, weight] : gauss_4) {
            offset += weight * s * heading(angle_at(position * s));
        }
    } else {
        const double panels = (a == 0 && b == 0 ? 1 : 2) + std::min(most_turn, 1e4);
        offset =
            integrate_on_panels([&](double t) { return heading(angle_at(t)); }, 0, s, static_cast<size_t>(panels));
    }
    return {start.position + offset, angle_at(s), curvature_at(s)};
}

} // namespace batten
