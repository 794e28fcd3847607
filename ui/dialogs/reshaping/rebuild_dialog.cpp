#include "core/model/edits/point_edits.h"
#include "core/transition/transition.h"
#include "ui/charts/graphs.h"
#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

namespace batten::ui {
namespace {

struct Rebuilding {
    /// Against the old baseline, and as its own.
    std::array<Section, 2> sections;
    Points curve;
};

} // namespace

void ask_rebuild(QWidget* parent, Workspace& workspace) {
    workspace.playback.finish();
    const Selection& selection = workspace.document.selection();
    const IndexRange stretch = selection.empty() ? IndexRange{} : IndexRange{selection.front(), selection.back()};
    View& view = workspace.view;
    std::optional<Rebuilding> proposed;
    bool as_baseline = true;
    Job job;
    FormDialog dialog(parent, Ui::tr("Rebuild the stretch"));
    auto* plot = new Plot(view.theme);
    plot->setMinimumSize(520, 220);
    QLabel* verdict = plain_label(Ui::tr("Working…"), "rebuildVerdict");
    verdict->setMinimumHeight(2 * verdict->fontMetrics().lineSpacing());
    dialog.form().addRow(plot);
    dialog.form().addRow(verdict);
    dialog.add_check(Ui::tr("Take the rebuilt points as the baseline"), as_baseline);
    dialog.set_ready(false);

    job.start(
        [given = workspace.document.snapshot(), stretch](const JobControl&) {
            Rebuilding result{{*given, *given}};
            const NaturalArc curve = rebuild_stretch(result.sections[0], stretch, false);
            rebuild_stretch(result.sections[1], stretch, true);
            result.curve = contour_along({&curve, 1}, 100).profile().points;
            return result;
        },
        [&](Rebuilding result) {
            proposed = std::move(result);
            const Section& section = proposed->sections[0];
            const Scene& now = workspace.scene();
            const Scene trial(section, section.working);
            const std::vector<double>& abscissa = now.baseline->abscissa;
            const ViewOptions options;
            PlotData graph = deviation_graph({section, trial, view.theme, options});
            graph.series.back().name = Ui::tr("Preview");
            graph.series.back().colour = view.theme.preview;
            graph.series.push_back(
                {Ui::tr("Current"), view.theme.faired, paired(abscissa, now.deviations), Qt::DashLine});
            const auto [from, to] = std::pair(abscissa[stretch.first], abscissa[stretch.last]);
            graph.x_range = {std::lerp(from, to, -0.3), std::lerp(from, to, 1.3)};
            plot->show_data(graph);
            verdict->setText(trial.summary());
            view.proposal = proposed->curve;
            Q_EMIT view.changed();
            dialog.set_ready(true);
        },
        [&](const QString& problem) { verdict->setText(problem); });

    // Low in the window, so that the preview on the canvas stays in sight.
    dialog.move(parent->geometry().center() + QPoint(-270, -30));
    const bool accepted = dialog.exec() == QDialog::Accepted;
    view.proposal.clear();
    Q_EMIT view.changed();
    if (accepted) {
        workspace.document.edit(dialog.windowTitle(),
                                [&](Section& section) { section = proposed->sections.at(as_baseline ? 1 : 0); });
    }
}

} // namespace batten::ui
