#include "app/python/sections.h"

#include "app/cli/batch_command.h"
#include "app/cli/body_options.h"
#include "app/cli/compare.h"
#include "app/cli/convert.h"
#include "app/cli/inspect.h"
#include "app/python/calls.h"
#include "core/airfoil/naca.h"
#include "core/io/encoding.h"
#include "core/io/table/writer.h"
#include "core/model/comparing.h"
#include "core/model/edits/placement.h"
#include "core/model/shape/deflection.h"
#include "core/model/shape/shape.h"

#include <nlohmann/json.hpp>
#include <pybind11/numpy.h>
#include <pybind11/stl.h>

namespace batten::python {
namespace {

namespace py = pybind11;
using cli::Json;
using cli::Overrides;
using Array = py::array_t<double, py::array::c_style | py::array::forcecast>;

// A new section, and the report of the call that made it.
using Made = std::pair<OpenedFile, std::string>;

Made made_with(OpenedFile opened, const Diagnostics& notes) {
    return {std::move(opened), json_text(Json{{"messages", cli::to_json(notes)}})};
}

Array array_of(std::span<const double> values) {
    return Array(static_cast<py::ssize_t>(values.size()), values.data());
}

Array array_of(PointSpan points) {
    Array table({points.size(), size_t{2}});
    double* cell = table.mutable_data();
    for (const Point p : points) {
        *cell++ = p.x;
        *cell++ = p.y;
    }
    return table;
}

cli::Option chord_option(std::optional<Length>& chord) {
    return {"--chord", "LENGTH", {}, [&chord](const std::string& text) { chord = cli::to_length(text); }};
}

template <typename Open>
Made opened_by(const Keywords& keywords, const Open& open) {
    Overrides<ReadOptions> read;
    Overrides<Section> changes;
    take_keywords(cli::joined({cli::read_options(read),
                               cli::cut_options(read),
                               cli::corner_options(changes),
                               {read.option(
                                   "--scan", "", {}, [](const std::string&) { return CloudReading::if_scan; },
                                   [](ReadOptions& options, CloudReading clouds) { options.clouds = clouds; })}}),
                  keywords);
    return interruptibly([&](const JobControl& control) {
        OpenedFile opened = open(read.applied_to({.clouds = CloudReading::if_unordered}), control);
        configure_opened(opened, [&](Section& section) { changes.apply_to(section); });
        const Diagnostics notes = opened.notes;
        return made_with(std::move(opened), notes);
    });
}

Made open_path(const std::string& path, const Keywords& keywords) {
    return opened_by(keywords, [&](const ReadOptions& options, const JobControl& control) {
        return open_file(path, options, control);
    });
}

// The reader finds the order, the nose and the corners, so an array gets the same ones as its file would.
Made section_of(const Array& table, const std::string& name, const Keywords& keywords) {
    const auto cells = table.unchecked<2>();
    Points points;
    for (py::ssize_t row = 0; row < cells.shape(0); ++row) {
        if (!std::isfinite(cells(row, 0) + cells(row, 1))) {
            throw Error(Code::point_not_finite, points.size() + 1);
        }
        points.push_back({cells(row, 0), cells(row, 1)});
    }
    return opened_by(keywords, [&](const ReadOptions& options, const JobControl& control) {
        const std::string text = table_text(coordinate_columns(points, Unit::none));
        // Without its header, a line's number is its point's.
        OpenedFile opened = open_contents({}, std::string_view(text).substr(text.find('\n') + 1), options, control);
        opened.project.measured.name = plain_line(name);
        return opened;
    });
}

Made job_on(const OpenedFile& given, bool fit, const Keywords& keywords) {
    Overrides<FairingSettings> settings;
    Overrides<Section> changes;
    Overrides<ExportOptions> write;
    std::optional<Length> chord;
    take_keywords(cli::joined({cli::fairing_options(settings),
                               cli::curve_options(changes),
                               {chord_option(chord)},
                               fit ? cli::joined({cli::spline_options(write), {cli::count_option(changes)}})
                                   : std::vector<cli::Option>()}),
                  keywords);
    return interruptibly([&](const JobControl& control) -> Made {
        OpenedFile opened = given;
        Section& section = opened.project;
        const bool scales_first = chord && !section.scan.unordered;
        if (scales_first) {
            scale_to_chord(section, *chord);
        }
        changes.apply_to(section);
        settings.apply_to(section.fairing);
        write.apply_to(section.export_options);
        section.export_options.lean_spline = fit;
        section.fit.degree = write.applied_to({}).spline_degree.value_or(section.fit.degree);
        const BatchJob job = fit ? BatchJob::fit : BatchJob::fair;
        BatchOutcome outcome = run_job(section, job, true, control);
        if (chord && !scales_first && !outcome.obstacle) {
            scale_to_chord(section, *chord);
        }
        outcome.item.input = section.source;
        name_file(outcome.messages, section.source);
        return {std::move(opened), json_text(cli::outcome_json(outcome, job))};
    });
}

Made converted(const OpenedFile& given, const OpenedFile* other, const Keywords& keywords) {
    cli::Operations operations;
    Overrides<Section> changes;
    std::optional<Length> chord;
    take_keywords(cli::joined({operations.options(), cli::curve_options(changes), {chord_option(chord)}}),
                  keywords);
    if (other != nullptr) {
        operations.other = other->project;
    }
    operations.check_usage();
    return interruptibly([&](const JobControl& control) {
        OpenedFile opened = given;
        changes.apply_to(opened.project);
        const Diagnostics notes = operations.apply_to(opened.project, chord, control);
        if (chord) {
            scale_to_chord(opened.project, *chord);
        }
        return made_with(std::move(opened), notes);
    });
}

std::string save_section(const OpenedFile& opened, const std::string& path, const Keywords& keywords) {
    Overrides<ExportOptions> write;
    take_keywords(cli::output_form_options(write), keywords);
    return json_text(
        interruptibly([&](const JobControl& control) { return cli::write_output(path, opened, write, control); }));
}

py::tuple compared(const OpenedFile& measured, const OpenedFile& nominal, const Keywords& keywords) {
    Overrides<ComparisonSettings> settings;
    Overrides<FairingSettings> fairing;
    take_keywords(cli::joined({cli::comparison_options(settings), {cli::probe_option(fairing)}}), keywords);
    Section section = measured.project;
    settings.apply_to(section.comparison);
    fairing.apply_to(section.fairing);
    const Comparison comparison = interruptibly([&](const JobControl& control) {
        set_nominal(section, deflected(nominal.project, control).working_profile());
        return compare_section(section, control);
    });
    Points points;
    std::vector<double> deviations;
    for (const PointDeviation& found : comparison.deviations) {
        points.push_back(section.measured.points[found.point]);
        deviations.push_back(found.deviation);
    }
    return py::make_tuple(json_text(cli::comparison_json(comparison, section)), array_of(points),
                          array_of(deviations));
}

Section as_exported(const OpenedFile& opened) {
    return interruptibly([&](const JobControl& control) { return deflected(opened.project, control); });
}

py::list curve_of(const OpenedFile& opened) {
    py::list pieces;
    for (const BSpline& piece : interruptibly([&](const JobControl& control) {
             return clamped_pieces(shape_spline(deflected(opened.project, control), control));
         })) {
        pieces.append(py::make_tuple(array_of(piece.knots), array_of(piece.control), piece.degree));
    }
    return pieces;
}

} // namespace

void add_sections(py::module_& module) {
    py::class_<OpenedFile>(module, "Section")
        .def_property_readonly("name", [](const OpenedFile& opened) { return opened.project.measured.name; })
        .def_property_readonly(
            "unit", [](const OpenedFile& opened) { return name_in(unit_names, opened.project.measured.unit); })
        .def("points", [](const OpenedFile& opened) { return array_of(as_exported(opened).working); })
        .def("measured", [](const OpenedFile& opened) { return array_of(as_exported(opened).measured.points); })
        .def("curve", curve_of)
        .def("inspect",
             [](const OpenedFile& opened) {
                 return interruptibly(
                     [&](const JobControl&) { return json_text(cli::inspection_json(opened.project)); });
             })
        .def("run_job", job_on)
        .def("convert", converted)
        .def("save", save_section)
        .def("compare", compared);
    module.def("open", open_path);
    module.def("section_of", section_of);
    module.def("naca",
               [](const std::string& digits) { return made_with({Section::from(naca_section(digits))}, {}); });
}

} // namespace batten::python
