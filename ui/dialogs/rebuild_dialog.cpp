#include "core/transition/rebuild.h"
#include "core/transition/transition.h"
#include "ui/charts/graphs.h"
#include "ui/dialogs/dialogs.h"
#include "ui/document/edits.h"
#include "ui/support/widgets.h"

namespace batten::ui {

void rebuild_stretch(QWidget* parent, Workspace& workspace) {
    const Selection& selection = workspace.document.selection();
    const IndexRange stretch = selection.empty() ? IndexRange{} : IndexRange{selection.front(), selection.back()};
    Job job;
    FormDialog dialog(parent, Ui::tr("Rebuild the stretch"));
    auto* plot = new Plot(workspace.theme);
    plot->setMinimumSize(520, 220);
    QLabel* verdict = plain_label(Ui::tr("Working…"), "rebuildVerdict");
    verdict->setMinimumHeight(2 * verdict->fontMetrics().lineSpacing());
    bool as_baseline = true;
    dialog.form().addRow(plot);
    dialog.form().addRow(verdict);
    dialog.add_check(Ui::tr("Take the rebuilt points as the baseline"), as_baseline);
    dialog.ok_button().setEnabled(false);
    Project proposed;
    job.start(
        [project = workspace.project(), stretch](const JobControl&) {
            const auto [from, to] = stretch_ends(project.working_profile(), stretch);
            const NaturalArc curve = connect_ends(from, to);
            Project result = project;
            renumber(result, rebuilt(project.working_profile(), stretch, curve));
            return std::pair(result, contour_along({&curve, 1}, 100).profile().points);
        },
        [&](const std::pair<Project, Points>& outcome) {
            proposed = outcome.first;
            Workspace trial(proposed);
            trial.theme = workspace.theme;
            const Scene& now = workspace.scene();
            PlotData graph = deviation_graph(trial);
            graph.series.back().name = Ui::tr("Preview");
            graph.series.back().colour = workspace.theme.preview;
            graph.series.push_back(
                {Ui::tr("Current"), workspace.theme.faired, paired(now.abscissa, now.deviations), Qt::DashLine});
            plot->show_data(graph);
            const double from = now.abscissa[stretch.first];
            const double to = now.abscissa[stretch.last];
            plot->set_x_range(std::pair(std::lerp(from, to, -0.3), std::lerp(from, to, 1.3)));
            verdict->setText(trial.scene().summary());
            workspace.proposal = outcome.second;
            workspace.view_changed();
            dialog.ok_button().setEnabled(true);
        },
        [&](const QString& problem) { verdict->setText(problem); });
    // Low in the window, so that the preview on the canvas stays in sight.
    dialog.move(parent->geometry().center() + QPoint(-270, -30));
    const bool accepted = dialog.exec() == QDialog::Accepted;
    workspace.proposal.clear();
    workspace.view_changed();
    if (accepted) {
        const size_t last = stretch.last + proposed.working.size() - workspace.project().working.size();
        for (size_t i = stretch.first + 1; as_baseline && i < last; ++i) {
            proposed.measured.points[i] = proposed.working[i];
        }
        workspace.document.edit(dialog.windowTitle(), [&](Project& project) { project = proposed; });
    }
}

} // namespace batten::ui
