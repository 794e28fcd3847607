#include "core/io/table/heading.h"

namespace batten {

ColumnHeading column_heading(std::string_view text) {
    text = trimmed(text.substr(std::min(text.find_first_not_of("#/% \t"), text.size())));
    const size_t end = std::min(text.find_first_of(" [(_/"), text.size());
    std::string unit = ascii_lowercase(text.substr(end));
    std::erase_if(unit, [](char c) { return std::string_view(" []()_/").find(c) != std::string_view::npos; });
    return {ascii_lowercase(text.substr(0, end)), unit};
}

std::vector<ColumnHeading> column_headings(std::span<const Cell> cells) {
    std::vector<ColumnHeading> headings;
    for (const Cell& cell : cells) {
        ColumnHeading heading = column_heading(cell.text);
        if (!heading.name.empty() || cell.text.empty()) {
            headings.push_back(std::move(heading));
        } else if (!headings.empty()) {
            headings.back().unit = heading.unit;
        }
    }
    return headings;
}

} // namespace batten
