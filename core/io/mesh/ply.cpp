#include "core/io/encoding.h"
#include "core/io/mesh/mesh_builder.h"
#include "core/names.h"

#include <bit>

namespace batten {
namespace {

struct PlyType {
    enum class Kind { integer, natural, real } kind = Kind::real;
    size_t bytes = 0;
};

std::optional<PlyType> ply_type(std::string_view name) {
    using enum PlyType::Kind;
    constexpr std::array<std::tuple<std::string_view, std::string_view, PlyType>, 8> types{
        {{"char", "int8", {integer, 1}},
         {"uchar", "uint8", {natural, 1}},
         {"short", "int16", {integer, 2}},
         {"ushort", "uint16", {natural, 2}},
         {"int", "int32", {integer, 4}},
         {"uint", "uint32", {natural, 4}},
         {"float", "float32", {real, 4}},
         {"double", "float64", {real, 8}}}};
    for (const auto& [old_name, new_name, type] : types) {
        if (name == old_name || name == new_name) {
            return type;
        }
    }
    return std::nullopt;
}

struct PlyProperty {
    std::string_view name;
    PlyType type;
    /// Of a list, the type of its length.
    std::optional<PlyType> length;
};

struct PlyElement {
    std::string_view name;
    size_t count = 0;
    std::vector<PlyProperty> properties;
};

// Anything that is no count or index becomes one that is too large.
size_t whole_number(double value) {
    return value >= 0 && value < 1e15 ? static_cast<size_t>(value) : std::numeric_limits<std::uint32_t>::max();
}

class PlyReader {
public:
    PlyReader(std::string_view bytes, MeshBuilder& mesh) : rest_(bytes), mesh_(mesh) {}

    void read() {
        const std::vector<PlyElement> elements = read_header();
        const auto vertices = std::ranges::find(elements, "vertex", &PlyElement::name);
        const auto has = [&](std::string_view name) {
            return std::ranges::count(vertices->properties, name, &PlyProperty::name) == 1;
        };
        if (vertices == elements.end() || !has("x") || !has("y") || !has("z")) {
            throw Error(Code::mesh_bad_header);
        }
        for (const PlyElement& element : elements) {
            MeshBuilder::check_counts(element.name == "vertex" ? element.count : 0,
                                      element.name == "face" ? element.count : 0);
        }
        for (const PlyElement& element : elements) {
            for (size_t i = 0; i < element.count && !element.properties.empty(); ++i) {
                read_record(element);
            }
        }
    }

private:
    std::vector<PlyElement> read_header() {
        std::vector<PlyElement> elements;
        for (;;) {
            // Binary data may begin with any byte, so exactly one line feed ends a line here.
            const size_t end = rest_.find('\n');
            if (end == std::string_view::npos) {
                throw Error(Code::mesh_cut_short, "PLY");
            }
            line_ = words_ = rest_.substr(0, end);
            rest_.remove_prefix(end + 1);
            ++line_number_;
            const std::string_view keyword = take_word(words_);
            const std::string_view first = take_word(words_);
            if (keyword == "end_header") {
                return elements;
            }
            if (keyword == "format") {
                binary_ = first != "ascii";
                big_endian_ = first == "binary_big_endian";
                expect(!binary_ || big_endian_ || first == "binary_little_endian");
            } else if (keyword == "element") {
                const std::optional<double> count = mesh_number(take_word(words_));
                expect(count >= 0.0);
                elements.push_back({first, whole_number(*count), {}});
            } else if (keyword == "property") {
                const std::optional<PlyType> length = first == "list" ? ply_type(take_word(words_)) : std::nullopt;
                const std::optional<PlyType> type = ply_type(length ? take_word(words_) : first);
                expect(type && !elements.empty());
                elements.back().properties.push_back({take_word(words_), *type, length});
            }
        }
    }

    void expect(bool holds) const {
        if (!holds) {
            throw bad_mesh_line("PLY", line_, line_number_);
        }
    }

    void read_record(const PlyElement& element) {
        Point3 p;
        corners_.clear();
        for (const PlyProperty& property : element.properties) {
            const size_t count = property.length ? whole_number(take_value(*property.length)) : 1;
            for (size_t k = 0; k < count; ++k) {
                const double value = take_value(property.type);
                p = {property.name == "x" ? value : p.x, property.name == "y" ? value : p.y,
                     property.name == "z" ? value : p.z};
                if (property.length && property.name.starts_with("vertex_ind")) {
                    corners_.push_back(whole_number(value));
                }
            }
        }
        if (element.name == "vertex") {
            mesh_.add_vertex(p);
        } else if (element.name == "face") {
            mesh_.add_face(corners_);
        }
        if (!binary_) {
            expect(take_word(words_).empty());
        }
    }

    double take_value(PlyType type) { return binary_ ? take_binary(type) : take_text(); }

    double take_text() {
        std::string_view word = take_word(words_);
        for (; word.empty(); word = take_word(words_)) {
            if (rest_.empty()) {
                throw Error(Code::mesh_cut_short, "PLY");
            }
            line_ = words_ = take_line(rest_);
            ++line_number_;
        }
        const std::optional<double> value = mesh_number(word);
        expect(value.has_value());
        return *value;
    }

    double take_binary(PlyType type) {
        if (rest_.size() < type.bytes) {
            throw Error(Code::mesh_cut_short, "PLY");
        }
        std::uint64_t bits = 0;
        for (size_t k = 0; k < type.bytes; ++k) {
            bits = bits << 8U | static_cast<unsigned char>(rest_[big_endian_ ? k : type.bytes - 1 - k]);
        }
        rest_.remove_prefix(type.bytes);
        if (type.kind == PlyType::Kind::real) {
            return type.bytes == 8 ? std::bit_cast<double>(bits)
                                   : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
        }
        const auto range = static_cast<double>(std::uint64_t{1} << (8 * type.bytes));
        const auto value = static_cast<double>(bits);
        return type.kind == PlyType::Kind::integer && 2 * value >= range ? value - range : value;
    }

    std::string_view rest_;
    MeshBuilder& mesh_;
    bool binary_ = false;
    bool big_endian_ = false;
    /// The line of text at hand, and what is left of it.
    std::string_view line_;
    std::string_view words_;
    size_t line_number_ = 0;
    std::vector<size_t> corners_;
};

} // namespace

void read_ply(std::string_view bytes, MeshBuilder& mesh) {
    PlyReader(bytes, mesh).read();
}

} // namespace batten
