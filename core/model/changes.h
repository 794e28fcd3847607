#pragma once

#include "core/model/section.h"

#include <cstdint>

namespace batten {

/// The parts of a design that a change can touch and a result can depend on.
enum class Part : std::uint16_t {
    /// The measured points, with the profile's name, unit, kind and corners.
    measured,
    working,
    fairing,
    contour,
    export_options,
    flow,
    /// With the settings of the comparison.
    nominal,
    /// Which sections there are, and their places.
    stations,
    /// The settings of the fit.
    fit,
    spline,
    /// The points aside, and what a recovery found.
    scan,
    deflection
};

class Parts {
public:
    constexpr Parts() = default;
    constexpr Parts(Part part) : bits_(1U << static_cast<unsigned>(part)) {}
    static constexpr Parts all() { return Parts(~0U); }

    [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }
    [[nodiscard]] constexpr bool touches(Parts other) const { return (bits_ & other.bits_) != 0; }
    [[nodiscard]] constexpr Parts with(Parts other) const { return Parts(bits_ | other.bits_); }

    friend constexpr bool operator==(Parts, Parts) = default;

private:
    explicit constexpr Parts(unsigned bits) : bits_(bits) {}

    unsigned bits_ = 0;
};

constexpr Parts operator|(Parts a, Parts b) {
    return a.with(b);
}
constexpr Parts operator|(Part a, Part b) {
    return Parts(a).with(b);
}

/// The parts in which two sections differ.
Parts changed_parts(const Section& before, const Section& after);

} // namespace batten
