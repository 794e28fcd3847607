#include "core/io/exchange/xml.h"

#include "core/geometry/units.h"
#include "core/io/encoding.h"
#include "core/io/exchange/limits.h"

#include <algorithm>
#include <map>

namespace batten {
namespace {

std::string_view without_prefix(std::string_view name) {
    return name.substr(name.rfind(':') + 1);
}

using Entities = std::map<std::string_view, std::string>;

std::string expanded(std::string_view text, const Entities& entities, size_t most_bytes) {
    constexpr size_t longest_name = 100;
    std::string result;
    for (size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&')) {
        const std::string_view rest = text.substr(at + 1, longest_name);
        const auto entity = entities.find(rest.substr(0, rest.find(';')));
        result.append(text.substr(0, at)).append(entity == entities.end() ? std::string_view("&") : entity->second);
        text.remove_prefix(
            std::min(text.size(), at + 1 + (entity == entities.end() ? 0 : entity->first.size() + 1)));
        if (result.size() > most_bytes) {
            throw Error(Code::unpacks_too_large, largest_xml >> 20U);
        }
    }
    return result.append(text);
}

// Empty if the document declares no entity. Lines keep their numbers.
std::string with_entities_expanded(std::string_view text) {
    constexpr std::string_view key = "<!ENTITY";
    Entities entities;
    size_t size = 0;
    size_t end = 0;
    for (size_t at = text.substr(0, 10'000).find(key); at != std::string_view::npos; at = text.find(key, end)) {
        const size_t open = text.find_first_of("\"'", at);
        end = open == std::string_view::npos ? open : text.find(text[open], open + 1);
        if (end == std::string_view::npos) {
            return {};
        }
        // The name of a parameter entity, or of an external one, comes with a second word.
        const std::string_view name = trimmed(text.substr(at + key.size(), open - at - key.size()));
        std::string value = expanded(text.substr(open + 1, end - open - 1), entities, largest_xml - size);
        std::ranges::replace_if(
            value, [](char c) { return c == '\n' || c == '\r'; }, ' ');
        size = std::min(size + value.size(), largest_xml);
        entities.emplace(name, std::move(value));
    }
    return entities.empty() ? std::string()
                            : std::string(text.substr(0, end)) + expanded(text.substr(end), entities, largest_xml);
}

} // namespace

std::string_view xml_root_name(std::string_view text) {
    if (!trimmed(text).starts_with('<')) {
        return {};
    }
    for (size_t at = text.find('<'); at < text.size() - 1; at = text.find('<', at + 1)) {
        if (text.substr(at).starts_with("<!--")) {
            at = std::min(text.find("-->", at), text.size() - 1);
        } else if (text.substr(at).starts_with("<!ENTITY")) {
            const size_t open = std::min(text.find_first_of("\"'", at), text.size() - 1);
            at = std::min(text.find(text[open], open + 1), text.size() - 1);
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

XmlDocument::XmlDocument(std::string_view text, std::string_view format, Blanks blanks) {
    if (text.size() > largest_xml) {
        throw Error(Code::file_too_large, largest_xml >> 20U);
    }
    const std::string whole = with_entities_expanded(text);
    text = whole.empty() ? text : whole;
    for (std::string_view rest = text; !rest.empty(); take_line(rest)) {
        line_starts_.push_back(rest.data() - text.data());
    }
    const pugi::xml_parse_result parsed = document_.load_buffer(
        text.data(), text.size(),
        pugi::parse_default | (blanks == Blanks::kept ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single),
        pugi::encoding_utf8);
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
