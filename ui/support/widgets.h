#pragma once

#include "ui/support/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace batten::ui {

/// A wrapping label that never takes its text for markup.
QLabel* plain_label(const QString& text = {}, const QString& name = {});
QPushButton* button(const QString& text, const QString& name, const std::function<void()>& action);
QComboBox* combo(const QStringList& items, const QString& name);

/// A read-only table, and a way to fill one of its rows.
QTableWidget* figure_table(const QStringList& headers, const QString& name);
void set_row(QTableWidget& table, int row, const QStringList& cells);

/// Sizes the columns to their contents; the last takes the rest of the width, and wraps.
void fit_columns(QTableWidget& table);

void show_error(QWidget* parent, const QString& text);

/// Asks for a file to write, adding the chosen filter's extension if the name has none. Empty if cancelled.
QString ask_save_path(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters);

/// A few fields above OK and Cancel. OK stays off while a number is not one, or is out of its range.
class FormDialog : public QDialog {
public:
    FormDialog(QWidget* parent, const QString& title);

    [[nodiscard]] QFormLayout& form() const { return *form_; }
    [[nodiscard]] QPushButton& ok_button() const { return *ok_; }
    /// For a dialog that has nothing to accept.
    void offer_only_close();
    /// `value` follows the field, and must outlive the dialog's run.
    QLineEdit* add_number(const QString& label, double& value, double least = -1e30, double most = 1e30);
    QCheckBox* add_check(const QString& label, bool& value);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QFormLayout* form_;
    QPushButton* ok_;
    QSet<QLineEdit*> invalid_;
};

} // namespace batten::ui
