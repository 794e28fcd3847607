#include "core/model/scans/scan_edits.h"
#include "ui/charts/graphs.h"
#include "ui/docks/docks.h"
#include "ui/docks/panel.h"
#include "ui/window/samples.h"

namespace batten::ui {
namespace {

QString outlook(Workspace& workspace) {
    if (const Section& section = workspace.section(); section.fairing.automatic) {
        const auto& recovered = section.scan.recovered;
        const Scene& scene = workspace.scene();
        return !recovered ? QString()
                          : Ui::tr("Noise %1. Every kept point is within %2. Outliers: %3.")
                                .arg(scene.short_length(recovered->noise), scene.short_length(recovered->tolerance))
                                .arg(section.scan.outliers().size());
    }
    if (const Method method = workspace.section().fairing.method; method != Method::optimal) {
        return setting_text(Ui::tr("Method"), method_labels().at(static_cast<int>(method)));
    }
    if (const FairingResult* preview = preview_of(workspace)) {
        if (preview->obstacle) {
            return Ui::tr("Preview: the demands cannot be met.");
        }
        const FairingReport& report = preview->report;
        return Ui::tr("Preview: inflections %1, extrema %2, largest move %3")
            .arg(report.after.inflections)
            .arg(report.after.extrema)
            .arg(workspace.scene().length_text(report.max_deviation));
    }
    const QString& problem = workspace.results.preview.problem();
    return problem.isEmpty() ? text_of(workspace.scene().baseline->band_problem) : problem;
}

void add_method_fields(Panel& panel, Workspace& workspace) {
    const auto is = [&workspace](Method method) {
        return [&workspace, method] {
            return workspace.section().fairing.method == method && !workspace.section().fairing.automatic;
        };
    };
    panel.show_when(panel.add_choice(
                        Ui::tr("Objective"), "objective", objective_labels(),
                        [](auto& s) -> auto& { return s.fairing.objective; }),
                    is(Method::optimal));
    Field* forward = panel.add_text(
        Ui::tr("Forward point"), "fromPoint", Ui::tr("The number of a firmly convex point ahead of the fault."),
        [](const Section& s) {
            return s.fairing.from_point ? QString::number(*s.fairing.from_point + 1) : QString();
        },
        [](Section& s, const QString& text) {
            s.fairing.from_point =
                text.isEmpty() ? std::nullopt : std::optional(count_between(text, 2, s.working.size() - 1) - 1);
        });
    panel.show_when(forward, is(Method::stepwise));
    panel.show_when(panel.add_optional_length(
                        Ui::tr("Step"), "step", Ui::tr("The size of one correction."),
                        [](auto& s) -> auto& { return s.fairing.step; }),
                    is(Method::stepwise));
    Field* margin = panel.add_text(
        Ui::tr("Least curvature"), "minCurvature",
        Ui::tr("The least bend of a convex or concave point, in 1 / the profile's unit."),
        [](const Section& s) { return s.fairing.min_curvature ? exact_text(*s.fairing.min_curvature) : QString(); },
        [](Section& s, const QString& text) {
            s.fairing.min_curvature = text.isEmpty() ? std::nullopt : std::optional(number_between(text, 0, 1e9));
        });
    panel.show_when(margin, [&workspace, is] {
        return is(Method::stepwise)() || (is(Method::optimal)() && !workspace.section().fairing.shapes.empty());
    });
    for (Field* field : {forward, margin}) {
        field->setPlaceholderText(Ui::tr("automatic"));
    }
    panel.show_when(panel.add_optional_length(
                        Ui::tr("Threshold"), "threshold", Ui::tr("The error at which to stop."),
                        [](auto& s) -> auto& { return s.fairing.threshold; }),
                    is(Method::release));
    panel.show_when(
        panel.add_check(
            Ui::tr("Hold lift and moment"), "holdLift", [](auto& s) -> auto& { return s.fairing.hold_lift; }),
        [&workspace, is] { return is(Method::optimal)() && workspace.section().measured.is_airfoil(); });
    panel.show_when(
        panel.add_check(
            Ui::tr("Make symmetric"), "symmetric", [](auto& s) -> auto& { return s.fairing.make_symmetric; }),
        [&workspace, is] {
            return workspace.section().fairing.make_symmetric ||
                   (is(Method::optimal)() && workspace.section().measured.is_airfoil());
        });
}

void add_recovery_offer(Panel& panel, Workspace& workspace) {
    QPushButton* recover = button(Ui::tr("Recover the shape"), "recover", [&workspace, &panel] {
        panel.change(setting_text(Ui::tr("Tolerance"), "auto"), [](Section& s) {
            s.fairing.automatic = true;
            s.fairing.method = Method::optimal;
        });
        workspace.tasks.fair();
    });
    QLabel* why = plain_label(Ui::tr("These points look like a scan. The tolerance “auto” orders them, estimates "
                                     "their noise and sets outliers aside."));
    for (QWidget* widget : std::initializer_list<QWidget*>{why, recover}) {
        panel.add_row(widget);
        panel.show_when(widget, [&workspace, widget, why] {
            // With that tolerance, Fair is the same button.
            return workspace.scene().baseline->is_raw_scan &&
                   (widget == why || !workspace.section().fairing.automatic);
        });
    }
}

void add_trade_graph(Panel& panel, Workspace& workspace) {
    auto* plot = new Plot(workspace.view.theme, "tolerancePlot");
    plot->setFixedHeight(170);
    plot->set_source([&workspace] { return tolerance_graph(workspace); });
    plot->on_click = [&panel, &workspace](double x) {
        revert_fields(panel);
        const Tolerance chosen = workspace.document.told(workspace.section().fairing.tolerance)
                                     .with_value(number_text(std::exp2(x), 2).toDouble());
        panel.change(setting_text(Ui::tr("Tolerance"), qs(to_text(chosen))),
                     [&](Section& s) { s.fairing.tolerance = workspace.document.held(chosen); });
    };
    panel.add_row(plot);
    panel.show_when(plot, [&workspace] {
        return can_preview(workspace.section()) && !workspace.scene().baseline->is_raw_scan;
    });
    // Neither a drag nor the playback changes it, and neither should pay for painting it.
    panel.follow([plot, &sweep = workspace.results.sweep, shown = std::make_shared<std::pair<size_t, bool>>()] {
        const std::pair state(sweep.results(), sweep.is_current());
        if (std::exchange(*shown, state) != state || !sweep.is_current()) {
            plot->outdate();
        }
    });
}

void add_rarer_fields(Panel& panel, Workspace& workspace) {
    panel.add_choice(
        Ui::tr("Method"), "method", method_labels(), [](auto& s) -> auto& { return s.fairing.method; });
    add_method_fields(panel, workspace);
    panel
        .add_text(
            Ui::tr("Probe radius"), "probeRadius",
            Ui::tr("If the points are the centres of a ball: its radius. Negative if it ran inside."),
            [](const Section& s) {
                return s.fairing.probe_radius ? exact_text(*s.fairing.probe_radius) : QString();
            },
            [](Section& s, const QString& text) {
                s.fairing.probe_radius =
                    text.isEmpty() ? std::nullopt : std::optional(typed_length(text, nullptr, Sign::any));
                probe_radius_of(s);
            })
        ->setPlaceholderText("0");
    QPushButton* published = button(Ui::tr("Play the published run"), "publishedRun", [&workspace, &panel] {
        panel.change(Ui::tr("The published settings"), [](Section& s) { s.fairing = published_tail().fairing; });
        workspace.tasks.fair();
    });
    published->setToolTip(Ui::tr("The stepwise method, with the settings under which this tail was published."));
    panel.add_row(published);
    panel.show_when(published, [&workspace, tail = published_tail().measured.points] {
        return workspace.section().measured.points == tail;
    });
}

} // namespace

QWidget* fairing_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    const Theme& theme = workspace.view.theme;
    panel->add_text(
        Ui::tr("Tolerance"), "tolerance", tolerance_help() + ' ' + Ui::tr("For a noisy measurement, type auto."),
        [&workspace](const Section& s) {
            return s.fairing.automatic ? "auto" : qs(to_text(workspace.document.told(s.fairing.tolerance)));
        },
        [&workspace](Section& s, const QString& text) {
            s.fairing.automatic = text.compare("auto", Qt::CaseInsensitive) == 0;
            s.fairing.tolerance =
                s.fairing.automatic ? s.fairing.tolerance : tolerance_typed_on(workspace.document, text);
        });
    QPushButton* fair = button(Ui::tr("Fair"), "fairButton", [&workspace] { workspace.tasks.fair(); });
    fair->setMinimumHeight(32);
    fair->setStyleSheet(QString("QPushButton { background: %1; color: %2; font-weight: bold; }")
                            .arg(theme.faired.name(), theme.paper.name()));
    panel->add_row(fair);
    QLabel* verdict = plain_label({}, "outlook");
    // Room for two lines, so that the graph does not jump when the preview comes.
    verdict->setMinimumHeight(2 * verdict->fontMetrics().lineSpacing());
    verdict->setAlignment(Qt::AlignTop);
    panel->add_row(verdict);
    panel->follow([verdict, &workspace] { verdict->setText(outlook(workspace)); });
    add_recovery_offer(*panel, workspace);
    add_trade_graph(*panel, workspace);
    add_rarer_fields(panel->add_fold(Ui::tr("Method and more"), "moreFairing"), workspace);
    return panel;
}

} // namespace batten::ui
