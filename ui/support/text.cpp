#include "ui/support/text.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace batten::ui {

QString text_of(const Diagnostics& messages) {
    return qs(to_text(messages, [](Code code) {
        return QCoreApplication::translate("Engine", english_pattern(code)).toStdString();
    }));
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
