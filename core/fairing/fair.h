#pragma once

#include "core/fitting/fair.h"
