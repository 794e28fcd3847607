#include "core/diagnostic.h"

#include <fmt/format.h>

#include <array>

namespace batten {
namespace {

struct Wording {
    std::string_view name;
    const char* pattern;
};

constexpr auto wordings = std::to_array<Wording>({
#define BATTEN_MESSAGE(code, text) Wording{#code, text},
#include "core/messages.def"
#undef BATTEN_MESSAGE
});

struct ArgumentText {
    std::string operator()(std::size_t count) const { return std::to_string(count); }
    std::string operator()(double value) const { return fmt::format("{:.5g}", value); }
    std::string operator()(const std::string& text) const { return text; }
};

// One pass, so that a "%1" inside the user's own text stays as it is.
std::string substitute(std::string_view pattern, const std::vector<Argument>& arguments) {
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const bool marker = pattern[i] == '%' && i + 1 < pattern.size() && pattern[i + 1] > '0';
        const auto slot = marker ? static_cast<std::size_t>(pattern[i + 1] - '1') : arguments.size();
        if (slot < arguments.size()) {
            text += std::visit(ArgumentText{}, arguments[slot]);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

} // namespace

Diagnostic Diagnostic::at_line(std::size_t number) const {
    Diagnostic located = *this;
    located.line = number;
    return located;
}

std::string_view name_of(Code code) {
    return wordings.at(static_cast<std::size_t>(code)).name;
}

const char* english_pattern(Code code) {
    return wordings.at(static_cast<std::size_t>(code)).pattern;
}

std::string to_text(const Diagnostic& diagnostic, const PatternLookup& pattern) {
    std::string text = substitute(pattern(diagnostic.code), diagnostic.arguments);
    if (diagnostic.line > 0) {
        text = substitute(pattern(Code::at_line), {diagnostic.line, text});
    }
    return diagnostic.file.empty() ? text : diagnostic.file + ": " + text;
}

std::string to_text(const Diagnostics& diagnostics, const PatternLookup& pattern) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) {
        text += (text.empty() ? "" : "\n") + to_text(diagnostic, pattern);
    }
    return text;
}

Error Error::in_file(const std::string& file) const {
    Diagnostics located = causes_;
    for (Diagnostic& cause : located) {
        cause.file = file;
    }
    return Error(std::move(located));
}

} // namespace batten
