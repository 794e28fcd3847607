#pragma once

#include "app/cli/options.h"
#include "app/cli/output.h"
#include "core/batch/batch.h"

namespace batten::cli {

std::vector<Option> fairing_options(Overrides<FairingSettings>& set);

/// The number of a fit's control points.
Option count_option(Overrides<Section>& section);

Json outcome_json(const BatchOutcome& outcome, BatchJob job);

/// A command that does one job on one file or many, by the settings of a fairing.
class BatchCommand : public Command {
public:
    std::vector<Option> options() final;
    Exit run() final;

protected:
    /// `done` says what became of the files, in the summary.
    BatchCommand(BatchJob job, std::string done) : job_(job), done_(std::move(done)) {}

private:
    [[nodiscard]] BatchOutcome with_idle_options(BatchOutcome outcome) const;
    void report(const BatchOutcome& outcome) const;
    [[nodiscard]] Exit run_one(const BatchOptions& options) const;
    void show_progress(size_t done) const;
    [[nodiscard]] Exit run_batch(BatchOptions& options) const;

    BatchJob job_;
    std::string done_;
    std::vector<std::filesystem::path> inputs_;
    std::filesystem::path output_;
    std::filesystem::path folder_;
    unsigned jobs_ = 0;
    bool json_ = false;
    Overrides<ReadOptions> read_;
    Overrides<ExportOptions> write_;
    Overrides<Section> section_;
    Overrides<FairingSettings> settings_;
};

} // namespace batten::cli
