#include "core/measurement/span_equations.h"

namespace batten::measurement {

double change_of(const SpanRow& row, size_t span, PointSpan step) {
    double sum = 0;
    for (size_t j = 0; j < span_order; ++j) {
        sum += dot({row[2 * j], row[2 * j + 1]}, step[span + j]);
    }
    return sum;
}

void SpanEquations::add(size_t span, const SpanRow& row, double value, double weight) {
    Block& block = blocks_[span];
    const SpanRow slopes = row;
#pragma GCC unroll 12
    for (size_t i = 0; i < span_unknowns; ++i) {
        const double weighted = weight * slopes[i];
        block.gradient[i] += weighted * value;
#pragma GCC unroll 12
        for (size_t j = i - i % 2; j < span_unknowns; ++j) {
            block.matrix[i][j] += weighted * slopes[j];
        }
    }
}

void SpanEquations::add_both(size_t span, const SpanWeights& weights, Point value, double weight) {
    Block& block = blocks_[span];
    for (size_t i = 0; i < weights.size(); ++i) {
        const double weighted = weight * weights[i];
        block.gradient[2 * i] += weighted * value.x;
        block.gradient[2 * i + 1] += weighted * value.y;
        for (size_t j = i; j < weights.size(); ++j) {
            block.matrix[2 * i][2 * j] += weighted * weights[j];
            block.matrix[2 * i + 1][2 * j + 1] += weighted * weights[j];
        }
    }
}

// A ring is numbered from both ends in turn, which keeps its matrix within a band of twice the width.
size_t SpanEquations::unknown(size_t span, size_t local) const {
    size_t control = span + local / 2;
    if (periodic_) {
        const size_t count = blocks_.size();
        control -= control >= count ? count : 0;
        control = 2 * control < count ? 2 * control : 2 * (count - control) - 1;
    }
    return 2 * control + local % 2;
}

BandMatrix SpanEquations::matrix(double damping) const {
    const size_t controls = blocks_.size() + (periodic_ ? 0 : span_order - 1);
    BandMatrix band(2 * controls, periodic_ ? 2 * span_unknowns : span_unknowns);
    for (size_t span = 0; span < blocks_.size(); ++span) {
        std::array<size_t, span_unknowns> places{};
        for (size_t i = 0; i < span_unknowns; ++i) {
            places[i] = unknown(span, i);
        }
        for (size_t i = 0; i < span_unknowns; ++i) {
            for (size_t j = i; j < span_unknowns; ++j) {
                const auto [low, high] = std::minmax(places[i], places[j]);
                band.at(low, high - low) += blocks_[span].matrix[i][j];
            }
        }
    }
    for (size_t i = 0; i < band.size(); ++i) {
        band.at(i, 0) += damping;
    }
    return band;
}

Points SpanEquations::solve(double damping) const {
    BandMatrix band = matrix(damping);
    std::vector<double> downhill(band.size());
    for (size_t span = 0; span < blocks_.size(); ++span) {
        for (size_t i = 0; i < span_unknowns; ++i) {
            downhill[unknown(span, i)] -= blocks_[span].gradient[i];
        }
    }
    band.factor();
    const std::vector<double> solution = band.solve(std::move(downhill));
    Points step(blocks_.size() + span_order - 1);
    for (size_t i = 0; i < step.size(); ++i) {
        step[i] = {solution[unknown(i, 0)], solution[unknown(i, 1)]};
    }
    return step;
}

double SpanEquations::share_of(const SpanEquations& part, double damping) const {
    BandMatrix whole = matrix(damping);
    whole.factor();
    const BandMatrix inverse = whole.inverse_band();
    const BandMatrix rows = part.matrix(0);
    double trace = 0;
    for (size_t i = 0; i < rows.size(); ++i) {
        for (size_t offset = 0; offset < rows.width(); ++offset) {
            trace += (offset > 0 ? 2 : 1) * inverse.at(i, offset) * rows.at(i, offset);
        }
    }
    return trace;
}

} // namespace batten::measurement
