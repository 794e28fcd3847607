#include "core/io/files.h"
#include "core/io/table/span_csv.h"
#include "ui/docks/panel.h"
#include "ui/document/edits.h"

#include <QHeaderView>

namespace batten::ui {
namespace {

void show_span_table(Workspace& workspace, QWidget* parent) {
    const Profile profile = workspace.project().working_profile();
    const std::vector<SpanAnalysis> spans = workspace.contour.value.value().table;
    FormDialog dialog(parent, with_unit(Ui::tr("Table of spans"), profile.unit));
    QTableWidget* table = figure_table({Ui::tr("Span"), "h", "δ", "H", "Hᵗ", "Δ", "Δᵗ", "f"}, "spanTable");
    for (const SpanAnalysis& span : spans) {
        QStringList cells{QString::number(table->rowCount() + 1)};
        for (const auto value : {std::optional(span.chord), span.area_width, span.chord_height, span.tangent_height,
                                 span.chord_error, span.tangent_error, span.deflection}) {
            cells.append(value ? number_text(*value, 5) : "–");
        }
        set_row(*table, table->rowCount(), cells);
    }
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->setMinimumSize(830, 340);
    dialog.form().addRow(table);
    dialog.form().addRow(
        plain_label(Ui::tr("h: chord. δ: width of the monotone area. H, Hᵗ: heights of the chord and tangent "
                           "triangles. Δ, Δᵗ: error bounds in them. f: the contour's deflection.")));
    dialog.ok_button().setText(Ui::tr("Export CSV…"));
    const QString path =
        dialog.exec() == QDialog::Accepted
            ? ask_save_path(parent, dialog.windowTitle(), qs(profile.name) + " spans", {"CSV (*.csv)"})
            : QString();
    try {
        if (!path.isEmpty()) {
            write_file(to_path(path), span_table_csv(profile, spans));
        }
    } catch (const Error& error) {
        show_error(parent, text_of(error.causes()));
    }
}

void ask_to_insert_points(Workspace& workspace, QWidget* parent) {
    double bound = number_text(1e-4 * workspace.scene().chord, 1).toDouble();
    FormDialog dialog(parent, Ui::tr("Insert points"));
    dialog.add_number(with_unit(Ui::tr("Largest error bound"), workspace.project().measured.unit), bound, 1e-30);
    if (dialog.exec() == QDialog::Accepted) {
        workspace.operate(dialog.windowTitle(),
                          [bound](const Profile& profile, const JobControl& control, Diagnostics&) {
                              return [refined = insert_points(make_contour(profile, {}, control), bound, control)](
                                         Project& project) { renumber(project, refined); };
                          });
    }
}

QString describe(const Derived<ContourStudy>& contour) {
    if (!contour.value) {
        return contour.problem;
    }
    QStringList lines;
    for (const ContourCurve& curve : contour.value->curves) {
        lines.append(Ui::tr("%1: inflections %2, extrema %3")
                         .arg(contour_labels().at(static_cast<int>(curve.kind)))
                         .arg(curve.fairness.inflections)
                         .arg(curve.fairness.extrema));
    }
    if (contour.value->most_solutions > 0) {
        lines.append(Ui::tr("Solutions on a span: up to %1").arg(contour.value->most_solutions));
    }
    Diagnostics notes = contour.value->notes;
    if (notes.size() > 4) {
        notes.erase(notes.begin() + 3, notes.end() - 1);
    }
    return lines.join('\n') + '\n' + text_of(notes);
}

} // namespace

QWidget* contour_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    const auto is = [&workspace](ContourKind kind) {
        return [&workspace, kind] { return workspace.project().contour.kind == kind; };
    };
    panel->add_view_check(Ui::tr("Show the contour"), "showContour", &ViewOptions::contour);
    QComboBox* kind = panel->add_choice(
        Ui::tr("Kind"), "contourKind", contour_labels(), [](auto& p) -> auto& { return p.contour.kind; });
    QComboBox* compared = combo(QStringList{"–"} + contour_labels(), "comparedKind");
    compared->setCurrentIndex(workspace.view.compared_kind ? static_cast<int>(*workspace.view.compared_kind) + 1
                                                           : 0);
    panel->form().addRow(Ui::tr("Compare with"), compared);
    for (QComboBox* box : {kind, compared}) {
        QObject::connect(box, &QComboBox::activated, panel, [&workspace, compared] {
            const int index = compared->currentIndex();
            workspace.view.compared_kind =
                index > 0 ? std::optional(static_cast<ContourKind>(index - 1)) : std::nullopt;
            workspace.view.contour = true;
            workspace.view_changed(true);
        });
    }
    panel->show_when(panel->add_check(
                         Ui::tr("Use the assigned tangents"), "assignedTangents",
                         [](auto& p) -> auto& { return p.contour.assigned_tangents; }),
                     is(ContourKind::bspline));
    panel->show_when(panel->add_check(
                         Ui::tr("Half-chord handles"), "halfChord",
                         [](auto& p) -> auto& { return p.contour.half_chord_handles; }),
                     is(ContourKind::bezier));
    panel->show_when(panel->add_choice(
                         Ui::tr("Solution"), "solution", {"1", "2", "3", "4", "5", "6", "7", "8"},
                         [](auto& p) -> auto& { return p.contour.solution; }),
                     is(ContourKind::integral));
    const auto show_accuracy = [](const Project& p) {
        return p.contour.accuracy ? length_of(p.contour.accuracy->value, p.contour.accuracy->unit) : QString();
    };
    panel
        ->add_text(Ui::tr("Accuracy"), "accuracy",
                   Ui::tr("How far arcs or an exported spline may stray: a length such as 0.01mm."), show_accuracy,
                   [](Project& p, QString text) {
                       p.contour.accuracy = parse_length(text.replace(',', '.').toStdString());
                       return text.isEmpty() || (p.contour.accuracy && p.contour.accuracy->value > 0);
                   })
        ->setPlaceholderText(Ui::tr("automatic"));
    QPushButton* table = button(Ui::tr("Table of spans") + "…", "spanTableButton",
                                [&workspace, panel] { show_span_table(workspace, panel); });
    QLabel* figures = plain_label({}, "contourFigures");
    panel->form().addRow(table);
    panel->form().addRow(button(Ui::tr("Insert points") + "…", "insertPointsButton",
                                [&workspace, panel] { ask_to_insert_points(workspace, panel); }));
    panel->form().addRow(figures);
    panel->follow([=, &workspace] {
        table->setEnabled(workspace.contour.value && !workspace.contour.value->table.empty());
        figures->setText(describe(workspace.contour));
    });
    return panel;
}

} // namespace batten::ui
