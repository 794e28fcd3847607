#include "core/io/encoding.h"
#include "core/io/mesh/mesh_builder.h"

#include <charconv>

namespace batten {

void read_obj(std::string_view bytes, MeshBuilder& mesh) {
    std::vector<size_t> corners;
    for (size_t number = 1; !bytes.empty(); ++number) {
        const std::string_view line = take_line(bytes);
        std::string_view rest = line.substr(0, line.find('#'));
        const std::string_view kind = take_word(rest);
        if (kind == "v") {
            const std::optional<Point3> p = take_point(rest);
            if (!p) {
                throw bad_mesh_line("OBJ", line, number);
            }
            mesh.add_vertex(*p);
        } else if (kind == "f") {
            corners.clear();
            for (std::string_view word = take_word(rest); !word.empty(); word = take_word(rest)) {
                if (word == "\\") {
                    rest = take_line(bytes);
                    ++number;
                    continue;
                }
                // A negative number counts back from the last vertex; a texture and a normal may follow a slash.
                int index = 0;
                const char* end = std::from_chars(word.begin(), word.end(), index).ptr;
                if (index == 0 || (end != word.end() && *end != '/')) {
                    throw bad_mesh_line("OBJ", line, number);
                }
                corners.push_back(index > 0 ? static_cast<size_t>(index) - 1
                                            : mesh.vertex_count() + static_cast<size_t>(index));
            }
            if (corners.size() < 3) {
                throw bad_mesh_line("OBJ", line, number);
            }
            mesh.add_face(corners);
        }
    }
}

} // namespace batten
