#pragma once

#include "core/io/project/project_file.h"

#include <cstdint>

/// A parser may refuse its input with an Error, but must do nothing worse.
template <typename Parse>
int survives(const std::uint8_t* data, std::size_t size, const Parse& parse) {
    try {
        parse(std::string_view(reinterpret_cast<const char*>(data), size));
    } catch (const batten::Error&) {
        return 0;
    }
    return 0;
}
