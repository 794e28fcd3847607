#include "core/numerics/band_matrix.h"

namespace batten {

void BandMatrix::add_outer_product(size_t first, std::span<const double> a, double weight) {
    for (size_t i = 0; i < a.size(); ++i) {
        for (size_t j = i; j < a.size(); ++j) {
            at(first + i, j - i) += weight * a[i] * a[j];
        }
    }
}

void BandMatrix::multiply(const double* x, double* product) const {
    std::fill_n(product, size_ + width_, 0.0);
    with_width(width_, [&](auto width) {
        for (size_t i = 0; i < size_; ++i) {
            const double* row = &entries_[i * width];
            double sum = product[i] + row[0] * x[i];
            for (size_t j = 1; j < width; ++j) {
                sum += row[j] * x[i + j];
                product[i + j] += row[j] * x[i];
            }
            product[i] = sum;
        }
    });
}

// Afterwards a row holds 1/D on the diagonal and Lᵀ beside it.
void BandMatrix::factor() {
    with_width(width_, [&](auto width) {
        for (size_t i = 0; i < size_; ++i) {
            double* row = &entries_[i * width];
            row[0] = row[0] > 0 ? 1 / row[0] : 0.0;
            for (size_t j = 1; j < width; ++j) {
                const double multiplier = row[j] * row[0];
                for (size_t k = j; k < width; ++k) {
                    row[j * width + k - j] -= multiplier * row[k];
                }
                row[j] = multiplier;
            }
        }
    });
}

void BandMatrix::solve_padded(double* x) const {
    with_width(width_, [&](auto width) {
        for (size_t i = 0; i < size_; ++i) {
            const double* row = &entries_[i * width];
            const double value = x[i];
            for (size_t j = 1; j < width; ++j) {
                x[i + j] -= row[j] * value;
            }
        }
        for (size_t i = size_; i-- > 0;) {
            const double* row = &entries_[i * width];
            double value = x[i] * row[0];
            for (size_t j = width - 1; j > 0; --j) {
                value -= row[j] * x[i + j];
            }
            x[i] = value;
        }
    });
}

std::vector<double> BandMatrix::solve(std::vector<double> right_side) const {
    right_side.resize(size_ + width_);
    solve_padded(right_side.data());
    right_side.resize(size_);
    return right_side;
}

BandMatrix BandMatrix::inverse_band() const {
    BandMatrix inverse(size_, width_);
    for (size_t i = size_; i-- > 0;) {
        for (size_t j = width_; j-- > 0;) {
            double value = j == 0 ? at(i, 0) : 0.0;
            for (size_t k = 1; k < width_; ++k) {
                value -= at(i, k) * (k <= j ? inverse.at(i + k, j - k) : inverse.at(i + j, k - j));
            }
            inverse.at(i, j) = value;
        }
    }
    return inverse;
}

} // namespace batten
