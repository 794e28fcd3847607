#include "core/model/fin/stations.h"
#include "core/model/scans/scan_edits.h"
#include "core/numerics/rounding.h"
#include "ui/charts/graphs.h"
#include "ui/docks/docks.h"
#include "ui/docks/panel.h"
#include "ui/window/samples.h"

namespace batten::ui {
namespace {

const FairingResult* preview_of(Workspace& workspace) {
    return can_preview(workspace.section()) && workspace.view.options.preview ? workspace.results.preview.get()
                                                                              : nullptr;
}

const Obstacle* obstacle_of(Workspace& workspace) {
    if (workspace.playback.obstacle()) {
        return &*workspace.playback.obstacle();
    }
    const FairingResult* preview = preview_of(workspace);
    return preview != nullptr && preview->obstacle ? &*preview->obstacle : nullptr;
}

QString outlook(Workspace& workspace) {
    if (const Section& section = workspace.section(); section.fairing.automatic) {
        const auto& recovered = section.scan.recovered;
        const Unit unit = section.measured.unit;
        return !recovered ? QString()
                          : Ui::tr("Noise %1. Every kept point is within %2. Outliers: %3.")
                                .arg(length_of(recovered->noise, unit), length_of(recovered->tolerance, unit))
                                .arg(section.scan.outliers().size());
    }
    if (const Obstacle* obstacle = obstacle_of(workspace)) {
        return text_of(obstacle->message);
    }
    if (const FairingResult* preview = preview_of(workspace)) {
        const FairingReport& report = preview->report;
        return Ui::tr("Preview: inflections %1, extrema %2, largest move %3")
            .arg(report.after.inflections)
            .arg(report.after.extrema)
            .arg(workspace.scene().length_text(report.max_deviation));
    }
    const QString& problem = workspace.results.preview.problem();
    return problem.isEmpty() ? text_of(workspace.scene().baseline->band_problem) : problem;
}

// On a station in chords, millimetres are those of the fin.
Tolerance tolerance_meant(const Document& document, const QString& text) {
    if (!document.is_fin() || !is_in_chords(document.section().measured)) {
        return typed_tolerance(text, &document.section().measured);
    }
    Design design = document.design();
    set_fin_tolerance(design, document.station(), typed_tolerance(text, nullptr));
    return design.section(document.station()).fairing.tolerance;
}

void add_method_fields(Panel& panel, Workspace& workspace) {
    const auto is = [&workspace](Method method) {
        return [&workspace, method] {
            return workspace.section().fairing.method == method && !workspace.section().fairing.automatic;
        };
    };
    panel.show_when(panel.add_choice(
                        Ui::tr("Objective"), "objective", {Ui::tr("Fairest"), Ui::tr("Least change")},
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

std::optional<Tolerance> tolerance_to_offer(Workspace& workspace) {
    if (const Obstacle* obstacle = obstacle_of(workspace); obstacle != nullptr && obstacle->smallest_tolerance) {
        return obstacle->smallest_tolerance->with_value(round_up_to_digits(obstacle->smallest_tolerance->value, 3));
    }
    const FairingResult* preview = preview_of(workspace);
    return preview != nullptr && preview->workable_tolerance ? preview->workable_tolerance
                                                             : workspace.tasks.workable_tolerance();
}

void add_recovery_offer(Panel& panel, Workspace& workspace) {
    QPushButton* recover = button(Ui::tr("Recover the shape"), "recover", [&workspace, &panel] {
        panel.change([](Section& s) {
            s.fairing.automatic = true;
            s.fairing.method = Method::optimal;
        });
        workspace.tasks.fair();
    });
    QLabel* why = plain_label(Ui::tr("These points look like a scan. The tolerance “auto” orders them, estimates "
                                     "their noise and sets outliers aside."));
    for (QWidget* widget : std::initializer_list<QWidget*>{why, recover}) {
        panel.add_row(widget);
        panel.show_when(widget, [&workspace] { return workspace.scene().baseline->is_raw_scan; });
    }
}

void add_outlook(Panel& panel, Workspace& workspace) {
    QLabel* verdict = plain_label({}, "outlook");
    const auto offer = std::make_shared<std::optional<Tolerance>>();
    QPushButton* apply = button({}, "applyTolerance", [&workspace, &panel, offer] {
        if (const std::optional<Tolerance> smallest = *offer) {
            panel.change([&](Section& s) { s.fairing.tolerance = *smallest; });
            workspace.tasks.fair();
        }
    });
    panel.add_row(verdict);
    panel.add_row(apply);
    panel.follow([=, &workspace] {
        verdict->setText(outlook(workspace));
        *offer = tolerance_to_offer(workspace);
        apply->setVisible(offer->has_value());
        apply->setText(*offer ? Ui::tr("Fair with %1").arg(qs(to_text(**offer))) : QString());
    });
}

} // namespace

QWidget* fairing_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    const Theme& theme = workspace.view.theme;
    panel->add_choice(
        Ui::tr("Method"), "method", method_labels(), [](auto& s) -> auto& { return s.fairing.method; });
    panel->add_text(
        Ui::tr("Tolerance"), "tolerance", tolerance_help() + ' ' + Ui::tr("For a noisy measurement, type auto."),
        [](const Section& s) { return s.fairing.automatic ? "auto" : qs(to_text(s.fairing.tolerance)); },
        [&workspace](Section& s, const QString& text) {
            s.fairing.automatic = text.compare("auto", Qt::CaseInsensitive) == 0;
            s.fairing.tolerance =
                s.fairing.automatic ? s.fairing.tolerance : tolerance_meant(workspace.document, text);
        });
    panel
        ->add_text(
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
    add_method_fields(*panel, workspace);

    QPushButton* fair = button(Ui::tr("Fair"), "fairButton", [&workspace] { workspace.tasks.fair(); });
    fair->setMinimumHeight(32);
    fair->setStyleSheet(QString("QPushButton { background: %1; color: %2; font-weight: bold; }")
                            .arg(theme.faired.name(), theme.paper.name()));
    panel->add_row(fair);
    add_outlook(*panel, workspace);
    add_recovery_offer(*panel, workspace);

    auto* plot = new Plot(theme, "tolerancePlot");
    plot->setFixedHeight(180);
    plot->set_source([&workspace] { return tolerance_graph(workspace); });
    plot->on_click = [panel](double x) {
        revert_fields(*panel);
        panel->change([&](Section& s) { s.fairing.tolerance.value = number_text(std::exp2(x), 2).toDouble(); });
    };
    panel->add_row(plot);
    panel->show_when(plot, [&workspace] {
        return can_preview(workspace.section()) && !workspace.scene().baseline->is_raw_scan;
    });
    panel->follow([plot] { plot->outdate(); });

    QPushButton* published = button(Ui::tr("Play the published run"), "publishedRun", [&workspace, panel] {
        panel->change([](Section& s) { s.fairing = published_tail().fairing; });
        workspace.tasks.fair();
    });
    published->setToolTip(Ui::tr("The stepwise method, with the settings under which this tail was published."));
    panel->add_row(published);
    panel->show_when(published, [&workspace, tail = published_tail().measured.points] {
        return workspace.section().measured.points == tail;
    });
    return panel;
}

} // namespace batten::ui
