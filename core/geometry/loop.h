#pragma once

#include "core/geometry/point.h"

#include <array>
#include <optional>

namespace batten {

/// Of a closed loop: where the outline should end and start again. The two are the same for a sharp edge.
struct LoopEdge {
    size_t ends_at = 0;
    size_t starts_at = 0;
    /// How far the outline turns there, in radians.
    double turn = 0;

    [[nodiscard]] bool is_blunt() const { return ends_at != starts_at; }
};

/// The two ends of a slender loop, whose first point is not repeated. It is looked at through points far enough
/// apart that a scan's noise makes no corners.
class Loop {
public:
    /// As a share of the size.
    static constexpr double past_noise = 0.002;

    explicit Loop(PointSpan points);

    [[nodiscard]] size_t next(size_t i, bool forwards) const {
        return (i + (forwards ? 1 : p_.size() - 1)) % p_.size();
    }
    [[nodiscard]] double size() const { return size_; }
    [[nodiscard]] std::array<size_t, 2> tips() const { return tips_; }

    /// The direction to the first point that is at least `reach` away.
    [[nodiscard]] Point away(size_t i, bool forwards, double reach) const;
    [[nodiscard]] bool is_round_at(size_t i, double reach) const;

    /// A blunt edge is a straight base from the tip, across the chord, with a corner at each end.
    [[nodiscard]] LoopEdge edge_at(size_t tip) const;

    /// A flat back that is bowed or uneven: a corner to each side of the tip, far more across the chord than along
    /// it.
    [[nodiscard]] std::optional<LoopEdge> shoulders_at(size_t tip) const;

    /// How much an end looks like a trailing edge, by being thin and having corners. Only the difference between
    /// the two ends has a meaning: one for each halving of the angle between the sides, and two for corners.
    [[nodiscard]] double edginess(size_t tip) const;

    /// Whether the base has points well between its corners, and those lie on one line as no hook's do.
    [[nodiscard]] bool is_ruled(const LoopEdge& edge) const;

    /// The indices from the edge round the other end and back to it. Those inside a base are left out.
    [[nodiscard]] std::vector<size_t> opened_at(const LoopEdge& edge) const;

private:
    [[nodiscard]] size_t beyond(size_t i, bool forwards, double reach) const;
    [[nodiscard]] double turn_at(size_t i, double reach) const;

    PointSpan p_;
    std::array<size_t, 2> tips_{};
    double size_ = 0;
};

} // namespace batten
