#include "core/io/exchange/xml.h"

#include "core/geometry/units.h"
#include "core/io/encoding.h"
#include "core/io/exchange/limits.h"

#include <algorithm>

namespace batten {
namespace {

std::string_view without_prefix(std::string_view name) {
    return name.substr(name.rfind(':') + 1);
}

} // namespace

std::string_view xml_root_name(std::string_view text) {
    if (!trimmed(text).starts_with('<')) {
        return {};
    }
    for (size_t at = text.find('<'); at < text.size() - 1; at = text.find('<', at + 1)) {
        if (text.substr(at).starts_with("<!--")) {
            at = std::min(text.find("-->", at), text.size() - 1);
        } else if (text[at + 1] != '?' && text[at + 1] != '!') {
            return without_prefix(text.substr(at + 1, text.find_first_of(" \t\r\n/>", at) - at - 1));
        }
    }
    return {};
}

std::string declared_xml_encoding(std::string_view bytes) {
    constexpr std::string_view key = "encoding=";
    const std::string_view head = bytes.substr(0, std::min<size_t>(bytes.find("?>"), 200));
    const size_t at = head.starts_with("<?xml") ? head.find(key) : std::string_view::npos;
    const std::string_view name =
        at == std::string_view::npos ? "" : head.substr(std::min(at + key.size() + 1, head.size()));
    return std::string(name.substr(0, name.find_first_of("\"'/")));
}

XmlDocument::XmlDocument(std::string_view text, std::string_view format) {
    if (text.size() > largest_xml) {
        throw Error(Code::file_too_large, largest_xml >> 20U);
    }
    for (std::string_view rest = text; !rest.empty(); take_line(rest)) {
        line_starts_.push_back(rest.data() - text.data());
    }
    const pugi::xml_parse_result parsed =
        document_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!parsed) {
        throw Error(Diagnostic(Code::format_damaged, std::string(format)).at_line(line_at(parsed.offset)));
    }
    struct Walker : pugi::xml_tree_walker {
        std::vector<pugi::xml_node> elements;

        bool for_each(pugi::xml_node& node) override {
            if (node.type() == pugi::node_element) {
                elements.push_back(node);
                if (const std::string_view name = node.name(); name.find(':') != std::string_view::npos) {
                    node.set_name(std::string(without_prefix(name)).c_str());
                }
            }
            return static_cast<size_t>(depth()) < deepest_nesting;
        }
    } walker;
    if (!document_.traverse(walker)) {
        throw Error(Diagnostic(Code::nested_too_deep, deepest_nesting).at_line(line_of(walker.elements.back())));
    }
    elements_ = std::move(walker.elements);
}

size_t XmlDocument::line_of(pugi::xml_node node) const {
    return line_at(node.offset_debug());
}

size_t XmlDocument::line_at(std::ptrdiff_t offset) const {
    return static_cast<size_t>(std::ranges::upper_bound(line_starts_, offset) - line_starts_.begin());
}

std::string_view attribute_of(pugi::xml_node node, std::string_view name) {
    for (const pugi::xml_attribute attribute : node.attributes()) {
        if (without_prefix(attribute.name()) == name) {
            return attribute.value();
        }
    }
    return {};
}

} // namespace batten
