#include "ui/charts/plot.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/job_row.h"
#include "ui/document/xfoil.h"
#include "ui/support/widgets.h"

namespace batten::ui {
namespace {

using Polars = std::array<std::vector<PolarPoint>, 2>;

void show_polars(const Polars& polars, const Theme& theme, Plot& plot, QTableWidget& table) {
    PlotData graph{.x_title = "cd",
                   .y_title = "cl",
                   .series = {{Ui::tr("Measured"), theme.fault, {}, Qt::DashLine, true},
                              {Ui::tr("Current"), theme.faired, {}, Qt::SolidLine, true}},
                   .placeholder = Ui::tr("not converged")};
    table.setRowCount(0);
    for (size_t i = 0; i < polars[0].size(); ++i) {
        QStringList cells{number_text(polars[0][i].alpha)};
        for (size_t which = 0; which < polars.size(); ++which) {
            const PolarPoint& point = polars[which][i];
            cells.append(point.converged ? QString::asprintf("%.4f / %.5f", point.cl, point.cd)
                                         : Ui::tr("not converged"));
            if (point.converged) {
                graph.series[which].points.push_back({point.cd, point.cl});
            }
        }
        set_row(table, table.rowCount(), cells);
    }
    fit_columns(table);
    plot.show_data(graph);
}

} // namespace

void compare_polars(QWidget* parent, Workspace& workspace) {
    if (!has_xfoil()) {
        show_error(parent, Ui::tr("Viscous polars need XFOIL. On Debian, install it with: sudo apt install xfoil "
                                  "xvfb xauth xfonts-base"));
        return;
    }
    PolarRequest request{workspace.project().flow.reynolds};
    double first = -2;
    double last = 10;
    Job job;
    FormDialog dialog(parent, Ui::tr("Viscous polars by XFOIL"));
    dialog.resize(960, 620);
    dialog.add_number(Ui::tr("Reynolds number"), request.reynolds, 1e3, 1e9);
    dialog.add_number(Ui::tr("First angle") + " (°)", first, -30, 30);
    dialog.add_number(Ui::tr("Last angle") + " (°)", last, -30, 30);
    dialog.add_number(Ui::tr("Time limit for each section (s)"), request.seconds, 1, 3600);
    auto* plot = new Plot(workspace.theme);
    QTableWidget* table =
        figure_table({"α (°)", Ui::tr("Measured") + " cl / cd", Ui::tr("Current") + " cl / cd"}, "polarTable");
    plot->show_data({.placeholder = Ui::tr("Press Start to run XFOIL on both sections.")});
    dialog.form().addRow(button(Ui::tr("Start"), "start", [&] {
        request.alphas.clear();
        for (int step = 0; step <= std::abs(last - first); ++step) {
            request.alphas.push_back(first + step * sign_of(last - first));
        }
        job.start(
            [request, project = workspace.project()](const JobControl& control) {
                const auto half = [&](double done) {
                    return JobControl{control.stop,
                                      [&control, done](double share) { control.report(done + share / 2); }};
                };
                return Polars{viscous_polar(project.measured, request, half(0)),
                              viscous_polar(project.working_profile(), request, half(0.5))};
            },
            [&](const Polars& polars) { show_polars(polars, workspace.theme, *plot, *table); },
            [plot](const QString& problem) { plot->show_data({.placeholder = problem}); });
    }));
    auto* results = new QHBoxLayout;
    results->addWidget(plot, 5);
    results->addWidget(table, 4);
    dialog.form().addRow(results);
    dialog.form().addRow(job_row(job));
    if (dialog.exec() == QDialog::Accepted) {
        workspace.document.edit(Ui::tr("Change settings"),
                                [&](Project& project) { project.flow.reynolds = request.reynolds; });
    }
}

} // namespace batten::ui
