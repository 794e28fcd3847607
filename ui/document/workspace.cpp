#include "ui/document/workspace.h"

#include "core/airfoil/operations.h"
#include "core/contour/integral_curve.h"
#include "core/geometry/polyline.h"
#include "ui/support/text.h"

#include <spdlog/spdlog.h>

namespace batten::ui {
namespace {

// Above this, what is not asked for is not worked out after every change.
constexpr size_t most_live_points = 5000;

ContourCurve curve_of(const Contour& contour, ContourKind kind, std::span<const double> point_abscissa) {
    ContourCurve curve{kind,
                       sample_pieces(contour, std::clamp<size_t>(1500 / contour.pieces().size(), 1, 32)),
                       {},
                       measure_fairness(contour)};
    size_t span = 0;
    for (const ContourSample& sample : curve.samples) {
        while (span + 1 < contour.span_count() && contour.station_of(span + 1) < sample.station) {
            ++span;
        }
        const double share =
            (sample.station - contour.station_of(span)) / (contour.station_of(span + 1) - contour.station_of(span));
        curve.abscissa.push_back(std::lerp(point_abscissa[span], point_abscissa[span + 1], share));
    }
    return curve;
}

ContourStudy study_contour(const Project& project, std::optional<ContourKind> compared,
                           std::span<const double> abscissa, const JobControl& control) {
    const Profile profile = project.working_profile();
    const Contour contour = make_contour(profile, project.contour, control);
    ContourStudy study{{curve_of(contour, project.contour.kind, abscissa)}, {}, contour.notes};
    try {
        if (profile.points.size() <= most_live_points) {
            const Contour guide =
                project.contour.kind == ContourKind::fair ? contour : make_contour(profile, {}, control);
            study.table = span_table(guide, contour, control);
            for (size_t span = 0; project.contour.kind == ContourKind::integral && span < guide.span_count();
                 ++span) {
                study.most_solutions = std::max(study.most_solutions, integral_solutions(guide, span).size());
            }
        }
        if (compared) {
            ContourOptions options = project.contour;
            options.kind = *compared;
            study.curves.push_back(curve_of(make_contour(profile, options, control), *compared, abscissa));
        }
    } catch (const Error& error) {
        study.notes.insert(study.notes.begin(), error.causes().front());
    }
    return study;
}

template <typename... Slots>
void forget(Slots&... slots) {
    (slots.job.cancel(), ...);
    (slots.value.reset(), ...);
    (slots.problem.clear(), ...);
}

} // namespace

Workspace::Workspace(const Project& start) : document(start), scene_(start, start.working) {
    settle_.setSingleShot(true);
    settle_.setInterval(40);
    connect(&settle_, &QTimer::timeout, this, &Workspace::derive);
    connect(&document, &Document::changed, this, &Workspace::on_change);
    connect(&document, &Document::said, this, [](const QString& text) { spdlog::info("{}", text.toStdString()); });
    settle_.start();
}

void Workspace::on_change() {
    if (std::exchange(task_needs_project_, false) && task.running()) {
        task.cancel();
        Q_EMIT document.said(Ui::tr("The running job was stopped, because the profile changed."));
    }
    forget(preview, sweep, findings, contour, sections, pressures);
    // The steps stay worth playing after a change of the contour, the export or the angle of attack.
    const Project& now = project();
    const bool keeps_trace = traced_ && traced_->measured == now.measured && traced_->working == now.working &&
                             traced_->fairing == now.fairing;
    if (!keeps_trace) {
        traced_.reset();
        obstacle_.reset();
        trace_ = {};
        frame_ = 0;
        scene_ = Scene(now, now.working);
        Q_EMIT trace_changed();
    }
    settle_.start();
    Q_EMIT redraw();
    Q_EMIT derived();
}

template <typename Value, typename Work>
void Workspace::start(Derived<Value>& slot, Work work) {
    slot.job.start(
        std::move(work),
        [this, &slot](Value value) {
            slot.value = std::move(value);
            Q_EMIT derived();
        },
        [this, &slot](const QString& problem) {
            slot.problem = problem;
            Q_EMIT derived();
        });
}

void Workspace::derive() {
    const auto p = std::make_shared<const Project>(project());
    start(findings, [p](const JobControl&) { return find_faults(p->working_profile()); });
    start(sections, [p](const JobControl&) {
        return std::array{section_properties(p->measured), section_properties(p->working_profile())};
    });
    start(pressures, [p](const JobControl& control) {
        return std::array{section_pressure(p->measured, p->flow.alpha_degrees, control),
                          section_pressure(p->working_profile(), p->flow.alpha_degrees, control)};
    });
    if (p->fairing.method == Method::optimal) {
        start(preview, [p](const JobControl& control) {
            return batten::fair(p->measured, p->working, p->fairing, control);
        });
        start(sweep, [p](const JobControl& control) {
            return sweep_tolerance(p->measured, p->working, p->fairing, control);
        });
    }
    derive_contour();
    Q_EMIT derived();
}

// Callers emit derived(): no control may go on offering a result that is gone.
void Workspace::derive_contour() {
    forget(contour);
    if (view.contour || project().working.size() <= most_live_points) {
        start(contour, [p = project(), compared = view.compared_kind, abscissa = scene_.abscissa](
                           const JobControl& control) { return study_contour(p, compared, abscissa, control); });
    }
}

void Workspace::view_changed(bool needs_contour) {
    if (needs_contour) {
        derive_contour();
    }
    Q_EMIT redraw();
    Q_EMIT derived();
}

void Workspace::fair(bool selection_only) {
    FairingSettings settings = project().fairing;
    const Selection& selection = document.selection();
    for (size_t i = 0; selection_only && i < project().working.size(); ++i) {
        if (!std::binary_search(selection.begin(), selection.end(), i)) {
            settings.anchors.push_back(i);
        }
    }
    task_needs_project_ = true;
    task.start([p = project(), settings](
                   const JobControl& control) { return batten::fair(p.measured, p.working, settings, control); },
               [this](FairingResult result) { finish_fairing(std::move(result)); },
               [this](const QString& problem) { Q_EMIT document.said(problem); });
}

void Workspace::finish_fairing(FairingResult result) {
    task_needs_project_ = false;
    spdlog::info("Faired {} points in {} steps", result.points.size(), result.report.steps);
    if (result.obstacle) {
        result.notes.push_back(result.obstacle->message);
    } else if (!document.edit(Ui::tr("Fair"), [&](Project& edited) { edited.working = result.points; })) {
        return;
    }
    const bool unmoved = result.notes.empty() && result.trace.steps().empty();
    Q_EMIT document.said(unmoved ? Ui::tr("Every point already meets this method's criteria.")
                                 : text_of(result.notes));
    traced_ = project();
    obstacle_ = result.obstacle;
    trace_ = std::move(result.trace);
    show_frame(steps().size());
    Q_EMIT trace_changed();
    Q_EMIT derived();
}

void Workspace::operate(const QString& label, const Operation& work) {
    task_needs_project_ = true;
    task.start(
        [work, profile = project().working_profile()](const JobControl& control) {
            Diagnostics notes;
            auto change = work(profile, control, notes);
            return std::pair(change, notes);
        },
        [this, label](const auto& outcome) {
            task_needs_project_ = false;
            if (document.edit(label, outcome.first)) {
                Q_EMIT document.said(text_of(outcome.second));
                Q_EMIT zoom_wanted({0, project().working.size() - 1});
            }
        },
        [this](const QString& problem) { Q_EMIT document.said(problem); });
}

// After the last step comes the document itself, which a blocked run has left as it was.
void Workspace::show_frame(size_t frame) {
    frame_ = std::min(frame, steps().size());
    scene_ = Scene(project(), frame_ < steps().size() ? trace_.points_after(frame_) : project().working);
    Q_EMIT redraw();
}

} // namespace batten::ui
