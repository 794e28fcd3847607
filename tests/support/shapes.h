#pragma once

#include "core/airfoil/naca.h"
#include "core/contour/natural_arc.h"

#include <random>

namespace batten::test {

/// The same numbers on every platform, unlike the standard distributions.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}
    double between(double low, double high) {
        return std::lerp(low, high, std::ldexp(static_cast<double>(engine_() >> 11U), -53));
    }

private:
    std::mt19937_64 engine_;
};

/// Uniform noise in y, leaving the ends and the middle point exact.
inline Profile with_noise(Profile profile, double amplitude, std::uint64_t seed) {
    Random random(seed);
    for (size_t i = 1; i + 1 < profile.points.size(); ++i) {
        profile.points[i].y += i == profile.points.size() / 2 ? 0.0 : random.between(-amplitude, amplitude);
    }
    return profile;
}

inline Profile noisy_naca(std::string_view digits, size_t points_per_side, double amplitude,
                          std::uint64_t seed = 1) {
    return with_noise(naca_section(digits, {points_per_side}), amplitude, seed);
}

/// The monotone-curve paper's Table 4: radius 35, steps of 1°.
inline Profile involute() {
    Points points;
    for (int step = 0; step < 270; ++step) {
        const double angle = radians(step);
        points.push_back(35 * (heading(angle) - angle * left_of(heading(angle))));
    }
    return make_profile(points, Unit::millimetre);
}

/// A curve of cubic curvature with random coefficients, place and size, which may loop.
inline NaturalArc random_cubic_curve(Random& random) {
    const double s = std::exp(random.between(-2, 4));
    const auto term = [&](double most, double power) { return random.between(-most, most) / std::pow(s, power); };
    return {{{random.between(-5, 5), random.between(-5, 5)}, random.between(-pi, pi), term(6, 1)},
            s,
            term(20, 2),
            term(40, 3),
            term(30, 4)};
}

} // namespace batten::test
