#include "app/cli/loft.h"

#include "app/cli/body_options.h"

#include <fmt/format.h>

namespace batten::cli {
namespace {

constexpr size_t most_ribs = 1000;
constexpr Names<size_t, 2> loft_degrees{{{3, "3"}, {5, "5"}}};

std::vector<Length> to_spans(const std::string& text) {
    std::vector<Length> spans;
    std::ranges::transform(split_commas(text), std::back_inserter(spans), to_fin_length);
    return spans;
}

size_t to_count_up_to(const std::string& text, size_t most) {
    const size_t count = to_count(text);
    return expect(count >= 2 && count <= most ? std::optional(count) : std::nullopt,
                  fmt::format("a whole number from 2 to {}", most));
}

size_t fin_control_points(const Fin& fin) {
    size_t count = 0;
    for (const BSpline& side : fin.sides_of(fin.row(0))) {
        count += side.control.size() * (fin.rows.size() + fin.creases().size());
    }
    return count;
}

Json loft_json(const Loft& lofted) {
    const auto vector = [](const Point3& v) { return Json{v.x + 0.0, v.y + 0.0, v.z + 0.0}; };
    Json json{
        {"unit", "mm"},
        {"axes", {{"aft", vector(lofted.axes.x)}, {"up", vector(lofted.axes.y)}, {"span", vector(lofted.axes.z)}}},
        {"degree", lofted.surface.degree},
        {"span_degree", lofted.surface.span_degree},
        {"control_points", fin_control_points(lofted.surface)},
        {"faces", 2 + (lofted.surface.is_blunt() ? 3 : 2) * (lofted.surface.creases().size() + 1)},
        {"creases", lofted.surface.creases()},
        {"stations", Json::array()}};
    for (const LoftedStation& station : lofted.stations) {
        const CutFigures& cut = station.figures;
        json["stations"].push_back({{"section", station.name},
                                    {"span", cut.span},
                                    {"x", cut.nose.x},
                                    {"y", cut.nose.y},
                                    {"chord", cut.chord},
                                    {"twist", cut.twist_degrees},
                                    {"thickness", cut.thickness},
                                    {"max_deviation", station.max_deviation},
                                    {"rms_deviation", station.rms_deviation},
                                    {"inflections", station.inflections},
                                    {"extrema", station.extrema}});
    }
    if (const auto& mesh = lofted.mesh) {
        json["mesh"] = {{"points", mesh->points},     {"beyond_ends", mesh->beyond_ends},
                        {"min_deviation", mesh->min}, {"max_deviation", mesh->max},
                        {"rms_deviation", mesh->rms}, {"percentile_99", mesh->percentile_99},
                        {"noise", mesh->noise}};
    }
    return json;
}

void print_loft(const Loft& lofted) {
    // Without a minus before a zero.
    const auto shown = [](double value, double steps) { return std::round(value * steps) / steps + 0.0; };
    print_line("Station  Span, mm  Chord, mm  Twist, °  Thickness, mm  Deviation, mm  Inflections  Section");
    for (size_t number = 1; const LoftedStation& station : lofted.stations) {
        const CutFigures& cut = station.figures;
        print_line(fmt::format("{:7}  {:8.1f}  {:9.2f}  {:8.2f}  {:13.2f}  {:13.3f}  {:11}  {}", number++,
                               shown(cut.span, 10), cut.chord, shown(cut.twist_degrees, 100), cut.thickness,
                               station.max_deviation, station.inflections, station.name));
    }
    print_row("Control points", std::to_string(fin_control_points(lofted.surface)));
    if (const std::vector<double> creases = lofted.surface.creases(); !creases.empty()) {
        print_row("Creases", fmt::format("at {:.1f} mm", fmt::join(creases, ", ")));
    }
    if (lofted.axes != Axes{}) {
        const Point3& span = lofted.axes.z;
        print_row("Span direction",
                  fmt::format("{:.5g}, {:.5g}, {:.5g}", span.x + 0.0, span.y + 0.0, span.z + 0.0));
    }
    if (const auto& mesh = lofted.mesh) {
        print_row("Mesh deviation",
                  fmt::format("{:.3f} to {:.3f} mm, RMS {:.3f} mm, 99% within {:.3f} mm, of {} points", mesh->min,
                              mesh->max, mesh->rms, mesh->percentile_99, mesh->points));
    }
}

class LoftCommand : public Command {
public:
    [[nodiscard]] std::string name() const override { return "loft"; }
    [[nodiscard]] std::string summary() const override {
        return "Make one fair solid of several sections, or of a mesh or a CAD body";
    }

    std::vector<Option> options() override {
        using Text = const std::string&;
        return joined({{path_option("input", "FILE",
                                    "A table of stations or of x, y, z, a mesh, a STEP or IGES body, or a project",
                                    input_, Option::Need::required),
                        {"-o,--output", "OUT",
                         ".step, .iges or .stl: the fin; .dxf or .svg: its ribs; .batten: the design. Repeatable",
                         [this](Text text) { outputs_.emplace_back(text); }, Option::Need::repeatable},
                        flag("--json", "Print JSON", json_)},
                       job_.output_options(),
                       job_.shape_options()});
    }

    Exit run() override {
        job_.check_outputs(outputs_, input_);
        try {
            const OpenedFin opened = job_.open(input_);
            tell(opened.notes);
            Loft lofted = about_file(input_, [&] { return job_.loft(opened.design); });
            name_file(lofted.notes, input_);
            tell(lofted.notes);
            const FinFiles files = job_.files(outputs_, opened.design, lofted);
            files.write();
            tell(files.notes);
            json_ ? print_json(FinJob::report(input_, opened, lofted, files)) : print_loft(lofted);
            return Exit::done;
        } catch (const Error& error) {
            if (!FinJob::is_out_of_reach(error)) {
                throw;
            }
            tell(error.causes());
            return Exit::out_of_reach;
        }
    }

private:
    std::filesystem::path input_;
    std::vector<std::filesystem::path> outputs_;
    FinJob job_;
    bool json_ = false;
};

} // namespace

std::vector<Option> FinJob::shape_options() {
    using Text = const std::string&;
    return joined({{{"--tolerance", "0.05%c|0.2mm|auto",
                     "For each section of a table, or for all of a body (default: 0.05%c; auto for a body)",
                     [this](Text text) {
                         open_.automatic = text == "auto";
                         open_.tolerance =
                             open_.automatic ? std::nullopt
                                             : std::optional(expect(parse_tolerance(text),
                                                                    "a tolerance, such as 0.05%c, 0.2mm or auto"));
                     }},
                    {"--degree", "3|5", "Of the sections of a table (default: 5)",
                     [this](Text text) { loft_.degree = to_choice(loft_degrees, text); }},
                    {"--stations", "N", "Body: cut it at N even stations (default: where the shape needs them)",
                     [this](Text text) { open_.stations = to_count_up_to(text, most_fin_stations); }},
                    {"--at", "SPANS", "Body: cut it at these places, such as 0,300,900",
                     [this](Text text) { open_.places = to_spans(text); }},
                    {"--span", "x|y|z|X,Y,Z", "Body: the span's direction (default: found from the body)",
                     [this](Text text) { open_.span_direction = to_direction(text); }},
                    {"--between", "FROM,TO", "Body: take only this range of the span",
                     [this](Text text) {
                         const std::vector<Length> ends = to_spans(text);
                         open_.between = expect(ends.size() == 2 && ends[0] != ends[1]
                                                    ? std::optional(std::array{ends[0], ends[1]})
                                                    : std::nullopt,
                                                "two different places FROM,TO");
                     }},
                    {"--near", "X,Y,Z", "Body: a point near the part that is meant (default: the largest)",
                     [this](Text text) { open_.near = to_place(text); }}},
                   read_options(read_)});
}

std::vector<Option> FinJob::output_options() {
    using Text = const std::string&;
    return {
        {"--ribs", "N", "Write N even ribs from root to tip (default: one at each station)",
         [this](Text text) { rib_count_ = to_count_up_to(text, most_ribs); }},
        {"--ribs-at", "SPANS", "Write ribs at these places", [this](Text text) { rib_places_ = to_spans(text); }},
        {"--offset", "LENGTH", "Move the ribs' outline outwards; for a skin, inwards: -1.5mm",
         [this](Text text) { offset_ = to_fin_length(text); }},
        flag("--sections", "Write each station's splines, on the shared knots, as its own .dxf, .step or .iges",
             sections_)};
}

OpenedFin FinJob::open(const std::filesystem::path& path, const JobControl& control) const {
    FinOpenOptions options = open_;
    options.read = read_.applied_to({});
    return open_fin(path, options, control);
}

Loft FinJob::loft(const Design& design, const JobControl& control) const {
    return batten::loft(design, loft_, control);
}

bool FinJob::is_out_of_reach(const Error& error) {
    return error.code() == Code::station_out_of_reach || error.code() == Code::mesh_outside_tolerance ||
           error.code() == Code::mesh_surface_outside_tolerance;
}

bool FinJob::takes_ribs(const std::filesystem::path& path) const {
    return fin_format_of(path) == FinFormat::svg || (fin_format_of(path) == FinFormat::dxf && !sections_);
}

bool FinJob::takes_sections(const std::filesystem::path& path) const {
    const auto format = fin_format_of(path);
    return sections_ && (format == FinFormat::dxf || format == FinFormat::step || format == FinFormat::iges);
}

void FinJob::check_outputs(std::span<const std::filesystem::path> outputs,
                           const std::filesystem::path& input) const {
    for (const std::filesystem::path& path : outputs) {
        expect(fin_format_of(path),
               path.string() +
                   ": the extension names no format of a fin. Use .step, .iges, .stl, .dxf, .svg or .batten.");
        if (std::error_code ignored;
            fin_format_of(path) != FinFormat::project && std::filesystem::equivalent(path, input, ignored)) {
            throw UsageError(path.string() + ": the output would replace the input.");
        }
    }
    if ((open_.stations && !open_.places.empty()) || (rib_count_ && !rib_places_.empty())) {
        throw UsageError("Give either a count or the places: --stations or --at, --ribs or --ribs-at.");
    }
    if ((rib_count_ || !rib_places_.empty() || offset_) &&
        std::ranges::none_of(outputs, [this](const auto& path) { return takes_ribs(path); })) {
        throw UsageError(
            "--ribs, --ribs-at and --offset need an output of ribs: .svg, or .dxf without --sections.");
    }
    if (sections_ && std::ranges::none_of(outputs, [this](const auto& path) { return takes_sections(path); })) {
        throw UsageError("--sections needs a .dxf, .step or .iges output.");
    }
}

double FinJob::millimetres(Length length) const {
    length.unit = length.unit == Unit::none ? read_.applied_to({}).unit.value_or(Unit::millimetre) : length.unit;
    return length.in(Unit::millimetre);
}

std::vector<double> FinJob::rib_spans(const Fin& fin) const {
    std::vector<double> spans;
    for (size_t k = 0; k < rib_count_.value_or(0); ++k) {
        spans.push_back(std::lerp(fin.root(), fin.tip(), ratio(k, *rib_count_ - 1)));
    }
    std::ranges::transform(rib_places_, std::back_inserter(spans),
                           [this](Length place) { return millimetres(place); });
    return spans.empty() ? fin.stations : spans;
}

FinFiles FinJob::files(std::span<const std::filesystem::path> outputs, const Design& design,
                       const Loft& lofted) const {
    check_outputs(outputs);
    FinFiles files;
    for (const std::filesystem::path& path : outputs) {
        files.add(takes_ribs(path)
                      ? rib_files(path, lofted, rib_spans(lofted.surface), millimetres(offset_.value_or(Length{})))
                  : takes_sections(path)                      ? section_files(path, lofted)
                  : fin_format_of(path) == FinFormat::project ? project_file(path, design)
                                                              : body_file(path, lofted));
    }
    return files;
}

Json FinJob::report(const std::filesystem::path& input, const OpenedFin& opened, const Loft& lofted,
                    const FinFiles& files) {
    Json json{{"file", input.string()}, {"source", name_in(fin_source_names, opened.source)}};
    json.update(loft_json(lofted));
    json["written"] = Json::array();
    for (const auto& [path, contents] : files.files) {
        json["written"].push_back(path.string());
    }
    Diagnostics notes = opened.notes;
    for (const Diagnostics* more : {&lofted.notes, &files.notes}) {
        notes.insert(notes.end(), more->begin(), more->end());
    }
    json["messages"] = to_json(notes);
    return json;
}

std::unique_ptr<Command> make_loft() {
    return std::make_unique<LoftCommand>();
}

} // namespace batten::cli
