#include "ui/playback/playback.h"

namespace batten::ui {

Playback::Playback(Document& document) : document_(document) {
    connect(&document, &Document::changed, this, [this](Parts parts) {
        if (parts.touches(Part::measured | Part::working | Part::fairing) && (obstacle_ || !steps().empty())) {
            start({}, {});
        }
    });
}

void Playback::start(Trace trace, std::optional<Obstacle> obstacle) {
    trace_ = std::move(trace);
    obstacle_ = std::move(obstacle);
    show_frame(steps().size());
    Q_EMIT restarted();
}

void Playback::show_frame(size_t frame) {
    frame_ = std::min(frame, steps().size());
    shifts_.clear();
    if (frame_ > 0) {
        const Points before = trace_.points_after(frame_ - 1);
        for (const Move& move : steps()[frame_ - 1].moves) {
            shifts_.push_back({move.point, move.to - before[move.point]});
        }
    }
    Q_EMIT frame_changed();
}

void Playback::finish() {
    if (!at_end()) {
        show_frame(steps().size());
    }
}

Points Playback::points() const {
    return at_end() ? document_.section().working : trace_.points_after(frame_);
}

const Playback::Shift* Playback::largest_shift() const {
    const auto largest = std::ranges::max_element(shifts_, {}, [](const Shift& shift) { return norm(shift.by); });
    return largest == shifts_.end() ? nullptr : &*largest;
}

} // namespace batten::ui
