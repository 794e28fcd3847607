#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace batten {

/// Everything the engine can say. The wording is in messages.def.
enum class Code : std::uint16_t {
#define BATTEN_MESSAGE(code, text) code,
#include "core/messages.def"
#undef BATTEN_MESSAGE
};

/// A value put into a message. Text is the user's own and is never translated.
using Argument = std::variant<std::size_t, double, std::string>;

/// A message as a code with arguments, so that a front end can translate it.
struct Diagnostic {
    Code code{};
    std::vector<Argument> arguments;
    /// The file and line (from 1) that the message is about; empty and 0 when there is none.
    std::string file;
    std::size_t line = 0;

    Diagnostic() = default;
    template <typename... Values>
    explicit Diagnostic(Code what, Values&&... values)
        : code(what), arguments{Argument(std::forward<Values>(values))...} {}

    [[nodiscard]] Diagnostic at_line(std::size_t number) const;
};

using Diagnostics = std::vector<Diagnostic>;

/// The stable name of a code, as it appears in JSON.
std::string_view name_of(Code code);

/// The English wording of a code, with %1 to %9 for its arguments.
const char* english_pattern(Code code);

using PatternLookup = std::function<std::string(Code)>;

/// The message in words, after its file and line. `pattern` supplies a translation.
std::string to_text(const Diagnostic& diagnostic, const PatternLookup& pattern = english_pattern);
std::string to_text(const Diagnostics& diagnostics, const PatternLookup& pattern = english_pattern);

/// Bad input or a failed read or write, with every cause that was found.
class Error : public std::runtime_error {
public:
    explicit Error(Diagnostics causes) : std::runtime_error(to_text(causes)), causes_(std::move(causes)) {}
    explicit Error(const Diagnostic& cause) : Error(Diagnostics{cause}) {}
    template <typename... Values>
    explicit Error(Code code, Values&&... values) : Error(Diagnostic(code, std::forward<Values>(values)...)) {}

    [[nodiscard]] const Diagnostics& causes() const { return causes_; }
    [[nodiscard]] Code code() const { return causes_.front().code; }
    [[nodiscard]] Error in_file(const std::string& file) const;

private:
    Diagnostics causes_;
};

} // namespace batten
