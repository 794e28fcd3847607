#include "core/io/cad/packing.h"

#include <cstring>

namespace batten {
namespace {

template <typename Archive, typename Value>
void visit_members(Archive& archive, Value& value) {
    const auto each = [&](auto&... members) { (archive.pass(members), ...); };
    using Type = std::remove_const_t<Value>;
    if constexpr (std::is_same_v<Type, SpaceSpline>) {
        each(value.degree, value.knots, value.control, value.weights);
    } else if constexpr (std::is_same_v<Type, SplineSurface>) {
        each(value.degree_u, value.degree_v, value.knots_u, value.knots_v, value.rows);
    } else {
        each(value.name, value.unit, value.wires, value.loose_curves, value.loose_points, value.walls, value.panels,
             value.is_body, value.facets);
    }
}

struct Packer {
    std::string bytes;

    template <typename Value>
    void pass(const Value& value) {
        if constexpr (std::is_trivially_copyable_v<Value>) {
            bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
        } else if constexpr (requires { value.size(); }) {
            pass(value.size());
            for (const auto& element : value) {
                pass(element);
            }
        } else {
            visit_members(*this, value);
        }
    }
};

struct Unpacker {
    std::string_view bytes;

    void expect(size_t count) const {
        if (count > bytes.size()) {
            throw Error(Code::cad_failed);
        }
    }

    template <typename Value>
    void pass(Value& value) {
        if constexpr (std::is_trivially_copyable_v<Value>) {
            expect(sizeof value);
            std::memcpy(&value, bytes.data(), sizeof value);
            bytes.remove_prefix(sizeof value);
        } else if constexpr (requires { value.size(); }) {
            size_t count = 0;
            pass(count);
            expect(count);
            value.resize(count);
            for (auto& element : value) {
                pass(element);
            }
        } else {
            visit_members(*this, value);
        }
    }
};

} // namespace

std::string packed(const CadShapes& shapes) {
    Packer packer;
    packer.pass(shapes);
    return std::move(packer.bytes);
}

CadShapes unpacked_shapes(std::string_view bytes) {
    CadShapes shapes;
    Unpacker{bytes}.pass(shapes);
    return shapes;
}

} // namespace batten
