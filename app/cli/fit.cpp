#include "app/cli/batch_command.h"

namespace batten::cli {
namespace {

class Fit : public BatchCommand {
public:
    Fit() : BatchCommand(BatchJob::fit, "fitted") {}

    [[nodiscard]] std::string name() const override { return "fit"; }
    [[nodiscard]] std::string summary() const override {
        return "Fit a fair B-spline of few control points to one profile or many, within a tolerance";
    }
};

} // namespace

std::unique_ptr<Command> make_fit() {
    return std::make_unique<Fit>();
}

} // namespace batten::cli
