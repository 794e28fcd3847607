#include "core/geometry/transforms.h"
#include "core/io/files.h"
#include "core/model/edits/marks.h"
#include "core/model/edits/placement.h"
#include "core/model/edits/point_edits.h"
#include "core/model/fairing.h"
#include "core/model/shape/deflection.h"
#include "core/model/shape/shape.h"
#include "tests/ui/window_fixture.h"

namespace batten::ui {
namespace {

// One of the things that a user does to a section, chosen and sized at random.
std::function<void(Section&)> random_edit(test::Random& random, size_t count) {
    const auto point = static_cast<size_t>(random.between(2, static_cast<double>(count) - 2));
    const double share = random.between(0, 1);
    const std::vector<std::function<void(Section&)>> edits{
        [=](Section& s) {
            s.fairing.tolerance = {ToleranceKind::percent_of_chord, 0.005 + 0.1 * share};
        },
        [=](Section& s) {
            s.fairing.tolerance = {ToleranceKind::length, (0.0001 + 0.001 * share) * chord_of(s.measured)};
        },
        [=](Section& s) { s.fairing.method = share < 0.7 ? Method::optimal : Method::release; },
        [=](Section& s) { toggle(s.fairing.anchors, {point}); },
        [=](Section& s) {
            set_own_tolerance(s, {point, point + 1}, Tolerance{ToleranceKind::percent_of_chord, 0.01});
        },
        [=](Section& s) {
            move_points(s, smooth_shift(s, {point}, {0, 2e-4 * share * chord_of(s.measured)}, 0));
        },
        [=](Section& s) { insert_after(s, {point}); },
        [=](Section& s) { delete_points(s, {point}); },
        [=](Section& s) { rotate(s, 40 * share - 20); },
        [=](Section& s) {
            scale_to_chord(s, {50 + 900 * share, Unit::millimetre});
        },
        [](Section& s) { normalise(s); },
        [](Section& s) { flip(s); },
        [=](Section& s) {
            const Points polygon = shape_spline(s).control_points();
            const size_t control = 1 + point % (polygon.size() - 2);
            move_control_point(s, control, polygon[control] + Point{0, 3e-4 * share * chord_of(s.measured)});
        },
        [=](Section& s) { s.fit.degree = share < 0.5 ? 3 : 5; },
        [=](Section& s) { s.fairing.objective = objective_names.at(point % objective_names.size()).first; },
        [=](Section& s) { set_deflection(s, {share < 0.3 ? 0 : 30 * share - 15}); },
        accept_as_baseline};
    return edits[static_cast<size_t>(random.between(0, static_cast<double>(edits.size())))];
}

void expect_promises_kept(const Section& before, const Section& after) {
    EXPECT_EQ(after.measured, before.measured);
    const Band band = make_band(after.measured, after.fairing);
    for (size_t i = 0; i < band.size(); ++i) {
        EXPECT_TRUE(band[i].anchored || within(distance(after.working[i], after.measured.points[i]), band[i].limit))
            << i;
    }
    for (const size_t anchor : after.fairing.anchors) {
        EXPECT_EQ(after.working[anchor], before.working[anchor]);
    }
    // The same from a section that has no past but its anchors.
    Section fresh = Section::from(before.measured);
    fresh.fairing = before.fairing;
    fresh.fit = before.fit;
    for (size_t i = 0; i < band.size(); ++i) {
        fresh.working[i] = band[i].anchored ? after.working[i] : fresh.working[i];
    }
    fair_section(fresh);
    EXPECT_EQ(fresh.working, after.working);
}

TEST(Sessions, KeepThePromisesAfterEveryStep) {
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
        test::Random random(seed);
        Document document(
            Design::of(Section::from(test::noisy_naca(seed % 2 == 0 ? "4412" : "0012", 26, 2e-4, seed))));
        std::vector<Section> states{document.section()};
        for (int step = 0; step < 40; ++step) {
            SCOPED_TRACE(testing::Message() << "seed " << seed << ", step " << step);
            const double action = random.between(0, 1);
            const Section before = document.section();
            if (action < 0.15) {
                document.go_to(static_cast<size_t>(random.between(0, static_cast<double>(states.size()))));
                ASSERT_TRUE(document.section() == states.at(document.history().done()));
            } else if (action < 0.25) {
                Diagnostics notes;
                document.replace(parse_design(design_text(document.design()), notes));
                ASSERT_TRUE(notes.empty() && document.section() == before);
                states = {before};
            } else if (action < 0.5) {
                ASSERT_TRUE(document.edit("Fair", [](Section& section) { fair_section(section); }));
                expect_promises_kept(before, document.section());
            } else if (!document.edit("Edit", random_edit(random, before.working.size()))) {
                ASSERT_TRUE(document.section() == before);
            }
            if (action >= 0.25 && !(document.section() == before)) {
                states.resize(document.history().done());
                states.push_back(document.section());
            }
        }
    }
}

class Sequences : public Window {
protected:
    void take_a_random_step(test::Random& random) {
        const double action = random.between(0, 1);
        if (action < 0.12) {
            trigger(action < 0.08 ? "undo" : "redo");
        } else if (action < 0.35) {
            fair_to_the_end();
        } else if (action < 0.42) {
            document().select({8, 9, 10, 11, 12, 13});
            trigger("fairSelection");
            click("toEnd");
        } else {
            document().edit("Edit", random_edit(random, project().working.size()));
        }
    }

    // With a deflection, that is the bold line.
    std::shared_ptr<const SplineStudy> exported_curve() {
        if (!project().deflection.is_set()) {
            return shown_curve();
        }
        wait_for([&] { return results().flown() != nullptr && results().flown_is_current(); });
        return results().flown()->shape;
    }

    void expect_counts_in_the_status_bar() {
        const SplineAssessment counts = shown_curve()->assessment;
        const QRegularExpression told(QString(R"(^inflections (\d+ → )?%1 · extrema (\d+ → )?%2 ·)")
                                          .arg(counts.inflections)
                                          .arg(counts.extrema));
        EXPECT_TRUE(status().contains(told)) << status().toStdString();
    }

    // The dialog has its own tests; this is the job that it starts.
    void expect_exported_as_shown(Format format) {
        SCOPED_TRACE(name_in(format_names, format));
        const auto curve = exported_curve();
        const auto file = path("shape" + qs(extension_of(format)));
        workspace().tasks.write(
            window.get(), qs(file.string()), [file, format, section = project()](const JobControl&) {
                return Written{deliver_section(file, section, {.format = format, .lean_spline = true})};
            });
        finish();
        ASSERT_TRUE(message().startsWith("Written")) << message().toStdString();
        Points read = read_profile(file, {.as_drawn = true}).profile.points;
        if (format == Format::svg) {
            // It has its own origin, and draws a chord of 1 as 100 mm.
            const double scale = project().measured.unit == Unit::none ? 0.01 : 1;
            read = Frame{trailing_edge(curve->curve) - scale * trailing_edge(read), {scale, 0}}.to_world(read);
        }
        EXPECT_LT(farthest_off(read, curve->curve), shape_agreement * chord_of(project().measured));
        EXPECT_GE(read.size(), project().working.size() / 2);
        if (writes_curve(format, {})) {
            const QString counts = counts_text(curve->assessment.inflections, curve->assessment.extrema, 0);
            EXPECT_TRUE(message().contains(counts)) << message().toStdString() << " for " << counts.toStdString();
        }
    }

    /// Kulfan's weights are left out: they are a fit, and state their own error.
    void run(std::uint64_t seed, int steps, bool with_other_programs) {
        test::Random random(seed);
        Profile start = scaled_to_chord(test::noisy_naca(seed % 2 == 0 ? "4412" : "0012", 26, 2e-4, seed),
                                        {200, Unit::millimetre});
        load(start);
        for (int step = 0; step < steps; ++step) {
            take_a_random_step(random);
            SCOPED_TRACE(testing::Message() << "seed " << seed << ", step " << step);
            expect_counts_in_the_status_bar();
            for (const Format format : {Format::dxf, Format::dxf_r12, Format::svg, Format::csv, Format::tsv,
                                        Format::selig, Format::lednicer, Format::solidworks}) {
                expect_exported_as_shown(format);
            }
            if (with_other_programs) {
                expect_exported_as_shown(Format::step);
                expect_exported_as_shown(Format::iges);
                const QString report = report_text().simplified();
                EXPECT_TRUE(report.contains(workspace().scene().summary())) << report.left(400).toStdString();
            }
        }
    }
};

TEST_F(Sequences, EveryExportAndCountIsThatOfTheCurveOnTheScreen) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        run(seed, 10, false);
    }
}

TEST_F(Sequences, SoAreStepIgesAndTheReport) {
    run(4, 8, true);
}

} // namespace
} // namespace batten::ui
