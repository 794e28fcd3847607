#pragma once

#include "ui/support/field.h"
#include "ui/support/widgets.h"
#include "ui/workspace.h"

class QGridLayout;

namespace batten::ui {

/// As the document's section holds it. Throws Refusal or Error.
Tolerance tolerance_typed_on(const Document& document, const QString& text);

/// A form whose fields show the section and change it undoably.
/// An `access` is a generic lambda that gives a reference to a field of a section.
class Panel : public QWidget {
public:
    using Show = std::function<QString(const Section&)>;
    /// Throws Refusal or Error for text that it cannot take.
    using Take = std::function<void(Section&, const QString&)>;

    explicit Panel(Workspace& workspace);

    void add_row(const QString& label, QWidget* field);
    /// Across the whole width.
    void add_row(QWidget* widget);
    QLabel* add_heading(const QString& text);
    /// A panel for the rarer settings, one click further.
    Panel& add_fold(const QString& title, const QString& name);

    /// Calls `refresh` now, and whenever the section, the selection, the view or a derived result changes.
    void follow(const std::function<void()>& refresh);
    /// The same for what needs background work: only while the panel is in sight.
    void follow_in_sight(const std::function<void()>& refresh);
    void show_when(QWidget* field, const std::function<bool()>& condition);
    /// `label` names the change in the history.
    void change(const QString& label, const std::function<void(Section&)>& edit) const;

    template <typename Access>
    QCheckBox* add_check(const QString& label, const QString& name, Access access) {
        return add_check(
            label, name, [this, access] { return access(workspace_.section()); },
            [this, access, label](bool on) {
                change(setting_text(label, on ? Ui::tr("on") : Ui::tr("off")),
                       [&](Section& section) { access(section) = on; });
            });
    }
    QCheckBox* add_check(const QString& label, const QString& name, const std::function<bool()>& get,
                         const std::function<void(bool)>& set);
    QCheckBox* add_view_check(const QString& label, const QString& name, bool ViewOptions::*option);

    template <typename Access>
    QComboBox* add_choice(const QString& label, const QString& name, const QStringList& items, Access access) {
        return add_choice(
            label, name, items, [this, access] { return static_cast<int>(access(workspace_.section())); },
            [this, access, label, items](int index) {
                change(setting_text(label, items.at(index)), [&](Section& section) {
                    access(section) = static_cast<std::remove_reference_t<decltype(access(section))>>(index);
                });
            });
    }
    QComboBox* add_choice(const QString& label, const QString& name, const QStringList& items,
                          const std::function<int()>& get, const std::function<void(int)>& set);

    Field* add_text(const QString& label, const QString& name, const QString& help, const Show& show,
                    const Take& take);
    /// A field for what is no part of the section.
    Field* add_field(const QString& label, const QString& name, const QString& help,
                     const std::function<QString()>& show, const Field::Take& take);

    /// A length in the profile's unit that may be left empty for its default.
    template <typename Access>
    Field* add_optional_length(const QString& label, const QString& name, const QString& help, Access access) {
        Field* field = add_text(
            label, name, help,
            [access](const Section& s) {
                return access(s) ? exact_text(Length{*access(s), millimetres_in(s.measured.unit) ? s.measured.unit
                                                                                                 : Unit::none})
                                 : QString();
            },
            [access](Section& s, const QString& text) {
                access(s) = text.isEmpty() ? std::nullopt
                                           : std::optional(length_on(s.measured, typed_length(text, &s.measured)));
            });
        field->setPlaceholderText(Ui::tr("automatic"));
        return field;
    }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Workspace& workspace_;
    QGridLayout* grid_;
    std::vector<std::function<void()>> in_sight_;
    bool behind_ = true;
};

} // namespace batten::ui
