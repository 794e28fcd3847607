#pragma once

#include "core/model/design.h"

#include <tuple>

namespace batten::schema {

/// A key that is not required may be left out of a file; its field then keeps its default.
enum class Key { optional, required };

// Each type has one list of its fields, which serves both to write and to read it.
template <typename Visit>
void fields(Hole& hole, const Visit& visit) {
    visit("points", hole.points, Key::required);
    visit("bulges", hole.bulges, Key::required);
}

template <typename Visit>
void fields(Profile& profile, const Visit& visit) {
    visit("name", profile.name);
    visit("unit", profile.unit);
    visit("kind", profile.kind);
    visit("corners", profile.corners);
    visit("periodic", profile.periodic);
    visit("drawn_closed", profile.drawn_closed);
    visit("points", profile.points, Key::required);
    visit("holes", profile.holes);
    visit("cloud_nose", profile.cloud_nose);
}

template <typename Visit>
void fields(Tolerance& tolerance, const Visit& visit) {
    visit("kind", tolerance.kind, Key::required);
    visit("value", tolerance.value, Key::required);
    visit("unit", tolerance.unit);
}

template <typename Visit>
void fields(Length& length, const Visit& visit) {
    visit("value", length.value, Key::required);
    visit("unit", length.unit);
}

template <typename Value, typename Visit>
void fields(Ranged<Value>& ranged, const Visit& visit) {
    visit("range", ranged.range);
    visit("value", ranged.value, Key::required);
}

template <typename Visit>
void fields(FairingSettings& s, const Visit& visit) {
    visit("method", s.method);
    visit("tolerance", s.tolerance);
    visit("own_tolerances", s.own_tolerances);
    visit("anchors", s.anchors);
    visit("anchor_ends", s.anchor_ends);
    visit("anchor_nose", s.anchor_nose);
    visit("hold_end_tangents", s.hold_end_tangents);
    visit("shapes", s.shapes);
    visit("objective", s.objective);
    visit("make_symmetric", s.make_symmetric);
    visit("from_point", s.from_point);
    visit("step", s.step);
    visit("min_curvature", s.min_curvature);
    visit("threshold", s.threshold);
    visit("hold_lift", s.hold_lift);
    visit("automatic", s.automatic);
    visit("probe_radius", s.probe_radius);
}

template <typename Visit>
void fields(ContourOptions& o, const Visit& visit) {
    visit("kind", o.kind);
    visit("assigned_tangents", o.assigned_tangents);
    visit("half_chord_handles", o.half_chord_handles);
    visit("solution", o.solution);
    visit("accuracy", o.accuracy);
}

template <typename Visit>
void fields(ExportOptions& o, const Visit& visit) {
    visit("format", o.format);
    visit("dxf", o.dxf);
    visit("chord", o.chord);
    visit("samples", o.samples);
    visit("decimal_comma", o.decimal_comma);
    visit("curvature_column", o.curvature_column);
    visit("deviation_column", o.deviation_column);
    visit("points_layer", o.points_layer);
    visit("measured_layer", o.measured_layer);
    visit("triangles_layer", o.triangles_layer);
    visit("close_base", o.close_base);
    visit("offset", o.offset);
    visit("split_sides", o.split_sides);
    visit("lean_spline", o.lean_spline);
    visit("spline_degree", o.spline_degree);
    visit("whole", o.whole);
    visit("cst_weights", o.cst_weights);
}

template <typename Visit>
void fields(FitSettings& fit, const Visit& visit) {
    visit("degree", fit.degree);
    visit("control_points", fit.control_points);
}

template <typename Visit>
void fields(BSpline& piece, const Visit& visit) {
    visit("degree", piece.degree, Key::required);
    visit("knots", piece.knots, Key::required);
    visit("control_points", piece.control, Key::required);
}

template <typename Visit>
void fields(LeanSpline& spline, const Visit& visit) {
    visit("pieces", spline.pieces, Key::required);
    visit("periodic", spline.periodic);
}

template <typename Visit>
void fields(FlowSettings& flow, const Visit& visit) {
    visit("alpha_degrees", flow.alpha_degrees);
    visit("reynolds", flow.reynolds);
    visit("mach", flow.mach);
    visit("ncrit", flow.ncrit);
}

template <typename Visit>
void fields(Deflection& deflection, const Visit& visit) {
    visit("degrees", deflection.degrees);
    visit("hinge", deflection.hinge);
    visit("hinge_height", deflection.hinge_height);
}

template <typename Visit>
void fields(AsidePoint& point, const Visit& visit) {
    visit("position", point.position, Key::required);
    visit("centre", point.centre, Key::required);
    visit("number", point.number);
    visit("before", point.before);
    visit("reason", point.reason);
}

template <typename Visit>
void fields(Defect& defect, const Visit& visit) {
    visit("kind", defect.kind, Key::required);
    visit("place", defect.place, Key::required);
    visit("depth", defect.depth);
    visit("length", defect.length);
    visit("points", defect.points, Key::required);
}

template <typename Visit>
void fields(Recovered& recovered, const Visit& visit) {
    visit("curve", recovered.curve, Key::required);
    visit("noise", recovered.noise, Key::required);
    visit("tolerance", recovered.tolerance, Key::required);
    visit("defects", recovered.defects);
}

template <typename Visit>
void fields(Scan& scan, const Visit& visit) {
    visit("numbers", scan.numbers);
    visit("probe_radius", scan.probe_radius);
    visit("centres", scan.centres);
    visit("aside", scan.aside);
    visit("taken_back", scan.taken_back);
    visit("unordered", scan.unordered);
    visit("recovered", scan.recovered);
}

template <typename Visit>
void fields(ComparisonSettings& settings, const Visit& visit) {
    visit("alignment", settings.alignment);
    visit("band", settings.band);
}

template <typename Visit>
void fields(Section& p, const Visit& visit) {
    visit("measured", p.measured, Key::required);
    visit("working", p.working);
    visit("fairing", p.fairing);
    visit("contour", p.contour);
    visit("export", p.export_options);
    visit("flow", p.flow);
    visit("source", p.source);
    visit("faired", p.faired);
    visit("nominal", p.nominal);
    visit("fit", p.fit);
    visit("spline", p.spline);
    visit("spline_edited", p.spline_edited);
    visit("scan", p.scan);
    visit("comparison", p.comparison);
    visit("deflection", p.deflection);
}

template <typename Visit>
void fields(Place& place, const Visit& visit) {
    visit("span", place.span);
    visit("x", place.x);
    visit("y", place.y);
    visit("chord", place.chord);
    visit("twist_degrees", place.twist_degrees);
    visit("crease", place.crease);
}

template <typename Visit>
void fields(Point3& p, const Visit& visit) {
    visit("x", p.x, Key::required);
    visit("y", p.y, Key::required);
    visit("z", p.z, Key::required);
}

template <typename Visit>
void fields(Axes& axes, const Visit& visit) {
    visit("aft", axes.x, Key::required);
    visit("up", axes.y, Key::required);
    visit("span", axes.z, Key::required);
}

template <typename Visit>
void fields(Fin& fin, const Visit& visit) {
    visit("degree", fin.degree, Key::required);
    visit("knots", fin.knots, Key::required);
    visit("span_degree", fin.span_degree, Key::required);
    visit("span_knots", fin.span_knots, Key::required);
    visit("rows", fin.rows, Key::required);
    visit("stations", fin.stations, Key::required);
}

template <typename Visit>
void fields(MeshDeviation& d, const Visit& visit) {
    visit("points", d.points, Key::required);
    visit("beyond_ends", d.beyond_ends);
    visit("min", d.min, Key::required);
    visit("max", d.max, Key::required);
    visit("rms", d.rms, Key::required);
    visit("percentile_99", d.percentile_99, Key::required);
    visit("noise", d.noise, Key::required);
}

template <typename Visit>
void fields(ScannedFin& scan, const Visit& visit) {
    visit("surface", scan.surface, Key::required);
    visit("deviation", scan.deviation, Key::required);
    visit("map_spans", scan.map.spans);
    visit("map_rows", scan.map.rows);
}

struct StoredStation {
    Section section;
    Place place;
};

template <typename Visit>
void fields(StoredStation& station, const Visit& visit) {
    fields(station.section, visit);
    visit("place", station.place);
}

// The first section's keys stand at the top, so a project of one section has no more to it than that.
struct StoredDesign {
    std::string format;
    size_t version = 0;
    StoredStation first;
    std::vector<StoredStation> further;
    std::optional<Axes> axes;
    std::optional<ScannedFin> mesh;
};

template <typename Visit>
void fields(StoredDesign& design, const Visit& visit) {
    visit("format", design.format, Key::required);
    visit("version", design.version, Key::required);
    fields(design.first, visit);
    visit("further_sections", design.further);
    visit("axes", design.axes);
    visit("mesh", design.mesh);
}

inline constexpr Names<ToleranceKind, 4> tolerance_kind_names{
    {{ToleranceKind::percent_of_chord, "percent-of-chord"},
     {ToleranceKind::length, "length"},
     {ToleranceKind::percent_of_ordinate, "percent-of-ordinate"},
     {ToleranceKind::none, "none"}}};

inline constexpr std::tuple all_names{unit_names,         profile_kind_names, tolerance_kind_names,
                                      method_names,       objective_names,    shape_names,
                                      contour_kind_names, format_names,       dxf_geometry_names,
                                      aside_reason_names, defect_kind_names,  alignment_names};

template <typename Enum, size_t Index = 0>
constexpr const auto& names_of() {
    if constexpr (std::is_same_v<decltype(std::get<Index>(all_names)[0].first), Enum>) {
        return std::get<Index>(all_names);
    } else {
        return names_of<Enum, Index + 1>();
    }
}

} // namespace batten::schema
