#include "ui/xfoil/polar_dialog.h"

#include "core/io/files.h"
#include "core/model/edits/point_edits.h"
#include "core/model/shape/deflection.h"
#include "core/model/shape/shape.h"
#include "ui/charts/plot.h"
#include "ui/jobs/job_row.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"
#include "ui/xfoil/xfoil.h"

#include <QGridLayout>
#include <QHBoxLayout>

namespace batten::ui {
namespace {

struct Polars {
    FlowSettings flow;
    /// Of the measured and of the current points.
    std::array<std::vector<PolarPoint>, 2> points;
};

std::vector<PolarPoint> shape_polar(const Section& section, PolarRequest request, const JobControl& control) {
    constexpr size_t nodes = 241;
    request.as_given = section.deflection.is_set() || leading_spline(section) != nullptr;
    return viscous_polar(request.as_given ? flown_profile(section, nodes, control.silent())
                                          : section.working_profile(),
                         request, control);
}

// Both are deflected, so that they differ by the fairing alone.
Polars run_polars(const Section& section, const PolarRequest& request, const JobControl& control) {
    const auto part = [&](double done, double size) {
        return JobControl{control.stop, [=, &control](double share) { control.report(done + size * share); }};
    };
    const bool same = section.working == section.measured.points;
    Section unfaired = section;
    return_to_measured(unfaired);
    const std::vector<PolarPoint> measured = shape_polar(unfaired, request, part(0, same ? 1 : 0.5));
    return {request.flow, {measured, same ? measured : shape_polar(section, request, part(0.5, 0.5))}};
}

QString polar_csv(const Polars& polars) {
    QString text = "alpha,reynolds,mach,ncrit,cl measured,cd measured,cm measured,cl,cd,cm\n";
    for (size_t i = 0; i < polars.points[0].size(); ++i) {
        QStringList cells{exact_text(polars.points[0][i].alpha), QString::number(polars.flow.reynolds, 'f', 0),
                          exact_text(polars.flow.mach), exact_text(polars.flow.ncrit)};
        for (const std::vector<PolarPoint>& polar : polars.points) {
            for (const double value : {polar[i].cl, polar[i].cd, polar[i].cm}) {
                cells.append(polar[i].outcome == PolarPoint::Outcome::converged ? exact_text(value) : QString());
            }
        }
        text += cells.join(',') + '\n';
    }
    return text;
}

QString polar_cell(const PolarPoint& point) {
    switch (point.outcome) {
    case PolarPoint::Outcome::converged:
        return QString::asprintf("%.4f / %.5f / %.4f", point.cl, point.cd, point.cm);
    case PolarPoint::Outcome::not_converged:
        return Ui::tr("not converged");
    case PolarPoint::Outcome::crashed:
        return Ui::tr("XFOIL crashed");
    case PolarPoint::Outcome::not_reached:
        break;
    }
    return Ui::tr("out of time");
}

void show_polars(const Polars& polars, const Theme& theme, Plot& plot, QTableWidget& table) {
    PlotData graph{.x_title = "cd",
                   .y_title = "cl",
                   .series = {{Ui::tr("Measured"), theme.fault, {}, Qt::DashLine, true},
                              {Ui::tr("Current"), theme.faired, {}, Qt::SolidLine, true}},
                   .placeholder = Ui::tr("not converged")};
    table.setRowCount(0);
    for (size_t i = 0; i < polars.points[0].size(); ++i) {
        QStringList cells{number_text(polars.points[0][i].alpha)};
        for (size_t which = 0; which < polars.points.size(); ++which) {
            const PolarPoint& point = polars.points[which][i];
            cells.append(polar_cell(point));
            if (point.outcome == PolarPoint::Outcome::converged) {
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
    const auto section = workspace.document.snapshot();
    PolarRequest request{section->flow};
    double first = -2;
    double last = 10;
    double step = 1;
    Polars found;
    Job job;
    FormDialog dialog(parent, Ui::tr("Viscous polars by XFOIL"));
    dialog.resize(1080, 620);
    auto* grid = new QGridLayout;
    const auto add = [&](int row, int column, const QString& label, const QString& name, double& value,
                         double least, double most) {
        grid->addWidget(new QLabel(label), row, 2 * column);
        grid->addWidget(
            dialog.make_field(label, name, exact_text(value),
                              [=, &value](const QString& text) { value = number_between(text, least, most); }),
            row, 2 * column + 1);
    };
    add(0, 0, Ui::tr("Reynolds number"), "reynolds", request.flow.reynolds, 1e3, 1e9);
    add(0, 1, Ui::tr("Mach number"), "mach", request.flow.mach, 0, 0.9);
    add(0, 2, "Ncrit", "ncrit", request.flow.ncrit, 0.1, 20);
    add(1, 0, Ui::tr("First angle") + " (°)", "firstAngle", first, -30, 30);
    add(1, 1, Ui::tr("Last angle") + " (°)", "lastAngle", last, -30, 30);
    add(1, 2, Ui::tr("Step") + " (°)", "angleStep", step, 0.1, 10);
    add(2, 0, Ui::tr("Time limit for each section (s)"), "seconds", request.seconds, 1, 3600);
    auto* plot = new Plot(workspace.view.theme);
    QTableWidget* table = figure_table(
        {"α (°)", Ui::tr("Measured") + " cl / cd / cm", Ui::tr("Current") + " cl / cd / cm"}, "polarTable");
    plot->show_data({.placeholder = Ui::tr("Press Start to run XFOIL on both sections.")});

    QPushButton* save = button(Ui::tr("Export CSV…"), "exportPolar", [&] {
        const QString path =
            ask_save_path(&dialog, dialog.windowTitle(), qs(section->measured.name) + " polar", {"CSV (*.csv)"});
        workspace.tasks.write(parent, path, [path, text = polar_csv(found).toStdString()](const JobControl&) {
            write_file(to_path(path), text);
            return Written();
        });
    });
    save->setEnabled(false);
    const auto start = [&] {
        request.alphas.clear();
        for (int i = 0; i * step <= std::abs(last - first) + 1e-9; ++i) {
            request.alphas.push_back(std::round(1e6 * (std::min(first, last) + i * step)) / 1e6);
        }
        job.start([request, section](const JobControl& control) { return run_polars(*section, request, control); },
                  [&](Polars polars) {
                      found = std::move(polars);
                      show_polars(found, workspace.view.theme, *plot, *table);
                      save->setEnabled(true);
                  },
                  [plot](const QString& problem) { plot->show_data({.placeholder = problem}); });
    };
    grid->addWidget(button(Ui::tr("Start"), "start", start), 2, 3);
    grid->addWidget(save, 2, 5);
    auto* results = new QHBoxLayout;
    results->addWidget(plot, 1);
    results->addWidget(table, 1);
    dialog.form().addRow(grid);
    if (section->deflection.is_set()) {
        dialog.form().addRow(plain_label(
            Ui::tr("Both sections are deflected by %1°.").arg(number_text(section->deflection.degrees))));
    }
    dialog.form().addRow(results);
    dialog.form().addRow(job_row(job));
    if (dialog.exec() == QDialog::Accepted) {
        workspace.document.edit(setting_text(Ui::tr("Reynolds number"), exact_text(request.flow.reynolds)),
                                [&](Section& edited) { edited.flow = request.flow; });
    }
}

} // namespace batten::ui
