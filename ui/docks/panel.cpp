#include "ui/docks/panel.h"

namespace batten::ui {

Panel::Panel(Workspace& workspace) : workspace_(workspace), form_(new QFormLayout(this)) {
    form_->setContentsMargins(8, 8, 8, 8);
    form_->setRowWrapPolicy(QFormLayout::WrapLongRows);
}

void Panel::follow(const std::function<void()>& refresh) {
    refresh();
    connect(&workspace_, &Workspace::derived, this, refresh);
    connect(&workspace_.document, &Document::selected, this, refresh);
}

void Panel::show_when(QWidget* field, const std::function<bool()>& condition) {
    follow([this, field, condition] { form_->setRowVisible(field, condition()); });
}

void Panel::change(const std::function<void(Project&)>& edit) const {
    workspace_.document.edit(Ui::tr("Change settings"), edit);
}

QLineEdit* Panel::add_text(const QString& label, const QString& name, const QString& help,
                           const std::function<QString(const Project&)>& show,
                           const std::function<bool(Project&, const QString&)>& take) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setToolTip(help);
    form_->addRow(label, field);
    connect(field, &QLineEdit::editingFinished, this, [=, this] {
        if (Project trial = workspace_.project(); field->isModified() && take(trial, field->text().trimmed())) {
            change([&](Project& project) { project = trial; });
        } else if (field->isModified()) {
            Q_EMIT workspace_.document.said(help);
        }
        field->setText(show(workspace_.project()));
    });
    follow([this, field, show] {
        if (const QString text = show(workspace_.project()); !field->isModified() && text != field->text()) {
            field->setText(text);
        }
    });
    return field;
}

QCheckBox* Panel::add_view_check(const QString& label, const QString& name, bool ViewOptions::*option) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    form_->addRow(box);
    connect(box, &QCheckBox::clicked, this, [this, option](bool on) {
        workspace_.view.*option = on;
        workspace_.view_changed(option == &ViewOptions::contour && !workspace_.contour.value);
    });
    follow([this, box, option] { box->setChecked(workspace_.view.*option); });
    return box;
}

} // namespace batten::ui
