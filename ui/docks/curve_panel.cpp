#include "ui/canvas/exhibit.h"
#include "ui/dialogs/dialogs.h"
#include "ui/docks/docks.h"
#include "ui/docks/panel.h"

namespace batten::ui {
namespace {

QString describe_study(const ContourStudy& study) {
    QStringList lines;
    for (const ContourCurve& curve : study.curves) {
        lines.append(contour_labels().at(static_cast<int>(curve.kind)) + ": " +
                     counts_text(curve.fairness.inflections, curve.fairness.extrema, curve.uncounted_crossings));
    }
    if (study.most_solutions > 0) {
        lines.append(Ui::tr("Solutions on a span: up to %1").arg(study.most_solutions));
    }
    Diagnostics notes = study.notes;
    if (notes.size() > 4) {
        notes.erase(notes.begin() + 3, notes.end() - 1);
    }
    return (lines.join('\n') + '\n' + text_of(notes)).trimmed();
}

} // namespace

QWidget* curve_panel(Workspace& workspace) {
    auto* whole = new Panel(workspace);
    whole->add_heading(Ui::tr("Lean spline"));
    add_spline_fields(*whole, workspace);
    Panel* panel = &whole->add_fold(Ui::tr("Other curves through the points"), "moreCurves");
    Results& results = workspace.results;
    const auto is = [&workspace](ContourKind kind) {
        return [&workspace, kind] { return workspace.section().contour.kind == kind; };
    };
    panel->add_view_check(Ui::tr("Show the contour"), "showContour", &ViewOptions::contour);
    QComboBox* kind = panel->add_choice(
        Ui::tr("Kind"), "contourKind", contour_labels(), [](auto& s) -> auto& { return s.contour.kind; });
    QComboBox* compared = panel->add_choice(
        Ui::tr("Compare with"), "comparedKind", QStringList{"–"} + contour_labels(),
        [&results] { return results.compared_kind() ? static_cast<int>(*results.compared_kind()) + 1 : 0; },
        [&results](int index) {
            results.compare_with(index > 0 ? std::optional(static_cast<ContourKind>(index - 1)) : std::nullopt);
        });
    for (QComboBox* box : {kind, compared}) {
        QObject::connect(box, &QComboBox::activated, panel, [&view = workspace.view] {
            view.options.contour = true;
            Q_EMIT view.changed();
        });
    }
    panel->show_when(panel->add_check(
                         Ui::tr("Use the assigned tangents"), "assignedTangents",
                         [](auto& s) -> auto& { return s.contour.assigned_tangents; }),
                     is(ContourKind::bspline));
    panel->show_when(panel->add_check(
                         Ui::tr("Half-chord handles"), "halfChord",
                         [](auto& s) -> auto& { return s.contour.half_chord_handles; }),
                     is(ContourKind::bezier));
    panel->show_when(panel->add_choice(
                         Ui::tr("Solution"), "solution", {"1", "2", "3", "4", "5", "6", "7", "8"},
                         [](auto& s) -> auto& { return s.contour.solution; }),
                     is(ContourKind::integral));
    panel
        ->add_text(
            Ui::tr("Accuracy"), "accuracy",
            Ui::tr("How far arcs or an exported spline may stray: a length such as 0.01mm."),
            [](const Section& s) { return s.contour.accuracy ? exact_text(*s.contour.accuracy) : QString(); },
            [](Section& s, const QString& text) {
                s.contour.accuracy = text.isEmpty() ? std::nullopt : std::optional(typed_length(text, &s.measured));
                accuracy_on(s.measured, s.contour, 1);
            })
        ->setPlaceholderText(Ui::tr("automatic"));

    QPushButton* table = button(Ui::tr("Table of spans") + "…", "spanTableButton",
                                [&workspace, panel] { show_span_table(panel, workspace); });
    QLabel* figures = plain_label({}, "contourFigures");
    panel->add_row(table);
    panel->add_row(button(Ui::tr("Insert points") + "…", "insertPointsButton",
                          [&workspace, panel] { ask_refine(panel, workspace); }));
    panel->add_row(figures);
    panel->follow([=, &workspace, &results] {
        const bool wanted = wants_contour(workspace);
        const ContourStudy* study = wanted ? results.contour.get() : nullptr;
        table->setEnabled(study != nullptr && !study->table.empty());
        figures->setText(study != nullptr ? describe_study(*study) : results.contour.problem());
    });
    return whole;
}

} // namespace batten::ui
