#include "ui/window/graph_row.h"

#include "ui/charts/graphs.h"
#include "ui/charts/span_view.h"
#include "ui/support/text.h"

namespace batten::ui {

GraphRow::GraphRow(Workspace& workspace) : span_(span_view(workspace)) {
    auto* pressure = new Plot(workspace.view.theme, "pressure");
    pressure->set_source([&workspace] { return pressure_graph(workspace); });
    workspace.on_redraw(pressure, [pressure] { pressure->outdate(); });
    connect(&workspace.view, &View::sight_changed, pressure, &Plot::outdate);
    connect(&workspace.view, &View::fit_wanted, pressure, &Plot::outdate);

    tabs_->setObjectName("graphTabs");
    tabs_->setDocumentMode(true);
    tabs_->addTab(span_, Ui::tr("Span"));
    tabs_->addTab(linked_plot(workspace, "deviation", deviation_graph,
                              [](const Scene& scene, size_t point, double deviation) -> QString {
                                  return Ui::tr("Point %1").arg(point + 1) + '\n' + Ui::tr("Deviation") + ' ' +
                                         scene.length_text(deviation + 0.0);
                              }),
                  Ui::tr("Deviation"));
    tabs_->addTab(pressure, Ui::tr("Pressure"));
    addWidget(linked_plot(workspace, "curvature", curvature_graph,
                          [](const Scene& scene, size_t point, double) { return scene.point_text(point); }));
    addWidget(tabs_);
    // A spline is judged by its deviation, and has no spans of its own.
    connect(&workspace.tasks, &Tasks::fitted, this,
            [this] { tabs_->setCurrentWidget(findChild<QWidget*>("deviation")); });
    setChildrenCollapsible(false);
    setSizes({5200, 4800});
}

void GraphRow::resizeEvent(QResizeEvent* event) {
    constexpr int room_for_three = 1150;
    if (const bool wide = width() >= room_for_three; wide != (count() == 3)) {
        if (wide) {
            tabs_->removeTab(tabs_->indexOf(span_));
            insertWidget(1, span_);
            span_->show();
        } else {
            tabs_->setCurrentIndex(tabs_->insertTab(0, span_, Ui::tr("Span")));
        }
        setSizes(wide ? QList{3800, 3100, 3100} : QList{5200, 4800});
    }
    QSplitter::resizeEvent(event);
}

} // namespace batten::ui
