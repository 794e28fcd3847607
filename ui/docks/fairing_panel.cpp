#include "ui/charts/graphs.h"
#include "ui/docks/panel.h"

namespace batten::ui {
namespace {

const Obstacle* obstacle_of(const Workspace& workspace) {
    const auto& preview = workspace.preview.value;
    if (workspace.obstacle()) {
        return &*workspace.obstacle();
    }
    return preview && preview->obstacle ? &*preview->obstacle : nullptr;
}

QString outlook(const Workspace& workspace) {
    if (const Obstacle* obstacle = obstacle_of(workspace)) {
        return text_of(obstacle->message);
    }
    if (const auto& preview = workspace.preview.value) {
        const FairingReport& report = preview->report;
        return Ui::tr("Preview: inflections %1, extrema %2, largest move %3")
            .arg(report.after.inflections)
            .arg(report.after.extrema)
            .arg(workspace.scene().length_text(report.max_deviation));
    }
    return workspace.preview.problem.isEmpty() ? workspace.scene().band_problem : workspace.preview.problem;
}

void add_stepwise_fields(Panel& panel, const std::function<bool()>& is_stepwise) {
    const auto show_forward = [](const Project& p) {
        return p.fairing.from_point ? QString::number(*p.fairing.from_point + 1) : QString();
    };
    QLineEdit* forward = panel.add_text(
        Ui::tr("Forward point"), "fromPoint", Ui::tr("The number of a firmly convex point ahead of the fault."),
        show_forward, [](Project& p, const QString& text) {
            p.fairing.from_point = text.isEmpty() ? std::nullopt : std::optional<size_t>(text.toUInt() - 1);
            return text.isEmpty() || text.toUInt() > 0;
        });
    forward->setPlaceholderText(Ui::tr("automatic"));
    panel.show_when(forward, is_stepwise);
    panel.show_when(panel.add_optional(
                        Ui::tr("Step"), "step", Ui::tr("The size of one correction, in the profile's unit."),
                        [](auto& p) -> auto& { return p.fairing.step; }),
                    is_stepwise);
}

} // namespace

QWidget* fairing_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    const auto is = [&workspace](Method method) {
        return [&workspace, method] { return workspace.project().fairing.method == method; };
    };
    panel->add_choice(
        Ui::tr("Method"), "method", method_labels(), [](auto& p) -> auto& { return p.fairing.method; });
    panel->add_text(
        Ui::tr("Tolerance"), "tolerance",
        Ui::tr("Type 0.05%c for percent of chord, 0.2mm for a length, 3%y for percent of each ordinate, or none."),
        [](const Project& p) { return qs(to_text(p.fairing.tolerance)); },
        [](Project& p, QString text) {
            const auto tolerance = parse_tolerance(text.replace(',', '.').toStdString());
            p.fairing.tolerance = tolerance.value_or(p.fairing.tolerance);
            return tolerance.has_value();
        });
    panel->show_when(panel->add_choice(
                         Ui::tr("Objective"), "objective", {Ui::tr("Fairest"), Ui::tr("Least change")},
                         [](auto& p) -> auto& { return p.fairing.objective; }),
                     is(Method::optimal));
    add_stepwise_fields(*panel, is(Method::stepwise));
    panel->show_when(panel->add_optional(
                         Ui::tr("Least curvature"), "minCurvature",
                         Ui::tr("The least bend of a convex or concave point, in 1 / the profile's unit."),
                         [](auto& p) -> auto& { return p.fairing.min_curvature; }),
                     [&workspace, is] {
                         return is(Method::stepwise)() ||
                                (is(Method::optimal)() && !workspace.project().fairing.shapes.empty());
                     });
    panel->show_when(panel->add_optional(
                         Ui::tr("Threshold"), "threshold",
                         Ui::tr("The error at which to stop, in the profile's unit."),
                         [](auto& p) -> auto& { return p.fairing.threshold; }),
                     is(Method::release));
    panel->show_when(
        panel->add_check(
            Ui::tr("Make symmetric"), "symmetric", [](auto& p) -> auto& { return p.fairing.make_symmetric; }),
        [&workspace, is] {
            return workspace.project().fairing.make_symmetric ||
                   (is(Method::optimal)() && workspace.project().measured.is_airfoil());
        });

    QPushButton* fair = button(Ui::tr("Fair"), "fairButton", [&workspace] { workspace.fair(); });
    fair->setMinimumHeight(32);
    fair->setStyleSheet(QString("QPushButton { background: %1; color: %2; font-weight: bold; }")
                            .arg(workspace.theme.faired.name(), workspace.theme.paper.name()));
    QLabel* verdict = plain_label({}, "outlook");
    QPushButton* apply = button({}, "applyTolerance", [&workspace, panel] {
        const Tolerance smallest = obstacle_of(workspace)->smallest_tolerance.value();
        panel->change([&](Project& p) { p.fairing.tolerance = smallest; });
        workspace.fair();
    });
    auto* plot = new Plot(workspace.theme, "tolerancePlot");
    plot->setFixedHeight(190);
    plot->on_click = [panel](double x) {
        panel->change([&](Project& p) { p.fairing.tolerance.value = number_text(std::exp2(x), 2).toDouble(); });
    };
    for (QWidget* widget : std::initializer_list<QWidget*>{fair, verdict, apply, plot}) {
        panel->form().addRow(widget);
    }
    panel->show_when(plot, is(Method::optimal));
    panel->show_when(apply, [&workspace] {
        return obstacle_of(workspace) != nullptr && obstacle_of(workspace)->smallest_tolerance;
    });
    panel->follow([=, &workspace] {
        verdict->setText(outlook(workspace));
        if (const Obstacle* obstacle = obstacle_of(workspace);
            obstacle != nullptr && obstacle->smallest_tolerance) {
            apply->setText(Ui::tr("Fair with %1").arg(qs(to_text(*obstacle->smallest_tolerance))));
        }
        const double value = workspace.project().fairing.tolerance.value;
        plot->show_data(tolerance_graph(workspace));
        plot->set_cursors({}, value > 0 ? std::vector{std::log2(value)} : std::vector<double>());
    });
    return panel;
}

} // namespace batten::ui
