#include "ui/window/details.h"

#include "ui/charts/graphs.h"
#include "ui/charts/span_view.h"
#include "ui/support/text.h"

#include <QTabWidget>

namespace batten::ui {
namespace {

Plot* pressure_view(Workspace& workspace) {
    auto* pressure = new Plot(workspace.view.theme, "pressure");
    pressure->set_source([&workspace] { return pressure_graph(workspace); });
    workspace.on_redraw(pressure, [pressure] { pressure->outdate(); });
    QObject::connect(&workspace.view, &View::sight_changed, pressure, &Plot::outdate);
    return pressure;
}

} // namespace

QWidget* curvature_view(Workspace& workspace) {
    const auto lined_up = [&view = workspace.view](const Exhibit& exhibit) {
        PlotData graph = curvature_graph(exhibit);
        if (exhibit.baseline().axis == Baseline::Axis::x && exhibit.comparison == nullptr) {
            const double scale = exhibit.scene.told_scale();
            graph.x_edges = {scale * view.x_edges.first, scale * view.x_edges.second};
        }
        return graph;
    };
    return linked_plot(workspace, "curvature", lined_up,
                       [](const Scene& scene, size_t point, double) { return scene.point_text(point); });
}

QWidget* detail_views(Workspace& workspace) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("graphTabs");
    tabs->setDocumentMode(true);
    const int span = tabs->addTab(span_view(workspace), Ui::tr("Span"));
    tabs->addTab(linked_plot(workspace, "deviation", deviation_graph,
                             [](const Scene& scene, size_t point, double deviation) -> QString {
                                 return Ui::tr("Point %1").arg(point + 1) + '\n' + Ui::tr("Deviation") + ' ' +
                                        scene.length_text(deviation / scene.told_scale() + 0.0);
                             }),
                 Ui::tr("Deviation"));
    const int pressure = tabs->addTab(pressure_view(workspace), Ui::tr("Pressure"));
    const auto refresh = [=, &workspace] {
        const Section& section = workspace.section();
        // A scan's spans are as random as its noise.
        const bool has_spans = !section.scan.unordered && !section.scan.recovered;
        for (const auto& [tab, wanted] : {std::pair{span, has_spans}, {pressure, section.measured.is_airfoil()}}) {
            if (tabs->isTabVisible(tab) != wanted) {
                tabs->setTabVisible(tab, wanted);
            }
        }
    };
    QObject::connect(&workspace.document, &Document::changed, tabs, refresh);
    refresh();
    return tabs;
}

} // namespace batten::ui
