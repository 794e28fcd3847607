#pragma once

#include "core/measurement/order/clusters.h"
