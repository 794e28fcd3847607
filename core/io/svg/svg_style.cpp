#include "core/io/svg/svg_style.h"

#include "core/geometry/units.h"

#include <algorithm>
#include <utility>

namespace batten {
namespace {

constexpr std::string_view css_blanks = " \t\r\n";
// The rules that are tried on one element, which keeps a huge sheet from taking quadratic time.
constexpr size_t most_tried_rules = 500;

std::string_view take_until(std::string_view& text, std::string_view ends) {
    const std::string_view part = text.substr(0, text.find_first_of(ends));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    return trimmed(part);
}

// Up to the brace that closes the one just taken.
std::string_view take_block(std::string_view& text) {
    size_t end = 0;
    for (size_t depth = 1; end < text.size(); ++end) {
        depth += text[end] == '{' ? 1 : 0;
        if (text[end] == '}' && --depth == 0) {
            break;
        }
    }
    const std::string_view block = text.substr(0, end);
    text.remove_prefix(std::min(end + 1, text.size()));
    return block;
}

struct CascadedValue {
    std::string_view value;
    bool is_important = false;

    void apply(std::string_view declarations, std::string_view name) {
        while (!declarations.empty()) {
            std::string_view declaration = take_until(declarations, ";");
            if (take_until(declaration, ":") == name) {
                const std::string_view given = take_until(declaration, "!");
                *this = is_important && declaration.empty() ? *this : CascadedValue{given, !declaration.empty()};
            }
        }
    }
};

bool has_part(pugi::xml_node element, std::string_view part) {
    if (!part.starts_with('.')) {
        return part.starts_with('#') ? part.substr(1) == element.attribute("id").value()
                                     : part == "*" || part == element.name();
    }
    for (std::string_view classes = element.attribute("class").value(); !classes.empty();) {
        if (take_until(classes, css_blanks) == part.substr(1)) {
            return true;
        }
    }
    return false;
}

} // namespace

SvgStyles::SvgStyles(const XmlDocument& xml) {
    for (const pugi::xml_node element : xml.elements()) {
        for (pugi::xml_node text = std::string_view(element.name()) == "style" ? element.first_child()
                                                                               : pugi::xml_node();
             !text.empty(); text = text.next_sibling()) {
            for (std::string_view rest = text.value(); !rest.empty();) {
                const size_t comment = std::min(rest.find("/*"), rest.size());
                sheet_ += rest.substr(0, comment);
                rest.remove_prefix(std::min(std::min(rest.find("*/", comment + 2), rest.size()) + 2, rest.size()));
            }
        }
    }
    for (std::string_view rest = sheet_; !rest.empty();) {
        std::string_view selectors = take_until(rest, "{");
        const std::string_view declarations = take_block(rest);
        // An at-rule without a block, such as @import, ends in a semicolon.
        selectors = trimmed(selectors.substr(selectors.rfind(';') + 1));
        while (!selectors.empty() && !selectors.starts_with('@')) {
            add_rule(take_until(selectors, ","), declarations);
        }
    }
}

void SvgStyles::add_rule(std::string_view selector, std::string_view declarations) {
    if (selector.empty() || selector.find_first_of("[:+~") != std::string_view::npos) {
        return;
    }
    Rule rule{{}, {0, 0, 0, rules_.size()}, declarations};
    while (!selector.empty()) {
        const size_t start = std::min(selector.find_first_not_of(" \t\r\n>"), selector.size());
        if (start > 0 || rule.selector.empty()) {
            rule.selector.push_back({{}, selector.substr(0, start).find('>') != std::string_view::npos});
        }
        const std::string_view part =
            selector.substr(start, selector.find_first_of(".# \t\r\n>", start + 1) - start);
        rule.selector.back().parts.push_back(part);
        rule.precedence[part.starts_with('#') ? 0 : part.starts_with('.') ? 1 : 2] += part == "*" ? 0 : 1;
        selector.remove_prefix(start + part.size());
    }
    const std::string_view key = rule.selector.back().parts.back();
    rules_.emplace(key, std::move(rule));
}

const std::vector<const SvgStyles::Rule*>& SvgStyles::rules_of(pugi::xml_node element) const {
    auto& [known, found] = latest_;
    if (rules_.empty() || std::exchange(known, element) == element) {
        return found;
    }
    // From the element outwards. Each ancestor is the nearest that fits.
    const auto matches = [&](const Rule& rule) {
        pugi::xml_node node = element;
        bool may_skip = false;
        for (auto compound = rule.selector.rbegin(); compound != rule.selector.rend(); ++compound) {
            while (node.type() == pugi::node_element &&
                   !std::ranges::all_of(compound->parts,
                                        [&](std::string_view part) { return has_part(node, part); })) {
                node = may_skip ? node.parent() : pugi::xml_node();
            }
            if (node.type() != pugi::node_element) {
                return false;
            }
            node = node.parent();
            may_skip = !compound->is_child;
        }
        return true;
    };
    found.clear();
    size_t tried = 0;
    const auto try_rules = [&](std::string_view key) {
        for (auto [rule, end] = rules_.equal_range(key); rule != end && tried < most_tried_rules; ++rule, ++tried) {
            if (matches(rule->second)) {
                found.push_back(&rule->second);
            }
        }
    };
    try_rules('#' + std::string(element.attribute("id").value()));
    for (std::string_view classes = element.attribute("class").value(); !classes.empty();) {
        try_rules('.' + std::string(take_until(classes, css_blanks)));
    }
    try_rules(element.name());
    try_rules("*");
    std::ranges::sort(found, {}, &Rule::precedence);
    return found;
}

std::string_view SvgStyles::property(pugi::xml_node element, std::string_view name) const {
    CascadedValue cascade{trimmed(element.attribute(std::string(name).c_str()).value())};
    for (const Rule* rule : rules_of(element)) {
        cascade.apply(rule->declarations, name);
    }
    cascade.apply(element.attribute("style").value(), name);
    return cascade.value == "inherit" ? "" : cascade.value;
}

} // namespace batten
