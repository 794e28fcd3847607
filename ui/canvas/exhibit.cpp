#include "ui/canvas/exhibit.h"

namespace batten::ui {

size_t telling_span(const Scene& scene) {
    const std::vector<size_t> turns = find_extrema(scene.curvatures, dead_band / scene.chord);
    const size_t point = !scene.inflections.empty() ? std::max<size_t>(scene.inflections.front().first, 1) - 1
                         : !turns.empty()           ? turns.front() + 1
                                                    : scene.size() / 2;
    return std::min(point, scene.size() - 2);
}

bool wants_contour(const Workspace& workspace) {
    const Section& section = workspace.section();
    return !section.scan.unordered && (workspace.view.options.contour ||
                                       (section.working.size() <= most_studied_points && !section.scan.recovered));
}

bool can_preview(const Section& section) {
    return section.fairing.method == Method::optimal && !section.fairing.automatic && !section.scan.unordered;
}

const FairingResult* preview_of(Workspace& workspace) {
    return can_preview(workspace.section()) && workspace.view.options.preview ? workspace.results.preview.get()
                                                                              : nullptr;
}

Points shown_controls(const Workspace& workspace) {
    return workspace.view.options.control_points && workspace.playback.at_end() ? workspace.results.control_points()
                                                                                : Points();
}

const Comparison* shown_comparison(Workspace& workspace) {
    const bool wanted =
        workspace.view.options.comparison && workspace.section().nominal && workspace.playback.at_end();
    return wanted ? workspace.results.comparison.get() : nullptr;
}

Exhibit exhibit_of(Workspace& workspace) {
    const Section& section = workspace.section();
    const Scene& scene = workspace.scene();
    const Document& document = workspace.document;
    const Playback& playback = workspace.playback;
    const View& view = workspace.view;
    Exhibit exhibit{.section = section,
                    .scene = scene,
                    .theme = view.theme,
                    .options = view.options,
                    .selection = document.selection(),
                    .hover = document.hover(),
                    .span = document.hovered_span(),
                    .proposal = view.proposal,
                    .in_sight = view.in_sight,
                    .pointed_span = document.hovered_span(),
                    .references = workspace.results.references()};
    if (wants_contour(workspace)) {
        exhibit.study = workspace.results.contour.get();
    }
    exhibit.flown = playback.at_end() ? workspace.results.flown() : nullptr;
    exhibit.control = document.selected_control();
    exhibit.comparison = shown_comparison(workspace);
    if (view.options.preview && exhibit.shows_triangles() && can_preview(section) && playback.at_end()) {
        const FairingResult* preview = workspace.results.preview.get();
        const bool differs = preview != nullptr && !preview->obstacle && !section.fairing.probe_radius &&
                             preview->points.size() == scene.size() && preview->points != section.working;
        exhibit.preview = differs ? &preview->points : nullptr;
    }
    if (!playback.at_end()) {
        exhibit.shifts = playback.shifts();
    }
    if (!exhibit.span) {
        const Playback::Shift* action = playback.at_end() ? nullptr : playback.largest_shift();
        exhibit.span = std::min(action != nullptr            ? std::max<size_t>(action->point, 1) - 1
                                : !exhibit.selection.empty() ? exhibit.selection.front()
                                                             : telling_span(scene),
                                scene.size() - 2);
    }
    return exhibit;
}

} // namespace batten::ui
