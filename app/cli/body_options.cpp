#include "app/cli/body_options.h"

namespace batten::cli {
namespace {

Point3 three_numbers(const std::string& text, const std::string& expected) {
    const std::vector<std::string> parts = split_commas(text);
    const auto part = [&](size_t i) {
        return expect(parts.size() == 3 ? parse_number(parts[i]) : std::nullopt, expected);
    };
    return {part(0), part(1), part(2)};
}

} // namespace

Length to_fin_length(const std::string& text) {
    const auto length = parse_length(text);
    return expect(length && length->unit != Unit::percent ? length : std::nullopt,
                  "a length, such as 450 or -1.5mm");
}

Point3 to_place(const std::string& text) {
    return three_numbers(text, "three numbers X,Y,Z");
}

Point3 to_direction(const std::string& text) {
    if (text == "x" || text == "y" || text == "z") {
        return {text == "x" ? 1.0 : 0.0, text == "y" ? 1.0 : 0.0, text == "z" ? 1.0 : 0.0};
    }
    return three_numbers(text, "x, y, z or three numbers X,Y,Z");
}

std::vector<Option> cut_options(Overrides<ReadOptions>& read) {
    return {read.field("--cut", "SPAN", "A mesh, STEP or IGES body: take its section at this place along the span",
                       to_fin_length, &ReadOptions::cut),
            read.option("--span", "x|y|z|X,Y,Z", "With --cut: the span's direction (default: found from the body)",
                        to_direction,
                        [](ReadOptions& options, const Point3& p) {
                            options.span_direction = {p.x, p.y, p.z};
                        }),
            read.option("--near", "X,Y,Z", "With --cut: a point near the part that is meant (default: the largest)",
                        to_place, [](ReadOptions& options, const Point3& p) {
                            options.near = {p.x, p.y, p.z};
                        })};
}

} // namespace batten::cli
