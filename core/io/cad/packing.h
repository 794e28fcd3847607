#pragma once

#include "core/diagnostic.h"
#include "core/io/cad/shapes.h"

namespace batten {

/// Shapes as bytes, on their way to or from the worker program. Both ends come from one build.
std::string packed(const CadShapes& shapes);

/// Throws Error if the bytes are cut short.
CadShapes unpacked_shapes(std::string_view bytes);

/// The worker's exit statuses. With `damaged`, its answer names the entity at fault, if that is known.
enum class WorkerStatus { done = 0, failed = 1, wrong_call = 2, damaged = 3, invalid_solid = 4 };

/// The worker's first argument, which changes with the packing.
inline constexpr std::string_view worker_protocol = "shapes-2";

/// The worker answers on this descriptor, since the kernel prints to standard output.
inline constexpr int worker_answer_descriptor = 3;

} // namespace batten
