#include "ui/support/widgets.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QMessageBox>
#include <QShowEvent>

namespace batten::ui {

QLabel* plain_label(const QString& text, const QString& name) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    label->setObjectName(name);
    return label;
}

QPushButton* button(const QString& text, const QString& name, const std::function<void()>& action) {
    auto* made = new QPushButton(text);
    made->setObjectName(name);
    made->setAutoDefault(false);
    QObject::connect(made, &QPushButton::clicked, made, action);
    return made;
}

QComboBox* combo(const QStringList& items, const QString& name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(items);
    return box;
}

QTableWidget* figure_table(const QStringList& headers, const QString& name) {
    auto* table = new QTableWidget(0, static_cast<int>(headers.size()));
    table->setObjectName(name);
    table->setHorizontalHeaderLabels(headers);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
    table->horizontalHeader()->setHighlightSections(false);
    fit_columns(*table);
    return table;
}

void set_row(QTableWidget& table, int row, const QStringList& cells) {
    table.setRowCount(std::max(table.rowCount(), row + 1));
    for (int column = 0; column < cells.size(); ++column) {
        table.setItem(row, column, new QTableWidgetItem(cells[column]));
    }
}

void fit_columns(QTableWidget& table) {
    QHeaderView& header = *table.horizontalHeader();
    const int last = table.columnCount() - 1;
    header.setStretchLastSection(false);
    table.resizeColumnsToContents();
    header.resizeSection(last, std::min(header.sectionSize(last), 160));
    header.setStretchLastSection(true);
    for (int row = 0; row < table.rowCount(); ++row) {
        if (const QTableWidgetItem* cell = table.item(row, last);
            cell != nullptr && table.fontMetrics().horizontalAdvance(cell->text()) > header.sectionSize(last) - 8) {
            table.resizeRowToContents(row);
        }
    }
}

void show_error(QWidget* parent, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, "Batten", text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

QString ask_save_path(QWidget* parent, const QString& title, const QString& suggestion,
                      const QStringList& filters) {
    QFileDialog dialog(parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto follow = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).remove(')').trimmed());
    };
    follow(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, follow);
    dialog.selectFile(QString(suggestion).replace('/', '-'));
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

FormDialog::FormDialog(QWidget* parent, const QString& title) : QDialog(parent), form_(new QFormLayout) {
    setWindowTitle(title);
    setMinimumWidth(380);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    ok_ = buttons->button(QDialogButtonBox::Ok);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addLayout(form_, 1);
    column->addWidget(buttons);
}

void FormDialog::offer_only_close() {
    auto* buttons = findChild<QDialogButtonBox*>();
    // Adding a button shows all the others again.
    buttons->addButton(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Cancel)->hide();
    ok_->hide();
}

// The buttons were made first, and would otherwise take the keys that are meant for the first field.
void FormDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    for (QWidget* next = nextInFocusChain(); !event->spontaneous() && next != this;
         next = next->nextInFocusChain()) {
        if (next->isVisibleTo(this) && next->isEnabled() && (next->focusPolicy() & Qt::TabFocus) != 0 &&
            next->parent() != ok_->parent()) {
            next->setFocus(Qt::TabFocusReason);
            break;
        }
    }
}

QLineEdit* FormDialog::add_number(const QString& label, double& value, double least, double most) {
    auto* field = new QLineEdit(number_text(value, 10));
    if (most < 1e30) {
        field->setToolTip(Ui::tr("From %1 to %2").arg(least).arg(most));
    }
    connect(field, &QLineEdit::textChanged, this, [=, this, &value](const QString& text) {
        const auto number = typed_number(text);
        if (number >= least && number <= most) {
            value = *number;
            invalid_.remove(field);
        } else {
            invalid_.insert(field);
        }
        ok_->setEnabled(invalid_.isEmpty());
    });
    form_->addRow(label, field);
    return field;
}

QCheckBox* FormDialog::add_check(const QString& label, bool& value) {
    auto* box = new QCheckBox(label);
    box->setChecked(value);
    connect(box, &QCheckBox::toggled, this, [&value](bool on) { value = on; });
    form_->addRow(box);
    return box;
}

} // namespace batten::ui
