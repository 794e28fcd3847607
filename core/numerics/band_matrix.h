#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace batten {

using std::size_t;

/// A symmetric matrix whose entries vanish `width` or more places from the diagonal.
class BandMatrix {
public:
    BandMatrix(size_t size, size_t width) : size_(size), width_(width), entries_((size + width) * width) {}

    [[nodiscard]] size_t size() const { return size_; }
    [[nodiscard]] size_t width() const { return width_; }

    /// The entry (row, row + offset).
    double& at(size_t row, size_t offset) { return entries_[row * width_ + offset]; }
    [[nodiscard]] double at(size_t row, size_t offset) const { return entries_[row * width_ + offset]; }

    /// Adds weight · a aᵀ, where `a` starts at unknown `first`.
    void add_outer_product(size_t first, std::span<const double> a, double weight);

    /// Sets `product` to this matrix times `x`. Both have room for `size() + width()` values, the last ones 0.
    void multiply(const double* x, double* product) const;

    /// Replaces a positive definite matrix by its L D Lᵀ factors. A pivot lost to rounding freezes its unknown,
    /// which is what an interior-point step wants there.
    void factor();

    /// Solves in place after `factor`. `x` has room for `size() + width()` values, the last ones 0.
    void solve_padded(double* x) const;

    /// Solves after `factor`.
    [[nodiscard]] std::vector<double> solve(std::vector<double> right_side) const;

    /// The entries of the inverse that lie within the band, after `factor` (Takahashi's recurrence).
    [[nodiscard]] BandMatrix inverse_band() const;

private:
    size_t size_;
    size_t width_;
    // Rows beyond the last let every loop run its full width.
    std::vector<double> entries_;
};

/// Calls `body` with the width as a compile-time constant where it is a common one, so that its loops unroll.
template <typename Body>
void with_width(size_t width, const Body& body) {
    switch (width) {
    case 4:
        body(std::integral_constant<size_t, 4>());
        break;
    case 5:
        body(std::integral_constant<size_t, 5>());
        break;
    case 8:
        body(std::integral_constant<size_t, 8>());
        break;
    case 12:
        body(std::integral_constant<size_t, 12>());
        break;
    default:
        body(width);
    }
}

} // namespace batten
