#include "ui/support/widgets.h"

#include "ui/support/field.h"
#include "ui/support/theme.h"

#include <QAction>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QHeaderView>
#include <QMenu>
#include <QMessageBox>
#include <QRegularExpression>
#include <QScrollArea>
#include <QSettings>
#include <QShowEvent>
#include <QToolButton>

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
    QObject::connect(made, &QPushButton::clicked, made, [made, action] {
        if (commit_fields(*made)) {
            action();
        }
    });
    return made;
}

QComboBox* combo(const QStringList& items, const QString& name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(items);
    return box;
}

void set_text_colour(QWidget& widget, const QColor& colour) {
    QPalette colours = widget.palette();
    colours.setColor(QPalette::WindowText, colour);
    widget.setPalette(colours);
}

QWidget* scrolling(QWidget* contents) {
    auto* area = new QScrollArea;
    area->setWidget(contents);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setMinimumHeight(36);
    return area;
}

QAbstractButton* fold_button(const QString& text, const QString& name, QWidget& contents) {
    auto* fold = new QToolButton;
    fold->setObjectName(name);
    fold->setText(text);
    fold->setAutoRaise(true);
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setIconSize({10, 10});
    const auto show = [fold, &contents](bool open) {
        fold->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        contents.setVisible(open);
    };
    QObject::connect(fold, &QToolButton::clicked, &contents, [show, name, &contents] {
        show(contents.isHidden());
        QSettings().setValue("unfolded/" + name, !contents.isHidden());
    });
    show(QSettings().value("unfolded/" + name).toBool());
    return fold;
}

QLabel* refusal_label(Field& field) {
    QLabel* label = plain_label({}, field.objectName() + "Refusal");
    set_text_colour(*label, Theme::of(label->palette().window().color().lightness() < 128).fault);
    label->hide();
    field.refusal = label;
    return label;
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

void show_action_menu(QWidget& widget, QPoint at, const QStringList& names) {
    QWidget* top = &widget;
    // A floating dock is a window of its own.
    while (top->parentWidget() != nullptr) {
        top = top->parentWidget();
    }
    auto* menu = new QMenu(&widget);
    menu->setObjectName("contextMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QString& name : names) {
        name.isEmpty() ? void(menu->addSeparator()) : menu->addAction(top->findChild<QAction*>(name));
    }
    menu->popup(widget.mapToGlobal(at));
}

void show_error(QWidget* parent, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, "Batten", text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

bool may_replace(QWidget* parent, const QStringList& names) {
    constexpr qsizetype most_named = 8;
    if (names.isEmpty()) {
        return true;
    }
    QMessageBox box(QMessageBox::Question, "Batten",
                    Ui::tr("These files are there already: %1. Those that are written again will be replaced, and "
                           "any others will stay. Go on?")
                        .arg(names.mid(0, most_named).join(", ") + (names.size() > most_named ? ", …" : "")),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec() == QMessageBox::Yes;
}

bool may_replace_set(QWidget* parent, const QString& path) {
    const QFileInfo file(path);
    const QRegularExpression member(
        QRegularExpression::anchoredPattern(QRegularExpression::escape(file.completeBaseName()) +
                                            R"(-(\d+|upper|lower)\.)" + QRegularExpression::escape(file.suffix())));
    return may_replace(parent, file.dir().entryList(QDir::Files, QDir::Name).filter(member));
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

} // namespace batten::ui
