#include "core/io/exchange/windio.h"

#include "core/io/encoding.h"
#include "core/io/exchange/limits.h"
#include "core/io/exchange/point_list.h"

#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/yaml.h>

namespace batten {
namespace {

size_t line_of(const YAML::Mark& mark) {
    return mark.line < 0 ? 0 : static_cast<size_t>(mark.line) + 1;
}

// The parser looks ahead to the end of a bracket before its own guard on depth can act.
void check_brackets(std::string_view text) {
    size_t depth = 0;
    for (const char c : text) {
        depth += c == '[' || c == '{' ? 1 : 0;
        depth -= depth > 0 && (c == ']' || c == '}') ? 1 : 0;
        if (depth > deepest_nesting) {
            throw Error(Code::nested_too_deep, deepest_nesting);
        }
    }
}

class WindioReader {
public:
    std::vector<PointList> airfoils_in(const YAML::Node& root) {
        const YAML::Node airfoils = member(root, "airfoils").value_or(root);
        std::vector<PointList> lists;
        if (airfoils.IsSequence()) {
            for (const YAML::Node& airfoil : airfoils) {
                lists.push_back(read_airfoil(airfoil));
            }
        } else {
            lists.push_back(read_airfoil(airfoils));
        }
        return lists;
    }

private:
    // Aliases cost nothing to parse, but each use is read again.
    void spend(size_t work) {
        spent_ += work;
        if (spent_ > 2 * most_points) {
            throw Error(Code::too_many_points, most_points);
        }
    }

    // The parser leaves the merge key "<<" to its users.
    std::optional<YAML::Node> member(const YAML::Node& map, const char* key, size_t depth = 0) {
        if (depth > deepest_nesting) {
            throw Error(Diagnostic(Code::nested_too_deep, deepest_nesting).at_line(line_of(map.Mark())));
        }
        spend(map.size() + 1);
        if (map.IsSequence() && depth > 0) {
            for (const YAML::Node& merged : map) {
                if (auto found = member(merged, key, depth + 1)) {
                    return found;
                }
            }
        }
        if (!map.IsMap()) {
            return std::nullopt;
        }
        if (const YAML::Node own = map[key]) {
            return own;
        }
        const YAML::Node merged = map["<<"];
        return merged ? member(merged, key, depth + 1) : std::nullopt;
    }

    std::vector<double> numbers_in(const std::optional<YAML::Node>& list) {
        std::vector<double> numbers;
        if (list && list->IsSequence()) {
            spend(list->size());
            for (const YAML::Node& item : *list) {
                numbers.push_back(number_in(item.Scalar(), line_of(item.Mark())));
            }
        }
        return numbers;
    }

    PointList read_airfoil(const YAML::Node& airfoil) {
        constexpr size_t cost_of_an_airfoil = 2 * most_points / most_blocks / 2;
        spend(cost_of_an_airfoil);
        const YAML::Node coordinates = member(airfoil, "coordinates").value_or(airfoil);
        const size_t line = line_of(coordinates.Mark());
        PointList list = paired(numbers_in(member(coordinates, "x")), numbers_in(member(coordinates, "y")), line);
        if (coordinates.Tag() == "!include") {
            list.rows.outline.faults.push_back(
                Diagnostic(Code::coordinates_elsewhere, plain_line(coordinates.Scalar())).at_line(line));
        }
        if (const auto name = member(airfoil, "name")) {
            list.rows.outline.name = plain_line(name->Scalar());
        }
        return list;
    }

    size_t spent_ = 0;
};

} // namespace

bool is_windio(std::string_view text) {
    if (text.find("airfoils:") == std::string_view::npos && text.find("coordinates:") == std::string_view::npos) {
        return false;
    }
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = trimmed(take_line(rest));
        const std::string_view value = line.starts_with("x:") ? trimmed(line.substr(2)) : line;
        if ((line.starts_with("x:") && (value.empty() || value.find_first_of("[&*") == 0)) ||
            line.find("{x:") != std::string_view::npos || line.find("{ x:") != std::string_view::npos ||
            line.find("!include") != std::string_view::npos) {
            return true;
        }
    }
    return false;
}

std::vector<Outline> windio_outlines(std::string_view text, const ReadOptions& options) {
    if (text.size() > largest_yaml) {
        throw Error(Code::file_too_large, largest_yaml >> 20U);
    }
    check_brackets(text);
    try {
        return listed_outlines(WindioReader().airfoils_in(YAML::Load(std::string(text))), "windIO", options);
    } catch (const YAML::DeepRecursion& error) {
        throw Error(Diagnostic(Code::nested_too_deep, deepest_nesting).at_line(line_of(error.mark)));
    } catch (const YAML::Exception& error) {
        throw Error(Diagnostic(Code::format_damaged, std::string("windIO")).at_line(line_of(error.mark)));
    }
}

} // namespace batten
