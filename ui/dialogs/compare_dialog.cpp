#include "core/model/fairing.h"
#include "ui/charts/graphs.h"
#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

namespace batten::ui {

void compare_methods(QWidget* parent, Workspace& workspace) {
    workspace.playback.finish();
    Scene scene = workspace.scene();
    // Its graph is in the section's own unit.
    scene.fin_scale.reset();
    const auto section = workspace.document.snapshot();
    const Profile& measured = section->measured;
    const Theme& theme = workspace.view.theme;
    FormDialog dialog(parent, Ui::tr("Compare methods"));
    dialog.resize(960, 600);
    auto* plot = new Plot(theme);
    plot->setMinimumHeight(220);
    plot->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    QTableWidget* table =
        figure_table({Ui::tr("Method"), Ui::tr("Inflections"), Ui::tr("Extrema"), Ui::tr("Roughness"),
                      Ui::tr("Largest move"), Ui::tr("RMS move"), Ui::tr("Notes")},
                     "comparison");
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setFixedHeight(150);
    dialog.form().addRow(plot);
    dialog.form().addRow(table);
    dialog.ok_button().setText(Ui::tr("Use this method"));
    PlotData graph = curvature_axes(scene);
    graph.series = {{Ui::tr("Measured"), theme.measured,
                     curvature_points(scene, scene.baseline->abscissa, scene.baseline->curvatures)}};
    plot->show_data(graph);
    const std::array looks{std::pair{theme.faired, Qt::SolidLine}, std::pair{theme.fault, Qt::DashLine},
                           std::pair{theme.preview, Qt::DashDotLine}};
    std::array<Job, method_names.size()> jobs;
    for (size_t i = 0; i < jobs.size(); ++i) {
        const int row = static_cast<int>(i);
        const QString name = method_labels().at(row);
        const auto tell = [=](const QString& text) {
            set_row(*table, row, {name, {}, {}, {}, {}, {}, text});
            fit_columns(*table);
        };
        tell(Ui::tr("Working…"));
        jobs[i].start(
            [section, i](const JobControl& control) {
                Section trial = *section;
                trial.fairing.method = static_cast<Method>(i);
                return fair_section(trial, control);
            },
            [&, i, row, name, tell](const FairingResult& result) {
                if (result.obstacle) {
                    tell(text_of(result.obstacle->message));
                    return;
                }
                const FairingReport& r = result.report;
                set_row(*table, row,
                        {name, QString::number(r.after.inflections), QString::number(r.after.extrema),
                         number_text(r.after.roughness), workspace.scene().short_length(r.max_deviation),
                         workspace.scene().short_length(r.rms_deviation), text_of(result.notes)});
                fit_columns(*table);
                graph.series.push_back({name, looks[i].first,
                                        curvature_points(scene, scene.baseline->abscissa,
                                                         convex_curvatures(measured.with_points(result.points))),
                                        looks[i].second, true});
                plot->show_data(graph);
            },
            tell);
    }
    table->selectRow(static_cast<int>(section->fairing.method));
    if (dialog.exec() == QDialog::Accepted) {
        workspace.document.edit(setting_text(Ui::tr("Method"), method_labels().value(table->currentRow())),
                                [&](Section& edited) {
                                    edited.fairing.method = static_cast<Method>(std::max(0, table->currentRow()));
                                });
        workspace.tasks.fair();
    }
}

} // namespace batten::ui
