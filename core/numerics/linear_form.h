#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace batten {

/// constant + Σ slopes[j] · x[first + j], over at most `Capacity` neighbouring unknowns.
template <std::size_t Capacity>
struct LinearForm {
    std::size_t first = 0;
    std::size_t count = 0;
    std::array<double, Capacity> slopes{};
    double constant = 0;

    static LinearForm unknown(std::size_t index) { return {index, 1, {1}, 0}; }

    [[nodiscard]] std::span<const double> terms() const { return {slopes.data(), count}; }

    [[nodiscard]] double operator()(std::span<const double> x) const {
        double value = constant;
        for (std::size_t j = 0; j < count; ++j) {
            value += slopes[j] * x[first + j];
        }
        return value;
    }

    [[nodiscard]] double steepness() const {
        double sum = 0;
        for (const double slope : slopes) {
            sum += slope * slope;
        }
        return std::sqrt(sum);
    }

    /// Adds factor · other in place, which saves the copies of the operators. `other` must not start before this.
    LinearForm& add(double factor, const LinearForm& other) {
        const std::size_t shift = other.first - first;
        for (std::size_t j = 0; j < other.count; ++j) {
            slopes[shift + j] += factor * other.slopes[j];
        }
        count = other.count == 0 ? count : std::max(count, shift + other.count);
        constant += factor * other.constant;
        return *this;
    }

    friend LinearForm operator*(double factor, LinearForm form) {
        for (double& slope : form.slopes) {
            slope *= factor;
        }
        form.constant *= factor;
        return form;
    }

    friend LinearForm operator+(LinearForm form, double offset) {
        form.constant += offset;
        return form;
    }

    /// Together the two must span no more than `Capacity` unknowns.
    friend LinearForm operator+(const LinearForm& a, const LinearForm& b) {
        if (a.count == 0 || b.count == 0) {
            return a.count == 0 ? b + a.constant : a + b.constant;
        }
        const LinearForm& later = a.first <= b.first ? b : a;
        LinearForm sum = a.first <= b.first ? a : b;
        return sum.add(1, later);
    }

    friend LinearForm operator-(const LinearForm& a, const LinearForm& b) { return a + -1.0 * b; }
    friend LinearForm operator-(const LinearForm& form, double offset) { return form + -offset; }
};

} // namespace batten
