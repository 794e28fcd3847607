#include "core/model/fin/stations.h"
#include "core/model/fairing.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/shape.h"

#include <fmt/format.h>

#include <utility>

namespace batten {
namespace {

constexpr double usual_fin_chord = 250;
constexpr double least_fin_chord = 0.1;
// In millimetres. Beyond a kilometre, or within a micrometre, CAD cannot hold the surface.
constexpr double farthest_place = 1e6;
constexpr double closest_stations = 1e-3;

void check_station(const Design& design, size_t station) {
    if (station >= design.stations.size()) {
        throw Error(Code::no_such_station, station + 1, design.stations.size());
    }
}

void check_place(const Place& place, size_t station) {
    const auto is_near = [](double value) { return std::abs(value) <= farthest_place; };
    const double chord = place.chord.value_or(least_fin_chord);
    if (!std::ranges::all_of(std::array{place.span, place.x, place.y, chord, place.twist_degrees}, is_near) ||
        chord < least_fin_chord) {
        throw Error(Code::station_place_unsound, station + 1);
    }
}

double own_millimetres(const Profile& profile) {
    return millimetres_in(profile.unit).value_or(1);
}

template <typename Change>
void change_tolerances(FairingSettings& settings, const Change& change) {
    change(settings.tolerance);
    for (Ranged<Tolerance>& own : settings.own_tolerances) {
        change(own.value);
    }
}

size_t insert_station(Design& design, Station station) {
    std::vector<Station> stations = design.stations;
    const auto after = std::ranges::upper_bound(stations, station.place.span, {},
                                                [](const Station& other) { return other.place.span; });
    const auto index = static_cast<size_t>(after - stations.begin());
    stations.insert(after, std::move(station));
    const Design changed{std::move(stations)};
    validate_places(changed);
    station_frame(changed, index);
    design.stations = changed.stations;
    return index;
}

void keep_tolerances_on_fin(Design& design, size_t station, double old_scale) {
    Section section = design.section(station);
    const bool is_scaled = millimetres_in(section.measured.unit).has_value();
    change_tolerances(section.fairing, [&](Tolerance& tolerance) {
        if (tolerance.kind == ToleranceKind::length && (tolerance.unit == Unit::none || is_scaled)) {
            tolerance.value *= old_scale / station_scale(design, station);
        }
    });
    // The automatic tolerance is a property of the measurement, and grows with it.
    if (!section.fairing.automatic && section.fairing != design.section(station).fairing) {
        design.set_section(station, std::move(section));
    }
}

} // namespace

void begin_fin(Design& design) {
    check_station(design, 0);
    require_order(design.section());
    if (!design.section().measured.is_airfoil()) {
        throw Error(Code::needs_airfoil);
    }
    Design fin = design;
    Place& root = fin.stations.front().place;
    root.chord = !root.chord && is_in_chords(fin.section().measured) ? usual_fin_chord : root.chord;
    insert_station(fin, {fin.stations.back().section, place_after(fin, fin.stations.size() - 1)});
    design = std::move(fin);
}

Place place_after(const Design& design, size_t station) {
    check_station(design, station);
    Place place = design.stations[station].place;
    place.crease = false;
    if (station + 1 < design.stations.size()) {
        const Place& next = design.stations[station + 1].place;
        for (const auto part : {&Place::span, &Place::x, &Place::y, &Place::twist_degrees}) {
            place.*part = (place.*part + next.*part) / 2;
        }
        place.chord = place.chord && next.chord ? (*place.chord + *next.chord) / 2 : place.chord;
    } else if (station > 0) {
        place.span += place.span - design.stations[station - 1].place.span;
    } else {
        const Profile& profile = design.section().measured;
        place.span +=
            2 * place.chord.value_or(is_in_chords(profile) ? usual_fin_chord
                                                           : own_millimetres(profile) * chord_of(profile));
    }
    return place;
}

size_t add_station(Design& design, Section section, const Place& place) {
    if (design.stations.size() >= most_fin_stations) {
        throw Error(Code::station_count, most_fin_stations, design.stations.size() + 1);
    }
    validate(section);
    require_order(section);
    if (!section.measured.is_airfoil()) {
        throw Error(Code::needs_airfoil);
    }
    return insert_station(design, {std::make_shared<const Section>(std::move(section)), place});
}

void remove_station(Design& design, size_t station) {
    check_station(design, station);
    if (design.stations.size() == 1) {
        throw Error(Code::last_station_stays);
    }
    design.stations.erase(design.stations.begin() + static_cast<std::ptrdiff_t>(station));
}

size_t move_station(Design& design, size_t station, double span) {
    check_station(design, station);
    Place place = design.stations[station].place;
    place.span = span;
    return place_station(design, station, place);
}

size_t place_station(Design& design, size_t station, const Place& place) {
    check_station(design, station);
    check_place(place, station);
    // A chord puts a section's nose at the origin, so giving or dropping one alone must not make it jump.
    Place kept = place;
    const Place& old = design.stations[station].place;
    const Profile& profile = design.section(station).measured;
    if (!is_in_chords(profile) && old.chord.has_value() != place.chord.has_value() && old.x == place.x &&
        old.y == place.y) {
        const Point nose = (place.chord ? 1 : -1) * own_millimetres(profile) * chord_frame(profile).origin;
        kept.x += nose.x;
        kept.y += nose.y;
    }
    Design others{design.stations};
    others.stations.erase(others.stations.begin() + static_cast<std::ptrdiff_t>(station));
    const size_t index = insert_station(others, {design.stations[station].section, kept});
    if (old.chord != place.chord && (old.chord || !is_in_chords(profile))) {
        keep_tolerances_on_fin(others, index, station_scale(design, station));
    }
    design.stations = std::move(others.stations);
    return index;
}

void validate_places(const Design& design) {
    for (size_t j = 0; j < design.stations.size(); ++j) {
        check_place(design.stations[j].place, j);
        const double span = design.stations[j].place.span;
        for (size_t k = 0; k < j; ++k) {
            if (std::abs(span - design.stations[k].place.span) < closest_stations) {
                throw Error(Code::stations_at_one_place, k + 1, j + 1, span);
            }
        }
        if (j > 0 && span < design.stations[j - 1].place.span) {
            throw Error(Code::stations_out_of_order, j + 1, span, design.stations[j - 1].place.span);
        }
    }
}

Frame station_frame(const Design& design, size_t station) {
    check_station(design, station);
    const Place& place = design.stations[station].place;
    const Profile& profile = design.section(station).measured;
    const Frame own = chord_frame(profile);
    // The scale, the point that it puts at the origin, and the point about which the section turns.
    double scale = place.chord ? *place.chord / norm(own.axis) : own_millimetres(profile);
    Point origin = place.chord ? own.origin : Point{};
    Point pivot = own.to_world(Point{0.25, 0});
    if (is_in_chords(profile)) {
        if (!place.chord) {
            throw Error(Code::station_needs_chord, station + 1);
        }
        const double size = profile.unit == Unit::percent ? 100 : 1;
        scale = *place.chord / size;
        origin = {};
        pivot = {size / 4, 0};
    }
    const Frame turned{{}, scale * heading(-radians(place.twist_degrees))};
    return {scale * (pivot - origin) - turned.vector_to_world(pivot) + Point{place.x, place.y}, turned.axis};
}

void set_fin_tolerance(Design& design, size_t station, std::optional<Tolerance> tolerance) {
    check_station(design, station);
    if (const auto size = millimetres_in(tolerance ? tolerance->unit : Unit::none)) {
        tolerance = {ToleranceKind::length, tolerance->value * *size / station_scale(design, station), Unit::none};
    }
    Section section = design.section(station);
    section.fairing.automatic = !tolerance;
    section.fairing.tolerance = tolerance.value_or(section.fairing.tolerance);
    design.set_section(station, std::move(section));
}

Tolerance fin_tolerance(const Design& design, size_t station) {
    Tolerance tolerance = sized_section(design, station).fairing.tolerance;
    if (tolerance.kind == ToleranceKind::length) {
        // Twelve digits undo the rounding of the way to the section's unit and back.
        const double value = Length{tolerance.value, tolerance.unit}.in(Unit::millimetre);
        tolerance = {tolerance.kind, parse_number(fmt::format("{:.12g}", value)).value_or(value), Unit::millimetre};
    }
    return tolerance;
}

double station_scale(const Design& design, size_t station) {
    return norm(station_frame(design, station).axis);
}

Section sized_section(const Design& design, size_t station) {
    const double scale = station_scale(design, station);
    const Frame scaling{{}, {scale, 0}};
    Section section = design.section(station);
    section.measured.points = scaling.to_world(section.measured.points);
    const Unit own_unit = std::exchange(section.measured.unit, Unit::millimetre);
    section.working = scaling.to_world(section.working);
    if (section.spline) {
        section.spline = section.spline->mapped([&](Point p) { return scale * p; });
    }
    carry(
        section.scan, [&](Point p) { return scale * p; }, scale);
    FairingSettings& settings = section.fairing;
    change_tolerances(settings, [&](Tolerance& tolerance) {
        // A section without a unit can only mean a physical length on the fin.
        if (tolerance.kind == ToleranceKind::length && (tolerance.unit == Unit::none || millimetres_in(own_unit))) {
            tolerance = {tolerance.kind, scale * Length{tolerance.value, tolerance.unit}.in(own_unit), Unit::none};
        }
    });
    for (const auto& [setting, factor] :
         {std::pair(&settings.step, scale), {&settings.threshold, scale}, {&settings.min_curvature, 1 / scale}}) {
        if (*setting) {
            **setting *= factor;
        }
    }
    return section;
}

void prepare_station(Design& design, size_t station, const JobControl& control) {
    check_station(design, station);
    Section section = design.section(station);
    try {
        validate(section);
        take_off_probe(section, control);
        if (section.fairing.automatic && leading_spline(section) == nullptr && !section.scan.recovered) {
            fair_section(section, control);
        }
        require_order(section);
    } catch (const Error& error) {
        throw station_error(station, error);
    }
    design.set_section(station, std::move(section));
}

Error station_error(size_t station, const Error& error) {
    Diagnostics causes{Diagnostic(Code::station_unusable, station + 1)};
    causes.insert(causes.end(), error.causes().begin(), error.causes().end());
    return Error(causes);
}

} // namespace batten
