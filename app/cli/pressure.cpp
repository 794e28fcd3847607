#include "app/cli/options.h"
#include "app/cli/output.h"
#include "core/io/table/writer.h"
#include "core/model/shape/deflection.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace batten::cli {
namespace {

std::string as_csv(const Pressure& pressure, Unit unit) {
    std::vector<Column> columns = coordinate_columns(pressure.nodes, unit);
    columns.push_back({"cp", pressure.cp});
    return table_text(columns);
}

class PressureCommand : public Command {
public:
    [[nodiscard]] std::string name() const override { return "pressure"; }
    [[nodiscard]] std::string summary() const override {
        return "Inviscid pressure, lift and moment of an airfoil";
    }

    std::vector<Option> options() override {
        return joined(
            {{path_option("IN", "FILE", "A table, a DXF drawing or a project", input_, Option::Need::required),
              {"--alpha", "DEGREES", "The angle of attack",
               [this](const std::string& text) { alpha_ = to_number(text); }, Option::Need::required},
              path_option("-o,--output", "OUT.csv", "Write x, y and cp", output_),
              flag("--as-given", "Use the file's own points as panel ends, however few", as_given_),
              flag("--json", "Print JSON", json_)},
             read_options(read_)});
    }

    Exit run() override {
        if (!output_.empty() && format_of(output_) != Format::csv) {
            throw UsageError("The pressure is written as CSV: name the output .csv.");
        }
        const Section section = open_points(input_, read_).project;
        const Pressure pressure = about_file(input_, [&] {
            return as_given_ ? pressure_on(deflected(section).working_profile(), section, alpha_)
                             : shape_pressure(section, alpha_);
        });
        if (!output_.empty()) {
            write_file(output_, as_csv(pressure, section.measured.unit));
        }
        const size_t panels = pressure.nodes.size() - 1;
        const double lowest = *std::min_element(pressure.cp.begin(), pressure.cp.end());
        if (json_) {
            print_json({{"model", "inviscid"},
                        {"alpha", alpha_},
                        {"panels", panels},
                        {"cl", pressure.cl},
                        {"cm", pressure.cm},
                        {"min_cp", lowest}});
        } else {
            print_line(fmt::format("inviscid, {} panels, at {}°: cl {:.4f}, cm {:.4f}, lowest cp {:.3f}", panels,
                                   alpha_, pressure.cl, pressure.cm, lowest));
        }
        return Exit::done;
    }

private:
    std::filesystem::path input_;
    std::filesystem::path output_;
    double alpha_ = 0;
    bool as_given_ = false;
    bool json_ = false;
    Overrides<ReadOptions> read_;
};

} // namespace

std::unique_ptr<Command> make_pressure() {
    return std::make_unique<PressureCommand>();
}

} // namespace batten::cli
