#pragma once

#include "core/analysis/findings.h"
#include "core/analysis/pressure.h"
#include "core/analysis/section_properties.h"
#include "core/contour/span_table.h"
#include "core/fairing/fair.h"
#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/document/scene.h"
#include "ui/support/theme.h"

#include <QTimer>

namespace batten::ui {

/// What is drawn, and how. None of it is part of the project.
struct ViewOptions {
    bool measured = true;
    bool band = true;
    bool comb = true;
    bool inflections = true;
    bool chord_triangles = false;
    bool tangent_triangles = false;
    bool monotone_areas = false;
    bool contour = false;
    bool preview = true;
    bool log_curvature = true;
    bool click_anchors = false;
    /// Of deviations, the band and the heights of triangles.
    double magnification = 1;
    std::optional<ContourKind> compared_kind;
};

struct ContourCurve {
    ContourKind kind{};
    std::vector<ContourSample> samples;
    /// Each sample's place on the graphs' axis.
    std::vector<double> abscissa;
    Fairness fairness;
};

struct ContourStudy {
    /// The chosen kind, then the one compared with it.
    std::vector<ContourCurve> curves;
    std::vector<SpanAnalysis> table;
    Diagnostics notes;
    size_t most_solutions = 0;
};

/// A result of background work: absent while it is being made, or else with the reason why there is none.
template <typename Value>
struct Derived {
    std::optional<Value> value;
    QString problem;
    Job job;
};

/// The document, and all that is derived from it. Widgets only observe this, so they can be rebuilt at any time.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(const Project& start);

    Document document;
    Theme theme;
    ViewOptions view;
    std::optional<Profile> reference;
    /// A proposed curve, drawn over the profile.
    Points proposal;

    Derived<FairingResult> preview;
    Derived<std::vector<ToleranceSample>> sweep;
    Derived<std::vector<Finding>> findings;
    Derived<ContourStudy> contour;
    /// Of the measured and the working points.
    Derived<std::array<SectionProperties, 2>> sections;
    Derived<std::array<Pressure, 2>> pressures;
    /// The jobs that the user waits for: fairing or an operation, reading, and exporting.
    Job task;
    Job read_task;
    Job export_task;

    [[nodiscard]] const Project& project() const { return document.project(); }
    [[nodiscard]] const Scene& scene() const { return scene_; }

    /// To be called after a change of `view`, `reference` or `proposal`.
    void view_changed(bool needs_contour = false);

    /// Fairs in the background, applies the result, and plays its steps.
    void fair(bool selection_only = false);
    [[nodiscard]] const std::optional<Obstacle>& obstacle() const { return obstacle_; }

    /// Runs `work` on the working profile, then makes the change it returns, unless the project has changed
    /// meanwhile.
    using Operation =
        std::function<std::function<void(Project&)>(const Profile&, const JobControl&, Diagnostics& notes)>;
    void operate(const QString& label, const Operation& work);

    [[nodiscard]] const std::vector<TraceStep>& steps() const { return trace_.steps(); }
    /// How many steps are shown as done.
    [[nodiscard]] size_t frame() const { return frame_; }
    void show_frame(size_t frame);

Q_SIGNALS:
    /// The scene or the way it is drawn has changed.
    void redraw();
    /// A derived result has come or gone.
    void derived();
    void trace_changed();
    void zoom_wanted(batten::IndexRange points);

private:
    void on_change();
    void derive();
    void derive_contour();
    void finish_fairing(FairingResult result);
    template <typename Value, typename Work>
    void start(Derived<Value>& slot, Work work);

    Scene scene_;
    Trace trace_;
    /// The project that the trace ends in.
    std::optional<Project> traced_;
    size_t frame_ = 0;
    std::optional<Obstacle> obstacle_;
    bool task_needs_project_ = false;
    QTimer settle_;
};

} // namespace batten::ui
