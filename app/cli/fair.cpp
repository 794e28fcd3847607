#include "app/cli/batch_command.h"

namespace batten::cli {
namespace {

class Fair : public BatchCommand {
public:
    Fair() : BatchCommand(BatchJob::fair, "faired") {}

    [[nodiscard]] std::string name() const override { return "fair"; }
    [[nodiscard]] std::string summary() const override { return "Smooth one profile or many, within a tolerance"; }
};

} // namespace

std::unique_ptr<Command> make_fair() {
    return std::make_unique<Fair>();
}

} // namespace batten::cli
