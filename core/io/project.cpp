#include "core/io/project.h"

#include "core/io/files.h"

#include <nlohmann/json.hpp>

namespace batten {
namespace {

using Json = nlohmann::json;

constexpr std::string_view signature = "batten-project";
constexpr int deepest_nesting = 8;

// Each type has one list of its fields, which serves both to write and to read it.
template <typename Visit>
void fields(Profile& profile, const Visit& visit) {
    visit("name", profile.name);
    visit("unit", profile.unit);
    visit("kind", profile.kind);
    visit("corners", profile.corners);
    visit("points", profile.points);
}

template <typename Visit>
void fields(Tolerance& tolerance, const Visit& visit) {
    visit("kind", tolerance.kind);
    visit("value", tolerance.value);
    visit("unit", tolerance.unit);
}

template <typename Visit>
void fields(Length& length, const Visit& visit) {
    visit("value", length.value);
    visit("unit", length.unit);
}

template <typename Value, typename Visit>
void fields(Ranged<Value>& ranged, const Visit& visit) {
    visit("range", ranged.range);
    visit("value", ranged.value);
}

template <typename Visit>
void fields(FairingSettings& s, const Visit& visit) {
    visit("method", s.method);
    visit("tolerance", s.tolerance);
    visit("own_tolerances", s.own_tolerances);
    visit("anchors", s.anchors);
    visit("anchor_ends", s.anchor_ends);
    visit("anchor_nose", s.anchor_nose);
    visit("hold_end_tangents", s.hold_end_tangents);
    visit("shapes", s.shapes);
    visit("objective", s.objective);
    visit("make_symmetric", s.make_symmetric);
    visit("from_point", s.from_point);
    visit("step", s.step);
    visit("min_curvature", s.min_curvature);
    visit("threshold", s.threshold);
}

template <typename Visit>
void fields(ContourOptions& o, const Visit& visit) {
    visit("kind", o.kind);
    visit("assigned_tangents", o.assigned_tangents);
    visit("half_chord_handles", o.half_chord_handles);
    visit("solution", o.solution);
    visit("accuracy", o.accuracy);
}

template <typename Visit>
void fields(ExportOptions& o, const Visit& visit) {
    visit("format", o.format);
    visit("dxf", o.dxf);
    visit("chord", o.chord);
    visit("samples", o.samples);
    visit("decimal_comma", o.decimal_comma);
    visit("curvature_column", o.curvature_column);
    visit("deviation_column", o.deviation_column);
    visit("points_layer", o.points_layer);
    visit("measured_layer", o.measured_layer);
    visit("triangles_layer", o.triangles_layer);
}

template <typename Visit>
void fields(FlowSettings& flow, const Visit& visit) {
    visit("alpha_degrees", flow.alpha_degrees);
    visit("reynolds", flow.reynolds);
}

template <typename Visit>
void fields(Project& p, const Visit& visit) {
    visit("measured", p.measured);
    visit("working", p.working);
    visit("fairing", p.fairing);
    visit("contour", p.contour);
    visit("export", p.export_options);
    visit("flow", p.flow);
}

constexpr Names<ToleranceKind, 4> tolerance_kind_names{{{ToleranceKind::percent_of_chord, "percent-of-chord"},
                                                        {ToleranceKind::length, "length"},
                                                        {ToleranceKind::percent_of_ordinate, "percent-of-ordinate"},
                                                        {ToleranceKind::none, "none"}}};

constexpr std::tuple all_names{unit_names,         profile_kind_names, tolerance_kind_names,
                               method_names,       objective_names,    shape_names,
                               contour_kind_names, format_names,       dxf_geometry_names};

template <typename Enum, size_t Index = 0>
constexpr const auto& names_of() {
    if constexpr (std::is_same_v<decltype(std::get<Index>(all_names)[0].first), Enum>) {
        return std::get<Index>(all_names);
    } else {
        return names_of<Enum, Index + 1>();
    }
}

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
        fields(value, [&](const char* key, auto& field) { object[key] = written(field); });
        return object;
    }
}

template <typename Value>
void read(const Json& json, const char* key, Value& value) {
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
        read(json[0], key, value.x);
        read(json[1], key, value.y);
    } else if constexpr (std::is_same_v<Value, IndexRange>) {
        value = checked(parse_range(json.is_string() ? json.get<std::string>() : ""));
    } else if constexpr (Optional<Value>) {
        if (!json.is_null()) {
            read(json, key, value.emplace());
        }
    } else if constexpr (List<Value>) {
        expect(json.is_array());
        for (const Json& item : json) {
            read(item, key, value.emplace_back());
        }
    } else {
        fields(value, [&](const char* inner, auto& field) {
            if (!json.contains(inner)) {
                throw Error(Code::damaged_project, std::string(inner));
            }
            read(json[inner], inner, field);
        });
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

} // namespace

std::string project_text(const Project& project) {
    Project copy = project;
    Json json = written(copy);
    json["format"] = signature;
    json["version"] = project_version;
    std::string text = "{";
    for (const auto& [key, value] : json.items()) {
        text += (text.size() > 1 ? ",\n\"" : "\n\"") + key +
                "\": " + value.dump(-1, ' ', false, Json::error_handler_t::replace);
    }
    return text + "\n}\n";
}

Project parse_project(std::string_view text) {
    const Json json = parsed(text);
    if (!json.contains("format") || json["format"] != std::string(signature)) {
        throw Error(Code::damaged_project, std::string("format"));
    }
    size_t version = 0;
    read(json.value("version", Json()), "version", version);
    if (version != project_version) {
        throw version > project_version ? Error(Code::newer_project, version, project_version)
                                        : Error(Code::damaged_project, std::string("version"));
    }
    Project project;
    read(json, "format", project);
    const std::vector<size_t>& corners = project.measured.corners;
    if (project.working.size() != project.measured.points.size()) {
        throw Error(Code::point_counts_differ, project.working.size(), project.measured.points.size());
    }
    if (std::adjacent_find(corners.begin(), corners.end(), std::greater_equal<>()) != corners.end()) {
        throw Error(Code::damaged_project, std::string("corners"));
    }
    validate(project.measured);
    validate(project.working_profile());
    validate(project.fairing, project.working.size());
    return project;
}

bool is_project(std::string_view bytes) {
    bytes = trimmed(bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0));
    return bytes.starts_with('{') && trimmed(bytes.substr(1)).starts_with('"');
}

OpenedFile open_file(const std::filesystem::path& path, const ReadOptions& options, const JobControl& control) {
    return open_contents(path, read_file(path), options, control);
}

OpenedFile open_contents(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options,
                         const JobControl& control) {
    if (is_project(bytes) || format_of(path) == Format::project) {
        return {about_file(path, [&] { return parse_project(bytes); }), {}, {.format = Format::project}};
    }
    ReadResult result = open_profile(path, bytes, options, control);
    return {Project::from(result.profile), std::move(result.notes), result.form};
}

Diagnostics save_file(const std::filesystem::path& path, const Project& project, const ExportOptions& options,
                      const JobControl& control) {
    if ((options.format ? options.format : format_of(path)) != Format::project) {
        return export_file(path, {project.working_profile(), project.measured.points, project.contour}, options,
                           control);
    }
    if (options.chord || options.samples) {
        throw Error(Code::project_is_not_an_export).in_file(path.string());
    }
    write_file(path, project_text(project));
    return {};
}

} // namespace batten
