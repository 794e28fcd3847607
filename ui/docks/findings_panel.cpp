#include "ui/docks/docks.h"
#include "ui/support/text.h"

#include <QListWidget>

namespace batten::ui {

QWidget* findings_panel(Workspace& workspace) {
    static constexpr size_t most_listed = 500;
    static constexpr size_t surroundings = 2;
    auto* list = new QListWidget;
    list->setObjectName("findings");
    list->setWordWrap(true);
    list->setTextElideMode(Qt::ElideNone);
    list->setResizeMode(QListView::Adjust);
    list->setAlternatingRowColors(true);
    list->setSpacing(2);
    list->setMinimumHeight(40);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto refresh = [list, &workspace, filled = std::make_shared<bool>(false)] {
        const std::vector<Finding>* findings = workspace.results.findings.get();
        if (std::exchange(*filled, findings != nullptr) && findings != nullptr) {
            return;
        }
        list->clear();
        if (findings == nullptr) {
            return;
        }
        for (const Finding& finding : std::span(*findings).first(std::min(findings->size(), most_listed))) {
            auto* item = new QListWidgetItem(text_of(finding.message), list);
            if (finding.kind == FindingKind::outside_tolerance || finding.kind == FindingKind::demand_unmet) {
                item->setForeground(workspace.view.theme.fault);
            }
        }
        if (findings->empty() || findings->size() > most_listed) {
            list->addItem(findings->empty() ? Ui::tr("Nothing to report.")
                                            : Ui::tr("… and %1 more").arg(findings->size() - most_listed));
            list->item(list->count() - 1)->setFlags({});
        }
    };
    const auto zoom = [list, &workspace](const QListWidgetItem* item) {
        const std::vector<Finding>* findings = workspace.results.findings.get();
        if (findings == nullptr || !item->flags().testFlag(Qt::ItemIsEnabled)) {
            return;
        }
        const IndexRange range = findings->at(static_cast<size_t>(list->row(item))).points;
        workspace.document.select(indices_in({&range, 1}));
        Q_EMIT workspace.view.zoom_wanted(
            {range.first - std::min(range.first, surroundings),
             std::min(range.last + surroundings, workspace.section().working.size() - 1)});
    };
    QObject::connect(&workspace.results, &Results::changed, list, refresh);
    QObject::connect(list, &QListWidget::itemClicked, list, zoom);
    QObject::connect(list, &QListWidget::itemActivated, list, zoom);
    refresh();
    return list;
}

} // namespace batten::ui
