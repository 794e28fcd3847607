#include "core/model/shape/shape.h"
#include "ui/charts/graphs.h"
#include "ui/docks/docks.h"
#include "ui/docks/panel.h"

namespace batten::ui {
namespace {

QString spline_figures(const Workspace& workspace) {
    if (workspace.section().scan.unordered) {
        return text_of(Diagnostic(Code::scan_not_ordered));
    }
    const auto study = workspace.results.shape();
    if (!study) {
        return Ui::tr("Working…");
    }
    const SplineAssessment& found = study->assessment;
    const QString figures =
        curve_text({found.inflections, found.extrema}, found.control_points, study->uncounted_crossings);
    return ((leading_spline(workspace.section()) != nullptr ? figures
                                                            : Ui::tr("It follows the points: %1").arg(figures)) +
            '\n' + text_of(study->broken))
        .trimmed();
}

// The other ways to fair give points, which the spline then follows with as many control points as that takes.
bool fairs_a_spline(const FairingSettings& settings) {
    return settings.automatic || (settings.method == Method::optimal && settings.objective == Objective::faithful);
}

} // namespace

void add_spline_fields(Panel& panel, Workspace& workspace) {
    QLabel* figures = plain_label({}, "splineFigures");
    figures->setMinimumHeight(2 * figures->fontMetrics().lineSpacing());
    figures->setAlignment(Qt::AlignTop);
    panel.add_row(figures);
    panel.follow([figures, &workspace] { figures->setText(spline_figures(workspace)); });
    panel
        .add_choice(
            Ui::tr("Degree"), "degree", {"3", "5"},
            [&workspace] { return workspace.section().fit.degree == 3 ? 0 : 1; },
            [&panel](int index) {
                const size_t degree = index == 0 ? 3 : 5;
                panel.change(setting_text(Ui::tr("Degree"), QString::number(degree)),
                             [degree](Section& s) { s.fit.degree = degree; });
            })
        ->setToolTip(Ui::tr("Of the spline that Fair makes, and of one that follows the points."));
    Field* count = panel.add_text(
        Ui::tr("Control points"), "controlPoints",
        Ui::tr("How many Fair may use. By default, as many as the shape needs."),
        [](const Section& s) { return s.fit.control_points ? QString::number(*s.fit.control_points) : QString(); },
        [](Section& s, const QString& text) {
            s.fit.control_points =
                text.isEmpty() ? std::nullopt : std::optional(count_between(text, 2, most_control_points));
        });
    count->setPlaceholderText(Ui::tr("automatic"));
    panel.show_when(count, [&workspace] { return fairs_a_spline(workspace.section().fairing); });

    auto* plot = new Plot(workspace.view.theme, "countPlot");
    plot->setFixedHeight(165);
    plot->set_source([&workspace] { return count_graph(workspace); });
    plot->on_click = [&panel, &workspace](double x) {
        revert_fields(panel);
        const auto chosen = static_cast<size_t>(std::max(2L, std::lround(x)));
        panel.change(setting_text(Ui::tr("Control points"), QString::number(chosen)),
                     [chosen](Section& s) { s.fit.control_points = chosen; });
        workspace.tasks.fair();
    };
    panel.add_row(plot);
    panel.follow([plot] { plot->outdate(); });
    panel.show_when(plot, [&workspace] {
        const Section& section = workspace.section();
        return fairs_a_spline(section.fairing) && can_preview(section);
    });
}

} // namespace batten::ui
