#include "ui/docks/panel.h"

#include <QListWidget>

#include <numeric>

namespace batten::ui {

QWidget* findings_panel(Workspace& workspace) {
    static constexpr size_t most_listed = 500;
    static constexpr size_t surroundings = 2;
    auto* list = new QListWidget;
    list->setObjectName("findings");
    list->setWordWrap(true);
    list->setAlternatingRowColors(true);
    list->setSpacing(2);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto refresh = [list, &workspace, filled = std::make_shared<bool>(false)] {
        const auto& findings = workspace.findings.value;
        if (std::exchange(*filled, findings.has_value()) && findings) {
            return;
        }
        list->clear();
        for (size_t i = 0; findings && i < std::min(findings->size(), most_listed); ++i) {
            list->addItem(text_of((*findings)[i].message));
        }
        if (findings && (findings->empty() || findings->size() > most_listed)) {
            list->addItem(findings->empty() ? Ui::tr("Nothing to report.")
                                            : Ui::tr("… and %1 more").arg(findings->size() - most_listed));
            list->item(list->count() - 1)->setFlags({});
        }
    };
    const auto zoom = [list, &workspace](const QListWidgetItem* item) {
        if (!item->flags().testFlag(Qt::ItemIsEnabled)) {
            return;
        }
        const IndexRange range = workspace.findings.value.value().at(static_cast<size_t>(list->row(item))).points;
        Selection points(range.count());
        std::iota(points.begin(), points.end(), range.first);
        workspace.document.select(points);
        Q_EMIT workspace.zoom_wanted({range.first - std::min(range.first, surroundings),
                                      std::min(range.last + surroundings, workspace.project().working.size() - 1)});
    };
    QObject::connect(&workspace, &Workspace::derived, list, refresh);
    QObject::connect(list, &QListWidget::itemClicked, list, zoom);
    QObject::connect(list, &QListWidget::itemActivated, list, zoom);
    refresh();
    return list;
}

} // namespace batten::ui
