#include "ui/derived/results.h"

#include "core/airfoil/operations.h"
#include "core/model/comparing.h"
#include "core/model/fairing.h"
#include "core/model/verdict.h"

namespace batten::ui {

template <typename Value, typename Work>
Derived<Value> Results::of_section(DerivedSlot::Rules rules, Work work) {
    return {rules, [this] { Q_EMIT changed(); },
            [this, work]() -> typename Derived<Value>::Work {
                return [section = document_.snapshot(), work](const JobControl& control) {
                    return work(*section, control);
                };
            }};
}

Results::Results(Document& document, Playback& playback)
    : preview(of_section<FairingResult>({Part::measured | Part::fairing},
                                        [](const Section& s, const JobControl& control) {
                                            Section trial = s;
                                            return fair_section(trial, control);
                                        })),
      sweep(of_section<std::vector<ToleranceSample>>({Part::measured | Part::fairing, 250},
                                                     [](const Section& s, const JobControl& control) {
                                                         return sweep_tolerance(s.measured, fairing_start(s),
                                                                                s.fairing, control);
                                                     })),
      findings(of_section<std::vector<Finding>>(
          {Part::measured | Part::working | Part::fairing | Part::scan | Part::spline},
          [](const Section& s, const JobControl&) { return section_findings(s); })),
      contour(
          {Part::measured | Part::working | Part::contour, 25, true}, [this] { Q_EMIT changed(); },
          [this] {
              return [shown = scene().shown, options = document_.section().contour, compared = compared_kind_](
                         const JobControl& control) { return study_contour(shown, options, compared, control); };
          }),
      properties(of_section<std::array<SectionProperties, 2>>(
          {Part::measured | Part::working},
          [](const Section& s, const JobControl&) {
              // The nose of a scan's own points is noise, and would tilt the chord.
              const Profile now = s.working_profile();
              return std::array{section_properties(s.measured),
                                section_properties(now, s.scan.recovered ? now : s.measured)};
          })),
      measured_pressure(of_section<Pressure>({Part::measured | Part::flow},
                                             [](const Section& s, const JobControl& control) {
                                                 return section_pressure(s.measured, s.flow.alpha_degrees, control);
                                             })),
      pressure(of_section<Pressure>({Part::measured | Part::working | Part::flow},
                                    [](const Section& s, const JobControl& control) {
                                        return section_pressure(s.working_profile(), s.flow.alpha_degrees, control);
                                    })),
      counts(of_section<std::vector<CountSample>>({Part::measured | Part::fairing, 250},
                                                  [](const Section& s, const JobControl& control) {
                                                      return sweep_control_points(s.measured, fairing_start(s),
                                                                                  s.fairing, s.fit.degree, control);
                                                  })),
      fin(
          {Parts::all(), 150, true}, [this] { Q_EMIT changed(); },
          [this] {
              return
                  [design = document_.design()](const JobControl& control) { return study_fin(design, control); };
          }),
      comparison(
          of_section<Comparison>({Part::measured | Part::fairing | Part::nominal | Part::scan}, compare_section)),
      long_spline_(of_section<SplineStudy>({Part::measured | Part::fairing | Part::spline, 0, true},
                                           [](const Section& s, const JobControl&) {
                                               return s.spline ? study_spline(*s.spline, spline_promises(s))
                                                               : SplineStudy();
                                           })),
      document_(document), playback_(playback), start_(fairing_start(document.section())),
      degree_(document.section().fit.degree), lofted_(document.design()) {
    connect(&document, &Document::changed, this, &Results::on_change);
    connect(&playback, &Playback::frame_changed, this, &Results::on_frame);
}

const Scene& Results::scene() const {
    if (!scene_) {
        scene_.emplace(document_.section(), playback_.points(), baseline_);
        baseline_ = scene_->baseline;
    }
    return *scene_;
}

const SplineStudy* Results::spline() {
    const Section& section = document_.section();
    if (!section.spline || section.scan.unordered || !scene().baseline->band_problem.empty()) {
        return nullptr;
    }
    if (section.working.size() > most_studied_points) {
        const SplineStudy* study = long_spline_.get();
        return study != nullptr && !study->polygon.empty() ? study : nullptr;
    }
    try {
        if (!promises_) {
            promises_ = spline_promises(section);
        }
        if (!spline_) {
            spline_ = study_spline(*section.spline, *promises_);
        }
    } catch (const Error&) {
        // The fairing's outlook names settings that do not suit the profile.
        return nullptr;
    }
    return &*spline_;
}

std::span<const Reference> Results::references() const {
    while (references_.size() < overlaid_.size() && !scene().unordered) {
        references_.emplace_back(overlaid_[references_.size()], document_.section().measured, *scene().baseline);
    }
    return references_;
}

void Results::add_reference(const Profile& profile) {
    overlaid_.push_back(profile);
    Q_EMIT changed();
}

void Results::clear_references() {
    overlaid_.clear();
    references_.clear();
    Q_EMIT changed();
}

void Results::compare_with(std::optional<ContourKind> kind) {
    compared_kind_ = kind;
    contour.outdate(Part::contour);
    Q_EMIT changed();
}

void Results::on_change(Parts parts) {
    const bool shape_changed = parts.touches(Part::measured | Part::working | Part::fairing | Part::scan);
    if (parts.touches(Part::measured | Part::fairing)) {
        baseline_.reset();
        references_.clear();
    }
    if (shape_changed || parts.touches(Part::spline)) {
        spline_.reset();
    }
    // Choosing another station changes no surface.
    const bool same_file = std::exchange(opening_, document_.version().opening) == document_.version().opening;
    if (!same_file || !lofts_alike(lofted_, document_.design())) {
        fin.outdate(Parts::all(), same_file);
    }
    lofted_ = document_.design();
    if (degree_ != document_.section().fit.degree) {
        degree_ = document_.section().fit.degree;
        counts.outdate(Parts::all());
    }
    if (shape_changed) {
        scene_.reset();
        promises_.reset();
        if (Points start = fairing_start(document_.section()); start != start_) {
            start_ = std::move(start);
            parts = parts | Part::fairing;
        }
    }
    for (DerivedSlot* slot :
         std::initializer_list<DerivedSlot*>{&preview, &sweep, &findings, &contour, &properties, &measured_pressure,
                                             &pressure, &counts, &comparison, &long_spline_}) {
        slot->outdate(parts, !parts.touches(Part::measured | Part::contour));
    }
    if (shape_changed) {
        Q_EMIT scene_changed();
    }
    Q_EMIT changed();
}

void Results::on_frame() {
    scene_.reset();
    contour.outdate(Part::working, true);
    Q_EMIT scene_changed();
}

} // namespace batten::ui
