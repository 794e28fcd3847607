#include "app/cli/batch_command.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace batten::cli {
namespace {

class Fit : public BatchCommand {
public:
    Fit() : BatchCommand(BatchJob::fit, "fitted") {}

    [[nodiscard]] std::string name() const override { return "fit"; }
    [[nodiscard]] std::string summary() const override {
        return "Fit a fair B-spline of few control points to one profile or many, within a tolerance";
    }

private:
    std::vector<Option> own_options(Overrides<Section>& section, Overrides<ExportOptions>& write) override {
        return joined(
            {spline_options(write),
             {section.option("--control-points", "N", "Exactly this many (default: the fewest that are fair)",
                             to_count, [](Section& opened, size_t count) { opened.fit.control_points = count; })}});
    }

    [[nodiscard]] Json own_json(const BatchOutcome& outcome) const override {
        const auto or_null = [](std::optional<size_t> count) { return count ? Json(*count) : Json(); };
        if (outcome.obstacle) {
            return {{"degree", outcome.degree}, {"sufficient_control_points", or_null(outcome.sufficient_count)}};
        }
        return {{"degree", outcome.degree},
                {"control_points", outcome.control_points},
                {"written_control_points", or_null(outcome.written_control_points)}};
    }

    [[nodiscard]] std::string own_text(const BatchOutcome& outcome) const override {
        const size_t written = outcome.written_control_points.value_or(outcome.control_points);
        return fmt::format("{} control points of degree {}{}, ", outcome.control_points, outcome.degree,
                           written == outcome.control_points ? ""
                                                             : fmt::format(" ({} as cut for the file)", written));
    }
};

} // namespace

std::unique_ptr<Command> make_fit() {
    return std::make_unique<Fit>();
}

} // namespace batten::cli
