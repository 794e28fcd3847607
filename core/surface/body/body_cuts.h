#pragma once

#include "core/diagnostic.h"
#include "core/surface/body/station_plan.h"

namespace batten::surface {

/// The sections of one part, whose chords run about along x: where they are whole, and how far the fin reaches.
class BodyCuts {
public:
    /// Keeps a reference to the mesh. Throws Error if no cut shows a section.
    BodyCuts(const Mesh& mesh, SpanRange range, double noise);

    [[nodiscard]] double largest_chord() const { return chord_; }
    [[nodiscard]] double largest_step() const { return step_; }

    [[nodiscard]] std::optional<CutOutline> outline_at(double span) const;

    struct End {
        /// Of the outermost whole section.
        double cut = 0;
        /// Of the fin. A flat, slanted or ragged end lies beyond that section, and a round tip closes with it.
        double reach = 0;
        /// The sections shrink to it.
        bool is_tip = false;
    };

    /// `side` is 0 for the root and 1 for the tip. A round tip is followed to within `depth`. Throws Error.
    [[nodiscard]] End end(size_t side, double depth) const;

    /// Cuts from one span to the other, wherever the mesh has vertices, but no closer than `spacing`. Throws Error
    /// where a long stretch has no section.
    [[nodiscard]] std::vector<SampledCut> sampled(SpanRange between, double spacing,
                                                  const JobControl& control) const;

private:
    [[nodiscard]] CutLoop loop_at(double span) const;

    const Mesh& mesh_;
    MeshCutter cutter_;
    SpanRange range_;
    double noise_;
    double chord_ = 0;
    double step_ = 0;
    /// The length that most cuts have in holes.
    double usual_missing_ = 0;
};

} // namespace batten::surface
