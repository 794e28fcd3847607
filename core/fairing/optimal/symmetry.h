#pragma once

#include "core/fairing/request.h"

namespace batten::optimal {

/// The mirror that takes each point of a symmetric section to its partner on the other side.
class Mirror {
public:
    /// The mirror that the result must obey, if any. `start` holds the measured points with anchors at their
    /// working places. Throws Error if symmetry is asked for and the sides do not pair up within the band.
    static std::optional<Mirror> for_request(const FairingRequest& request, const Profile& start);

    /// Moves partners to their common mean, or to the anchored one's image, and gives both the band that is left.
    void pair_up(Points& points, Band& band) const;

    /// Makes partners exact images of each other, leaving anchors alone.
    void enforce(Points& points, const Band& band) const;

private:
    explicit Mirror(Frame axis) : axis_(axis) {}

    Frame axis_;
};

/// What is demanded of one side of a symmetric section is demanded of the other.
std::vector<PointDemand> on_both_sides(std::span<const PointDemand> demands);

} // namespace batten::optimal
