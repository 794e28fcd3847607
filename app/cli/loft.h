#pragma once

#include "app/cli/options.h"
#include "app/cli/output.h"
#include "core/io/fin_files.h"
#include "core/io/open_fin.h"

namespace batten::cli {

/// What `loft` does, without printing. The options that it gives out refer to it.
class FinJob {
public:
    /// How the input is read and lofted.
    std::vector<Option> shape_options();
    /// Which ribs and sections are written.
    std::vector<Option> output_options();

    /// Throws UsageError for outputs that do not suit the options, or that would replace the input.
    void check_outputs(std::span<const std::filesystem::path> outputs,
                       const std::filesystem::path& input = {}) const;

    [[nodiscard]] OpenedFin open(const std::filesystem::path& path, const JobControl& control = {}) const;
    [[nodiscard]] Loft loft(const Design& design, const JobControl& control = {}) const;
    [[nodiscard]] FinFiles files(std::span<const std::filesystem::path> outputs, const Design& design,
                                 const Loft& lofted) const;
    static Json report(const std::filesystem::path& path, const OpenedFin& opened, const Loft& lofted,
                       const FinFiles& files);

    /// Whether the error says that the tolerance cannot be kept.
    static bool is_out_of_reach(const Error& error);

private:
    [[nodiscard]] bool takes_ribs(const std::filesystem::path& path) const;
    [[nodiscard]] bool takes_sections(const std::filesystem::path& path) const;
    [[nodiscard]] double millimetres(Length length) const;
    [[nodiscard]] std::vector<double> rib_spans(const Fin& fin) const;

    Overrides<ReadOptions> read_;
    FinOpenOptions open_;
    LoftOptions loft_;
    std::optional<size_t> rib_count_;
    std::vector<Length> rib_places_;
    std::optional<Length> offset_;
    bool sections_ = false;
};

} // namespace batten::cli
