#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

namespace batten {

struct QuadratureNode {
    double position;
    double weight;
};

/// Gauss–Legendre rules on [0, 1], exact for polynomials of degree 7 and 15.
inline constexpr std::array<QuadratureNode, 4> gauss_4{{{0.06943184420297371, 0.17392742256872692},
                                                        {0.33000947820757187, 0.32607257743127305},
                                                        {0.66999052179242813, 0.32607257743127305},
                                                        {0.93056815579702629, 0.17392742256872692}}};
inline constexpr std::array<QuadratureNode, 8> gauss_8{{{0.01985507175123188, 0.05061426814518813},
                                                        {0.10166676129318664, 0.11119051722668724},
                                                        {0.23723379504183550, 0.15685332293894364},
                                                        {0.40828267875217511, 0.18134189168918100},
                                                        {0.59171732124782489, 0.18134189168918100},
                                                        {0.76276620495816450, 0.15685332293894364},
                                                        {0.89833323870681336, 0.11119051722668724},
                                                        {0.98014492824876812, 0.05061426814518813}}};

/// Calls visit(position, weight) at the nodes of the 8-point rule on each of `panels` equal parts of [from, to].
template <typename Visit>
void for_each_node(double from, double to, std::size_t panels, const Visit& visit) {
    const double width = (to - from) / static_cast<double>(panels);
    for (std::size_t panel = 0; panel < panels; ++panel) {
        for (const auto [position, weight] : gauss_8) {
            visit(from + (static_cast<double>(panel) + position) * width, weight * width);
        }
    }
}

template <typename Function>
auto integrate_on_panels(const Function& function, double from, double to, std::size_t panels) {
    decltype(function(from)) sum{};
    for_each_node(from, to, panels, [&](double position, double weight) { sum += weight * function(position); });
    return sum;
}

/// Doubles the panels until two results differ by no more than `accuracy`, and gives the finer one. That is an
/// estimate, very safe for a smooth function. Empty if 65,536 panels do not reach it.
/// `size` gives the magnitude of a value.
template <typename Function, typename Size>
auto integrate(const Function& function, double from, double to, double accuracy, const Size& size)
    -> std::optional<decltype(function(from))> {
    auto coarse = integrate_on_panels(function, from, to, 1);
    for (std::size_t panels = 2; panels <= 65536; panels *= 2) {
        const auto fine = integrate_on_panels(function, from, to, panels);
        if (size(fine - coarse) <= accuracy) {
            return fine;
        }
        coarse = fine;
    }
    return std::nullopt;
}

} // namespace batten
