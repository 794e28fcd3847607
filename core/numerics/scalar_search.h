#pragma once

#include <numbers>

namespace batten {

/// Bisects between a value where `holds` is false and one where it is true, and returns the last true one.
template <typename Predicate>
double bisect(double failing, double holding, const Predicate& holds, int halvings = 60) {
    for (int i = 0; i < halvings; ++i) {
        const double middle = (failing + holding) / 2;
        (holds(middle) ? holding : failing) = middle;
    }
    return holding;
}

/// Where a function with a single peak on [low, high] is greatest, by golden-section search.
template <typename Function>
double find_peak(double low, double high, const Function& function, int steps = 48) {
    const double share = std::numbers::phi - 1;
    double left = high - share * (high - low);
    double right = low + share * (high - low);
    double at_left = function(left);
    double at_right = function(right);
    for (int i = 0; i < steps; ++i) {
        if (at_left < at_right) {
            low = left;
            left = right;
            at_left = at_right;
            right = low + share * (high - low);
            at_right = function(right);
        } else {
            high = right;
            right = left;
            at_right = at_left;
            left = high - share * (high - low);
            at_left = function(left);
        }
    }
    return (low + high) / 2;
}

} // namespace batten
