#include "ui/document/document.h"

#include "ui/support/text.h"

namespace batten::ui {

// Holds the state that the document does not have, so undo and redo are the same swap.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& label, Project other, int gesture)
        : QUndoCommand(label), document_(document), other_(std::move(other)), gesture_(gesture) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(document_.project_, other_);
        document_.announce();
    }
    [[nodiscard]] int id() const override { return gesture_ > 0 ? gesture_ : -1; }
    bool mergeWith(const QUndoCommand* /*later*/) override { return true; }

private:
    Document& document_;
    Project other_;
    int gesture_;
};

Document::Document(Project project) : project_(std::move(project)) {
    history_.setUndoLimit(300);
}

void Document::replace(Project project, const QString& path) {
    project_ = std::move(project);
    path_ = path;
    selection_.clear();
    hover_.reset();
    history_.clear();
    announce();
    Q_EMIT replaced();
}

void Document::mark_saved(const QString& path) {
    path_ = path;
    history_.setClean();
}

bool Document::edit(const QString& label, const std::function<void(Project&)>& change, int gesture) {
    Project edited = project_;
    try {
        change(edited);
        validate(edited.measured);
        validate(edited.working_profile());
        validate(edited.fairing, edited.working.size());
    } catch (const Error& error) {
        Q_EMIT said(text_of(error.causes()));
        return false;
    }
    if (edited != project_) {
        history_.push(new Change(*this, label, std::move(edited), gesture));
    }
    return true;
}

bool Document::edit_by_hand(const std::function<void(Points&)>& move, int gesture) {
    const bool done = edit(
        Ui::tr("Move points"), [&](Project& project) { move(project.working); }, gesture);
    if (done) {
        Q_EMIT said(Ui::tr("The measured points stay as they were, and the tolerance is still taken from them. To "
                           "keep this edit through fairing, anchor it or accept it as the baseline."));
    }
    return done;
}

void Document::announce() {
    const size_t count = project_.working.size();
    std::erase_if(selection_, [&](size_t point) { return point >= count; });
    hover_ = hover_ < count ? hover_ : std::nullopt;
    Q_EMIT changed();
    Q_EMIT selected();
}

void Document::select(Selection points) {
    std::sort(points.begin(), points.end());
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points != selection_) {
        selection_ = std::move(points);
        Q_EMIT selected();
        Q_EMIT pointed();
    }
}

void Document::set_hover(std::optional<size_t> point) {
    if (point != hover_) {
        hover_ = point;
        Q_EMIT pointed();
    }
}

} // namespace batten::ui
