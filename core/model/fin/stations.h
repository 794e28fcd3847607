#pragma once

#include "core/job_control.h"
#include "core/model/design.h"

namespace batten {

// Edits of a design's stations, which stay in the order of their spans. Those that return a number give the
// station's new index. Each throws Error, and changes nothing, if the edit cannot be made.

/// Makes a fin of a design of one section: a second station like the first, two chords farther out. A section in
/// chords gets a chord of 250 mm.
void begin_fin(Design& design);

/// A place for a station after `station`: half way to the next, or as far beyond the last as that is from its
/// neighbour.
Place place_after(const Design& design, size_t station);

size_t add_station(Design& design, Section section, const Place& place);

/// The last station cannot be removed.
void remove_station(Design& design, size_t station);

size_t move_station(Design& design, size_t station, double span);

size_t place_station(Design& design, size_t station, const Place& place);

/// Throws Error, naming the station, unless the places are sound and ascend along the span.
void validate_places(const Design& design);

/// From a station's section to the fin's x and y in millimetres. A section in chords is scaled as it stands, and
/// turned about (0.25, 0). Any other keeps its coordinates if the place has no chord, and otherwise has its nose
/// put at the origin; it is turned about its quarter chord. Throws Error for one in chords without a chord.
Frame station_frame(const Design& design, size_t station);

/// Gives a station's section a tolerance, or without one the automatic tolerance. A physical length is one on the
/// fin, whatever the section's own scale.
void set_fin_tolerance(Design& design, size_t station, std::optional<Tolerance> tolerance);

/// A station's tolerance as it is shown: a length is in the fin's millimetres, and stays so when the chord changes.
Tolerance fin_tolerance(const Design& design, size_t station);

/// The millimetres on the fin that one unit of a station's section makes.
double station_scale(const Design& design, size_t station);

/// A station's section in millimetres at its size on the fin, with settings that are lengths to match. It is not
/// turned or moved, since a tolerance may be vertical.
Section sized_section(const Design& design, size_t station);

/// Makes a station's points those of its surface, in their order: it takes off a probe's radius, and recovers a
/// section with the automatic tolerance unless that has been done.
void prepare_station(Design& design, size_t station, const JobControl& control = {});

/// The error, after a first cause that names the station.
Error station_error(size_t station, const Error& error);

} // namespace batten
