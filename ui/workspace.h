#pragma once

#include "ui/canvas/view.h"
#include "ui/derived/results.h"
#include "ui/jobs/tasks.h"

namespace batten::ui {

/// The parts that a window is built on. Widgets only observe them, so they can be rebuilt at any time.
struct Workspace {
    explicit Workspace(Design start) : document(std::move(start)) {}

    // Each hears of a change in this order, and before any widget does.
    Document document;
    Playback playback{document};
    Results results{document, playback};
    Tasks tasks{document, playback};
    View view;

    [[nodiscard]] const Section& section() const { return document.section(); }
    [[nodiscard]] const Scene& scene() const { return results.scene(); }

    /// Calls `refresh` whenever what a picture of the profile shows may have changed.
    template <typename Refresh>
    void on_redraw(QObject* receiver, const Refresh& refresh) {
        QObject::connect(&results, &Results::scene_changed, receiver, refresh);
        QObject::connect(&results, &Results::changed, receiver, refresh);
        QObject::connect(&view, &View::changed, receiver, refresh);
    }
};

} // namespace batten::ui
