#include "ui/dialogs/bad_rows_table.h"

#include "core/io/encoding.h"
#include "ui/support/text.h"

#include <QHeaderView>

namespace batten::ui {

std::string mended(std::string_view text, const Mends& mends) {
    std::string result;
    for (size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = take_line(text);
        const auto mend = mends.find(number);
        result.append(mend == mends.end() ? line : mend->second).push_back('\n');
    }
    return result;
}

BadRowsTable::BadRowsTable(std::function<void()> on_mend) : QTableWidget(0, 2) {
    setObjectName("badRowsTable");
    setHorizontalHeaderLabels({Ui::tr("Bad row: type here to mend it"), Ui::tr("Cause")});
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->resizeSection(0, 320);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    setEditTriggers(QAbstractItemView::AllEditTriggers);
    setFixedHeight(5 * verticalHeader()->defaultSectionSize());
    hide();
    connect(this, &QTableWidget::itemChanged, this,
            [this, on_mend = std::move(on_mend)](const QTableWidgetItem* cell) {
                mends_[cell->data(Qt::UserRole).toULongLong()] = cell->text().replace('\n', ' ').toStdString();
                on_mend();
            });
}

BadRowsTable::Rows BadRowsTable::rows_named(const Diagnostics& messages, std::string_view text) {
    constexpr size_t most_rows = 200;
    Rows rows;
    for (const Diagnostic& message : messages) {
        if ((message.code == Code::row_unreadable || message.code == Code::row_far_outside) && message.line > 0 &&
            rows.size() < most_rows) {
            rows[message.line].cause = message.at_line(0);
        }
    }
    for (size_t number = 1; !rows.empty() && number <= rows.rbegin()->first; ++number) {
        const std::string_view line = take_line(text);
        if (const auto row = rows.find(number); row != rows.end()) {
            row->second.text = line;
        }
    }
    return rows;
}

void BadRowsTable::show_rows(const Rows& rows) {
    std::map<size_t, std::pair<QString, QString>> lines;
    for (const auto& [number, text] : mends_) {
        lines[number] = {qs(text), Ui::tr("Mended here; the file stays as it is.")};
    }
    for (const auto& [number, row] : rows) {
        lines[number] = {qs(row.text), text_of(row.cause)};
    }
    const QSignalBlocker quiet(this);
    setRowCount(static_cast<int>(lines.size()));
    int at = 0;
    for (const auto& [number, line] : lines) {
        // The user may be typing in the next row already.
        if (item(at, 0) == nullptr || item(at, 0)->data(Qt::UserRole).toULongLong() != number) {
            setVerticalHeaderItem(at, new QTableWidgetItem(QString::number(number)));
            setItem(at, 0, new QTableWidgetItem(line.first));
            item(at, 0)->setData(Qt::UserRole, static_cast<qulonglong>(number));
        }
        setItem(at, 1, new QTableWidgetItem(line.second));
        item(at++, 1)->setFlags(Qt::ItemIsEnabled);
    }
    setVisible(!lines.empty());
}

} // namespace batten::ui
