#include "ui/docks/docks.h"
#include "ui/docks/panel.h"

#include <QHeaderView>

namespace batten::ui {

std::vector<QStringList> section_rows(const std::array<SectionProperties, 2>& sections, Unit unit) {
    std::vector<QStringList> rows;
    const auto add = [&](const QString& name, double SectionProperties::*field, double factor = 1) {
        const auto text = [&](const SectionProperties& s) {
            return number_text(std::abs(s.*field) < 1e-9 * s.chord ? 0.0 : factor * s.*field);
        };
        rows.push_back({name, text(sections[0]), text(sections[1])});
    };
    using S = SectionProperties;
    add(with_unit(Ui::tr("Thickness"), unit), &S::thickness);
    add(Ui::tr("… at % of chord"), &S::thickness_position, 100);
    add(with_unit(Ui::tr("Camber"), unit), &S::camber);
    add(Ui::tr("… at % of chord"), &S::camber_position, 100);
    add(with_unit(Ui::tr("Nose radius"), unit), &S::nose_radius);
    add(with_unit(Ui::tr("Edge gap"), unit), &S::trailing_edge_gap);
    add(Ui::tr("Edge angle") + " (°)", &S::trailing_edge_angle);
    add(with_unit(Ui::tr("Area"), unit).replace(")", "²)"), &S::area);
    return rows;
}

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
    panel->show_when(table, [&workspace] { return workspace.section().measured.is_airfoil(); });
    panel->follow_in_sight([=, &workspace] {
        Results& results = workspace.results;
        const auto* properties = results.properties.get();
        const Pressure* before = results.measured_pressure.get();
        const Pressure* now = results.pressure.get();
        std::vector<QStringList> rows = properties != nullptr
                                            ? section_rows(*properties, workspace.section().measured.unit)
                                            : std::vector<QStringList>();
        change->setText(results.pressure.problem());
        if (properties != nullptr && before != nullptr && now != nullptr) {
            for (const auto& [name, field] :
                 {std::pair{Ui::tr("cl, inviscid"), &Pressure::cl}, {Ui::tr("cm, inviscid"), &Pressure::cm}}) {
                rows.push_back(
                    {name, QString::number(before->*field, 'f', 4), QString::number(now->*field, 'f', 4)});
            }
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
