#include "core/io/project/project_file.h"

#include "core/io/encoding.h"
#include "core/io/project/migrations.h"
#include "core/io/project/schema.h"
#include "core/model/shape/shape.h"

#include <nlohmann/json.hpp>
#include <set>

namespace batten {
namespace {

using Json = nlohmann::json;
using schema::fields;
using schema::Key;
using schema::names_of;

constexpr std::string_view signature = "batten-project";
constexpr int deepest_nesting = 10;
constexpr size_t most_notes = 20;

template <typename Value>
concept Optional = requires(Value value) {
    value.has_value();
};
template <typename Value>
concept List = requires(Value value) {
    value.emplace_back();
};
template <typename Value>
concept Plain = std::is_arithmetic_v<Value> || std::is_same_v<Value, std::string>;

template <typename Value>
Json written(Value& value) {
    if constexpr (Plain<Value>) {
        return value;
    } else if constexpr (std::is_enum_v<Value>) {
        return name_in(names_of<Value>(), value);
    } else if constexpr (std::is_same_v<Value, Point>) {
        return {value.x, value.y};
    } else if constexpr (std::is_same_v<Value, IndexRange>) {
        return to_text(value);
    } else if constexpr (Optional<Value>) {
        return value ? written(*value) : Json();
    } else if constexpr (List<Value>) {
        Json list = Json::array();
        for (auto& item : value) {
            list.push_back(written(item));
        }
        return list;
    } else {
        Json object;
        fields(value, [&](const char* key, auto& field, Key = Key::optional) { object[key] = written(field); });
        return object;
    }
}

template <typename Value>
void read(const Json& json, const char* key, Value& value, Diagnostics& notes) {
    const auto checked = [&](auto maybe) {
        if (!maybe) {
            throw Error(Code::damaged_project, std::string(key));
        }
        return *maybe;
    };
    const auto expect = [&](bool holds) { checked(holds ? std::optional(true) : std::nullopt); };
    if constexpr (Plain<Value>) {
        expect(std::is_same_v<Value, size_t>   ? json.is_number_unsigned()
               : std::is_same_v<Value, double> ? json.is_number()
                                               : json.type() == Json(value).type());
        value = json.get<Value>();
    } else if constexpr (std::is_enum_v<Value>) {
        value = checked(value_in(names_of<Value>(), json.is_string() ? json.get<std::string>() : ""));
    } else if constexpr (std::is_same_v<Value, Point>) {
        expect(json.is_array() && json.size() == 2);
        read(json[0], key, value.x, notes);
        read(json[1], key, value.y, notes);
    } else if constexpr (std::is_same_v<Value, IndexRange>) {
        value = checked(parse_range(json.is_string() ? json.get<std::string>() : ""));
    } else if constexpr (Optional<Value>) {
        if (!json.is_null()) {
            read(json, key, value.emplace(), notes);
        }
    } else if constexpr (List<Value>) {
        expect(json.is_array());
        for (const Json& item : json) {
            read(item, key, value.emplace_back(), notes);
        }
    } else {
        expect(json.is_object());
        std::set<std::string_view> known;
        fields(value, [&](const char* inner, auto& field, Key need = Key::optional) {
            known.insert(inner);
            if (json.contains(inner)) {
                read(json[inner], inner, field, notes);
            } else if (need == Key::required) {
                throw Error(Code::damaged_project, std::string(inner));
            }
        });
        for (const auto& item : json.items()) {
            if (!known.contains(item.key()) && notes.size() < most_notes) {
                notes.emplace_back(Code::project_key_ignored, plain_line(item.key()));
            }
        }
        if constexpr (std::is_same_v<Value, Profile>) {
            value.kind = json.contains("kind") ? value.kind : evident_kind(value.points);
        }
    }
}

// Deeper nesting than a project has is refused before it can use up memory.
bool is_shallow(std::string_view text) {
    int depth = 0;
    bool quoted = false;
    for (size_t i = 0; i < text.size() && depth <= deepest_nesting; ++i) {
        const char c = text[i];
        i += quoted && c == '\\' ? 1 : 0;
        quoted = quoted != (c == '"');
        depth += quoted ? 0 : static_cast<int>(c == '[' || c == '{') - static_cast<int>(c == ']' || c == '}');
    }
    return depth <= deepest_nesting;
}

Json parsed(std::string_view text) {
    try {
        return is_shallow(text) ? Json::parse(text) : Json();
    } catch (const Json::parse_error& error) {
        const std::string_view before = text.substr(0, error.byte);
        throw Error(Diagnostic(Code::project_not_json)
                        .at_line(1 + static_cast<size_t>(std::count(before.begin(), before.end(), '\n'))));
    } catch (const Json::exception&) {
        throw Error(Code::project_not_json);
    }
}

Station checked_station(schema::StoredStation stored) {
    Section& section = stored.section;
    if (section.working.empty()) {
        section.working = section.measured.points;
    }
    for (const Profile* profile : {&section.measured, section.nominal ? &*section.nominal : &section.measured}) {
        if (std::ranges::adjacent_find(profile->corners, std::greater_equal<>()) != profile->corners.end()) {
            throw Error(Code::damaged_project, std::string("corners"));
        }
    }
    if (std::ranges::adjacent_find(section.faired, [](IndexRange a, IndexRange b) { return a.last >= b.first; }) !=
        section.faired.end()) {
        throw Error(Code::damaged_project, std::string("faired"));
    }
    validate(section);
    check_views(section);
    return {std::make_shared<const Section>(std::move(section)), stored.place};
}

} // namespace

std::string design_text(const Design& design) {
    schema::StoredDesign stored{
        std::string(signature), project_version, {design.section(), design.stations.front().place}, {}};
    for (const Station& station : std::span(design.stations).subspan(1)) {
        stored.further.push_back({*station.section, station.place});
    }
    stored.axes = design.axes == Axes{} ? std::nullopt : std::optional(design.axes);
    stored.mesh = design.mesh;
    const Json json = written(stored);
    std::string text = "{";
    for (const auto& [key, value] : json.items()) {
        text += (text.size() > 1 ? ",\n\"" : "\n\"") + key +
                "\": " + value.dump(-1, ' ', false, Json::error_handler_t::replace);
    }
    return text + "\n}\n";
}

std::string project_text(const Section& section) {
    return design_text(Design::of(section));
}

Design parse_design(std::string_view bytes, Diagnostics& notes, const std::string& encoding) {
    Json json = parsed(decoded(bytes, encoding, notes));
    if (json.is_object() && !json.contains("measured") && json["format"] != std::string(signature)) {
        throw Error(Code::format_not_read, std::string("JSON"));
    }
    if (!json.contains("format") || json["format"] != std::string(signature)) {
        throw Error(Code::damaged_project, std::string("format"));
    }
    schema::StoredDesign stored;
    read(json.value("version", Json()), "version", stored.version, notes);
    if (stored.version == 0 || stored.version > project_version) {
        throw stored.version > 0 ? Error(Code::newer_project, stored.version, project_version)
                                 : Error(Code::damaged_project, std::string("version"));
    }
    migrate_project(json, stored.version);
    read(json, "format", stored, notes);
    Design design{{checked_station(std::move(stored.first))}, stored.axes.value_or(Axes{}), std::move(stored.mesh)};
    if (!design.axes.is_sound() || (design.mesh && !is_sound(design.mesh->surface))) {
        throw Error(Code::damaged_project, std::string(design.axes.is_sound() ? "mesh" : "axes"));
    }
    for (schema::StoredStation& station : stored.further) {
        design.stations.push_back(checked_station(std::move(station)));
    }
    for (size_t j = 0; j < design.stations.size(); ++j) {
        if (design.section(j).spline_differs) {
            notes.push_back(design.stations.size() == 1
                                ? two_shapes_note(design.section(j))
                                : Diagnostic(Code::station_has_two_shapes, j + 1,
                                             two_shapes_note(design.section(j)).arguments.front()));
        }
    }
    return design;
}

Section parse_project(std::string_view text) {
    Diagnostics ignored;
    return parse_design(text, ignored).section();
}

// In every encoding the brace and the quote are ASCII, among zeros and after any byte-order mark.
bool is_project(std::string_view bytes) {
    using namespace std::string_view_literals;
    constexpr std::string_view blanks = " \t\r\n\0"sv;
    const size_t brace = bytes.find_first_not_of(" \t\r\n\0\xEF\xBB\xBF\xFE\xFF"sv);
    if (brace == std::string_view::npos || bytes[brace] != '{') {
        return false;
    }
    const size_t quote = bytes.find_first_not_of(blanks, brace + 1);
    return quote != std::string_view::npos && bytes[quote] == '"';
}

} // namespace batten
