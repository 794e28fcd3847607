#include "tests/fuzz/target.h"

// The formats are told apart by content, so it is the corpus that leads to SVG, XML, YAML and the counted texts.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return survives(data, size, [](std::string_view bytes) {
        batten::parse_profile(bytes, {.as_cloud = bytes.size() % 4 == 0});
    });
}
