#include "core/io/exchange/xml_airfoils.h"

#include "core/airfoil/naca.h"
#include "core/io/encoding.h"
#include "core/io/exchange/point_list.h"
#include "core/io/exchange/xml.h"

namespace batten {
namespace {

double number_of(const XmlDocument& xml, pugi::xml_node parent, const char* name) {
    const pugi::xml_node node = parent.child(name);
    return number_in(node.child_value(), xml.line_of(node.empty() ? parent : node));
}

std::vector<double> vector_of(const XmlDocument& xml, pugi::xml_node node) {
    std::vector<double> values;
    for (std::string_view rest = trimmed(node.child_value()); !rest.empty();) {
        const size_t end = std::min(rest.find(';'), rest.size());
        values.push_back(number_in(rest.substr(0, end), xml.line_of(node)));
        rest = trimmed(rest.substr(std::min(end + 1, rest.size())));
    }
    return values;
}

// Kulfan's class and shape transformation: ψ^N1 (1 − ψ)^N2 times a Bernstein polynomial, here by de Casteljau.
double kulfan_height(double psi, double nose_power, double tail_power, std::vector<double> weights) {
    for (size_t count = weights.size(); count > 1; --count) {
        for (size_t i = 0; i + 1 < count; ++i) {
            weights[i] = std::lerp(weights[i], weights[i + 1], psi);
        }
    }
    return std::pow(psi, nose_power) * std::pow(1 - psi, tail_power) * weights[0];
}

// The file's own stations are often just a few, so the formula is sampled closely. Its lower side is measured
// downwards.
PointList kulfan_section(const XmlDocument& xml, pugi::xml_node formula) {
    constexpr size_t spans = 80;
    constexpr size_t most_weights = 100;
    const size_t line = xml.line_of(formula);
    const double base =
        formula.child("trailingEdgeThickness").empty() ? 0 : number_of(xml, formula, "trailingEdgeThickness");
    PointList list;
    for (const bool upper : {true, false}) {
        const std::vector<double> weights = vector_of(xml, formula.child(upper ? "upperB" : "lowerB"));
        const double nose_power = number_of(xml, formula, upper ? "upperN1" : "lowerN1");
        const double tail_power = number_of(xml, formula, upper ? "upperN2" : "lowerN2");
        if (weights.empty() || weights.size() > most_weights || nose_power <= 0 || tail_power < 0) {
            throw Error(Diagnostic(Code::dxf_bad_entity, std::string("cst2D")).at_line(line));
        }
        for (size_t i = upper ? 0 : 1; i <= spans; ++i) {
            const double psi = (1 + (upper ? 1 : -1) * std::cos(pi * ratio(i, spans))) / 2;
            const double height = kulfan_height(psi, nose_power, tail_power, weights) + psi * base / 2;
            list.add({psi, upper ? height : 0.0 - height, 0}, line);
        }
    }
    list.rows.outline.notes.emplace_back(Code::formula_sampled);
    return list;
}

PointList point_elements(const XmlDocument& xml, pugi::xml_node parent, const char* along, const char* up) {
    PointList list;
    for (const pugi::xml_node point : parent.children("point")) {
        list.add({number_of(xml, point, along), number_of(xml, point, up), 0}, xml.line_of(point));
    }
    return list;
}

PointList cpacs_profile(const XmlDocument& xml, pugi::xml_node profile, const char* along, const char* up) {
    const pugi::xml_node points = profile.child("pointList");
    if (points.empty() && !profile.child("cst2D").empty()) {
        return kulfan_section(xml, profile.child("cst2D"));
    }
    if (const pugi::xml_node code = profile.child("nacaProfile").child("naca4DigitCode");
        points.empty() && !code.empty()) {
        PointList list;
        for (const Point p : naca_section(trimmed(code.child_value())).points) {
            list.add({p.x, p.y, 0}, xml.line_of(code));
        }
        list.rows.outline.notes.emplace_back(Code::formula_sampled);
        return list;
    }
    if (!points.child("point").empty()) {
        return point_elements(xml, points, along, up);
    }
    PointList list =
        paired(vector_of(xml, points.child(along)), vector_of(xml, points.child(up)), xml.line_of(points));
    const pugi::xml_node kinks = points.child("kinkIndices");
    // The schema counts from 1 and TiGL from 0, so only a kink at 0 shows which is meant.
    const std::vector<double> numbers = vector_of(xml, kinks);
    const double first = std::ranges::count(numbers, 0.0) > 0 ? 0 : 1;
    for (const double number : numbers) {
        if (number < first || number - first >= static_cast<double>(list.points.size()) ||
            number != std::floor(number)) {
            list.rows.outline.faults.push_back(
                Diagnostic(Code::dxf_bad_entity, std::string("kinkIndices")).at_line(xml.line_of(kinks)));
            break;
        }
        const SpacePoint& kink = list.points[static_cast<size_t>(number - first)];
        list.rows.outline.corners.push_back({kink[0], kink[1]});
    }
    return list;
}

} // namespace

std::vector<Outline> cpacs_outlines(std::string_view text, const ReadOptions& options) {
    struct Kind {
        std::string_view element;
        const char* along;
        const char* up;
    };
    const XmlDocument xml(text, "CPACS");
    std::vector<PointList> lists;
    for (const Kind& kind : {Kind{"wingAirfoil", "x", "z"},
                             {"rotorAirfoil", "x", "z"},
                             {"fuselageProfile", "y", "z"},
                             {"nacelleProfile", "x", "y"},
                             {"curveProfile", "x", "y"}}) {
        for (const pugi::xml_node element : xml.elements()) {
            if (element.name() != kind.element) {
                continue;
            }
            if (lists.size() >= most_blocks) {
                throw Error(Code::too_many_points, most_points);
            }
            const std::string name = plain_line(element.child_value("name"));
            PointList& list = lists.emplace_back(cpacs_profile(xml, element, kind.along, kind.up));
            list.rows.outline.name = name.empty() ? plain_line(attribute_of(element, "uID")) : name;
        }
    }
    return listed_outlines(std::move(lists), "CPACS", options);
}

std::vector<Outline> javafoil_outlines(std::string_view text, const ReadOptions& options) {
    const XmlDocument xml(text, "JavaFoil");
    const std::string name = plain_line(xml.root().child_value("name"));
    std::vector<PointList> lists;
    for (const pugi::xml_node element : xml.elements()) {
        if (std::string_view(element.name()) == "coordinates") {
            lists.emplace_back(point_elements(xml, element, "x", "y")).rows.outline.name = name;
        }
    }
    return listed_outlines(std::move(lists), "JavaFoil", options);
}

} // namespace batten
