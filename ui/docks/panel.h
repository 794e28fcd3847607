#pragma once

#include "ui/document/workspace.h"
#include "ui/support/widgets.h"

namespace batten::ui {

/// A form whose fields show the project and change it undoably.
/// An `access` is a generic lambda that gives a reference to a field of a project.
class Panel : public QWidget {
public:
    explicit Panel(Workspace& workspace);

    [[nodiscard]] QFormLayout& form() const { return *form_; }

    /// Calls `refresh` now, and whenever the project, the selection or a derived result changes.
    void follow(const std::function<void()>& refresh);
    void show_when(QWidget* field, const std::function<bool()>& condition);
    void change(const std::function<void(Project&)>& edit) const;

    template <typename Access>
    QCheckBox* add_check(const QString& label, const QString& name, Access access) {
        auto* box = new QCheckBox(label);
        box->setObjectName(name);
        form_->addRow(box);
        connect(box, &QCheckBox::clicked, this,
                [this, access](bool on) { change([&](Project& project) { access(project) = on; }); });
        follow([this, box, access] { box->setChecked(access(workspace_.project())); });
        return box;
    }

    template <typename Access>
    QComboBox* add_choice(const QString& label, const QString& name, const QStringList& items, Access access) {
        QComboBox* box = combo(items, name);
        form_->addRow(label, box);
        connect(box, &QComboBox::activated, this, [this, access](int index) {
            change([&](Project& project) {
                access(project) = static_cast<std::remove_reference_t<decltype(access(project))>>(index);
            });
        });
        follow([this, box, access] { box->setCurrentIndex(static_cast<int>(access(workspace_.project()))); });
        return box;
    }

    /// `take` returns false for text that it cannot read; the field then goes back, and `help` is said.
    QLineEdit* add_text(const QString& label, const QString& name, const QString& help,
                        const std::function<QString(const Project&)>& show,
                        const std::function<bool(Project&, const QString&)>& take);

    /// A number that may be left empty for its default.
    template <typename Access>
    QLineEdit* add_optional(const QString& label, const QString& name, const QString& help, Access access) {
        const auto show = [access](const Project& project) {
            return access(project) ? number_text(*access(project), 10) : QString();
        };
        QLineEdit* field = add_text(label, name, help, show, [access](Project& project, const QString& text) {
            access(project) = typed_number(text);
            return access(project) || text.isEmpty();
        });
        field->setPlaceholderText(Ui::tr("automatic"));
        return field;
    }

    QCheckBox* add_view_check(const QString& label, const QString& name, bool ViewOptions::*option);

private:
    Workspace& workspace_;
    QFormLayout* form_;
};

// The contents of the docks.
QWidget* fairing_panel(Workspace& workspace);
QWidget* anchors_panel(Workspace& workspace);
QWidget* contour_panel(Workspace& workspace);
QWidget* layers_panel(Workspace& workspace);
QWidget* section_panel(Workspace& workspace);
QWidget* points_panel(Workspace& workspace);
QWidget* findings_panel(Workspace& workspace);
QWidget* playback_bar(Workspace& workspace);

/// Name, measured and current value of each section property, and of lift and moment if given.
std::vector<QStringList> section_rows(const std::array<SectionProperties, 2>& sections,
                                      const std::optional<std::array<Pressure, 2>>& pressures, Unit unit);

} // namespace batten::ui
