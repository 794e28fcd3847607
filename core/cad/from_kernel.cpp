#include "core/cad/topology.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRep_Tool.hxx>
#include <GeomConvert.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>

namespace batten {
namespace {

// In millimetres: the precision of most files.
constexpr double flatness = 1e-3;

SpacePoint plain_point(const gp_Pnt& p, double scale) {
    return {p.X() / scale, p.Y() / scale, p.Z() / scale};
}

void add_plain_curve(const TopoDS_Edge& edge, double scale, std::vector<SpaceSpline>& curves) {
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, first, last);
    // A construction line has no ends.
    if (whole.IsNull() || BRep_Tool::Degenerated(edge) || Precision::IsInfinite(last - first)) {
        return;
    }
    const Handle(Geom_BSplineCurve) curve =
        GeomConvert::CurveToBSplineCurve(new Geom_TrimmedCurve(whole, first, last));
    if (curve->IsPeriodic()) {
        curve->SetNotPeriodic();
        curve->Segment(curve->FirstParameter(), curve->LastParameter());
    }
    SpaceSpline& spline = curves.emplace_back();
    spline.degree = static_cast<size_t>(curve->Degree());
    for (const double knot : curve->KnotSequence()) {
        spline.knots.push_back(knot);
    }
    for (int i = 1; i <= curve->NbPoles(); ++i) {
        spline.control.push_back(plain_point(curve->Pole(i), scale));
        if (curve->IsRational()) {
            spline.weights.push_back(curve->Weight(i));
        }
    }
    // Edges meet at their vertices, which their curves may miss by the file's precision.
    const TopoDS_Vertex start = TopExp::FirstVertex(edge);
    const TopoDS_Vertex end = TopExp::LastVertex(edge);
    if (!start.IsNull() && !end.IsNull() && curve->Multiplicity(1) > curve->Degree() &&
        curve->Multiplicity(curve->NbKnots()) > curve->Degree()) {
        spline.control.front() = plain_point(BRep_Tool::Pnt(start), scale);
        spline.control.back() = plain_point(BRep_Tool::Pnt(end), scale);
    }
}

bool is_plane(const TopoDS_Shape& face) {
    return GeomLib_IsPlanarSurface(BRep_Tool::Surface(TopoDS::Face(face)), flatness).IsPlanar();
}

// A face between four straight edges. On a curved body it is a blunt trailing edge, and no section.
bool is_strip(const TopoDS_Shape& face) {
    size_t edges = 0;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next(), ++edges) {
        const BRepAdaptor_Curve curve(TopoDS::Edge(edge.Current()));
        if (curve.GetType() != GeomAbs_Line && !(curve.GetType() == GeomAbs_BSplineCurve && curve.NbPoles() == 2)) {
            return false;
        }
    }
    return edges == 4;
}

// Where a skin is open: the edges that have a face on one side only.
std::vector<SpaceSpline> rims_of(const TopoDS_Shape& shell, double scale) {
    TopTools_IndexedDataMapOfShapeListOfShape faces;
    TopExp::MapShapesAndAncestors(shell, TopAbs_EDGE, TopAbs_FACE, faces);
    std::vector<SpaceSpline> curves;
    for (int i = 1; i <= faces.Extent(); ++i) {
        if (faces(i).Extent() == 1) {
            add_plain_curve(TopoDS::Edge(faces.FindKey(i)), scale, curves);
        }
    }
    return curves;
}

} // namespace

CadShapes plain_shapes(const TopoDS_Shape& shape, Unit unit) {
    const double scale = millimetres_in(unit).value();
    CadShapes shapes{.unit = unit};
    std::vector<TopoDS_Shape> plane_faces;
    bool is_curved = false;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        if (is_plane(face.Current())) {
            plane_faces.push_back(face.Current());
        } else {
            is_curved = true;
        }
    }
    for (TopExp_Explorer shell(shape, TopAbs_SHELL); is_curved && shell.More(); shell.Next()) {
        if (std::vector<SpaceSpline> rims = rims_of(shell.Current(), scale); !rims.empty()) {
            shapes.wires.push_back(std::move(rims));
        }
    }
    for (const TopoDS_Shape& face : plane_faces) {
        if (is_curved && is_strip(face)) {
            continue;
        }
        for (TopExp_Explorer wire(face, TopAbs_WIRE); wire.More(); wire.Next()) {
            std::vector<SpaceSpline>& curves = shapes.wires.emplace_back();
            for (TopExp_Explorer edge(wire.Current(), TopAbs_EDGE); edge.More(); edge.Next()) {
                add_plain_curve(TopoDS::Edge(edge.Current()), scale, curves);
            }
        }
    }
    for (TopExp_Explorer edge(shape, TopAbs_EDGE, TopAbs_FACE); edge.More(); edge.Next()) {
        add_plain_curve(TopoDS::Edge(edge.Current()), scale, shapes.loose_curves);
    }
    for (TopExp_Explorer vertex(shape, TopAbs_VERTEX, TopAbs_EDGE); vertex.More(); vertex.Next()) {
        shapes.loose_points.push_back(plain_point(BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current())), scale));
    }
    return shapes;
}

} // namespace batten
