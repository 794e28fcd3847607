#pragma once

#include "core/geometry/point.h"

namespace batten {

/// The value below which `share` of them lie, or 0 if there are none.
inline double quantile(std::vector<double> values, double share) {
    if (values.empty()) {
        return 0;
    }
    const auto rank = std::min(static_cast<size_t>(share * static_cast<double>(values.size())), values.size() - 1);
    const auto place = values.begin() + static_cast<std::ptrdiff_t>(rank);
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

inline double median(std::vector<double> values) {
    return quantile(std::move(values), 0.5);
}

/// The standard deviation of normal noise with these magnitudes, unmoved by the largest quarter.
inline double robust_deviation(std::vector<double> magnitudes) {
    return quantile(std::move(magnitudes), 0.75) / 1.1503;
}

/// In standard deviations: a bound that normal noise passes in about one measurement of a hundred.
inline double outlier_bound(size_t count) {
    return std::max(4.5, std::sqrt(2 * std::log(static_cast<double>(count))) + 0.7);
}

/// A straight line through weighted values, by least squares.
class LineFit {
public:
    void add(double x, double y, double weight = 1) {
        weight_ += weight;
        const Point from_mean = Point{x, y} - mean_;
        mean_ += weight / weight_ * from_mean;
        xx_ += weight * from_mean.x * (x - mean_.x);
        xy_ += weight * from_mean.x * (y - mean_.y);
        yy_ += weight * from_mean.y * (y - mean_.y);
    }

    [[nodiscard]] double slope() const { return xx_ > 0 ? xy_ / xx_ : 0.0; }
    [[nodiscard]] double at(double x) const { return mean_.y + slope() * (x - mean_.x); }

    /// The weighted sum of the squared residuals.
    [[nodiscard]] double misfit() const { return yy_ - slope() * xy_; }

    /// Taking the values as points: their standard deviations along their main axis (x) and across it (y).
    [[nodiscard]] Point spread() const {
        const double split = std::hypot(xx_ - yy_, 2 * xy_);
        return {std::sqrt((xx_ + yy_ + split) / (2 * weight_)),
                std::sqrt(std::max(xx_ + yy_ - split, 0.0) / (2 * weight_))};
    }

private:
    double weight_ = 0;
    Point mean_;
    double xx_ = 0;
    double xy_ = 0;
    double yy_ = 0;
};

} // namespace batten
