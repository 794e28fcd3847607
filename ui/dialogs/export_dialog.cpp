#include "core/io/open.h"
#include "core/model/verdict.h"
#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

namespace batten::ui {
namespace {

constexpr std::array<std::pair<Format, const char*>, 8> export_formats{{{Format::dxf, "DXF R2000"},
                                                                        {Format::dxf_r12, "DXF R12"},
                                                                        {Format::csv, "CSV"},
                                                                        {Format::tsv, "TSV"},
                                                                        {Format::selig, "Selig"},
                                                                        {Format::lednicer, "Lednicer"},
                                                                        {Format::solidworks, "SolidWorks"},
                                                                        {Format::svg, "SVG"}}};

class ExportDialog : public FormDialog {
public:
    ExportOptions options;

    ExportDialog(QWidget* parent, Workspace& workspace)
        : FormDialog(parent, Ui::tr("Export")), options(workspace.section().export_options), workspace_(workspace) {
        setObjectName("exportDialog");
        setMinimumWidth(520);
        for (const auto& [format, name] : export_formats) {
            format_->addItem(QString(name) + " (" + qs(extension_of(format)) + ")");
            format_->setCurrentIndex(format == options.format ? format_->count() - 1 : format_->currentIndex());
        }
        geometry_->setCurrentIndex(static_cast<int>(options.dxf));
        form().addRow(Ui::tr("Format"), format_);
        if (const Playback& playback = workspace.playback; !playback.at_end()) {
            frame_ = combo(
                {Ui::tr("The final result"),
                 Ui::tr("The step that is shown, %1 of %2").arg(playback.frame()).arg(playback.steps().size())},
                "frame");
            frame_points_ = playback.points();
            form().addRow(Ui::tr("Points"), frame_);
        }
        form().addRow(Ui::tr("Curve"), geometry_);
        add_length(Ui::tr("Scale to a chord"), "chord", options.chord, Ui::tr("as it is; or such as 250mm"),
                   nullptr);
        add_field(Ui::tr("Resample to points"), "samples",
                  options.samples ? QString::number(*options.samples) : QString(),
                  [this](const QString& text) {
                      options.samples = text.isEmpty()
                                            ? std::nullopt
                                            : std::optional(count_between(text, fewest_points, most_points));
                  })
            ->setPlaceholderText(Ui::tr("the profile's own"));
        for_tables_ = {add_check(Ui::tr("Decimal commas and semicolons"), options.decimal_comma),
                       add_check(Ui::tr("Curvature column"), options.curvature_column),
                       add_check(Ui::tr("Deviation column"), options.deviation_column)};
        for_drawings_ = {geometry_, add_check(Ui::tr("Layer of points"), options.points_layer),
                         add_check(Ui::tr("Layer of the measured profile"), options.measured_layer),
                         add_check(Ui::tr("Layer of triangles"), options.triangles_layer)};
        warning_->setStyleSheet("color: " + workspace.view.theme.fault.name());
        form().addRow(warning_);
        for (QComboBox* box : findChildren<QComboBox*>()) {
            connect(box, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
        }
        refresh();
    }

    [[nodiscard]] QString filter() const {
        return QString(export_formats.at(static_cast<size_t>(format_->currentIndex())).second) + " (*" +
               qs(extension_of(*options.format)) + ")";
    }

    [[nodiscard]] std::shared_ptr<const Section> chosen_section() const {
        if (frame_ == nullptr || frame_->currentIndex() == 0) {
            return workspace_.document.snapshot();
        }
        auto section = std::make_shared<Section>(workspace_.section());
        section->working = frame_points_;
        return section;
    }

private:
    void refresh() {
        const Format format = export_formats.at(static_cast<size_t>(format_->currentIndex())).first;
        options.format = format;
        options.dxf = static_cast<DxfGeometry>(geometry_->currentIndex());
        for (QWidget* field : for_tables_) {
            form().setRowVisible(field, format == Format::csv || format == Format::tsv);
        }
        for (QWidget* field : for_drawings_) {
            form().setRowVisible(field, format == Format::dxf || format == Format::dxf_r12);
        }
        Diagnostics broken;
        std::ranges::transform(broken_promises(*chosen_section()), std::back_inserter(broken), &Finding::message);
        warning_->setText(text_of(broken));
        form().setRowVisible(warning_, !broken.empty());
        set_ready(true);
    }

    Workspace& workspace_;
    QComboBox* format_ = combo({}, "format");
    QComboBox* geometry_ =
        combo({Ui::tr("Spline of the contour"), Ui::tr("Polyline"), Ui::tr("Circular arcs")}, "geometry");
    QComboBox* frame_ = nullptr;
    Points frame_points_;
    QLabel* warning_ = plain_label({}, "exportWarning");
    std::vector<QWidget*> for_tables_;
    std::vector<QWidget*> for_drawings_;
};

} // namespace

void export_profile(QWidget* parent, Workspace& workspace) {
    Q_EMIT workspace.playback.pause_wanted();
    ExportDialog dialog(parent, workspace);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const ExportOptions options = dialog.options;
    const auto section = dialog.chosen_section();
    const QString path = ask_save_path(parent, Ui::tr("Export as"),
                                       qs(section->measured.name) + " faired" + qs(extension_of(*options.format)),
                                       {dialog.filter()});
    if (!path.isEmpty()) {
        workspace.document.edit(Ui::tr("Change settings"),
                                [&](Section& edited) { edited.export_options = options; });
        workspace.tasks.write(parent, path, [=](const JobControl& control) {
            return export_section(to_path(path), *section, options, nullptr, control);
        });
    }
}

} // namespace batten::ui
