#include "ui/derived/contour_study.h"

#include "core/contour/integral_curve.h"
#include "ui/derived/scene.h"

namespace batten::ui {
namespace {

ContourCurve curve_of(const Contour& contour, ContourKind kind) {
    const ProfileAxes axes = axes_of(contour.profile());
    ContourCurve curve{.kind = kind,
                       .samples = sample_pieces(contour, std::clamp<size_t>(1500 / contour.pieces().size(), 1, 32)),
                       .fairness = measure_fairness(contour)};
    size_t span = 0;
    for (const ContourSample& sample : curve.samples) {
        while (span + 1 < contour.span_count() && contour.station_of(span + 1) < sample.station) {
            ++span;
        }
        const double start = contour.station_of(span);
        curve.places.push_back(static_cast<double>(span) +
                               (sample.station - start) / (contour.station_of(span + 1) - start));
        curve.curvatures.push_back(axes.convex_side * sample.point.curvature);
    }
    curve.uncounted_crossings = crossings_beyond(curve.curvatures, axes.chord, curve.fairness.inflections);
    return curve;
}

// A span without a monotone area may also be an arc or a line, whose curvature has no need to turn.
std::vector<SpanStudy> study_spans(const Contour& guide, const Contour& contour,
                                   std::span<const SpanAnalysis> table) {
    const size_t steps = std::clamp<size_t>(6000 / table.size(), 8, 32);
    std::vector<SpanStudy> spans(table.size());
    for (size_t span = 0; span < spans.size(); ++span) {
        for (size_t step = 0; step <= steps; ++step) {
            spans[span].curve.push_back(
                contour.at(std::lerp(contour.station_of(span), contour.station_of(span + 1), ratio(step, steps)))
                    .position);
        }
    }
    const ContourCurve curve = curve_of(guide, ContourKind::fair);
    for (const size_t sample : find_extrema(curve.curvatures, dead_band / chord_of(guide.profile()))) {
        for (const double beside : {-1e-9, 1e-9}) {
            const size_t span = std::min(static_cast<size_t>(curve.places[sample] + beside), spans.size() - 1);
            spans[span].turns = !table[span].monotone_area;
        }
    }
    return spans;
}

} // namespace

ContourStudy study_contour(const Profile& profile, const ContourOptions& options,
                           std::optional<ContourKind> compared, const JobControl& control) {
    ContourStudy study;
    const auto made = [&](ContourKind kind) -> std::optional<Contour> {
        ContourOptions own = options;
        own.kind = kind;
        try {
            return make_contour(profile, own, control);
        } catch (const Error& error) {
            study.notes.push_back(error.causes().front());
            return std::nullopt;
        }
    };
    const std::optional<Contour> contour = made(options.kind);
    if (contour) {
        study.curves.push_back(curve_of(*contour, options.kind));
        study.notes = contour->notes;
    }
    if (profile.points.size() <= most_studied_points) {
        if (const auto guide = options.kind == ContourKind::fair ? contour : made(ContourKind::fair)) {
            study.table = span_table(*guide, contour ? *contour : *guide, control);
            study.spans = study_spans(*guide, contour ? *contour : *guide, study.table);
            for (size_t span = 0; options.kind == ContourKind::integral && span < guide->span_count(); ++span) {
                study.most_solutions = std::max(study.most_solutions, integral_solutions(*guide, span).size());
            }
        }
    }
    if (const auto other = compared ? made(*compared) : std::nullopt) {
        study.curves.push_back(curve_of(*other, *compared));
    }
    return study;
}

} // namespace batten::ui
