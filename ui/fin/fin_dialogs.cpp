#include "core/io/fin_files.h"
#include "ui/fin/fin.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSettings>

namespace batten::ui {
namespace {

struct FinOutput {
    enum class Kind { body, ribs, sections };

    Kind kind;
    QString name;
    QString extension;
};

} // namespace

Length typed_fin_length(const QString& text, Sign sign) {
    const Length length = typed_length(text, nullptr, sign);
    if (length.unit == Unit::percent) {
        throw Refusal{Ui::tr("A fin has no single chord to take percent of. Type a length such as 250mm.")};
    }
    return length;
}

std::vector<Length> typed_places(const QString& text) {
    std::vector<Length> places;
    for (const QString& word : text.split(QRegularExpression("[;\\s]+|,\\s"), Qt::SkipEmptyParts)) {
        places.push_back(typed_fin_length(word, Sign::any));
    }
    return places;
}

void export_fin(QWidget* parent, Workspace& workspace) {
    using Kind = FinOutput::Kind;
    const std::array<FinOutput, 7> outputs{{{Kind::body, Ui::tr("One solid"), "step"},
                                            {Kind::body, Ui::tr("The surfaces"), "iges"},
                                            {Kind::body, Ui::tr("A watertight mesh"), "stl"},
                                            {Kind::ribs, Ui::tr("Ribs"), "dxf"},
                                            {Kind::ribs, Ui::tr("Ribs"), "svg"},
                                            {Kind::sections, Ui::tr("Each section, on the shared knots"), "step"},
                                            {Kind::sections, Ui::tr("Each section, on the shared knots"), "dxf"}}};
    FormDialog dialog(parent, Ui::tr("Export the fin"));
    dialog.setMinimumWidth(560);
    QComboBox* choice = combo({}, "finOutput");
    for (const FinOutput& output : outputs) {
        choice->addItem(output.name + " (." + output.extension + ")");
    }
    QSettings kept;
    kept.beginGroup("finExport");
    choice->setCurrentIndex(std::clamp(kept.value("format").toInt(), 0, choice->count() - 1));
    dialog.form().addRow(Ui::tr("Format"), choice);
    std::vector<double> spans;
    double skin = 0;
    const auto take_places = [&](const QString& text) {
        spans.clear();
        std::ranges::transform(typed_places(text), std::back_inserter(spans),
                               [](Length place) { return place.in(Unit::millimetre); });
    };
    const auto take_skin = [&](const QString& text) {
        skin = typed_fin_length(text, Sign::any).in(Unit::millimetre);
    };
    Field* places =
        dialog.add_field(Ui::tr("Ribs at") + " (mm)", "ribPlaces", kept.value("ribs").toString(), take_places);
    places->setPlaceholderText(Ui::tr("the stations; or such as 0 150 300"));
    Field* thickness = dialog.add_field(Ui::tr("Thickness of the skin") + " (mm)", "skin",
                                        kept.value("skin", "0").toString(), take_skin);
    try {
        take_places(places->text());
        take_skin(thickness->text());
    } catch (const Refusal&) {
        spans.clear();
        places->show_value({});
        thickness->show_value("0");
    }
    const auto refresh = [&] {
        for (Field* field : {places, thickness}) {
            field->setEnabled(outputs.at(static_cast<size_t>(choice->currentIndex())).kind == Kind::ribs);
        }
        dialog.set_ready(true);
    };
    QObject::connect(choice, &QComboBox::currentIndexChanged, &dialog, refresh);
    refresh();
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    kept.setValue("format", choice->currentIndex());
    kept.setValue("ribs", places->text());
    kept.setValue("skin", thickness->text());
    const FinOutput& output = outputs.at(static_cast<size_t>(choice->currentIndex()));
    const QString project = QFileInfo(workspace.document.path()).completeBaseName();
    const QString path = ask_save_path(parent, dialog.windowTitle(),
                                       (project.isEmpty() ? Ui::tr("Fin") : project) + '.' + output.extension,
                                       {output.name + " (*." + output.extension + ")"});
    if (path.isEmpty() || (output.kind != Kind::body && !may_replace_set(parent, path))) {
        return;
    }
    workspace.tasks.write(
        parent, path, [=, kind = output.kind, design = workspace.document.design()](const JobControl& control) {
            const Loft made = loft(design, {}, control);
            const FinFiles files =
                kind == Kind::body ? body_file(to_path(path), made, control)
                : kind == Kind::sections
                    ? section_files(to_path(path), made, control)
                    : rib_files(to_path(path), made, spans.empty() ? made.surface.stations : spans, -skin, control);
            files.write();
            Written written{{made.notes}};
            written.delivery.notes.insert(written.delivery.notes.end(), files.notes.begin(), files.notes.end());
            for (const auto& file : files.files) {
                written.files.push_back(file.first);
            }
            return written;
        });
}

} // namespace batten::ui
