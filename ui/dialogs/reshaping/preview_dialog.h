#pragma once

#include "ui/support/form_dialog.h"
#include "ui/workspace.h"

namespace batten::ui {

class Plot;

/// Fields above a picture of what an edit would make of the section. OK takes it, as one step.
class PreviewDialog : public FormDialog {
public:
    /// Runs in the background, on a copy. It gives its notes in words.
    using Edit = std::function<QString(Section&, const JobControl&)>;

    PreviewDialog(QWidget* parent, Workspace& workspace, const QString& title);

    /// A number with a slider beside its field. The slider reaches from `least` to `most` of `slid`.
    void add_slider(const QString& label, const QString& name, double& value, std::pair<double, double> allowed,
                    std::pair<int, int> slid);
    /// Limits the picture to this share of the chord at the trailing edge.
    void look_at_edge(double share) { edge_share_ = share; }

    /// `edit` gives the edit for the fields' present values, or none; `hint` then stands under the picture.
    /// `step_name` is asked for at the end.
    void run(const std::function<Edit()>& edit, const QString& hint, const std::function<QString()>& step_name);

private:
    struct Proposal {
        Section section;
        QString words;
        Points outline;
    };

    void propose(const Edit& edit, const QString& hint);
    void show_proposal(const QString& words);

    Workspace& workspace_;
    std::shared_ptr<const Section> given_;
    Points given_outline_;
    std::optional<Proposal> proposed_;
    std::optional<double> edge_share_;
    Plot* plot_;
    QLabel* verdict_;
    Job job_;
};

} // namespace batten::ui
