#include "core/io/open.h"
#include "core/model/verdict.h"
#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

namespace batten::ui {
namespace {

constexpr std::array<std::pair<Format, const char*>, 11> export_formats{{{Format::dxf, "DXF R2000"},
                                                                         {Format::dxf_r12, "DXF R12"},
                                                                         {Format::csv, "CSV"},
                                                                         {Format::tsv, "TSV"},
                                                                         {Format::selig, "Selig"},
                                                                         {Format::lednicer, "Lednicer"},
                                                                         {Format::solidworks, "SolidWorks"},
                                                                         {Format::svg, "SVG"},
                                                                         {Format::step, "STEP"},
                                                                         {Format::iges, "IGES"},
                                                                         {Format::cst, "Kulfan CST"}}};

bool is_drawing(Format format) {
    return format == Format::dxf || format == Format::dxf_r12 || format == Format::svg || format == Format::step ||
           format == Format::iges;
}

class ExportDialog : public FormDialog {
public:
    ExportOptions options;

    ExportDialog(QWidget* parent, Workspace& workspace)
        : FormDialog(parent, Ui::tr("Export")), options(workspace.section().export_options), workspace_(workspace) {
        setObjectName("exportDialog");
        setMinimumWidth(520);
        // Until the user has chosen otherwise, a blunt section is closed.
        options.close_base = options.close_base || !options.format;
        for (const auto& [format, name] : export_formats) {
            format_->addItem(QString(name) + " (" + qs(extension_of(format)) + ")");
            format_->setCurrentIndex(format == options.format ? format_->count() - 1 : format_->currentIndex());
        }
        geometry_->setCurrentIndex(static_cast<int>(options.dxf));
        source_->setCurrentIndex(!options.format || options.lean_spline ? 0 : 1);
        degree_->setCurrentIndex(!options.spline_degree ? 0 : options.spline_degree == 3U ? 1 : 2);
        form().addRow(Ui::tr("Format"), format_);
        form().addRow(Ui::tr("Shape"), source_);
        form().addRow(Ui::tr("Degree"), degree_);
        form().addRow(refit_);
        if (const Playback& playback = workspace.playback; !playback.at_end()) {
            frame_ = combo(
                {Ui::tr("The final result"),
                 Ui::tr("The step that is shown, %1 of %2").arg(playback.frame()).arg(playback.steps().size())},
                "frame");
            frame_points_ = playback.points();
            form().addRow(Ui::tr("Playback"), frame_);
        }
        form().addRow(Ui::tr("Curve"), geometry_);
        add_length(Ui::tr("Scale to a chord"), "chord", options.chord, Ui::tr("as it is; or such as 250mm"),
                   nullptr);
        add_length(Ui::tr("Offset, for a skin or a kerf"), "offset", options.offset,
                   Ui::tr("none; negative goes inwards"), nullptr, Sign::any);
        add_field(Ui::tr("Number of points"), "samples",
                  options.samples ? QString::number(*options.samples) : QString(),
                  [this](const QString& text) {
                      options.samples = text.isEmpty()
                                            ? std::nullopt
                                            : std::optional(count_between(text, fewest_points, most_points));
                  })
            ->setPlaceholderText(Ui::tr("the profile's own"));
        whole_ = add_check(Ui::tr("One spline round the nose"), options.whole, "whole");
        close_ = add_check(Ui::tr("Close a blunt trailing edge"), options.close_base, "closeBase");
        split_ = add_check(Ui::tr("Two files, one for each side"), options.split_sides, "splitSides");
        for_tables_ = {add_check(Ui::tr("Decimal commas and semicolons"), options.decimal_comma),
                       add_check(Ui::tr("Curvature column"), options.curvature_column),
                       add_check(Ui::tr("Deviation column"), options.deviation_column)};
        for_drawings_ = {geometry_, add_check(Ui::tr("Layer of points"), options.points_layer),
                         add_check(Ui::tr("Layer of the measured profile"), options.measured_layer),
                         add_check(Ui::tr("Layer of triangles"), options.triangles_layer)};
        warning_->setStyleSheet("color: " + workspace.view.theme.fault.name());
        form().addRow(warning_);
        // CAD gets the lean spline, and a table the points, until the user chooses.
        connect(format_, &QComboBox::currentIndexChanged, this,
                [this, was_drawing = is_drawing(chosen_format())]() mutable {
                    if (std::exchange(was_drawing, is_drawing(chosen_format())) != is_drawing(chosen_format())) {
                        source_->setCurrentIndex(was_drawing ? 0 : 1);
                    }
                });
        // A step of the playback has points, but no spline.
        if (frame_ != nullptr) {
            connect(frame_, &QComboBox::currentIndexChanged, this,
                    [this](int step) { source_->setCurrentIndex(step == 1 ? 1 : source_->currentIndex()); });
            connect(source_, &QComboBox::currentIndexChanged, this,
                    [this](int points) { frame_->setCurrentIndex(points == 1 ? frame_->currentIndex() : 0); });
        }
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
        if (frame_ == nullptr || frame_->currentIndex() == 0 || options.lean_spline) {
            return workspace_.document.snapshot();
        }
        auto section = std::make_shared<Section>(workspace_.section());
        section->working = frame_points_;
        return section;
    }

private:
    [[nodiscard]] Format chosen_format() const {
        return export_formats.at(static_cast<size_t>(format_->currentIndex())).first;
    }

    // A spline that was fitted keeps its promises, or is fitted again.
    [[nodiscard]] Diagnostics warnings() const {
        Diagnostics broken;
        if (!options.lean_spline) {
            std::ranges::transform(broken_promises(*chosen_section()), std::back_inserter(broken),
                                   &Finding::message);
            return broken;
        }
        if (const SplineStudy* study = workspace_.results.spline();
            study != nullptr && workspace_.section().spline_edited) {
            broken = study->broken;
        }
        std::ranges::move(moves_not_in_spline(workspace_.section()), std::back_inserter(broken));
        return broken;
    }

    [[nodiscard]] bool fits_anew(Format format) const {
        const Section& section = workspace_.section();
        const size_t degree = export_degree(section, options, format);
        if (!options.lean_spline || section.spline_edited) {
            return false;
        }
        if (!section.spline) {
            return !section.scan.recovered || degree != highest_piece_degree(section.scan.recovered->curve);
        }
        const size_t own = highest_piece_degree(*section.spline);
        const SplineStudy* study = workspace_.results.spline();
        return (own != degree && own > 1) || (study != nullptr && !study->broken.empty());
    }

    void refresh() {
        const Format format = chosen_format();
        options.lean_spline = source_->currentIndex() == 0;
        options.spline_degree = std::array<std::optional<size_t>, 3>{std::nullopt, 3, 5}.at(
            static_cast<size_t>(degree_->currentIndex()));
        form().setRowVisible(degree_, options.lean_spline);

        options.format = format;
        options.dxf = static_cast<DxfGeometry>(geometry_->currentIndex());
        for (QWidget* field : for_tables_) {
            form().setRowVisible(field, format == Format::csv || format == Format::tsv);
        }
        for (QWidget* field : for_drawings_) {
            form().setRowVisible(field, format == Format::dxf || format == Format::dxf_r12);
        }
        const Profile& profile = workspace_.section().measured;
        form().setRowVisible(whole_, options.lean_spline && is_drawing(format) && profile.is_airfoil());
        form().setRowVisible(close_, !options.lean_spline && is_drawing(format) && profile.is_airfoil() &&
                                         profile.points.front() != profile.points.back());
        form().setRowVisible(split_, format == Format::solidworks && profile.is_airfoil());
        refit_->setText(Ui::tr("A spline of degree %1 will be fitted anew, within the tolerance. "
                               "It is not the curve that is shown.")
                            .arg(export_degree(workspace_.section(), options, format)));
        form().setRowVisible(refit_, fits_anew(format));
        const Diagnostics broken = warnings();
        warning_->setText(text_of(broken));
        form().setRowVisible(warning_, !broken.empty());
        set_ready(true);
    }

    Workspace& workspace_;
    QComboBox* format_ = combo({}, "format");
    QComboBox* geometry_ = combo({Ui::tr("Spline"), Ui::tr("Polyline"), Ui::tr("Circular arcs")}, "geometry");
    QComboBox* source_ = combo({Ui::tr("Lean spline"), Ui::tr("Current points, and their contour")}, "source");
    QComboBox* degree_ = combo({Ui::tr("automatic"), "3", "5"}, "splineDegree");
    QCheckBox* whole_ = nullptr;
    QCheckBox* close_ = nullptr;
    QCheckBox* split_ = nullptr;
    QComboBox* frame_ = nullptr;
    Points frame_points_;
    QLabel* refit_ = plain_label({}, "exportRefit");
    QLabel* warning_ = plain_label({}, "exportWarning");
    std::vector<QWidget*> for_tables_;
    std::vector<QWidget*> for_drawings_;
};

} // namespace

void export_profile(QWidget* parent, Workspace& workspace) {
    Q_EMIT workspace.playback.pause_wanted();
    if (workspace.section().scan.unordered) {
        show_error(parent, text_of(Diagnostic(Code::scan_not_ordered)));
        return;
    }
    ExportDialog dialog(parent, workspace);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    ExportOptions options = dialog.options;
    const auto section = dialog.chosen_section();
    const QString path = ask_save_path(parent, Ui::tr("Export as"),
                                       qs(section->measured.name) + " faired" + qs(extension_of(*options.format)),
                                       {dialog.filter()});
    // A name that is typed with another format's extension means that format.
    if (const auto named = format_of(to_path(path));
        named && named != format_of("a" + std::string(extension_of(*options.format)))) {
        options.lean_spline =
            is_drawing(*named) == is_drawing(*options.format) ? options.lean_spline : is_drawing(*named);
        options.format = named;
    }
    if (options.format == Format::project) {
        show_error(parent, Ui::tr("A project is written by Save, not by Export."));
    } else if (!path.isEmpty() &&
               (files_written(to_path(path), options).size() == 1 || may_replace_set(parent, path))) {
        workspace.document.edit(Ui::tr("Change settings"),
                                [&](Section& edited) { edited.export_options = options; });
        workspace.tasks.write(parent, path, [=](const JobControl& control) {
            return Written{deliver_section(to_path(path), *section, options, nullptr, control),
                           files_written(to_path(path), options)};
        });
    }
}

} // namespace batten::ui
