#pragma once

#include "core/diagnostic.h"

#include <pugixml.hpp>

namespace batten {

/// The name of the first element without its prefix, if the text starts as XML does; otherwise empty.
std::string_view xml_root_name(std::string_view text);

/// The encoding that an XML declaration names; empty if there is none.
std::string declared_xml_encoding(std::string_view bytes);

/// A parsed UTF-8 document whose elements have lost their namespace prefixes. The entities that it
/// declares itself are expanded; no other file is read.
class XmlDocument {
public:
    /// Text that is all blank is kept where it is an element's whole content, or between elements too.
    enum class Blanks { kept_alone, kept };

    /// Throws Error, naming `format`, if it is malformed, or too large or too deep.
    XmlDocument(std::string_view text, std::string_view format, Blanks blanks = Blanks::kept_alone);

    [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }
    [[nodiscard]] std::size_t line_of(pugi::xml_node node) const;
    /// Every element, in the order of the text.
    [[nodiscard]] const std::vector<pugi::xml_node>& elements() const { return elements_; }

private:
    [[nodiscard]] std::size_t line_at(std::ptrdiff_t offset) const;

    pugi::xml_document document_;
    std::vector<pugi::xml_node> elements_;
    std::vector<std::ptrdiff_t> line_starts_;
};

/// The value of the attribute of that name, whatever its prefix; empty if there is none.
std::string_view attribute_of(pugi::xml_node node, std::string_view name);

} // namespace batten
