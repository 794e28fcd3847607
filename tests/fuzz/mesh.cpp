#include "tests/fuzz/target.h"

#include "core/io/fin/section_table.h"
#include "core/io/mesh/mesh_file.h"

// What is neither STL nor PLY by its content is tried as OBJ, and as rows of x, y and z.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    survives(data, size, [](std::string_view bytes) {
        batten::Diagnostics notes;
        batten::Mesh mesh =
            batten::parse_mesh(bytes, batten::mesh_format_of("mesh.obj", bytes, bytes.size()).value(), notes);
        batten::remove_stray_triangles(mesh);
    });
    return survives(data, size, [](std::string_view bytes) {
        batten::Diagnostics notes;
        batten::plane_groups(batten::parse_point_table(bytes, {}, notes).cloud.vertices);
    });
}
