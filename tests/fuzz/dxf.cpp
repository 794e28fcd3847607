#include "tests/fuzz/target.h"

#include "core/io/dxf/reader.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return survives(data, size, [](std::string_view bytes) {
        batten::choose_outline(batten::read_drawing(bytes, {}).outlines, {});
    });
}
