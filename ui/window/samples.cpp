#include "ui/window/samples.h"

#include "core/airfoil/naca.h"
#include "core/io/files.h"
#include "core/io/open.h"
#include "core/io/open_fin.h"
#include "core/transition/rebuild.h"
#include "ui/support/text.h"

#include <QFile>
#include <QTemporaryDir>

namespace batten::ui {
namespace {

std::string resource(const char* name) {
    QFile file(QString(":/samples/") + name);
    file.open(QIODevice::ReadOnly);
    return file.readAll().toStdString();
}

Design sample_file(const char* name) {
    return open_contents(name, resource(name), {.clouds = CloudReading::if_unordered}).design();
}

Design tail_for_the_optimal_method() {
    Section tail = published_tail();
    tail.fairing = {.tolerance = tail.fairing.tolerance};
    return Design::of(std::move(tail));
}

// Old tables are rounded like this, which alone is enough to spoil the curvature.
Design rounded_section() {
    Profile section = naca_section("4412", {51});
    section.name += " (0.1 mm)";
    section.unit = Unit::millimetre;
    for (Point& p : section.points) {
        p = Point{std::round(2500 * p.x), std::round(2500 * p.y)} / 10;
    }
    return Design::of(Section::from(section));
}

// A table of stations is read from the disk, since it may name files beside it.
Design sample_fin() {
    const QTemporaryDir folder;
    write_file(to_path(folder.filePath("fin.csv")), resource("fin.csv"));
    return open_fin(to_path(folder.filePath("fin.csv"))).design;
}

} // namespace

std::vector<Sample> samples() {
    return {{Ui::tr("Vertical tail, measured"), tail_for_the_optimal_method},
            {Ui::tr("NACA 4412, rounded to 0.1 mm"), rounded_section},
            {Ui::tr("Spiral of %1 points").arg(10), [] { return sample_file("spiral-10.csv"); }},
            {Ui::tr("Spiral of %1 points").arg(19), [] { return sample_file("spiral-19.csv"); }},
            {Ui::tr("De Laval nozzle wall"), [] { return Design::of(Section::from(laval_nozzle())); }},
            {Ui::tr("Scan of a wing section"), [] { return sample_file("scan.csv"); }},
            {Ui::tr("Fin"), sample_fin}};
}

Section published_tail() {
    return sample_file("tail.batten").section();
}

} // namespace batten::ui
