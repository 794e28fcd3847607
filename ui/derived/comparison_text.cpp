#include "ui/derived/comparison_text.h"

#include "ui/support/text.h"

namespace batten::ui {

QString comparison_summary(const Comparison& comparison, const Scene& scene) {
    const auto length = [&](double value) { return scene.short_length(value); };
    const auto aside = std::ranges::find(comparison.notes, Code::compare_points_aside, &Diagnostic::code);
    const bool has_aside = aside != comparison.notes.end();
    const QString verdict =
        comparison.passes()
            ? (has_aside ? Ui::tr("Pass: the kept points are within ±%1")
                         : Ui::tr("Pass: all points are within ±%1"))
                  .arg(length(comparison.band))
            : Ui::tr("Fail: points outside ±%1: %2").arg(length(comparison.band)).arg(comparison.outside);
    return verdict + " · " + (has_aside ? text_of(*aside) + " · " : QString()) +
           Ui::tr("from %1 to %2, RMS %3")
               .arg(length(comparison.min_deviation), length(comparison.max_deviation),
                    length(comparison.rms_deviation));
}

QString comparison_notes(const Comparison& comparison) {
    Diagnostics notes = comparison.notes;
    std::erase_if(notes, [](const Diagnostic& note) { return note.code == Code::compare_points_aside; });
    return text_of(notes);
}

QStringList comparison_headings() {
    return {{}, Ui::tr("Nominal"), Ui::tr("As built"), "Δ"};
}

std::vector<QStringList> comparison_rows(const Comparison& comparison, const Scene& scene) {
    const Unit unit = scene.told_unit();
    std::vector<QStringList> rows{
        {Ui::tr("Twist") + " (°)", {}, {}, QString::asprintf("%+.3f", comparison.twist_degrees)}};
    if (!comparison.properties) {
        return rows;
    }
    const auto& [built, nominal] = *comparison.properties;
    const auto text = [rounding = 1e-7 * nominal.chord](double value, int digits) {
        return number_text(std::abs(value) < rounding ? 0.0 : value, digits);
    };
    using S = SectionProperties;
    for (const auto& [name, field] : {std::pair{with_unit(Ui::tr("Chord"), unit), &S::chord},
                                      {with_unit(Ui::tr("Thickness"), unit), &S::thickness},
                                      {with_unit(Ui::tr("Camber"), unit), &S::camber},
                                      {with_unit(Ui::tr("Nose radius"), unit), &S::nose_radius},
                                      {with_unit(Ui::tr("Edge gap"), unit), &S::trailing_edge_gap},
                                      {Ui::tr("Edge angle") + " (°)", &S::trailing_edge_angle}}) {
        const double scale = field == &S::trailing_edge_angle ? 1 : scene.told_scale();
        rows.push_back({name, text(scale * nominal.*field, 4), text(scale * built.*field, 4),
                        text(scale * (built.*field - nominal.*field), 2)});
    }
    return rows;
}

QStringList alignment_labels() {
    return {Ui::tr("Best fit"), Ui::tr("By the chord"), Ui::tr("As it lies")};
}

} // namespace batten::ui
