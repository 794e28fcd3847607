#pragma once

#include "core/model/section.h"
#include "core/surface/scanned_fin.h"

#include <memory>

namespace batten {

/// Where a section stands in a wing or a fin, in millimetres.
struct Place {
    double span = 0;
    /// Aft.
    double x = 0;
    /// Square to the span and to x: dihedral.
    double y = 0;
    /// Scales the section; without it, the section keeps its own size.
    std::optional<double> chord;
    /// Nose up, about the quarter chord.
    double twist_degrees = 0;
    /// The surface may have an edge here.
    bool crease = false;

    friend bool operator==(const Place&, const Place&) = default;
};

/// A section in its place. Copies share the section, which is never changed: an edit makes a new one.
struct Station {
    std::shared_ptr<const Section> section;
    Place place;

    friend bool operator==(const Station& a, const Station& b) {
        return a.place == b.place && (a.section == b.section || *a.section == *b.section);
    }
};

/// One or more sections: everything that a .batten file holds.
struct Design {
    std::vector<Station> stations;
    /// How the fin lies in the files that are written: as it lay in its mesh or its table of sections.
    Axes axes;
    /// Of a design that came from a mesh.
    std::optional<ScannedFin> mesh;

    static Design of(Section section) { return {{{std::make_shared<const Section>(std::move(section)), {}}}}; }

    [[nodiscard]] const Section& section(size_t station = 0) const { return *stations.at(station).section; }
    void set_section(size_t station, Section section) {
        stations.at(station).section = std::make_shared<const Section>(std::move(section));
    }

    friend bool operator==(const Design&, const Design&) = default;
};

} // namespace batten
