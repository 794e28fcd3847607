#include "core/contour/resample.h"

#include "core/geometry/polyline.h"
#include "core/numerics/scalar_search.h"

#include <functional>
#include <map>

namespace batten {
namespace {

using Mapping = std::function<double(double)>;

struct Landmark {
    Point position;
    bool corner = false;
};

// The stations that must be points.
using Landmarks = std::map<double, Landmark>;

Landmarks ends_and_corners(const Contour& contour) {
    const Profile& profile = contour.profile();
    Landmarks landmarks{{0.0, {profile.points.front()}}, {contour.length(), {profile.points.back()}}};
    for (const size_t corner : profile.corners) {
        landmarks[contour.station_of(corner)] = {profile.points[corner], true};
    }
    return landmarks;
}

// Spreads the points evenly in a measure that runs from 0 to 1 along the contour.
Profile spread(const Contour& contour, size_t count, const Landmarks& landmarks, const Mapping& measure_at,
               const Mapping& station_at) {
    const Profile& source = contour.profile();
    const size_t fewest = std::max(landmarks.size(), source.is_airfoil() ? size_t{5} : fewest_points);
    if (count < fewest || count > most_points) {
        throw Error(Code::bad_point_count, fewest, most_points);
    }
    Profile result = source.emptied();
    size_t left = landmarks.size();
    double before = 0;
    for (const auto& [station, landmark] : landmarks) {
        const double measure = measure_at(station);
        const size_t done = result.points.size();
        const auto nearest = static_cast<size_t>(std::lround(measure * static_cast<double>(count - 1)));
        const size_t index = std::clamp(nearest, done, count - left--);
        for (size_t i = done; i < index; ++i) {
            result.points.push_back(
                contour.at(station_at(std::lerp(before, measure, ratio(i + 1 - done, index + 1 - done)))).position);
        }
        if (landmark.corner) {
            result.corners.push_back(index);
        }
        result.points.push_back(landmark.position);
        before = measure;
    }
    return result;
}

double interpolate(std::span<const double> from, std::span<const double> to, double value) {
    const size_t i = interval_at(from, value);
    return from[i + 1] > from[i] ? std::lerp(to[i], to[i + 1], (value - from[i]) / (from[i + 1] - from[i])) : to[i];
}

} // namespace

// Spacing in inverse proportion to the root of the curvature gives every chord the same sag.
Profile resampled(const Contour& contour, size_t count) {
    const Profile& profile = contour.profile();
    std::vector<double> stations{0};
    std::vector<double> measures{0};
    double density_before = 0;
    for (const auto& [station, point] :
         sample_pieces(contour, std::clamp<size_t>(4000 / contour.pieces().size(), 1, 64))) {
        const double density = std::pow(1 + square(point.curvature * contour.length()), 0.25);
        if (station > stations.back()) {
            measures.push_back(measures.back() + (density + density_before) * (station - stations.back()));
            stations.push_back(station);
        }
        density_before = density;
    }
    const double total = measures.back();
    Landmarks landmarks = ends_and_corners(contour);
    if (profile.is_airfoil()) {
        const size_t nose = nose_index(profile.points);
        landmarks.emplace(contour.station_of(nose), Landmark{profile.points[nose]});
    }
    return spread(
        contour, count, landmarks, [&](double station) { return interpolate(stations, measures, station) / total; },
        [&](double measure) { return interpolate(measures, stations, measure * total); });
}

Profile repanelled(const Contour& contour, size_t count) {
    if (!contour.profile().is_airfoil()) {
        throw Error(Code::needs_airfoil);
    }
    const double nose = nose_station(contour);
    Landmarks landmarks = ends_and_corners(contour);
    landmarks.emplace(nose, Landmark{contour.at(nose).position});
    // A pure cosine would make the first panels vanishingly short; a linear share keeps them in proportion.
    const Mapping station_at = [&](double measure) {
        const double t = std::abs(2 * measure - 1);
        return std::lerp(nose, measure < 0.5 ? 0.0 : contour.length(),
                         0.1 * t + 0.9 * square(std::sin(pi / 2 * t)));
    };
    const Mapping measure_at = [&](double station) {
        return station == nose ? 0.5
                               : bisect(0.0, 1.0, [&](double measure) { return station_at(measure) >= station; });
    };
    Profile result = spread(contour, count, landmarks, measure_at, station_at);
    // The contour of a symmetric section is symmetric only to the solver's accuracy.
    if (count % 2 == 1 && asymmetry(contour.profile()) < symmetry_rounding) {
        const Frame axis = symmetry_axis(contour.profile().points);
        Points& p = result.points;
        const size_t middle = count / 2;
        for (size_t i = 1; i < middle; ++i) {
            p[count - 1 - i] = axis.reflected(p[i]);
        }
        p[middle] = (p[middle] + axis.reflected(p[middle])) / 2;
    }
    return result;
}

} // namespace batten
