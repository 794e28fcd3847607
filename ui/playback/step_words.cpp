#include "ui/playback/step_words.h"

#include "ui/support/text.h"

namespace batten::ui {

QString step_words(const Playback& playback, const Scene& scene) {
    const TraceStep& step = playback.steps().at(playback.frame() - 1);
    const Diagnostic& reason = step.reason;
    const Playback::Shift* largest = playback.largest_shift();
    if (reason.code == Code::step_raised || reason.code == Code::step_lowered) {
        const QString pattern =
            reason.code == Code::step_raised ? Ui::tr("Point %1 raised %2: %3") : Ui::tr("Point %1 lowered %2: %3");
        return pattern.arg(std::get<size_t>(reason.arguments[0]))
            .arg(
                qs(std::get<std::string>(reason.arguments[1])),
                criterion_words(std::get<std::string>(reason.arguments[2]), std::get<size_t>(reason.arguments[3])));
    }
    if (largest == nullptr || reason.code == Code::step_straightened) {
        return text_of(reason);
    }
    const bool outwards = dot(largest->by, scene.outward_normal(largest->point)) > 0;
    const QString moved = (outwards ? Ui::tr("Points moved: %1; point %2 most, %3 outwards")
                                    : Ui::tr("Points moved: %1; point %2 most, %3 inwards"))
                              .arg(playback.shifts().size())
                              .arg(largest->point + 1)
                              .arg(scene.length_text(norm(largest->by)));
    const QString why = reason.code == Code::step_released
                            ? Ui::tr("each goes halfway to where a free spline would lie")
                            : text_of(reason);
    return moved + ": " + why;
}

} // namespace batten::ui
