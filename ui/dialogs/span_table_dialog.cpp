#include "core/io/files.h"
#include "core/io/table/span_csv.h"
#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

#include <QHeaderView>

namespace batten::ui {

void show_span_table(QWidget* parent, Workspace& workspace) {
    const ContourStudy* study = workspace.results.contour.get();
    const Profile profile = workspace.scene().shown;
    if (study == nullptr || study->table.size() + 1 != profile.points.size()) {
        return;
    }
    const std::vector<SpanAnalysis> spans = study->table;
    FormDialog dialog(parent, with_unit(Ui::tr("Table of spans"), profile.unit));
    QTableWidget* table = figure_table({Ui::tr("Span"), "h", "δ", "H", "Hᵗ", "Δ", "Δᵗ", "f"}, "spanTable");
    for (const SpanAnalysis& span : spans) {
        QStringList cells{QString::number(table->rowCount() + 1)};
        for (const auto value : {std::optional(span.chord), span.area_width, span.chord_height, span.tangent_height,
                                 span.chord_error, span.tangent_error, span.deflection}) {
            cells.append(value ? number_text(*value, 5) : "–");
        }
        set_row(*table, table->rowCount(), cells);
    }
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->setMinimumSize(830, 340);
    dialog.form().addRow(table);
    dialog.form().addRow(
        plain_label(Ui::tr("h: chord. δ: width of the monotone area. H, Hᵗ: heights of the chord and tangent "
                           "triangles. Δ, Δᵗ: error bounds in them. f: the contour's deflection.")));
    dialog.ok_button().setText(Ui::tr("Export CSV…"));
    if (dialog.exec() == QDialog::Accepted) {
        const QString path =
            ask_save_path(parent, dialog.windowTitle(), qs(profile.name) + " spans", {"CSV (*.csv)"});
        workspace.tasks.write(parent, path, [=](const JobControl&) {
            write_file(to_path(path), span_table_csv(profile, spans));
            return Written();
        });
    }
}

} // namespace batten::ui
