#include "core/io/exchange/svg_style.h"

#include "core/geometry/units.h"

namespace batten {
namespace {

std::string_view take_until(std::string_view& text, char end) {
    const std::string_view part = text.substr(0, text.find(end));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    return trimmed(part);
}

// Replaces `value` by the last one that the declarations give the property.
void apply_declarations(std::string_view declarations, std::string_view name, std::string_view& value) {
    while (!declarations.empty()) {
        std::string_view declaration = take_until(declarations, ';');
        if (take_until(declaration, ':') == name) {
            value = take_until(declaration, '!');
        }
    }
}

} // namespace

SvgStyles::SvgStyles(const XmlDocument& xml) {
    for (const pugi::xml_node element : xml.elements()) {
        if (std::string_view(element.name()) == "style") {
            for (const pugi::xml_node text : element.children()) {
                add_rules(text.value());
            }
        }
    }
}

void SvgStyles::add_rules(std::string_view sheet) {
    while (!sheet.empty()) {
        std::string_view selectors = take_until(sheet, '{');
        const std::string_view declarations = take_until(sheet, '}');
        if (const size_t comment_end = selectors.rfind("*/"); comment_end != std::string_view::npos) {
            selectors.remove_prefix(comment_end + 2);
        }
        while (!selectors.empty()) {
            rules_[std::string(take_until(selectors, ','))].push_back(declarations);
        }
    }
}

std::string_view SvgStyles::property(pugi::xml_node element, std::string_view name) const {
    std::string_view value = trimmed(element.attribute(std::string(name).c_str()).value());
    const auto apply_rules = [&](const std::string& selector) {
        if (const auto found = rules_.find(selector); found != rules_.end()) {
            for (const std::string_view declarations : found->second) {
                apply_declarations(declarations, name, value);
            }
        }
    };
    if (!rules_.empty()) {
        apply_rules(element.name());
        for (std::string_view classes = element.attribute("class").value(); !classes.empty();) {
            apply_rules('.' + std::string(take_until(classes, ' ')));
        }
        apply_rules('#' + std::string(element.attribute("id").value()));
    }
    apply_declarations(element.attribute("style").value(), name, value);
    return value == "inherit" ? "" : value;
}

} // namespace batten
