#include "ui/dialogs/dialogs.h"
#include "ui/support/widgets.h"

namespace batten::ui {
namespace {

struct Choice {
    Format format;
    QString name;
    QString extension;
};

} // namespace

void export_profile(QWidget* parent, Workspace& workspace) {
    if (workspace.export_task.running()) {
        show_error(parent, Ui::tr("An export is still being written."));
        return;
    }
    const std::array<Choice, 8> choices{{{Format::dxf, "DXF R2000", "dxf"},
                                         {Format::dxf_r12, "DXF R12", "dxf"},
                                         {Format::csv, "CSV", "csv"},
                                         {Format::tsv, "TSV", "tsv"},
                                         {Format::selig, "Selig", "dat"},
                                         {Format::lednicer, "Lednicer", "dat"},
                                         {Format::solidworks, "SolidWorks", "sldcrv"},
                                         {Format::svg, "SVG", "svg"}}};
    ExportOptions options = workspace.project().export_options;
    FormDialog dialog(parent, Ui::tr("Export"));
    dialog.setObjectName("exportDialog");
    dialog.setMinimumWidth(480);
    QComboBox* format = combo({}, "format");
    for (const Choice& choice : choices) {
        format->addItem(choice.name + " (." + choice.extension + ")");
        format->setCurrentIndex(choice.format == options.format ? format->count() - 1 : format->currentIndex());
    }
    QComboBox* geometry =
        combo({Ui::tr("Spline of the contour"), Ui::tr("Polyline"), Ui::tr("Circular arcs")}, "geometry");
    geometry->setCurrentIndex(static_cast<int>(options.dxf));
    dialog.form().addRow(Ui::tr("Format"), format);
    dialog.form().addRow(Ui::tr("Curve"), geometry);
    auto* chord = new QLineEdit(options.chord ? length_of(options.chord->value, options.chord->unit) : QString());
    chord->setPlaceholderText(Ui::tr("as it is; or such as 250mm"));
    dialog.form().addRow(Ui::tr("Scale to a chord"), chord);
    auto samples = static_cast<double>(options.samples.value_or(0));
    dialog.add_number(Ui::tr("Resample to points (0: no)"), samples, 0, most_points);
    const std::array<QWidget*, 3> for_tables{
        dialog.add_check(Ui::tr("Decimal commas and semicolons"), options.decimal_comma),
        dialog.add_check(Ui::tr("Curvature column"), options.curvature_column),
        dialog.add_check(Ui::tr("Deviation column"), options.deviation_column)};
    const std::array<QWidget*, 4> for_drawings{
        geometry, dialog.add_check(Ui::tr("Layer of points"), options.points_layer),
        dialog.add_check(Ui::tr("Layer of the measured profile"), options.measured_layer),
        dialog.add_check(Ui::tr("Layer of triangles"), options.triangles_layer)};
    const auto chosen = [&] { return choices.at(static_cast<size_t>(format->currentIndex())); };
    const auto refresh = [&] {
        std::for_each(for_tables.begin(), for_tables.end(),
                      [&](QWidget* field) { field->setEnabled(chosen().extension.endsWith("sv")); });
        std::for_each(for_drawings.begin(), for_drawings.end(),
                      [&](QWidget* field) { field->setEnabled(chosen().extension == "dxf"); });
        options.chord = parse_length(chord->text().replace(',', '.').toStdString());
        dialog.ok_button().setEnabled(chord->text().isEmpty() || (options.chord && options.chord->value > 0));
    };
    QObject::connect(format, &QComboBox::currentIndexChanged, &dialog, refresh);
    QObject::connect(chord, &QLineEdit::textChanged, &dialog, refresh);
    refresh();
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString path = ask_save_path(parent, Ui::tr("Export as"),
                                       qs(workspace.project().measured.name) + " faired." + chosen().extension,
                                       {chosen().name + " (*." + chosen().extension + ")"});
    if (path.isEmpty()) {
        return;
    }
    options.format = chosen().format;
    options.dxf = static_cast<DxfGeometry>(geometry->currentIndex());
    options.samples = samples >= 1 ? std::optional(static_cast<size_t>(samples)) : std::nullopt;
    workspace.document.edit(Ui::tr("Change settings"), [&](Project& project) { project.export_options = options; });
    workspace.export_task.start(
        [project = workspace.project(), path, options](const JobControl& control) {
            return save_file(to_path(path), project, options, control);
        },
        [&workspace, path](const Diagnostics& notes) {
            Q_EMIT workspace.document.said((Ui::tr("Written: %1").arg(path) + '\n' + text_of(notes)).trimmed());
        },
        [parent](const QString& problem) { show_error(parent, problem); });
}

} // namespace batten::ui
