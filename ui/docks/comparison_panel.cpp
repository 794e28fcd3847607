#include "core/io/files.h"
#include "core/model/comparing.h"
#include "ui/derived/comparison_text.h"
#include "ui/docks/docks.h"
#include "ui/docks/panel.h"

#include <QHeaderView>

namespace batten::ui {

QWidget* comparison_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    QLabel* verdict = panel->add_heading({});
    verdict->setObjectName("comparisonVerdict");
    panel->add_choice(
        Ui::tr("Alignment"), "alignment", alignment_labels(),
        [](auto& s) -> auto& { return s.comparison.alignment; });
    panel->add_text(
        Ui::tr("Band") + " ±", "band", {}, [](const Section& s) { return qs(to_text(s.comparison.band)); },
        [](Section& s, const QString& text) {
            const Length band = typed_length(text, &s.measured);
            s.comparison.band = band.unit == Unit::percent
                                    ? Tolerance{ToleranceKind::percent_of_chord, band.value}
                                    : Tolerance{ToleranceKind::length, band.value, band.unit};
        });
    QTableWidget* table = figure_table(comparison_headings(), "comparisonTable");
    QFont small = table->font();
    small.setPixelSize(11);
    table->setFont(small);
    table->horizontalHeader()->setFont(small);
    table->setFixedHeight(8 * table->verticalHeader()->defaultSectionSize() + 6);
    QLabel* notes = plain_label();
    QPushButton* save = button(Ui::tr("Export CSV…"), "exportComparison", [panel, &workspace] {
        const auto section = workspace.document.snapshot();
        const QString path =
            ask_save_path(panel, Ui::tr("Comparison"), qs(section->measured.name) + " comparison", {"CSV (*.csv)"});
        workspace.tasks.write(panel, path, [=](const JobControl& control) {
            write_file(to_path(path), comparison_csv(compare_section(*section, control), *section));
            return Written();
        });
    });
    panel->add_row(table);
    panel->add_view_check(Ui::tr("Show in place of the triangles"), "showComparison", &ViewOptions::comparison);
    panel->add_row(save);
    panel->add_row(notes);
    panel->follow([=, &workspace] {
        auto& result = workspace.results.comparison;
        const Comparison* comparison = workspace.section().nominal ? result.get() : nullptr;
        table->setRowCount(0);
        if (comparison == nullptr) {
            verdict->setText(result.problem().isEmpty() ? Ui::tr("Working…") : result.problem());
            notes->clear();
            return;
        }
        verdict->setText(comparison_summary(*comparison, workspace.scene()).replace(" · ", "\n"));
        set_text_colour(*verdict, comparison->passes() ? workspace.view.theme.ink : workspace.view.theme.fault);
        notes->setText(comparison_notes(*comparison));
        for (const QStringList& row : comparison_rows(*comparison, workspace.scene())) {
            set_row(*table, table->rowCount(), row);
        }
        fit_columns(*table);
    });
    return panel;
}

} // namespace batten::ui
