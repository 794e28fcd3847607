#include "ui/docks/panel.h"

#include <QHeaderView>

namespace batten::ui {

std::vector<QStringList> section_rows(const std::array<SectionProperties, 2>& sections,
                                      const std::optional<std::array<Pressure, 2>>& pressures, Unit unit) {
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
    if (pressures) {
        for (const auto& [name, field] :
             {std::pair{Ui::tr("cl, inviscid"), &Pressure::cl}, {Ui::tr("cm, inviscid"), &Pressure::cm}}) {
            rows.push_back({name, QString::number((*pressures)[0].*field, 'f', 4),
                            QString::number((*pressures)[1].*field, 'f', 4)});
        }
    }
    return rows;
}

QWidget* section_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    QTableWidget* table = figure_table({{}, Ui::tr("Measured"), Ui::tr("Current")}, "sectionTable");
    table->setMinimumHeight(12 * table->verticalHeader()->defaultSectionSize());
    QLabel* change = plain_label({}, "pressureChange");
    panel->add_text(
        Ui::tr("Angle of attack") + " (°)", "alpha", Ui::tr("From %1 to %2").arg(-90).arg(90),
        [](const Project& p) { return number_text(p.flow.alpha_degrees); },
        [](Project& p, const QString& text) {
            p.flow.alpha_degrees = typed_number(text).value_or(180);
            return std::abs(p.flow.alpha_degrees) <= 90;
        });
    panel->form().addRow(table);
    panel->form().addRow(change);
    panel->show_when(table, [&workspace] { return workspace.project().measured.is_airfoil(); });
    panel->follow([=, &workspace] {
        const auto& flows = workspace.pressures.value;
        table->setRowCount(0);
        for (const QStringList& row : workspace.sections.value ? section_rows(*workspace.sections.value, flows,
                                                                              workspace.project().measured.unit)
                                                               : std::vector<QStringList>()) {
            set_row(*table, table->rowCount(), row);
        }
        fit_columns(*table);
        change->setText(flows ? Ui::tr("Change, inviscid: cl %1, cm %2")
                                    .arg(QString::asprintf("%+.4f", (*flows)[1].cl - (*flows)[0].cl),
                                         QString::asprintf("%+.4f", (*flows)[1].cm - (*flows)[0].cm))
                              : workspace.pressures.problem);
    });
    return panel;
}

} // namespace batten::ui
