#pragma once

#include "core/geometry/segment_index.h"
#include "core/geometry/span_curve.h"
#include "core/surface/fin.h"

namespace batten::surface {

/// A fin as polynomials, for many evaluations. Beyond its root and tip they go on.
class FinGeometry {
public:
    explicit FinGeometry(const Fin& fin);

    [[nodiscard]] const SpanBasis& around() const { return around_; }
    [[nodiscard]] const SpanBasis& along() const { return along_; }

    /// The rows that make one cut, or a derivative of the cuts by the span.
    struct Blend {
        size_t first = 0;
        SpanWeights weights{};
    };

    /// `panel` is an interval of `along`, and says which side of a crease is meant.
    [[nodiscard]] Blend blend(double span, size_t order = 0, std::optional<size_t> panel = {}) const;
    [[nodiscard]] Jet at(const Blend& blend, double t) const;

private:
    SpanBasis around_;
    SpanBasis along_;
    size_t blended_rows_;
    std::vector<SpanCurve> rows_;
};

/// The nearest place to a point on the sides of the cut at the point's own span.
struct FinFoot {
    double t = 0;
    Point position;
    /// Of the cut: outwards, and of length 1.
    Point normal;
    /// Along that normal.
    double offset = 0;
    /// Turns a distance in the cut into one from the surface.
    double slant = 1;
    /// How fast the cut moves outwards here along the span.
    double flare = 0;
    /// The signed distance from the surface, with its base.
    double deviation = 0;
    double from_base = 0;
};

/// Whether plane faces close a fin.
enum class Ends { closed, open };

class FinProjection {
public:
    explicit FinProjection(const Fin& fin);

    [[nodiscard]] const FinGeometry& geometry() const { return geometry_; }

    /// Downhill from the nearest point of a polygon of a nearby cut laid on this cut's chord.
    [[nodiscard]] FinFoot foot(const Point3& p) const;

    /// The signed distance from the surface of a point with this foot.
    [[nodiscard]] double distance_of(const Point3& p, const FinFoot& own, Ends ends = Ends::closed) const;

    /// The feet of a section's points, which follow one another. Each is also looked for from the one before, which
    /// tells the two sides of a thin edge apart. Gives each foot's parameter as x, and the signed distance as y.
    [[nodiscard]] Points follow(const BSpline& cut, PointSpan points, double span) const;

private:
    FinGeometry geometry_;
    std::vector<double> parameters_;
    /// The polygon of index j serves from level j to the next.
    std::vector<double> levels_;
    std::vector<SegmentIndex> polygons_;
};

/// The mean of a control point's knots: about where it acts most.
double greville_abscissa(std::span<const double> knots, size_t degree, size_t control);

} // namespace batten::surface
