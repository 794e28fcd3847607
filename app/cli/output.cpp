#include "app/cli/output.h"

#include "app/cli/advice.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace batten::cli {
namespace {

void write_line(std::FILE* stream, std::string_view text) {
    std::string line(text);
    std::replace_if(
        line.begin(), line.end(), [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; }, '?');
    line += '\n';
    std::fputs(line.c_str(), stream);
}

} // namespace

void tell(std::string_view message) {
    write_line(stderr, message);
}

void tell(const Diagnostics& notes) {
    for (const Diagnostic& note : notes) {
        tell(with_advice(note));
    }
}

void print_line(std::string_view text) {
    write_line(stdout, text);
}

void print_row(std::string_view label, std::string_view value) {
    print_line(fmt::format("{:<22}{}", label, value));
}

void print_json(const Json& json) {
    print_line(json.dump(2, ' ', false, Json::error_handler_t::replace));
}

Json to_json(const Fairness& fairness) {
    return {{"inflections", fairness.inflections},
            {"curvature_extrema", fairness.extrema},
            {"roughness", fairness.roughness}};
}

Json to_json(const Diagnostics& diagnostics) {
    Json list = Json::array();
    for (const Diagnostic& diagnostic : diagnostics) {
        list.push_back({{"code", name_of(diagnostic.code)}, {"text", with_advice(diagnostic)}});
    }
    return list;
}

std::string sign_changes_text(size_t uncounted) {
    return uncounted == 0 ? "" : fmt::format(" (and {} inside the dead band)", uncounted);
}

} // namespace batten::cli
