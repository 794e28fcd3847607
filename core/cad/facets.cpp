#include "core/cad/topology.h"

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

bool has_curved_faces(const TopoDS_Shape& shape) {
    // In millimetres: the precision of most files.
    constexpr double precision = 1e-3;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        if (!GeomLib_IsPlanarSurface(BRep_Tool::Surface(TopoDS::Face(face.Current())), precision).IsPlanar()) {
            return true;
        }
    }
    return false;
}

} // namespace batten
