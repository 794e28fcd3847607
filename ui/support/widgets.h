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

class Field;

/// A wrapping label that never takes its text for markup.
QLabel* plain_label(const QString& text = {}, const QString& name = {});
/// Its action runs only once the pending fields of its window have been taken.
QPushButton* button(const QString& text, const QString& name, const std::function<void()>& action);
QComboBox* combo(const QStringList& items, const QString& name);
void set_text_colour(QWidget& widget, const QColor& colour);
QWidget* scrolling(QWidget* contents);
/// A button that shows and hides `contents`, which the caller places. It remembers its state under its name.
QAbstractButton* fold_button(const QString& text, const QString& name, QWidget& contents);
/// Says why `field` is refused, for as long as it is. The caller places it under the field.
QLabel* refusal_label(Field& field);

/// A read-only table, and a way to fill one of its rows.
QTableWidget* figure_table(const QStringList& headers, const QString& name);
void set_row(QTableWidget& table, int row, const QStringList& cells);

/// Sizes the columns to their contents; the last takes the rest of the width, and wraps.
void fit_columns(QTableWidget& table);

/// Pops up a menu of the window's actions by their names; an empty name is a separator.
void show_action_menu(QWidget& widget, QPoint at, const QStringList& names);

void show_error(QWidget* parent, const QString& text);

/// Asks whether these files may be replaced, if there are any.
bool may_replace(QWidget* parent, const QStringList& names);

/// For files that are written as NAME-1, NAME-2 and so on: asks, if there are such files already.
bool may_replace_set(QWidget* parent, const QString& path);

/// Asks for a file to write, adding the chosen filter's extension if the name has none. Empty if cancelled.
QString ask_save_path(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters);

} // namespace batten::ui
