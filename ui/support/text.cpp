#include "ui/support/text.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace batten::ui {

namespace {

// Where the engine names an option of the command line, the window names its own field.
QString pattern_of(Code code) {
    const auto in_import = [](const QString& text, const QString& field) {
        return text + ' ' + Ui::tr("See “%1” in the import preview.").arg(field);
    };
    switch (code) {
    case Code::wrong_encoding:
        return in_import(Ui::tr("It cannot be read as %1."), Ui::tr("Encoding"));
    case Code::encoding_guessed:
        return in_import(Ui::tr("Its letters were read as %1."), Ui::tr("Encoding"));
    case Code::ambiguous_decimal_mark:
        return in_import(Ui::tr("The comma in “%1” may mark decimals or thousands."), Ui::tr("Decimal mark"));
    case Code::ambiguous_columns:
        return in_import(Ui::tr("It is not clear which of the %1 columns of numbers are x and y."),
                         Ui::tr("Columns"));
    case Code::bad_rows_refused:
        return in_import(Ui::tr("Mend those rows, or leave them out."), Ui::tr("Bad rows"));
    case Code::repeats_merged:
        return in_import(Ui::tr("Repeated points were merged: %1, the first at point %2."),
                         Ui::tr("A repeated point is a corner"));
    case Code::outline_chosen:
        return in_import(Ui::tr("Outline %1 of %2 was read."), Ui::tr("Outline"));
    case Code::ambiguous_outline:
        return in_import(Ui::tr("There are %1 outlines, and none stands out."), Ui::tr("Outline"));
    default:
        return QCoreApplication::translate("Engine", english_pattern(code));
    }
}

} // namespace

QString text_of(const Diagnostics& messages) {
    return qs(to_text(messages, [](Code code) { return pattern_of(code).toStdString(); }));
}

QString with_unit(const QString& title, Unit unit, const QString& prefix) {
    return unit == Unit::none ? title : title + " (" + prefix + qs(symbol_of(unit)) + ")";
}

std::optional<double> typed_number(const QString& text) {
    return parse_number(QString(text).replace(',', '.').toStdString());
}

QStringList method_labels() {
    return {Ui::tr("Optimal"), Ui::tr("Stepwise"), Ui::tr("Release")};
}

QStringList contour_labels() {
    return {Ui::tr("Fair contour"), Ui::tr("B-spline"),      Ui::tr("Conics"),
            Ui::tr("Bézier"),       Ui::tr("Circular arcs"), Ui::tr("Integral curve")};
}

QStringList shape_labels() {
    return {Ui::tr("Convex"), Ui::tr("Concave"), Ui::tr("Straight"), Ui::tr("Monotone curvature")};
}

void install_language(const QString& code) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>("language"));
    const QString language = code.isEmpty() ? QLocale::system().name().left(2) : code;
    for (const QString& file : {QString(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_"),
                                QString(":/translations/batten_")}) {
        auto* translator = new QTranslator(application);
        translator->setObjectName("language");
        if (translator->load(file + language)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace batten::ui
