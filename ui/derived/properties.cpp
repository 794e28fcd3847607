#include "ui/derived/properties.h"

#include "ui/support/text.h"

namespace batten::ui {

ShapeProperties shape_properties(const Section& section) {
    const Profile now = section.working_profile();
    if (section.scan.recovered) {
        return {std::nullopt, section_properties(now)};
    }
    return {section_properties(section.measured), section_properties(now, section.measured)};
}

std::vector<QStringList> property_rows(const ShapeProperties& properties, Unit unit, double scale) {
    std::vector<QStringList> rows;
    const auto add = [&](const QString& name, double SectionProperties::*field, double factor) {
        const auto text = [&](const SectionProperties& s) {
            const double value = std::abs(s.*field) < 1e-9 * s.chord ? 0.0 : factor * s.*field;
            return std::abs(value) < 1000 ? number_text(value) : QString::number(value, 'f', 0);
        };
        rows.push_back(
            {name, properties.measured ? text(*properties.measured) : QString(), text(properties.current)});
    };
    using S = SectionProperties;
    add(with_unit(Ui::tr("Thickness"), unit), &S::thickness, scale);
    add(Ui::tr("… at % of chord"), &S::thickness_position, 100);
    add(with_unit(Ui::tr("Camber"), unit), &S::camber, scale);
    add(Ui::tr("… at % of chord"), &S::camber_position, 100);
    add(with_unit(Ui::tr("Nose radius"), unit), &S::nose_radius, scale);
    add(with_unit(Ui::tr("Edge gap"), unit), &S::trailing_edge_gap, scale);
    add(Ui::tr("Edge angle") + " (°)", &S::trailing_edge_angle, 1);
    add(with_unit(Ui::tr("Area"), unit).replace(")", "²)"), &S::area, square(scale));
    return rows;
}

} // namespace batten::ui
