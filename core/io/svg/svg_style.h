#pragma once

#include "core/io/exchange/xml.h"

#include <array>
#include <map>

namespace batten {

/// The properties of a document's elements. A style sheet's selectors may have elements, classes, ids, descendants
/// and children; a rule with any other, and what stands in an at-rule, is ignored.
class SvgStyles {
public:
    explicit SvgStyles(const XmlDocument& xml);

    /// By the cascade of CSS; not inherited. Empty if unset.
    [[nodiscard]] std::string_view property(pugi::xml_node element, std::string_view name) const;

private:
    /// What one element must be, such as path.cut#rib.
    struct Compound {
        /// Each is a name, or a class or an id with its sign.
        std::vector<std::string_view> parts;
        /// The compound before it must be its parent, not just an ancestor.
        bool is_child = false;
    };
    struct Rule {
        std::vector<Compound> selector;
        /// Ids, classes, names, and last its place in the document.
        std::array<std::size_t, 4> precedence{};
        std::string_view declarations;
    };

    void add_rule(std::string_view selector, std::string_view declarations);
    [[nodiscard]] const std::vector<const Rule*>& rules_of(pugi::xml_node element) const;

    /// All sheets, without their comments.
    std::string sheet_;
    /// By a part of the selector's last compound.
    std::multimap<std::string_view, Rule, std::less<>> rules_;
    /// The element that was last asked about, and its rules by rising precedence.
    mutable std::pair<pugi::xml_node, std::vector<const Rule*>> latest_;
};

} // namespace batten
