#pragma once

#include "core/geometry/lean_spline.h"
