#include "ui/support/form_dialog.h"

#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QDialogButtonBox>
#include <QScreen>
#include <QVBoxLayout>
#include <QtWidgets>

namespace batten::ui {

FormDialog::FormDialog(QWidget* parent, const QString& title)
    : QDialog(parent), form_(new QFormLayout), problem_(plain_label({}, "fieldProblem")) {
    setWindowTitle(title);
    setMinimumWidth(420);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    ok_ = buttons->button(QDialogButtonBox::Ok);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    problem_->setStyleSheet("color: #D55E00;");
    problem_->hide();
    auto* column = new QVBoxLayout(this);
    column->addLayout(form_, 1);
    column->addWidget(problem_);
    column->addWidget(buttons);
}

void FormDialog::set_ready(bool ready) {
    ready_ = ready;
    judge();
}

bool FormDialog::fields_are_sound() const {
    return std::ranges::none_of(
        fields_, [](const auto& field) { return field.second->isEnabled() && !field.second->problem().isEmpty(); });
}

// Below the form stands only a refusal that cannot be seen at its field.
void FormDialog::judge() {
    const auto refused = std::ranges::find_if(fields_, [this](const auto& labelled) {
        const Field& field = *labelled.second;
        return field.isEnabled() && !field.problem().isEmpty() &&
               (field.refusal == nullptr || !field.isVisibleTo(this));
    });
    problem_->setText(refused == fields_.end() ? QString() : refused->first + ": " + refused->second->problem());
    problem_->setVisible(refused != fields_.end());
    ok_->setEnabled(ready_ && fields_are_sound());
    if (isVisible()) {
        resize(width(), std::max(height(), layout()->totalHeightForWidth(width())));
    }
}

void FormDialog::begin_fold(const QString& title, const QString& name) {
    auto* contents = new QWidget(this);
    QAbstractButton* fold = fold_button(title, name, *contents);
    form_->addRow(fold);
    form_->addRow(contents);
    unfolded_ = std::exchange(form_, new QFormLayout(contents));
    form_->setContentsMargins(0, 0, 0, 0);
    connect(fold, &QAbstractButton::clicked, this, [this] {
        layout()->activate();
        resize(width(), layout()->totalHeightForWidth(width()));
        judge();
    });
}

void FormDialog::end_fold() {
    form_ = unfolded_;
}

void FormDialog::show_row(QWidget* control, bool shown) {
    for (QFormLayout* layout : findChildren<QFormLayout*>()) {
        for (int row = 0; row < layout->rowCount(); ++row) {
            QLayoutItem* item = layout->itemAt(row, QFormLayout::FieldRole);
            if (item != nullptr && (item->widget() == control ||
                                    (item->layout() != nullptr && item->layout()->indexOf(control) >= 0))) {
                layout->setRowVisible(row, shown);
            }
        }
    }
    if (auto* field = dynamic_cast<Field*>(control)) {
        field->setEnabled(shown);
        field->refusal->setVisible(shown && !field->problem().isEmpty());
    }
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
    // Less a title bar.
    resize(size().boundedTo(screen()->availableSize() - QSize(0, 30)));
    for (QWidget* next = nextInFocusChain(); !event->spontaneous() && next != this;
         next = next->nextInFocusChain()) {
        if (next->isVisibleTo(this) && next->isEnabled() && (next->focusPolicy() & Qt::TabFocus) != 0 &&
            next->parent() != ok_->parent()) {
            next->setFocus(Qt::TabFocusReason);
            break;
        }
    }
}

Field* FormDialog::make_field(const QString& label, const QString& name, const QString& text,
                              const Field::Take& take) {
    auto* field = new Field(name, take);
    field->show_value(text);
    field->on_judged = [this] { judge(); };
    connect(field, &QLineEdit::textEdited, this, [this, field] {
        if (field->commit() && on_change) {
            on_change();
        }
    });
    fields_.emplace_back(label, field);
    return field;
}

Field* FormDialog::add_field(const QString& label, const QString& name, const QString& text,
                             const Field::Take& take) {
    Field* field = make_field(label, name, text, take);
    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    column->addWidget(field);
    column->addWidget(refusal_label(*field));
    auto* name_label = new QLabel(label);
    name_label->setBuddy(field);
    form_->addRow(name_label, column);
    return field;
}

Field* FormDialog::add_number(const QString& label, const QString& name, double& value, double least, double most) {
    return add_field(label, name, exact_text(value),
                     [=, &value](const QString& text) { value = number_between(text, least, most); });
}

Field* FormDialog::add_count(const QString& label, const QString& name, size_t& value, size_t least, size_t most) {
    return add_field(label, name, QString::number(value),
                     [=, &value](const QString& text) { value = count_between(text, least, most); });
}

Field* FormDialog::add_length(const QString& label, const QString& name, Length& value, const Profile* profile,
                              Sign sign) {
    return add_field(label, name, exact_text(value),
                     [=, &value](const QString& text) { value = typed_length(text, profile, sign); });
}

Field* FormDialog::add_length(const QString& label, const QString& name, std::optional<Length>& value,
                              const QString& placeholder, const Profile* profile, Sign sign) {
    Field* field = add_field(label, name, value ? exact_text(*value) : QString(), [=, &value](const QString& text) {
        value = text.isEmpty() ? std::nullopt : std::optional(typed_length(text, profile, sign));
    });
    field->setPlaceholderText(placeholder);
    return field;
}

QCheckBox* FormDialog::add_check(const QString& label, bool& value, const QString& name) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(value);
    connect(box, &QCheckBox::toggled, this, [this, &value](bool on) {
        value = on;
        if (on_change) {
            on_change();
        }
    });
    form_->addRow(box);
    return box;
}

} // namespace batten::ui
