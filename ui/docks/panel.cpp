#include "ui/docks/panel.h"

#include <QGridLayout>
#include <QVBoxLayout>
#include <QtWidgets>

namespace batten::ui {

Tolerance tolerance_typed_on(const Document& document, const QString& text) {
    return document.held(typed_tolerance(text, document.fin_scale() ? nullptr : &document.section().measured));
}

Panel::Panel(Workspace& workspace) : workspace_(workspace), grid_(new QGridLayout) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 4, 8, 2);
    column->setSpacing(0);
    column->addLayout(grid_);
    column->addStretch();
    grid_->setSpacing(5);
    grid_->setColumnStretch(1, 1);
    follow([this] {
        if (!in_sight_.empty()) {
            behind_ = true;
            update();
        }
    });
}

void Panel::add_row(const QString& label, QWidget* field) {
    QLabel* name = plain_label(label);
    name->setBuddy(field);
    name->setWordWrap(fontMetrics().horizontalAdvance(label) > 110);
    field->setAccessibleName(label);
    field->setMinimumWidth(110);
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const int row = grid_->rowCount();
    grid_->addWidget(name, row, 0);
    grid_->addWidget(field, row, 1);
}

void Panel::add_row(QWidget* widget) {
    grid_->addWidget(widget, grid_->rowCount(), 0, 1, 2);
}

QLabel* Panel::add_heading(const QString& text) {
    QLabel* heading = plain_label(text);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setContentsMargins(0, 6, 0, 0);
    add_row(heading);
    return heading;
}

Panel& Panel::add_fold(const QString& title, const QString& name) {
    auto* folded = new Panel(workspace_);
    folded->setParent(this);
    folded->layout()->setContentsMargins(0, 0, 0, 0);
    QAbstractButton* fold = fold_button(title, name, *folded);
    // What opens below the dock's edge is scrolled into sight, once it has been laid out.
    connect(fold, &QAbstractButton::clicked, this, [this, fold, folded] {
        QTimer::singleShot(30, folded, [this, fold, folded] {
            auto* area =
                parentWidget() != nullptr ? qobject_cast<QScrollArea*>(parentWidget()->parentWidget()) : nullptr;
            if (area != nullptr && folded->isVisible()) {
                area->ensureVisible(0, folded->geometry().bottom(), 0, 2);
                area->ensureVisible(0, fold->y(), 0, 2);
            }
        });
    });
    add_row(fold);
    add_row(folded);
    return *folded;
}

void Panel::follow(const std::function<void()>& refresh) {
    refresh();
    connect(&workspace_.results, &Results::changed, this, refresh);
    connect(&workspace_.view, &View::changed, this, refresh);
    connect(&workspace_.playback, &Playback::restarted, this, refresh);
    connect(&workspace_.document, &Document::selected, this, refresh);
    connect(&workspace_.tasks, &Tasks::faired, this, refresh);
}

void Panel::follow_in_sight(const std::function<void()>& refresh) {
    in_sight_.push_back(refresh);
}

void Panel::paintEvent(QPaintEvent* /*event*/) {
    if (std::exchange(behind_, false)) {
        for (const auto& refresh : in_sight_) {
            QMetaObject::invokeMethod(this, refresh, Qt::QueuedConnection);
        }
    }
}

void Panel::show_when(QWidget* field, const std::function<bool()>& condition) {
    QWidget* label = nullptr;
    for (QLabel* candidate : findChildren<QLabel*>(Qt::FindDirectChildrenOnly)) {
        label = candidate->buddy() == field ? candidate : label;
    }
    follow([field, label, condition] {
        const bool shown = condition();
        if (auto* text = dynamic_cast<Field*>(field); text != nullptr && !shown) {
            text->revert();
        }
        for (QWidget* widget : {field, label}) {
            if (widget != nullptr) {
                widget->setVisible(shown);
            }
        }
    });
}

void Panel::change(const QString& label, const std::function<void(Section&)>& edit) const {
    workspace_.document.edit(label, edit);
}

QCheckBox* Panel::add_check(const QString& label, const QString& name, const std::function<bool()>& get,
                            const std::function<void(bool)>& set) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    add_row(box);
    connect(box, &QCheckBox::clicked, this, [=](bool on) {
        set(on);
        box->setChecked(get());
    });
    follow([box, get] { box->setChecked(get()); });
    return box;
}

QCheckBox* Panel::add_view_check(const QString& label, const QString& name, bool ViewOptions::*option) {
    View& view = workspace_.view;
    return add_check(
        label, name, [&view, option] { return view.options.*option; },
        [&view, option](bool on) {
            view.options.*option = on;
            Q_EMIT view.changed();
        });
}

QComboBox* Panel::add_choice(const QString& label, const QString& name, const QStringList& items,
                             const std::function<int()>& get, const std::function<void(int)>& set) {
    QComboBox* box = combo(items, name);
    add_row(label, box);
    box->setMinimumWidth(std::min(box->sizeHint().width(), 165));
    connect(box, &QComboBox::activated, this, [=](int index) {
        set(index);
        box->setCurrentIndex(get());
    });
    follow([box, get] { box->setCurrentIndex(get()); });
    return box;
}

Field* Panel::add_field(const QString& label, const QString& name, const QString& help,
                        const std::function<QString()>& show, const Field::Take& take) {
    auto* field = new Field(name, take);
    field->setToolTip(help);
    add_row(label, field);
    add_row(refusal_label(*field));
    field->on_judged = [this, field, label, show, was_said = std::make_shared<bool>(false)] {
        const bool refused = !field->problem().isEmpty();
        const bool unseen = refused && field->visibleRegion().isEmpty();
        if (std::exchange(*was_said, unseen) || unseen) {
            Q_EMIT workspace_.document.said(unseen ? label + ": " + field->problem() : QString());
        }
        if (!refused) {
            field->show_value(show());
        }
    };
    follow([field, show] { field->show_value(show()); });
    connect(&workspace_.document, &Document::replaced, field, &Field::revert);
    return field;
}

Field* Panel::add_text(const QString& label, const QString& name, const QString& help, const Show& show,
                       const Take& take) {
    return add_field(
        label, name, help, [this, show] { return show(workspace_.section()); },
        [this, take, show, label](const QString& text) {
            Section trial = workspace_.section();
            take(trial, text);
            validate(trial);
            change(setting_text(label, show(trial)), [&](Section& section) { section = std::move(trial); });
        });
}

} // namespace batten::ui
