#pragma once

#include "core/contour/make_contour.h"
#include "core/fairing/settings.h"
#include "core/model/lift_report.h"

#include <QCoreApplication>
#include <QStringList>

#include <cmath>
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

/// For where it is plain which file the messages are about.
Diagnostics without_file(Diagnostics messages);

/// What it means that a criterion of the stepwise method, such as "U2", fails at a point (from 1).
QString criterion_words(std::string_view criterion, size_t point);

/// "Tolerance: 0.1%c", to name a change in the history.
QString setting_text(const QString& name, const QString& value);

QString tolerance_help();
QString lift_text(const Lift& change);
/// With the largest change of the pressure, and its place.
QString flow_text(const FlowChange& change);
QString tolerance_used_text(double share);
/// Such as "*.dat", for everything that can be opened.
QStringList readable_patterns();

/// With a few digits and no exponent, and none finer than anything can be made.
QString length_of(double value, Unit unit);
inline QString number_text(double value, int digits = 4) {
    return QString::number(value, 'g', digits);
}

/// The least of 2, 5 and 10 times a power of ten that is at least `rough`.
inline double round_step(double rough) {
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    return decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
}

/// "Deviation (mm)"; `prefix` gives "1/mm".
QString with_unit(const QString& title, Unit unit, const QString& prefix = {});

/// A number as typed, with a point or a comma.
std::optional<double> typed_number(const QString& text);

/// The translated names of an enumeration's values, in their order.
QStringList method_labels();
QStringList objective_labels();
QStringList contour_labels();
QStringList shape_labels();

/// Switches the language: "en", "de", "ru", "uk", or empty for the system's.
void install_language(const QString& code);

} // namespace batten::ui
