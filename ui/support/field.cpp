#include "ui/support/field.h"

#include "ui/support/text.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>
#include <QLocale>

namespace batten::ui {
namespace {

// A floating dock is a window of its own, but its fields count as the main window's.
const QWidget* owner_of(const QWidget& widget) {
    const QWidget* top = widget.window();
    return qobject_cast<const QDockWidget*>(top) != nullptr ? top->parentWidget()->window() : top;
}

std::vector<Field*> fields_in(const QWidget& widget) {
    std::vector<Field*> fields;
    for (QLineEdit* line : owner_of(widget)->findChildren<QLineEdit*>()) {
        if (auto* field = dynamic_cast<Field*>(line); field != nullptr && owner_of(*field) == owner_of(widget)) {
            fields.push_back(field);
        }
    }
    return fields;
}

std::string with_points_for_commas(QString text) {
    return text.replace(',', '.').toStdString();
}

} // namespace

Field::Field(const QString& name, Take take) : take_(std::move(take)) {
    setObjectName(name);
    connect(this, &QLineEdit::textEdited, this, [this] { pending_ = true; });
    connect(this, &QLineEdit::editingFinished, this, &Field::commit);
}

void Field::show_value(const QString& text) {
    if (text != shown_ || !pending_) {
        shown_ = text;
        revert();
    }
}

bool Field::commit() {
    if (!std::exchange(pending_, false)) {
        return true;
    }
    QString problem;
    try {
        take_(text().trimmed());
    } catch (const Refusal& refused) {
        problem = refused.reason;
    } catch (const Error& error) {
        problem = text_of(error.causes());
    }
    pending_ = !problem.isEmpty();
    set_problem(problem);
    return !pending_;
}

void Field::revert() {
    pending_ = false;
    if (text() != shown_) {
        setText(shown_);
        setCursorPosition(0);
    }
    if (!problem_.isEmpty()) {
        set_problem({});
    }
}

void Field::set_problem(const QString& problem) {
    problem_ = problem;
    setStyleSheet(problem.isEmpty() ? "" : "QLineEdit { border: 2px solid #D55E00; }");
    if (refusal != nullptr) {
        refusal->setText(problem);
        refusal->setVisible(!problem.isEmpty());
    }
    if (on_judged) {
        on_judged();
    }
}

// Under X11 a line edit would keep Ctrl+E and Ctrl+K for moving and deleting, and the menus would never see them.
// Once its text is taken, undo is the document's too.
bool Field::event(QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    const bool undoes = key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
    if ((undoes && !pending_) || (key != nullptr && key->modifiers() == Qt::ControlModifier &&
                                  (key->key() == Qt::Key_E || key->key() == Qt::Key_K))) {
        event->ignore();
        return true;
    }
    return QLineEdit::event(event);
}

void Field::keyPressEvent(QKeyEvent* event) {
    event->key() == Qt::Key_Escape&& pending_ && !window()->isModal() ? revert() : QLineEdit::keyPressEvent(event);
}

bool commit_fields(QWidget& widget) {
    return std::ranges::all_of(fields_in(widget), [](Field* field) {
        const bool taken = field->commit();
        if (!taken) {
            field->setFocus();
        }
        return taken;
    });
}

void revert_fields(QWidget& widget) {
    std::ranges::for_each(fields_in(widget), &Field::revert);
}

double number_between(const QString& text, double least, double most) {
    const auto number = typed_number(text);
    if (!number) {
        throw Refusal{Ui::tr("“%1” is not a number.").arg(text)};
    }
    if (*number < least || *number > most) {
        throw Refusal{Ui::tr("It must be from %1 to %2.").arg(number_text(least, 9), number_text(most, 9))};
    }
    return *number;
}

size_t count_between(const QString& text, size_t least, size_t most) {
    const double number = number_between(text, static_cast<double>(least), static_cast<double>(most));
    if (number != std::floor(number)) {
        throw Refusal{Ui::tr("“%1” is not a whole number.").arg(text)};
    }
    return static_cast<size_t>(number);
}

Length typed_length(const QString& text, const Profile* profile, Sign sign) {
    const auto length = parse_length(with_points_for_commas(text));
    if (!length) {
        throw Refusal{
            Ui::tr("“%1” is not a length. Type a number, 0.2mm or 0.05%c for percent of chord.").arg(text)};
    }
    if (sign != Sign::any && !(length->value > 0 || (sign == Sign::not_negative && length->value == 0))) {
        throw Refusal{sign == Sign::positive ? Ui::tr("The length must be above zero.")
                                             : Ui::tr("The length must not be negative.")};
    }
    if (profile != nullptr) {
        length_on(*profile, *length);
    }
    return *length;
}

Tolerance typed_tolerance(const QString& text, const Profile* profile) {
    const auto tolerance = parse_tolerance(with_points_for_commas(text));
    if (!tolerance) {
        throw Refusal{Ui::tr("“%1” is not a tolerance.").arg(text) + ' ' + tolerance_help()};
    }
    if (profile != nullptr && tolerance->kind == ToleranceKind::length) {
        length_on(*profile, {tolerance->value, tolerance->unit});
    }
    return *tolerance;
}

QString exact_text(double value) {
    return number_text(value, QLocale::FloatingPointShortest);
}

QString exact_text(Length length) {
    return exact_text(length.value) + (length.unit == Unit::percent ? "%c" : qs(symbol_of(length.unit)));
}

} // namespace batten::ui
