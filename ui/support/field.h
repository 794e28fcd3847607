#pragma once

#include "core/fairing/tolerance.h"
#include "core/geometry/profile.h"

#include <QLabel>
#include <QLineEdit>

namespace batten::ui {

/// Thrown with the reason why typed text cannot be taken.
struct Refusal {
    QString reason;
};

/// A text field for one value. The value is only ever read from text that the user typed, never from the text that
/// shows it. Text that is refused stays, marked, until it is mended or dropped with Escape.
class Field : public QLineEdit {
public:
    /// Takes the text, or throws Refusal or Error.
    using Take = std::function<void(const QString&)>;

    Field(const QString& name, Take take);

    /// Shows a value, unless the user is typing over that same value.
    void show_value(const QString& text);
    /// Takes pending text. False if it is refused.
    bool commit();
    void revert();
    [[nodiscard]] const QString& problem() const { return problem_; }

    /// Shows `problem`, if it is set.
    QLabel* refusal = nullptr;
    /// Called when `problem` may have changed.
    std::function<void()> on_judged;

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void set_problem(const QString& problem);

    Take take_;
    QString shown_;
    QString problem_;
    bool pending_ = false;
};

/// Commits every field of a window, and an open cell of its tables. False if one is refused: it then has the focus,
/// and has said why.
bool commit_fields(QWidget& widget);
void revert_fields(QWidget& widget);

// Readers of typed text, with a point or a comma. Each throws Refusal.

double number_between(const QString& text, double least, double most);
size_t count_between(const QString& text, size_t least, size_t most);

enum class Sign { positive, not_negative, any };

/// "0.2mm", "0.05%c" or a number in the profile's unit. With a profile, throws Error if it means nothing there.
Length typed_length(const QString& text, const Profile* profile, Sign sign = Sign::positive);
Tolerance typed_tolerance(const QString& text, const Profile* profile);

/// Text that reads back as exactly this value.
QString exact_text(double value);
QString exact_text(Length length);

} // namespace batten::ui
