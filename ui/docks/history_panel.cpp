#include "ui/docks/docks.h"
#include "ui/support/text.h"

#include <QListWidget>

namespace batten::ui {

QWidget* history_panel(Document& document) {
    auto* list = new QListWidget;
    list->setObjectName("history");
    list->setMinimumHeight(40);
    const auto refresh = [list, &document] {
        const History& history = document.history();
        const QSignalBlocker quiet(list);
        while (static_cast<size_t>(list->count()) > history.count() + 1) {
            delete list->takeItem(list->count() - 1);
        }
        for (size_t done = 0; done <= history.count(); ++done) {
            const int row = static_cast<int>(done);
            if (row == list->count()) {
                list->addItem(QString());
            }
            list->item(row)->setText(done > 0                  ? history.label(done - 1)
                                     : history.has_forgotten() ? Ui::tr("Earlier steps are forgotten")
                                                               : Ui::tr("As opened"));
        }
        list->setCurrentRow(static_cast<int>(history.done()));
    };
    QObject::connect(&document, &Document::changed, list, refresh);
    QObject::connect(list, &QListWidget::currentRowChanged, &document,
                     [&document](int row) { document.go_to(static_cast<size_t>(std::max(row, 0))); });
    refresh();
    return list;
}

} // namespace batten::ui
