#include "core/airfoil/naca.h"

#include "core/diagnostic.h"

#include <array>
#include <functional>

namespace batten {
namespace {

struct Camber {
    double height = 0;
    double slope = 0;
};

using MeanLine = std::function<Camber(double)>;

MeanLine four_digit_line(double camber, double position) {
    return [=](double x) {
        const double scale = camber / square(x < position ? position : 1 - position);
        return Camber{camber - scale * square(x - position), 2 * scale * (position - x)};
    };
}

// NACA Report 537's constants for a design lift coefficient of 0.3, by position of greatest camber.
struct FiveDigitConstants {
    double join;
    double k1;
    double k2_over_k1;
};
constexpr std::array<FiveDigitConstants, 5> plain_lines{
    {{0.0580, 361.4, 0}, {0.1260, 51.64, 0}, {0.2025, 15.957, 0}, {0.2900, 6.643, 0}, {0.3910, 3.230, 0}}};
constexpr std::array<FiveDigitConstants, 4> reflexed_lines{
    {{0.1300, 51.99, 0.000764}, {0.2170, 15.793, 0.00677}, {0.3180, 6.520, 0.0303}, {0.4410, 3.191, 0.1355}}};

MeanLine five_digit_line(double design_lift, FiveDigitConstants constants) {
    return [=](double x) {
        const auto [r, k1, k21] = constants;
        const double scale = design_lift / 0.3 * k1 / 6;
        const double cubic = x < r ? 1.0 : k21;
        const double linear = k21 * std::pow(1 - r, 3) + r * r * r;
        return Camber{scale * (cubic * std::pow(x - r, 3) - linear * x + r * r * r),
                      scale * (3 * cubic * square(x - r) - linear)};
    };
}

MeanLine mean_line(std::string_view digits) {
    const auto digit = [&](size_t i) { return static_cast<size_t>(digits[i] - '0'); };
    if (digits.size() == 4 && (digit(0) == 0 || digit(1) > 0)) {
        return four_digit_line(ratio(digit(0), 100), ratio(digit(1), 10));
    }
    if (digits.size() == 5 && digit(2) <= 1 && digit(1) > digit(2) && digit(1) <= 5) {
        return five_digit_line(ratio(digit(0) * 15, 100),
                               digit(2) == 0 ? plain_lines[digit(1) - 1] : reflexed_lines[digit(1) - 2]);
    }
    return {};
}

} // namespace

Profile naca_section(std::string_view digits, const NacaOptions& options) {
    const bool all_digits = digits.find_first_not_of("0123456789") == std::string_view::npos;
    const MeanLine line = all_digits ? mean_line(digits) : MeanLine();
    if (!line || digits.ends_with("00")) {
        throw Error(Code::bad_naca_digits, std::string(digits));
    }
    const size_t last = options.points_per_side - 1;
    if (options.points_per_side < fewest_points || options.points_per_side > most_points / 2) {
        throw Error(Code::bad_point_count, fewest_points, most_points / 2);
    }
    const double thickness = parse_number(digits.substr(digits.size() - 2)).value_or(0) / 100;
    const double quartic = options.closed_trailing_edge ? -0.1036 : -0.1015;
    Points points(2 * last + 1);
    for (size_t i = 0; i <= last; ++i) {
        const double x = square(std::sin(pi / 2 * ratio(i, last)));
        const double form = 0.2969 * std::sqrt(x) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 + x * quartic)));
        const double half = options.closed_trailing_edge && i == last ? 0.0 : 5 * thickness * form;
        const Camber camber = line(x);
        const Point offset = half * unit({-camber.slope, 1});
        const Point middle{x, i == 0 || i == last ? 0.0 : camber.height};
        points[last - i] = middle + offset;
        points[last + i] = middle - offset;
    }
    return {"NACA " + std::string(digits), std::move(points), Unit::none, ProfileKind::airfoil, {}};
}

} // namespace batten
