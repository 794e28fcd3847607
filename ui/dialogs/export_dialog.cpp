#include "core/io/open.h"
#include "ui/charts/plot.h"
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

// Unless the user chooses otherwise, a station is as large as it is on the fin.
std::optional<Length> chord_on_fin(const Document& document) {
    const auto scale = document.fin_scale();
    return scale ? std::optional(
                       Length{number_text(*scale * chord_of(document.section().working_profile()), 10).toDouble(),
                              Unit::millimetre})
                 : std::nullopt;
}

class ExportDialog : public FormDialog {
public:
    ExportOptions options;

    ExportDialog(QWidget* parent, Workspace& workspace)
        : FormDialog(parent, Ui::tr("Export")), options(workspace.document.export_choices()), workspace_(workspace),
          picture_(new Plot(workspace.view.theme, "exportPicture")) {
        setObjectName("exportDialog");
        setMinimumWidth(600);
        // Until the user has chosen otherwise, a blunt section is closed.
        options.close_base = options.close_base || !options.format;
        options.chord = options.chord ? options.chord : chord_on_fin(workspace.document);
        for (const auto& [format, name] : export_formats) {
            format_->addItem(QString(name) + " (" + qs(extension_of(format)) + ")");
            format_->setCurrentIndex(format == options.format ? format_->count() - 1 : format_->currentIndex());
        }
        form().addRow(Ui::tr("Format"), format_);
        add_length(Ui::tr("Scale to a chord"), "chord", options.chord, Ui::tr("as it is; or such as 250mm"),
                   nullptr);
        if (const Playback& playback = workspace.playback; !playback.at_end()) {
            frame_ = combo(
                {Ui::tr("The final result"),
                 Ui::tr("The step that is shown, %1 of %2").arg(playback.frame()).arg(playback.steps().size())},
                "frame");
            form().addRow(Ui::tr("Playback"), frame_);
        }
        picture_->setMinimumHeight(150);
        figures_->setMinimumHeight(2 * fontMetrics().lineSpacing());
        figures_->setAlignment(Qt::AlignTop);
        set_text_colour(*warning_, workspace.view.theme.fault);
        for (QWidget* widget : std::initializer_list<QWidget*>{picture_, figures_, warning_}) {
            form().addRow(widget);
        }
        begin_fold(Ui::tr("More options"), "moreExport");
        add_rarer_options();
        end_fold();
        for (QComboBox* box : findChildren<QComboBox*>()) {
            connect(box, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
        }
        on_change = [this] { refresh(); };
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
        drop_spline(*section);
        section->working = workspace_.playback.points();
        return section;
    }

private:
    void add_rarer_options() {
        // The papers' other curves through the points are exported by name.
        const ContourKind kind = workspace_.section().contour.kind;
        source_->addItem(Ui::tr("The shape"));
        if (kind != ContourKind::fair) {
            source_->addItem(Ui::tr("Through the points: %1").arg(contour_labels().at(static_cast<int>(kind))));
            source_->setCurrentIndex(options.format && !options.lean_spline ? 1 : 0);
        }
        geometry_->setCurrentIndex(static_cast<int>(options.dxf));
        degree_->setCurrentIndex(!options.spline_degree ? 0 : options.spline_degree == 3U ? 1 : 2);
        form().addRow(Ui::tr("Curve"), source_);
        form().addRow(Ui::tr("Written as"), geometry_);
        form().addRow(Ui::tr("Degree"), degree_);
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
        for_dxf_ = {geometry_, add_check(Ui::tr("Layer of points"), options.points_layer),
                    add_check(Ui::tr("Layer of the measured profile"), options.measured_layer),
                    add_check(Ui::tr("Layer of triangles"), options.triangles_layer)};
    }

    void refresh() {
        const Format format = export_formats.at(static_cast<size_t>(format_->currentIndex())).first;
        options.format = format;
        options.lean_spline = source_->currentIndex() == 0;
        options.dxf = static_cast<DxfGeometry>(geometry_->currentIndex());
        options.spline_degree = std::array<std::optional<size_t>, 3>{std::nullopt, 3, 5}.at(
            static_cast<size_t>(degree_->currentIndex()));
        for (QWidget* field : for_tables_) {
            show_row(field, format == Format::csv || format == Format::tsv);
        }
        for (QWidget* field : for_dxf_) {
            show_row(field, format == Format::dxf || format == Format::dxf_r12);
        }
        const Profile& profile = workspace_.section().measured;
        const bool splines = options.lean_spline && writes_splines(format, options);
        show_row(source_, source_->count() > 1);
        show_row(degree_, splines);
        show_row(whole_, splines && profile.is_airfoil());
        show_row(close_, !options.lean_spline && is_drawing_format(format) && profile.is_airfoil() &&
                             profile.points.front() != profile.points.back());
        show_row(split_, format == Format::solidworks && profile.is_airfoil());
        figures_->setText(Ui::tr("Working…"));
        set_ready(true);
        job_.start([section = chosen_section(), format, chosen = options](
                       const JobControl& control) { return preview_section(*section, format, chosen, control); },
                   [this](const ExportPreview& preview) { show_preview(preview); },
                   [this](const QString& problem) {
                       picture_->show_data({});
                       figures_->clear();
                       warn(problem);
                       set_ready(false);
                   });
    }

    void show_preview(const ExportPreview& preview) {
        PlotData graph{.true_scale = true};
        for (const Points& line : preview.lines) {
            graph.series.push_back(
                {{}, workspace_.view.theme.faired, line, Qt::SolidLine, preview.is_points && graph.series.empty()});
        }
        picture_->show_data(std::move(graph));
        const Exported& figures = preview.figures;
        const Point size = bounding_box(preview.lines.front()).size();
        QStringList facts{length_of(size.x, Unit::none) + " × " + length_of(size.y, preview.unit)};
        // What is folded away must not come as a surprise.
        if (options.offset) {
            facts.append(setting_text(Ui::tr("Offset"), exact_text(*options.offset)));
        }
        if (!options.lean_spline) {
            facts.append(source_->currentText());
        }
        if (const Deflection& deflection = workspace_.section().deflection; deflection.is_set()) {
            facts.append(Ui::tr("Deflected %1°").arg(number_text(deflection.degrees)));
        }
        if (preview.is_points) {
            facts.append(Ui::tr("%1 points").arg(preview.lines.front().size()));
        }
        if (figures.curve) {
            facts.append(curve_text(*figures.curve, figures.control_points, figures.uncounted_sign_changes));
        }
        figures_->setText(facts.join(" · "));
        warn(text_of(figures.notes));
    }

    void warn(const QString& text) {
        warning_->setText(text);
        warning_->setVisible(!text.isEmpty());
        set_ready(true);
    }

    Workspace& workspace_;
    Plot* picture_;
    QComboBox* format_ = combo({}, "format");
    QComboBox* geometry_ = combo({Ui::tr("Spline"), Ui::tr("Polyline"), Ui::tr("Circular arcs")}, "geometry");
    QComboBox* source_ = combo({}, "source");
    QComboBox* degree_ = combo({Ui::tr("automatic"), "3", "5"}, "splineDegree");
    QCheckBox* whole_ = nullptr;
    QCheckBox* close_ = nullptr;
    QCheckBox* split_ = nullptr;
    QComboBox* frame_ = nullptr;
    QLabel* figures_ = plain_label({}, "exportFigures");
    QLabel* warning_ = plain_label({}, "exportWarning");
    std::vector<QWidget*> for_tables_;
    std::vector<QWidget*> for_dxf_;
    Job job_;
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
    const QString suffix = section->working == section->measured.points ? "" : " faired";
    const QString path =
        ask_save_path(parent, Ui::tr("Export as"),
                      qs(section->measured.name) + suffix + qs(extension_of(*options.format)), {dialog.filter()});
    // A name that is typed with another format's extension means that format.
    if (const auto named = format_of(to_path(path)); named && !has_extension_for(to_path(path), *options.format)) {
        options.format = named;
    }
    if (options.format == Format::project) {
        show_error(parent, Ui::tr("A project is written by Save, not by Export."));
    } else if (!path.isEmpty() &&
               (files_written(to_path(path), options).size() == 1 || may_replace_set(parent, path))) {
        ExportOptions choices = options;
        choices.chord = choices.chord == chord_on_fin(workspace.document) ? std::nullopt : choices.chord;
        workspace.document.keep_export_choices(choices);
        workspace.tasks.write(parent, path, [=](const JobControl& control) {
            return Written{deliver_section(to_path(path), *section, options, nullptr, control),
                           files_written(to_path(path), options)};
        });
    }
}

} // namespace batten::ui
