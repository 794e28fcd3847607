#include "core/model/spline_edits.h"
#include "ui/charts/graphs.h"
#include "ui/docks/docks.h"
#include "ui/docks/panel.h"

namespace batten::ui {
namespace {

QString spline_figures(Workspace& workspace) {
    if (const auto& failed = workspace.tasks.failed_fit()) {
        return text_of(failed->obstacle.value().message);
    }
    const SplineStudy* study = workspace.results.spline();
    return study != nullptr ? (spline_summary(*study, workspace.scene()) + '\n' + text_of(study->broken)).trimmed()
                            : QString();
}

// A button for the count that would do, and one for the tolerance.
void add_fit_offers(Panel& panel, Workspace& workspace) {
    const auto& failed = workspace.tasks.failed_fit();
    const auto add = [&](const QString& name, const std::function<void(Section&, const FitResult&)>& change) {
        QPushButton* offer = button({}, name, [=, &failed, &panel, &workspace] {
            if (const std::optional<FitResult> result = failed) {
                panel.change(Ui::tr("Control points"), [&](Section& section) { change(section, *result); });
                workspace.tasks.fit();
            }
        });
        panel.add_row(offer);
        return offer;
    };
    QPushButton* count = add(
        "applyCount", [](Section& s, const FitResult& result) { s.fit.control_points = result.sufficient_count; });
    QPushButton* tolerance = add("applyFitTolerance", [](Section& s, const FitResult& result) {
        s.fairing.tolerance = result.obstacle->smallest_tolerance.value_or(s.fairing.tolerance);
    });
    panel.follow([=, &failed] {
        const auto wider = failed ? failed->obstacle->smallest_tolerance : std::nullopt;
        count->setVisible(failed && failed->sufficient_count);
        count->setText(Ui::tr("Fit with %1 control points").arg(failed ? failed->sufficient_count.value_or(0) : 0));
        tolerance->setVisible(wider.has_value());
        tolerance->setText(Ui::tr("Fit with %1").arg(qs(to_text(wider.value_or(Tolerance())))));
    });
}

} // namespace

void add_spline_fields(Panel& panel, Workspace& workspace) {
    const auto has_spline = [&workspace] { return workspace.section().spline.has_value(); };
    panel.add_choice(
        Ui::tr("Degree"), "degree", {"3", "5"},
        [&workspace] { return workspace.section().fit.degree == 3 ? 0 : 1; },
        [&panel](int index) {
            panel.change(setting_text(Ui::tr("Degree"), index == 0 ? "3" : "5"),
                         [index](Section& s) { s.fit.degree = index == 0 ? 3 : 5; });
        });
    panel
        .add_text(
            Ui::tr("Control points"), "controlPoints",
            Ui::tr("By default the fewest that a quick search finds to keep the tolerance and be fair. One or two "
                   "fewer may do."),
            [](const Section& s) {
                return s.fit.control_points ? QString::number(*s.fit.control_points) : QString();
            },
            [](Section& s, const QString& text) {
                s.fit.control_points =
                    text.isEmpty() ? std::nullopt : std::optional(count_between(text, 2, most_control_points));
            })
        ->setPlaceholderText(Ui::tr("automatic"));
    panel.add_row(button(Ui::tr("Fit a lean spline"), "fitButton", [&workspace] { workspace.tasks.fit(); }));
    QLabel* figures = plain_label({}, "splineFigures");
    panel.add_row(figures);
    panel.follow([figures, &workspace] {
        figures->setText(spline_figures(workspace));
        figures->setVisible(!figures->text().isEmpty());
    });
    add_fit_offers(panel, workspace);

    auto* plot = new Plot(workspace.view.theme, "countPlot");
    plot->setFixedHeight(165);
    plot->set_source([&workspace] { return count_graph(workspace); });
    plot->on_click = [&panel, &workspace](double x) {
        revert_fields(panel);
        panel.change(Ui::tr("Control points"),
                     [x](Section& s) { s.fit.control_points = static_cast<size_t>(std::max(2L, std::lround(x))); });
        workspace.tasks.fit();
    };
    panel.add_row(plot);
    panel.follow([plot] { plot->outdate(); });
    panel.show_when(plot, [has_spline, &workspace] {
        return (has_spline() || workspace.tasks.failed_fit()) && !workspace.section().fairing.automatic;
    });
    panel.show_when(
        panel.add_view_check(Ui::tr("Show in place of the triangles"), "showSpline", &ViewOptions::spline),
        has_spline);
    panel.show_when(panel.add_view_check(Ui::tr("Show the comb"), "splineComb", &ViewOptions::spline_comb),
                    has_spline);
}

} // namespace batten::ui
