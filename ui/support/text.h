#pragma once

#include "core/contour/make_contour.h"
#include "core/fairing/settings.h"

#include <QCoreApplication>
#include <QStringList>

#include <filesystem>

/// The one translation context of the window.
struct Ui {
    Q_DECLARE_TR_FUNCTIONS(Ui)
};

namespace batten::ui {

inline QString qs(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}
inline std::filesystem::path to_path(const QString& path) {
    return path.toStdString();
}

/// Engine messages in the window's language.
QString text_of(const Diagnostics& messages);
inline QString text_of(const Diagnostic& message) {
    return text_of(Diagnostics{message});
}

inline QString length_of(double value, Unit unit) {
    return qs(length_text(value, unit));
}
inline QString number_text(double value, int digits = 4) {
    return QString::number(value, 'g', digits);
}

/// "Deviation (mm)"; `prefix` gives "1/mm".
QString with_unit(const QString& title, Unit unit, const QString& prefix = {});

/// A number as typed, with a point or a comma.
std::optional<double> typed_number(const QString& text);

/// The translated names of an enumeration's values, in their order.
QStringList method_labels();
QStringList contour_labels();
QStringList shape_labels();

/// Switches the language: "en", "de", "ru", "uk", or empty for the system's.
void install_language(const QString& code);

} // namespace batten::ui
