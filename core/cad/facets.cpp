#include "core/cad/topology.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

namespace batten {

CadShapes faceted_shapes(const TopoDS_Shape& shape, Unit unit) {
    // Of the diagonal, and in radians. The angle keeps a nose fine where the chord is a small part of the body.
    constexpr double deflection = 3e-5;
    constexpr double facet_angle = 0.15;
    CadShapes shapes{.unit = unit};
    Bnd_Box box;
    BRepBndLib::Add(shape, box);
    if (box.IsVoid() || box.IsOpen()) {
        return shapes;
    }
    const BRepMesh_IncrementalMesh mesher(shape, deflection * std::sqrt(box.SquareExtent()), false, facet_angle);
    const double scale = millimetres_in(unit).value();
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        TopLoc_Location place;
        const Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(TopoDS::Face(face.Current()), place);
        for (int i = 1; !mesh.IsNull() && i <= mesh->NbTriangles(); ++i) {
            for (int corner = 1; SpacePoint & point : shapes.facets.emplace_back()) {
                const gp_Pnt p = mesh->Node(mesh->Triangle(i).Value(corner++)).Transformed(place.Transformation());
                point = {p.X() / scale, p.Y() / scale, p.Z() / scale};
            }
        }
    }
    return shapes;
}

bool is_body(const TopoDS_Shape& shape) {
    // In millimetres: the precision of most files.
    constexpr double precision = 1e-3;
    std::vector<gp_Vec> normals;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        if (GeomLib_IsPlanarSurface(BRep_Tool::Surface(TopoDS::Face(face.Current())), precision).IsPlanar()) {
            continue;
        }
        const BRepAdaptor_Surface surface(TopoDS::Face(face.Current()));
        for (const auto& [u, v] : {std::pair(0.1, 0.3), {0.3, 0.9}, {0.5, 0.5}, {0.7, 0.1}, {0.9, 0.7}}) {
            gp_Pnt point;
            gp_Vec along_u;
            gp_Vec along_v;
            surface.D1(std::lerp(surface.FirstUParameter(), surface.LastUParameter(), u),
                       std::lerp(surface.FirstVParameter(), surface.LastVParameter(), v), point, along_u, along_v);
            if (const gp_Vec normal = along_u.Crossed(along_v); normal.Magnitude() > gp::Resolution()) {
                normals.push_back(normal.Normalized());
            }
        }
    }
    // The curved faces of an extrusion are all parallel to one line.
    gp_Vec line;
    for (const gp_Vec& normal : normals) {
        line = std::max(line, normals.front().Crossed(normal),
                        [](const gp_Vec& a, const gp_Vec& b) { return a.Magnitude() < b.Magnitude(); });
    }
    const bool has_loose_curves = TopExp_Explorer(shape, TopAbs_EDGE, TopAbs_FACE).More();
    return !has_loose_curves && std::ranges::any_of(normals, [&](const gp_Vec& normal) {
        return std::abs(normal.Dot(line)) > 1e-4 * line.Magnitude();
    });
}

} // namespace batten
