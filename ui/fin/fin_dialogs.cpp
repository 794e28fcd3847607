#include "core/io/fin_files.h"
#include "ui/fin/fin.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace batten::ui {
namespace {

// A comma may be a decimal mark, so only semicolons and spaces part them.
std::vector<Length> typed_places(const QString& text) {
    std::vector<Length> places;
    for (const QString& word : text.split(QRegularExpression("[;\\s]+|,\\s"), Qt::SkipEmptyParts)) {
        places.push_back(typed_fin_length(word, Sign::any));
    }
    return places;
}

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

std::optional<FinOpenOptions> ask_fin_options(QWidget* parent, const QString& name) {
    constexpr std::array units{Unit::millimetre, Unit::centimetre, Unit::metre, Unit::inch};
    FinOpenOptions options;
    FormDialog dialog(parent, Ui::tr("Open a fin") + " – " + name);
    dialog.setMinimumWidth(520);
    dialog
        .add_field(Ui::tr("Number of stations"), "stationCount", {},
                   [&](const QString& text) {
                       options.stations =
                           text.isEmpty() ? std::nullopt : std::optional(count_between(text, 2, most_fin_stations));
                   })
        ->setPlaceholderText(Ui::tr("automatic"));
    dialog
        .add_field(Ui::tr("Or their positions"), "stationPlaces", {},
                   [&](const QString& text) { options.places = typed_places(text); })
        ->setPlaceholderText(Ui::tr("such as %1").arg("0 150 300"));
    QComboBox* direction = combo({Ui::tr("automatic"), "x", "y", "z"}, "spanDirection");
    dialog.form().addRow(Ui::tr("The span runs along"), direction);
    QComboBox* unit = combo({Ui::tr("as the file says, or else mm"), "mm", "cm", "m", "in"}, "unit");
    dialog.form().addRow(Ui::tr("Unit"), unit);
    dialog
        .add_field(Ui::tr("Tolerance"), "finTolerance", {},
                   [&](const QString& text) {
                       options.tolerance =
                           text.isEmpty() ? std::nullopt : std::optional(typed_tolerance(text, nullptr));
                   })
        ->setPlaceholderText(Ui::tr("automatic"));
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    if (const int axis = direction->currentIndex(); axis > 0) {
        options.span_direction = Point3{axis == 1 ? 1.0 : 0.0, axis == 2 ? 1.0 : 0.0, axis == 3 ? 1.0 : 0.0};
    }
    options.read.unit = unit->currentIndex() > 0
                            ? std::optional(units.at(static_cast<size_t>(unit->currentIndex() - 1)))
                            : std::nullopt;
    options.stations = options.places.empty() ? options.stations : std::nullopt;
    return options;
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
    std::vector<double> spans;
    double skin = 0;
    FormDialog dialog(parent, Ui::tr("Export the fin"));
    dialog.setMinimumWidth(560);
    QComboBox* choice = combo({}, "finOutput");
    for (const FinOutput& output : outputs) {
        choice->addItem(output.name + " (." + output.extension + ")");
    }
    dialog.form().addRow(Ui::tr("Format"), choice);
    Field* places = dialog.add_field(Ui::tr("Ribs at") + " (mm)", "ribPlaces", {}, [&](const QString& text) {
        const std::vector<Length> typed = typed_places(text);
        spans.clear();
        std::ranges::transform(typed, std::back_inserter(spans),
                               [](Length place) { return place.in(Unit::millimetre); });
    });
    places->setPlaceholderText(Ui::tr("the stations; or such as 0 150 300"));
    Field* thickness =
        dialog.add_field(Ui::tr("Thickness of the skin") + " (mm)", "skin", "0", [&](const QString& text) {
            const std::vector<Length> typed = typed_places(text);
            skin = typed.size() == 1 ? typed.front().in(Unit::millimetre) : number_between(text, -1e9, 1e9);
        });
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
