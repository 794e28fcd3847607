#include "core/io/cst_writer.h"

#include <nlohmann/json.hpp>

namespace batten {

std::string cst_text(const std::string& name, const CstWeights& weights) {
    const nlohmann::json json{{"name", name},
                              {"N1", 0.5},
                              {"N2", 1.0},
                              {"upper_weights", weights.upper},
                              {"lower_weights", weights.lower},
                              {"leading_edge_weight", 0.0},
                              {"chord_angle_degrees", weights.angle_in_degrees},
                              {"TE_thickness", weights.trailing_edge_thickness},
                              {"max_error", weights.error}};
    return json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

} // namespace batten
