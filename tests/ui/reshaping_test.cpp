#include "core/geometry/holes.h"
#include "core/io/files.h"
#include "tests/ui/window_fixture.h"
#include "ui/charts/plot.h"

#include <QSlider>

namespace batten::ui {
namespace {

TEST_F(Window, ADeflectionIsPreviewedFlownExportedAndTakenBack) {
    load(naca_section("0012", {41}));
    enter("alpha", "0");
    const Section straight = project();
    const Point edge = Point{0.7, 0} + 0.3 * heading(radians(-5));
    trigger("deflect", {[&](QDialog& dialog) {
                in<QSlider>(dialog, "deflectionSlider").setValue(5);
                const Points& proposal = workspace().view.proposal;
                wait_for([&] { return !proposal.empty() && distance(proposal.front(), edge) < 0.002; });
                EXPECT_TRUE(project() == straight);
                accept(dialog);
            }});
    EXPECT_EQ(project().working, straight.working);
    wait_for([&] { return results().pressure.get() != nullptr && status().contains("Deflected 5°"); });
    // Thin-airfoil theory gives 0.362 for a flap of 30%; thickness adds about a tenth.
    EXPECT_NEAR(results().pressure.get()->cl, 0.40, 0.02);
    trigger("export", {accept, naming("rudder.csv")});
    EXPECT_LT(distance(read_profile(path("rudder.csv")).profile.points.front(), edge), 0.002);
    trigger("polars", {[](QDialog& dialog) {
                type(in<QLineEdit>(dialog, "firstAngle"), "0");
                type(in<QLineEdit>(dialog, "lastAngle"), "0");
                in<QPushButton>(dialog, "start").click();
                auto& table = in<QTableWidget>(dialog, "polarTable");
                wait_for([&] { return table.rowCount() == 1; });
                EXPECT_NEAR(table.item(0, 2)->text().section('/', 0, 0).toDouble(), 0.362, 0.036);
                dialog.reject();
            }});
    trigger("undo");
    EXPECT_TRUE(project() == straight);
    EXPECT_FALSE(status().contains("Deflected"));
}

TEST_F(Window, SectionsAreMixedAndAnEdgeIsRounded) {
    load(naca_section("0010", {41}));
    const Section given = project();
    export_file(path("thick.dat"), {naca_section("0018", {31})});
    trigger("mix", {naming("thick.dat"), filling("25")});
    EXPECT_NEAR(section_properties(project().working_profile()).thickness, 0.12, 3e-4);
    trigger("roundEdge", {[](QDialog& dialog) {
                type(in<QLineEdit>(dialog, "radius"), "40%c");
                wait_for([&] { return in<QLabel>(dialog, "reshapingVerdict").text().contains("too thin"); });
                EXPECT_FALSE(dynamic_cast<FormDialog&>(dialog).ok_button().isEnabled());
                filling("0.5%c")(dialog);
            }});
    EXPECT_TRUE(message().contains("The round edge takes")) << message().toStdString();
    EXPECT_LT(bounding_box(project().working).high.x, 0.99);
    EXPECT_EQ(document().history().count(), 2U);
    document().go_to(0);
    EXPECT_TRUE(project() == given);
}

TEST_F(Window, ARibsHolesAreDrawnAndItsNoseCanBeSwapped) {
    Profile rib = naca_section("0018", {41});
    load(rib);
    shown_curve();
    const QPoint rim = window->canvas().viewport().to_pixel({0.35, 0}).toPoint();
    const auto near_rim = [&] { return window->canvas().grab(QRect(rim - QPoint(2, 2), QSize(5, 5))).toImage(); };
    const QImage solid = near_rim();
    Points circle;
    for (size_t i = 0; i <= 36; ++i) {
        circle.push_back(Point{0.3, 0} + 0.05 * heading(2 * pi * ratio(i % 36, 36)));
    }
    rib.holes = {hole_through(circle)};
    load(rib);
    EXPECT_NE(near_rim(), solid);

    trigger("turnRound");
    EXPECT_GT(section_properties(project().working_profile()).thickness_position, 0.6);
    trigger("undo");
    EXPECT_EQ(project().measured, rib);
}

} // namespace
} // namespace batten::ui
