#pragma once

#include "ui/support/field.h"

#include <QDialog>

class QCheckBox;
class QFormLayout;
class QLabel;

namespace batten::ui {

/// A few fields above OK and Cancel. While a field is refused, the reason shows and OK is off.
/// The variables that fields write to must outlive the dialog's run.
class FormDialog : public QDialog {
public:
    FormDialog(QWidget* parent, const QString& title);

    [[nodiscard]] QFormLayout& form() const { return *form_; }
    [[nodiscard]] QPushButton& ok_button() const { return *ok_; }
    /// Holds OK back for a reason of the dialog's own.
    void set_ready(bool ready);
    [[nodiscard]] bool fields_are_sound() const;
    /// For a dialog that has nothing to accept.
    void offer_only_close();

    /// The rows that are added between these two are folded away under a button.
    void begin_fold(const QString& title, const QString& name);
    void end_fold();
    /// For the row of any control, folded or not.
    void show_row(QWidget* control, bool shown);

    /// A field that is judged as it is typed, and that the caller places.
    Field* make_field(const QString& label, const QString& name, const QString& text, const Field::Take& take);
    Field* add_field(const QString& label, const QString& name, const QString& text, const Field::Take& take);
    Field* add_number(const QString& label, const QString& name, double& value, double least, double most);
    Field* add_count(const QString& label, const QString& name, size_t& value, size_t least, size_t most);
    Field* add_length(const QString& label, const QString& name, Length& value, const Profile* profile,
                      Sign sign = Sign::positive);
    /// An empty field means no value, which `placeholder` puts into words.
    Field* add_length(const QString& label, const QString& name, std::optional<Length>& value,
                      const QString& placeholder, const Profile* profile, Sign sign = Sign::positive);
    QCheckBox* add_check(const QString& label, bool& value, const QString& name = {});

    /// Called after a field or a check box has taken a value.
    std::function<void()> on_change;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void judge();

    QFormLayout* form_;
    QFormLayout* unfolded_ = nullptr;
    QLabel* problem_;
    QPushButton* ok_;
    std::vector<std::pair<QString, Field*>> fields_;
    bool ready_ = true;
};

} // namespace batten::ui
