#include "app/cli/options.h"
#include "app/cli/output.h"
#include "core/transition/transition.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace batten::cli {
namespace {

constexpr size_t default_spans = 200;

CurvePoint to_end(const std::string& text) {
    const std::vector<std::string> parts = split_commas(text);
    const auto part = [&](size_t i) {
        return expect(parts.size() == 4 ? parse_number(parts[i]) : std::nullopt, "four numbers X,Y,DEGREES,K");
    };
    return {{part(0), part(1)}, radians(part(2)), part(3)};
}

class Connect : public Command {
public:
    [[nodiscard]] std::string name() const override { return "connect"; }
    [[nodiscard]] std::string summary() const override {
        return "Join two ends by a curve with curvature a·s³ + b·s² + c·s + d";
    }

    std::vector<Option> options() override {
        using Text = const std::string&;
        return joined({{{"--from", "X,Y,DEGREES,K", "The start, with tangent and curvature (positive to the left)",
                         [this](Text text) { from_ = to_end(text); }, Option::Need::required},
                        {"--to", "X,Y,DEGREES,K", "The end", [this](Text text) { to_ = to_end(text); },
                         Option::Need::required},
                        flag("--all", "List the solutions with loops too, shortest first", all_),
                        {"--solution", "N", "Which of them to write (default: 1)",
                         [this](Text text) { chosen_ = to_index(text); }},
                        {"--starts", "N", "--all: how many starts to try (default: 400)",
                         [this](Text text) { search_.starts = to_count(text); }},
                        {"--seed", "N", "--all: the seed of the starts (default: 1)",
                         [this](Text text) { search_.seed = to_count(text); }},
                        {"--unit", choices_of(unit_names), "The unit of the numbers",
                         [this](Text text) { unit_ = to_choice(unit_names, text); }},
                        path_option("-o,--output", "OUT", "The curve: DXF, SVG, or points on it", output_),
                        flag("--json", "Print JSON", json_)},
                       export_options(write_)});
    }

    Exit run() override {
        const ExportOptions options = write_.applied_to({});
        if (!output_.empty()) {
            output_format(output_, options);
        }
        const std::vector<NaturalArc> curves =
            all_ ? connect_all(from_, to_, search_) : std::vector{connect_ends(from_, to_)};
        if (chosen_ >= curves.size()) {
            throw UsageError(fmt::format("There is no solution {}: {} found.", chosen_ + 1, curves.size()));
        }
        if (!output_.empty()) {
            const Contour contour = contour_along({&curves[chosen_], 1}, default_spans, unit_);
            tell(export_file(output_, {contour.profile(), {}, {}, &contour}, options));
        }
        Json solutions = Json::array();
        for (const NaturalArc& curve : curves) {
            const bool loop_free = is_loop_free(curve, to_.position);
            solutions.push_back({{"a", curve.a},
                                 {"b", curve.b},
                                 {"c", curve.c},
                                 {"d", curve.start.curvature},
                                 {"length", curve.length},
                                 {"loop_free", loop_free}});
            if (!json_) {
                print_line(fmt::format("{}: length {:.9g}, a {:.9g}, b {:.9g}, c {:.9g}, d {:.9g}{}",
                                       solutions.size(), curve.length, curve.a, curve.b, curve.c,
                                       curve.start.curvature, loop_free ? ", loop-free" : ""));
            }
        }
        if (json_) {
            print_json({{"solutions", solutions}});
        }
        return Exit::done;
    }

private:
    CurvePoint from_;
    CurvePoint to_;
    bool all_ = false;
    size_t chosen_ = 0;
    MultistartOptions search_;
    Unit unit_ = Unit::none;
    std::filesystem::path output_;
    bool json_ = false;
    Overrides<ExportOptions> write_;
};

} // namespace

std::unique_ptr<Command> make_connect() {
    return std::make_unique<Connect>();
}

} // namespace batten::cli
