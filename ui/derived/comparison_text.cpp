#include "ui/derived/comparison_text.h"

#include "ui/support/text.h"

namespace batten::ui {

QString comparison_summary(const Comparison& comparison, const Scene& scene) {
    const auto length = [&](double value) { return length_of(value, scene.shown.unit); };
    const QString verdict =
        comparison.passes()
            ? Ui::tr("Pass: all points are within ±%1").arg(length(comparison.band))
            : Ui::tr("Fail: points outside ±%1: %2").arg(length(comparison.band)).arg(comparison.outside);
    return verdict + " · " +
           Ui::tr("from %1 to %2, RMS %3")
               .arg(length(comparison.min_deviation), length(comparison.max_deviation),
                    length(comparison.rms_deviation));
}

QStringList comparison_headings() {
    return {{}, Ui::tr("Nominal"), Ui::tr("As built"), "Δ"};
}

std::vector<QStringList> comparison_rows(const Comparison& comparison, Unit unit) {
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
        rows.push_back(
            {name, text(nominal.*field, 4), text(built.*field, 4), text(built.*field - nominal.*field, 2)});
    }
    return rows;
}

QStringList alignment_labels() {
    return {Ui::tr("Best fit"), Ui::tr("By the chord"), Ui::tr("As it lies")};
}

} // namespace batten::ui
