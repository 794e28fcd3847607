#pragma once

#include "core/io/read.h"
#include "core/model/fin/loft.h"

namespace batten {

struct FinOpenOptions {
    /// Its unit is that of a mesh, or of columns and sections that name none; without it, millimetres.
    ReadOptions read;
    /// For every station that has none of its own in the table. A length is one on the fin.
    std::optional<Tolerance> tolerance;
    /// Instead: the sections are noisy measurements, to be recovered. A noisy mesh is in any case.
    bool automatic = false;
    /// For a mesh or a cloud, as in `ScanOptions`; a place without a unit is in the file's. With a count or with
    /// places, a table of sections is taken for a cloud.
    std::optional<size_t> stations;
    std::vector<Length> places;
    std::optional<Point3> span_direction;
    /// As in `ScanOptions`, but in the file's unit unless they have their own.
    std::optional<std::array<Length, 2>> between;
    std::optional<Point3> near;
};

enum class FinSource { project, station_table, section_table, mesh, cloud };
inline constexpr Names<FinSource, 5> fin_source_names{{{FinSource::project, "project"},
                                                       {FinSource::station_table, "stations"},
                                                       {FinSource::section_table, "sections"},
                                                       {FinSource::mesh, "mesh"},
                                                       {FinSource::cloud, "cloud"}}};

struct OpenedFin {
    Design design;
    FinSource source = FinSource::project;
    Diagnostics notes;
};

/// A design from a table of stations, an x, y, z table of sections, a mesh, a STEP or IGES body, a cloud or a
/// project. Throws Error, naming the file, and Cancelled.
OpenedFin open_fin(const std::filesystem::path& path, const FinOpenOptions& options = {},
                   const JobControl& control = {});

/// A quick look at a file that is about to be opened: `mesh` or `station_table` if it is one, and so is no profile.
std::optional<FinSource> evident_fin_source(const std::filesystem::path& path);

} // namespace batten
