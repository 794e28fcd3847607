#include "core/geometry/polyline.h"
#include "core/io/cad/cad_files.h"

#include <gtest/gtest.h>

#include <random>

namespace batten {
namespace {

// The parabolas y = ±h·x(1 − x) with their right ends pulled apart, and the base between those.
std::vector<BSpline> lens(double size) {
    const auto scaled = [&](const Points& points) { return Frame{{}, {size, 0}}.to_world(points); };
    const std::vector<double> knots{0, 0, 0, 1, 1, 1};
    return {{2, knots, scaled({{1, 0.01}, {0.5, 0.205}, {0, 0}}), {}},
            {2, knots, scaled({{0, 0}, {0.5, -0.205}, {1, -0.01}}), {}},
            {1, {0, 0, 1, 1}, scaled({{1, -0.01}, {1, 0.01}}), {}}};
}

std::string lens_text(CadFormat format, Unit unit = Unit::millimetre) {
    Diagnostics notes;
    return cad_curves_text(lens(250), format, "Lens", unit, notes);
}

void expect_lens(const Outline& outline, double accuracy = 1e-6) {
    EXPECT_NEAR(bounding_box(outline.points).size().x, 250, accuracy);
    EXPECT_EQ(outline.points.front(), outline.points.back());
    for (const Point p : outline.points) {
        const double x = p.x / 250;
        ASSERT_NEAR(std::abs(p.y), 250 * (0.4 * x * (1 - x) + 0.01 * x), accuracy);
    }
}

CadShapes extruded(const std::vector<BSpline>& chain) {
    CadShapes shapes;
    for (const BSpline& side : chain) {
        SplineSurface& wall =
            shapes.walls.emplace_back(SplineSurface{side.degree, 1, side.knots, {0, 0, 1, 1}, {{}, {}}});
        for (const Point p : side.control) {
            wall.rows[0].push_back({p.x, p.y, 0});
            wall.rows[1].push_back({p.x, p.y, 100});
        }
    }
    return shapes;
}

class CadFile : public testing::TestWithParam<CadFormat> {};

TEST_P(CadFile, KeepsShapeNameAndUnit) {
    for (const Unit unit :
         {Unit::millimetre, Unit::inch, Unit::metre, Unit::centimetre, Unit::foot, Unit::micrometre}) {
        const std::string text = lens_text(GetParam(), unit);
        ASSERT_EQ(cad_format_in(text), GetParam());
        const Drawing drawing = read_cad_drawing(text, GetParam());
        ASSERT_EQ(drawing.outlines.size(), 1U);
        EXPECT_EQ(drawing.title, "Lens");
        EXPECT_EQ(drawing.outlines[0].unit, unit);
        expect_lens(drawing.outlines[0]);
    }
}

TEST(StepFile, KeepsTheLettersOfANameAndMayStartWithAComment) {
    Diagnostics notes;
    const std::string name = "Höhenruder Крыло d'a\\b";
    const std::string text = cad_curves_text(lens(100), CadFormat::step, name, Unit::millimetre, notes);
    EXPECT_NE(text.find(R"(FILE_NAME('H\X2\00F6\X0\hen)"), std::string::npos);
    const std::string commented = "\n/* " + std::string(300, 'x') + " */\n" + text;
    ASSERT_EQ(cad_format_in(commented), CadFormat::step);
    EXPECT_EQ(read_cad_drawing(commented, CadFormat::step).title, name);
}

TEST_P(CadFile, SaysWhenThereIsNoUnit) {
    Diagnostics notes;
    const std::string text = cad_curves_text(lens(1), GetParam(), "", Unit::none, notes);
    ASSERT_EQ(notes.size(), 1U);
    EXPECT_EQ(notes[0].code, Code::cad_without_unit);
    EXPECT_EQ(read_cad_drawing(text, GetParam()).outlines.at(0).unit, Unit::millimetre);
}

TEST_P(CadFile, AnExtrusionOpensAsItsProfile) {
    Drawing drawing = read_cad_drawing(cad_text(extruded(lens(250)), GetParam()), GetParam());
    const size_t chosen = choose_outline(drawing.outlines, {}).chosen_outline;
    expect_lens(drawing.outlines[chosen], 1e-5);
}

TEST_P(CadFile, RefusesWallsThatDoNotClose) {
    CadShapes shapes = extruded(lens(250));
    shapes.walls.pop_back();
    try {
        cad_text(shapes, GetParam());
        ADD_FAILURE();
    } catch (const Error& error) {
        EXPECT_EQ(error.code(), Code::cad_invalid_solid);
    }
}

TEST_P(CadFile, ALostLineGivesAnErrorOrTheWholeShape) {
    const std::string text = lens_text(GetParam());
    EXPECT_THROW(read_cad_drawing(text.substr(0, text.size() / 2), GetParam()), Error);
    std::mt19937 random(1);
    size_t refused = 0;
    for (int trial = 0; trial < 12; ++trial) {
        const size_t start = text.rfind('\n', text.size() / 3 + random() % (text.size() / 2)) + 1;
        const std::string damaged = text.substr(0, start) + text.substr(text.find('\n', start) + 1);
        try {
            expect_lens(read_cad_drawing(damaged, GetParam()).outlines.at(0));
        } catch (const Error&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, 5U);
}

TEST_P(CadFile, CanBeStopped) {
    const std::string text = lens_text(GetParam());
    const std::stop_source source;
    source.request_stop();
    EXPECT_THROW(read_cad_drawing(text, GetParam(), {source.get_token(), {}}), Cancelled);
}

INSTANTIATE_TEST_SUITE_P(Formats, CadFile, testing::Values(CadFormat::step, CadFormat::iges),
                         [](const auto& test) { return test.param == CadFormat::step ? "Step" : "Iges"; });

} // namespace

} // namespace batten
