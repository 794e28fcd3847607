#pragma once

#include "core/io/exchange/xml.h"

#include <map>

namespace batten {

/// The properties of a document's elements. Of a style sheet, only rules for one name, class or id are obeyed.
class SvgStyles {
public:
    explicit SvgStyles(const XmlDocument& xml);

    /// From the element's style, the style sheet or its attributes, in that order; not inherited. Empty if unset.
    [[nodiscard]] std::string_view property(pugi::xml_node element, std::string_view name) const;

private:
    void add_rules(std::string_view sheet);

    /// The declarations for each selector, in the order of the document.
    std::map<std::string, std::vector<std::string_view>, std::less<>> rules_;
};

} // namespace batten
