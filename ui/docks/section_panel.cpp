#include "ui/docks/docks.h"
#include "ui/docks/panel.h"

#include <QHeaderView>

namespace batten::ui {

QWidget* section_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    QTableWidget* table = figure_table({{}, Ui::tr("Measured"), Ui::tr("Current")}, "sectionTable");
    table->setMinimumHeight(12 * table->verticalHeader()->defaultSectionSize());
    QLabel* change = plain_label({}, "pressureChange");
    panel->add_text(
        Ui::tr("Angle of attack") + " (°)", "alpha", {},
        [](const Section& s) { return exact_text(s.flow.alpha_degrees); },
        [](Section& s, const QString& text) { s.flow.alpha_degrees = number_between(text, -90, 90); });
    panel->add_row(table);
    panel->add_row(change);
    panel->follow_in_sight([=, &workspace] {
        Results& results = workspace.results;
        const auto* properties = results.properties.get();
        const bool has_measured = !workspace.section().scan.recovered;
        const Pressure* before = has_measured ? results.measured_pressure.get() : nullptr;
        table->setColumnHidden(1, !has_measured);
        const Pressure* now = results.pressure.get();
        std::vector<QStringList> rows =
            properties != nullptr
                ? property_rows(*properties, workspace.scene().told_unit(), workspace.scene().told_scale())
                : std::vector<QStringList>();
        change->setText(results.pressure.problem());
        if (properties != nullptr && now != nullptr) {
            for (const auto& [name, field] :
                 {std::pair{Ui::tr("cl, inviscid"), &Pressure::cl}, {Ui::tr("cm, inviscid"), &Pressure::cm}}) {
                rows.push_back({name, before != nullptr ? QString::number(before->*field, 'f', 4) : QString(),
                                QString::number(now->*field, 'f', 4)});
            }
        }
        if (before != nullptr && now != nullptr) {
            change->setText(Ui::tr("Change, inviscid: cl %1, cm %2")
                                .arg(QString::asprintf("%+.4f", now->cl - before->cl),
                                     QString::asprintf("%+.4f", now->cm - before->cm)));
        }
        table->setRowCount(0);
        for (const QStringList& row : rows) {
            set_row(*table, table->rowCount(), row);
        }
        fit_columns(*table);
    });
    return panel;
}

} // namespace batten::ui
