#pragma once

#include "ui/workspace.h"

namespace batten::ui {

/// Noise has more monotone sections than could be told apart by colour.
inline constexpr size_t most_coloured_sections = 500;

/// All that a picture of a section is drawn from. It needs no window, so a report can be drawn in the background.
struct Exhibit {
    const Section& section;
    const Scene& scene;
    const Theme& theme;
    const ViewOptions& options;
    const ContourStudy* study = nullptr;
    /// What the optimal method would make of the points, if that is shown and differs from them.
    const Points* preview = nullptr;
    std::span<const size_t> selection;
    std::optional<size_t> hover;
    /// The span that is enlarged in the view of one span.
    std::optional<size_t> span;
    std::span<const Playback::Shift> shifts;
    PointSpan proposal;
    std::span<const IndexRange> in_sight;
    /// The deflected shape, if there is one.
    const FlownStudy* flown = nullptr;
    std::optional<size_t> control;
    /// The comparison with the nominal, if that is shown.
    const Comparison* comparison = nullptr;
    /// The span under the mouse, here or on a graph.
    std::optional<size_t> pointed_span;
    std::span<const Reference> references;

    [[nodiscard]] const Baseline& baseline() const { return *scene.baseline; }
    [[nodiscard]] const SplineStudy* curve() const { return scene.curve.get(); }
    [[nodiscard]] bool shows_controls() const { return options.control_points && curve() != nullptr; }
    [[nodiscard]] bool shows_triangles() const {
        return !options.control_points && comparison == nullptr && !shows_points_as_cloud();
    }
    /// The line that is drawn, with its marked stretches: the shape's curve or, without that, the points.
    [[nodiscard]] const Points& line() const { return curve() != nullptr ? curve()->curve : scene.shown.points; }
    [[nodiscard]] std::span<const double> line_curvatures() const {
        return curve() != nullptr ? curve()->curvatures : scene.curvatures;
    }
    [[nodiscard]] std::span<const MonotoneSection> monotone() const {
        return curve() != nullptr ? curve()->monotone : scene.monotone;
    }
    [[nodiscard]] std::span<const IndexRange> inflections() const {
        return curve() != nullptr ? curve()->inflections : scene.inflections;
    }
    /// A line through them would be a scribble.
    [[nodiscard]] bool shows_points_as_cloud() const {
        return scene.unordered || section.scan.recovered.has_value();
    }
    [[nodiscard]] bool shows_moves() const {
        return options.whiskers && comparison == nullptr && !shows_points_as_cloud();
    }
    [[nodiscard]] bool has_spans() const { return study != nullptr && study->table.size() + 1 == scene.size(); }
    /// The faults of the points would be taken for those of a comparison that is drawn over them.
    [[nodiscard]] bool colours_sections() const {
        return options.monotone_sections && comparison == nullptr && !scene.unordered &&
               monotone().size() <= most_coloured_sections;
    }
    [[nodiscard]] bool marks_inflections() const {
        return options.inflections && comparison == nullptr && !scene.unordered;
    }
    [[nodiscard]] QColor colour_of(Trend trend) const {
        return trend == Trend::rising ? theme.rising : trend == Trend::falling ? theme.falling : theme.constant;
    }
};

/// The contour of a long profile or of a scan is made only on request.
bool wants_contour(const Workspace& workspace);
bool can_preview(const Section& section);
/// What Fair would give, if the live preview is on and has come.
const FairingResult* preview_of(Workspace& workspace);
/// Empty unless their layer is on, and the curve is there.
Points shown_controls(const Workspace& workspace);
const Comparison* shown_comparison(Workspace& workspace);

/// Asks for the results that the layers need.
Exhibit exhibit_of(Workspace& workspace);

/// Where the profile is worst: at its first inflection, or else where its curvature first turns.
size_t telling_span(const Scene& scene);

} // namespace batten::ui
