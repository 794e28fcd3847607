#pragma once

#include "core/model/changes.h"
#include "core/model/design.h"

#include <QString>

#include <deque>

namespace batten::ui {

/// A design with the steps that led to it. A step holds only what it changed, and the oldest are forgotten when
/// they take too much memory.
class History {
public:
    static constexpr size_t most_steps = 1000;
    static constexpr size_t default_bytes = size_t{512} << 20U;

    /// What a step changes, and in which section.
    struct Change {
        Parts parts;
        size_t station = 0;
    };

    explicit History(Design design, size_t most_bytes = default_bytes)
        : design_(std::move(design)), most_bytes_(most_bytes) {}

    [[nodiscard]] const Design& design() const { return design_; }

    /// As a gesture: the step takes in the changes of the fairing's settings that came just before it.
    static constexpr int with_its_settings = -1;

    /// Steps that share a `gesture` above 0 merge into one. Nothing is recorded if nothing changes.
    Change record(const QString& label, size_t station, Section section, int gesture = 0);
    /// For a change of the stations themselves.
    Change record(const QString& label, Design design);

    Change undo();
    Change redo();

    [[nodiscard]] size_t count() const { return steps_.size(); }
    /// How many of the steps are done.
    [[nodiscard]] size_t done() const { return done_; }
    [[nodiscard]] const QString& label(size_t step) const { return steps_.at(step).label; }
    [[nodiscard]] bool has_forgotten() const { return first_revision_ != 0; }
    [[nodiscard]] size_t bytes() const;
    /// Names the present state: undo brings it back, and no other state has it.
    [[nodiscard]] size_t revision() const { return done_ == 0 ? first_revision_ : steps_[done_ - 1].revision; }

private:
    /// The points that stand in place of `count` others from `first` on.
    struct Patch {
        size_t first = 0;
        size_t count = 0;
        Points points;

        static Patch leading_back(const Points& from, const Points& to);
        void exchange(Points& whole);
    };

    /// Holds the state that the design does not have, so undo and redo are the same exchange.
    struct Step {
        QString label;
        int gesture = 0;
        size_t revision = 0;
        Change change;
        /// The section without its points, and without a nominal or a scan that did not change.
        Section settings;
        Patch measured;
        Patch working;
        std::optional<Design> stations;
        size_t bytes = 0;
        /// It changed nothing but what the next fairing will take.
        bool awaits_fairing = false;
    };

    Change exchange(Step& step);
    void push(Step step);

    Design design_;
    size_t most_bytes_;
    std::deque<Step> steps_;
    size_t done_ = 0;
    size_t first_revision_ = 0;
    size_t last_revision_ = 0;
};

} // namespace batten::ui
