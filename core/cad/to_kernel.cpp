#include "core/cad/topology.h"
#include "core/diagnostic.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeSolid.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepLib.hxx>
#include <BRep_Builder.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TopoDS.hxx>

namespace batten {
namespace {

// The kernel lists each knot once, with its multiplicity.
struct KernelKnots {
    TColStd_Array1OfReal values;
    TColStd_Array1OfInteger counts;

    explicit KernelKnots(const std::vector<double>& knots) {
        std::vector<double> distinct;
        std::ranges::unique_copy(knots, std::back_inserter(distinct));
        const int size = static_cast<int>(distinct.size());
        values.Resize(1, size, false);
        counts.Resize(1, size, false);
        for (int i = 1; i <= size; ++i) {
            values(i) = distinct[i - 1];
            counts(i) = static_cast<int>(std::ranges::equal_range(knots, values(i)).size());
        }
    }
};

gp_Pnt kernel_point(const SpacePoint& p, double scale) {
    return {scale * p[0], scale * p[1], scale * p[2]};
}

TopoDS_Edge kernel_edge(const SpaceSpline& spline, double scale) {
    const int count = static_cast<int>(spline.control.size());
    TColgp_Array1OfPnt poles(1, count);
    TColStd_Array1OfReal weights(1, count);
    for (int i = 1; i <= count; ++i) {
        poles(i) = kernel_point(spline.control[i - 1], scale);
        weights(i) = spline.weights.empty() ? 1 : spline.weights.at(i - 1);
    }
    if (count == 2) {
        return BRepBuilderAPI_MakeEdge(poles(1), poles(2));
    }
    const KernelKnots knots(spline.knots);
    const int degree = static_cast<int>(spline.degree);
    const Handle(Geom_BSplineCurve) curve =
        new Geom_BSplineCurve(poles, weights, knots.values, knots.counts, degree);
    if (knots.counts.First() <= degree || knots.counts.Last() <= degree) {
        // Many programs read only clamped splines.
        curve->Segment(curve->FirstParameter(), curve->LastParameter());
    }
    return BRepBuilderAPI_MakeEdge(curve);
}

TopoDS_Wire kernel_wire(const std::vector<SpaceSpline>& curves, double scale) {
    BRepBuilderAPI_MakeWire wire;
    for (const SpaceSpline& curve : curves) {
        const bool has_length = curve.control.size() != 2 ||
                                !kernel_point(curve.control[0], scale)
                                     .IsEqual(kernel_point(curve.control[1], scale), Precision::Confusion());
        if (has_length) {
            wire.Add(kernel_edge(curve, scale));
            if (!wire.IsDone()) {
                throw Error(Code::cad_failed);
            }
        }
    }
    return wire;
}

TopoDS_Face kernel_wall(const SplineSurface& wall, double scale) {
    TColgp_Array2OfPnt poles(1, static_cast<int>(wall.rows.at(0).size()), 1, static_cast<int>(wall.rows.size()));
    for (int i = 1; i <= poles.UpperRow(); ++i) {
        for (int j = 1; j <= poles.UpperCol(); ++j) {
            poles(i, j) = kernel_point(wall.rows[j - 1].at(i - 1), scale);
        }
    }
    const KernelKnots u(wall.knots_u);
    const KernelKnots v(wall.knots_v);
    const Handle(Geom_Surface) surface =
        new Geom_BSplineSurface(poles, u.values, v.values, u.counts, v.counts, static_cast<int>(wall.degree_u),
                                static_cast<int>(wall.degree_v));
    return BRepBuilderAPI_MakeFace(surface, Precision::Confusion());
}

TopoDS_Shape kernel_solid(const std::vector<SplineSurface>& walls, size_t panels, double scale) {
    BRepBuilderAPI_Sewing sewing(10 * Precision::Confusion());
    std::array<std::vector<SpaceSpline>, 2> ends;
    for (const SplineSurface& wall : walls) {
        sewing.Add(kernel_wall(wall, scale));
    }
    for (size_t around = walls.size() / std::max<size_t>(panels, 1), i = 0; i < around; ++i) {
        const SplineSurface& last = walls[walls.size() - around + i];
        ends[0].push_back({walls[i].degree_u, walls[i].knots_u, walls[i].rows.front(), {}});
        ends[1].push_back({last.degree_u, last.knots_u, last.rows.back(), {}});
    }
    for (const std::vector<SpaceSpline>& end : ends) {
        const BRepBuilderAPI_MakeFace cap(kernel_wire(end, scale), true);
        if (!cap.IsDone()) {
            throw Error(Code::cad_invalid_solid);
        }
        sewing.Add(cap.Face());
    }
    sewing.Perform();
    if (sewing.NbFreeEdges() > 0 || sewing.SewedShape().ShapeType() != TopAbs_SHELL) {
        throw Error(Code::cad_invalid_solid);
    }
    TopoDS_Solid solid = BRepBuilderAPI_MakeSolid(TopoDS::Shell(sewing.SewedShape()));
    if (!BRepLib::OrientClosedSolid(solid) || !BRepCheck_Analyzer(solid).IsValid()) {
        throw Error(Code::cad_invalid_solid);
    }
    return solid;
}

} // namespace

TopoDS_Shape kernel_shape(const CadShapes& shapes) {
    const double scale = millimetres_in(shapes.unit).value();
    std::vector<TopoDS_Shape> parts;
    parts.reserve(shapes.wires.size() + 1);
    for (const std::vector<SpaceSpline>& curves : shapes.wires) {
        parts.push_back(kernel_wire(curves, scale));
    }
    if (!shapes.walls.empty()) {
        parts.push_back(kernel_solid(shapes.walls, shapes.panels, scale));
    }
    if (parts.size() == 1) {
        return parts[0];
    }
    TopoDS_Compound all;
    const BRep_Builder builder;
    builder.MakeCompound(all);
    for (const TopoDS_Shape& part : parts) {
        builder.Add(all, part);
    }
    return all;
}

} // namespace batten
