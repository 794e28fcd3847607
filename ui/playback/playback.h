#pragma once

#include "core/fitting/fair.h"
#include "ui/document/document.h"

namespace batten::ui {

/// The steps of the last fairing, and which of them is shown. The document holds the result throughout.
class Playback : public QObject {
    Q_OBJECT

public:
    explicit Playback(Document& document);

    void start(Trace trace, std::optional<Obstacle> obstacle);

    [[nodiscard]] const std::vector<TraceStep>& steps() const { return trace_.steps(); }
    /// What stopped the run, if anything did.
    [[nodiscard]] const std::optional<Obstacle>& obstacle() const { return obstacle_; }

    /// How many steps are shown as done.
    [[nodiscard]] size_t frame() const { return frame_; }
    [[nodiscard]] bool at_end() const { return frame_ == steps().size(); }
    void show_frame(size_t frame);
    /// Shows the result, and stops playing.
    void finish();

    /// The points of the frame. After the last step comes the document, which a blocked run has left as it was.
    [[nodiscard]] Points points() const;

    struct Shift {
        size_t point = 0;
        Point by;
    };
    /// What the frame's step moved.
    [[nodiscard]] const std::vector<Shift>& shifts() const { return shifts_; }
    /// The largest of those, if there is one.
    [[nodiscard]] const Shift* largest_shift() const;

Q_SIGNALS:
    /// There is a new run, or none any more.
    void restarted();
    void frame_changed();
    void pause_wanted();

private:
    Document& document_;
    Trace trace_;
    std::optional<Obstacle> obstacle_;
    size_t frame_ = 0;
    std::vector<Shift> shifts_;
};

} // namespace batten::ui
