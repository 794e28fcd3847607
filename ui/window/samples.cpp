#include "ui/window/samples.h"

#include "core/airfoil/naca.h"
#include "core/transition/rebuild.h"
#include "ui/support/text.h"

#include <QFile>

namespace batten::ui {
namespace {

std::string resource(const char* name) {
    QFile file(QString(":/samples/") + name);
    file.open(QIODevice::ReadOnly);
    return file.readAll().toStdString();
}

Project table(const char* name) {
    return Project::from(open_profile(name, resource(name)).profile);
}

// Old tables are rounded like this, which alone is enough to spoil the curvature.
Project rounded_section() {
    Profile section = naca_section("4412", {51});
    section.name += " (0.1 mm)";
    section.unit = Unit::millimetre;
    for (Point& p : section.points) {
        p = Point{std::round(2500 * p.x), std::round(2500 * p.y)} / 10;
    }
    return Project::from(section);
}

} // namespace

std::vector<Sample> samples() {
    return {{Ui::tr("Vertical tail, measured"), [] { return parse_project(resource("tail.batten")); }},
            {Ui::tr("NACA 4412, rounded to 0.1 mm"), rounded_section},
            {Ui::tr("Spiral of %1 points").arg(10), [] { return table("spiral-10.csv"); }},
            {Ui::tr("Spiral of %1 points").arg(19), [] { return table("spiral-19.csv"); }},
            {Ui::tr("De Laval nozzle wall"), [] { return Project::from(laval_nozzle()); }}};
}

} // namespace batten::ui
