#include "tests/fuzz/target.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return survives(data, size, [](std::string_view bytes) {
        batten::parse_profile(bytes, {.bad_rows = static_cast<batten::BadRows>(bytes.size() % 3)});
    });
}
