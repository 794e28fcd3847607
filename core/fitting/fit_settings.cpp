#include "core/fitting/fit_settings.h"

#include "core/diagnostic.h"

namespace batten {

void validate(const FitSettings& settings) {
    if (settings.degree != 3 && settings.degree != 5) {
        throw Error(Code::bad_spline_degree, settings.degree);
    }
}

} // namespace batten
