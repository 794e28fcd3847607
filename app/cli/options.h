#pragma once

#include "app/cli/command.h"
#include "core/io/files.h"
#include "core/io/open.h"

namespace batten::cli {

// Parsers of values. Each throws UsageError with what it expected.

template <typename Value>
Value expect(std::optional<Value> value, const std::string& expected) {
    if (!value) {
        throw UsageError(expected);
    }
    return std::move(*value);
}

double to_number(const std::string& text);
double to_positive(const std::string& text);
size_t to_count(const std::string& text);
/// A number from 1, as an index from 0.
size_t to_index(const std::string& text);
Length to_length(const std::string& text);
std::vector<size_t> to_points(const std::string& text);
std::vector<std::string> split_commas(const std::string& text);

template <typename Enum, size_t Count>
std::string choices_of(const Names<Enum, Count>& names) {
    std::string choices;
    for (const auto& [value, name] : names) {
        choices += (choices.empty() ? "" : "|") + std::string(name);
    }
    return choices;
}

template <typename Enum, size_t Count>
Enum to_choice(const Names<Enum, Count>& names, const std::string& text) {
    return expect(value_in(names, text), "one of " + choices_of(names));
}

Option flag(std::string names, std::string help, bool& target);
Option path_option(std::string names, std::string value_name, std::string help, std::filesystem::path& target,
                   Option::Need need = Option::Need::optional);

std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups);

/// Changes to settings that may come from a project file, kept until that has been read.
template <typename Settings>
class Overrides {
public:
    /// An option whose value is parsed now, and applied later by `apply(settings, value)`.
    template <typename Parse, typename Apply>
    Option option(std::string names, std::string value_name, std::string help, Parse parse, Apply apply,
                  Option::Need need = Option::Need::optional) {
        const auto take = [this, parse, apply](const std::string& text) {
            changes_.emplace_back([apply, value = parse(text)](Settings& settings) { apply(settings, value); });
        };
        return {std::move(names), std::move(value_name), std::move(help), take, need};
    }

    template <typename Parse, typename Field>
    Option field(std::string names, std::string value_name, std::string help, Parse parse,
                 Field Settings::*member) {
        return option(std::move(names), std::move(value_name), std::move(help), parse,
                      [member](Settings& settings, const auto& value) { settings.*member = value; });
    }

    template <typename Enum, size_t Count, typename Field>
    Option choice(std::string names, const Names<Enum, Count>& spellings, std::string help,
                  Field Settings::*member) {
        return field(
            std::move(names), choices_of(spellings), std::move(help),
            [&spellings](const std::string& text) { return to_choice(spellings, text); }, member);
    }

    Option flag(std::string names, std::string help, bool Settings::*member, bool value = true) {
        return field(
            std::move(names), "", std::move(help), [value](const std::string&) { return value; }, member);
    }

    void apply_to(Settings& settings) const {
        for (const auto& change : changes_) {
            change(settings);
        }
    }

    [[nodiscard]] Settings applied_to(Settings settings) const {
        apply_to(settings);
        return settings;
    }

private:
    std::vector<std::function<void(Settings&)>> changes_;
};

std::vector<Option> read_options(Overrides<ReadOptions>& read);
std::vector<Option> export_options(Overrides<ExportOptions>& write);

Option probe_option(Overrides<FairingSettings>& settings);

/// How a lean spline is written.
std::vector<Option> spline_options(Overrides<ExportOptions>& write);

/// The options that change the corners and the seam that were found, and choose between a project's two shapes.
std::vector<Option> corner_options(Overrides<Section>& section);

/// Those and --accuracy, which every command that makes a contour takes.
std::vector<Option> curve_options(Overrides<Section>& section);

/// Throws UsageError unless the options or the extension name a format.
Format output_format(const std::filesystem::path& path, const ExportOptions& options);

/// Opens a file, tells the reader's notes, and applies the overrides.
OpenedFile open_input(const std::filesystem::path& path, const Overrides<ReadOptions>& read,
                      const Overrides<Section>& changes = {});

/// The same for a command that looks at the shape; it says so if a project has a lean spline that differs.
OpenedFile open_points(const std::filesystem::path& path, const Overrides<ReadOptions>& read,
                       const Overrides<Section>& changes = {});

/// The section's own export settings, changed by the options.
ExportOptions output_options(const std::filesystem::path& path, const Section& section,
                             const Overrides<ExportOptions>& write);

/// A note for each option that was `given` on the command line, and means nothing to an export with these options.
Diagnostics idle_options(Format format, const ExportOptions& given, const ExportOptions& options);

} // namespace batten::cli
