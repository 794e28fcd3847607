#include "core/model/fin/loft.h"

#include "core/fairing/band.h"
#include "core/fitting/fit_settings.h"
#include "core/geometry/polyline.h"
#include "core/model/fin/station_curves.h"
#include "core/model/fin/stations.h"
#include "core/model/scans/recovering.h"
#include "core/surface/blend_fairing.h"
#include "core/surface/fin_geometry.h"

namespace batten {
namespace {

using surface::FinFoot;
using surface::FinProjection;

// A station's points follow one another, so each foot is also looked for from the one before: that tells the two
// sides of a thin edge apart. Gives each point's parameter as x, and its deviation as y.
Points station_deviations(const Fin& fin, const FinProjection& projection, PointSpan points, double span) {
    const SpanCurve cut(fin.cut(span));
    Points found;
    for (const Point p : points) {
        const FinFoot nearest = projection.foot(lifted(p, span));
        Point best{nearest.t, std::copysign(distance(p, nearest.position), nearest.offset)};
        const Foot next = cut.foot(p, found.empty() ? 0.0 : found.back().x);
        if (const double away = distance(p, next.jet.position); away <= std::abs(best.y) + 1e-9) {
            best = {next.t, std::copysign(away, cross(p - next.jet.position, next.jet.velocity))};
        }
        found.push_back(best);
    }
    return found;
}

double largest_deviation(PointSpan deviations) {
    return std::abs(std::ranges::max(deviations, {}, [](Point p) { return std::abs(p.y); }).y);
}

std::vector<std::optional<double>> deviation_row(Points deviations) {
    constexpr size_t columns = 241;
    std::ranges::sort(deviations, {}, &Point::x);
    deviations.erase(std::ranges::unique(deviations, {}, &Point::x).begin(), deviations.end());
    std::vector<double> places(deviations.size());
    std::ranges::transform(deviations, places.begin(), &Point::x);
    std::vector<std::optional<double>> row(columns);
    for (size_t i = 0; i < columns && places.size() > 1; ++i) {
        row[i] = point_at(deviations, places, std::clamp(ratio(i, columns - 1), places.front(), places.back())).y;
    }
    return row;
}

// Whether the station's current points lie on the surface, and its measured ones within a tolerance that is given.
bool lies_on(const Fin& fin, const FinProjection& projection, const Design& design, size_t station) {
    const Place& place = design.stations[station].place;
    const Frame frame = station_frame(design, station);
    const Section section = sized_section(design, station);
    const Points working = frame.to_world(design.section(station).working);
    if (section.spline_edited || place.crease != std::ranges::binary_search(fin.creases(), place.span) ||
        place.span != fin.stations[station] ||
        largest_deviation(station_deviations(fin, projection, working, place.span)) >
            1e-6 * chord_of(section.measured)) {
        return false;
    }
    if (section.fairing.automatic) {
        return true;
    }
    const Band band = make_band(section.measured, section.fairing);
    for (size_t i = 0; i < band.size(); ++i) {
        if (!within(distance(section.working[i], section.measured.points[i]), band[i].limit)) {
            return false;
        }
    }
    return true;
}

bool scan_holds(const Design& design) {
    if (!design.mesh || !is_sound(design.mesh->surface) ||
        design.mesh->surface.stations.size() != design.stations.size()) {
        return false;
    }
    const FinProjection projection(design.mesh->surface);
    for (size_t j = 0; j < design.stations.size(); ++j) {
        if (!lies_on(design.mesh->surface, projection, design, j)) {
            return false;
        }
    }
    return true;
}

void refuse_crossing(const Fin& fin, const JobControl& control) {
    if (const std::optional<double> span = find_self_crossing(fin, control)) {
        const auto next = std::ranges::lower_bound(fin.stations, *span);
        const auto index = static_cast<size_t>(next - fin.stations.begin());
        throw *next == *span ? Error(Code::station_crosses, index + 1)
                             : Error(Code::surface_crosses, index, index + 1, *span);
    }
}

void describe_stations(Loft& lofted, const Design& design) {
    const FinProjection projection(lofted.surface);
    for (size_t j = 0; j < design.stations.size(); ++j) {
        const Section& section = design.section(j);
        const double span = design.stations[j].place.span;
        const FinCut cut = cut_at(lofted.surface, span);
        const Points deviations = station_deviations(
            lofted.surface, projection, station_frame(design, j).to_world(section.measured.points), span);
        double squares = 0;
        for (const Point p : deviations) {
            squares += square(p.y) / static_cast<double>(deviations.size());
        }
        lofted.stations.push_back({section.measured.name, cut.figures, largest_deviation(deviations),
                                   std::sqrt(squares), cut.inflections, cut.extrema});
        if (!lofted.mesh) {
            lofted.deviation.spans.push_back(span);
            lofted.deviation.rows.push_back(deviation_row(deviations));
        }
    }
}

} // namespace

Loft loft(const Design& design, const LoftOptions& options, const JobControl& control) {
    if (design.stations.size() < 2 || design.stations.size() > most_fin_stations) {
        throw Error(Code::station_count, most_fin_stations, design.stations.size());
    }
    validate(FitSettings{options.degree});
    validate_places(design);
    Design prepared = design;
    for (size_t j = 0; j < design.stations.size(); ++j) {
        prepare_station(prepared, j, control.silent());
    }
    Loft lofted{.axes = design.axes};
    if (scan_holds(prepared)) {
        lofted.surface = design.mesh->surface;
        lofted.deviation = design.mesh->map;
        lofted.mesh = design.mesh->deviation;
    } else {
        if (design.mesh) {
            lofted.notes.emplace_back(Code::scan_surface_dropped);
        }
        lofted.surface = skinned(station_curves(prepared, options.degree, lofted.notes, control));
        for (size_t j = 0; j + 1 < design.stations.size(); ++j) {
            if (surplus_inflections(lofted.surface, j) > 0) {
                lofted.notes.emplace_back(Code::blend_has_waves, j + 1, j + 2);
            }
        }
    }
    refuse_crossing(lofted.surface, control);
    describe_stations(lofted, prepared);
    control.report(1);
    return lofted;
}

Tessellation tessellate(const Loft& loft, TessellationSteps steps) {
    return tessellate(loft.surface, loft.axes, loft.deviation, steps);
}

Design design_of(MeshScan scan, std::string_view name, const std::optional<Tolerance>& tolerance) {
    Design design{{}, scan.axes, std::move(scan.fin)};
    for (ScannedSection& cut : scan.sections) {
        const size_t index = design.stations.size();
        Section section{{std::string(name) + ' ' + std::to_string(index + 1), std::move(cut.measured),
                         Unit::millimetre, ProfileKind::airfoil},
                        std::move(cut.feet)};
        if (section.working.size() < fewest_points) {
            throw Error(Code::mesh_cut_unusable, index + 1, design.mesh->surface.stations[index]);
        }
        section.faired = {{0, section.working.size() - 1}};
        if (tolerance) {
            section.fairing = {.tolerance = *tolerance, .anchor_ends = false, .anchor_nose = false};
        }
        const Band band = make_band(section.measured, section.fairing);
        double worst = 0;
        for (size_t i = 0; i < band.size(); ++i) {
            const double away = distance(section.working[i], section.measured.points[i]);
            worst = tolerance && within(away, band[i].limit) ? worst : std::max(worst, away);
        }
        if (!tolerance) {
            const Fin& fin = design.mesh->surface;
            section.fairing.automatic = true;
            section.scan.recovered = {{{fin.cut(fin.stations[index])}}, cut.noise};
            // With room for the curve's export in another degree.
            hold_within(section, worst + std::max(0.1 * cut.noise, 2e-6 * chord_of(section.measured)));
        } else if (worst > 0) {
            throw Error(Code::mesh_outside_tolerance, index + 1, worst);
        }
        design.stations.push_back(
            {std::make_shared<const Section>(std::move(section)), {design.mesh->surface.stations[index]}});
    }
    return design;
}

} // namespace batten
