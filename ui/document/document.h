#pragma once

#include "core/io/open.h"

#include <QUndoStack>

namespace batten::ui {

using Selection = std::vector<size_t>;

/// The project with its history, and what all views share: the selection and the point under the mouse.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Project project);

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] QUndoStack& history() { return history_; }
    /// The project file, or empty.
    [[nodiscard]] const QString& path() const { return path_; }

    /// Starts afresh, without history.
    void replace(Project project, const QString& path = {});
    void mark_saved(const QString& path);

    /// Makes an undoable change. One that leaves the project invalid is refused with a message, and gives false.
    /// Changes that share a `gesture` above 0 merge into one.
    bool edit(const QString& label, const std::function<void(Project&)>& change, int gesture = 0);
    /// Moves working points, and tells the user what that means for the baseline.
    bool edit_by_hand(const std::function<void(Points&)>& move, int gesture = 0);
    int new_gesture() { return ++gestures_; }

    /// Ascending.
    [[nodiscard]] const Selection& selection() const { return selection_; }
    void select(Selection points);
    [[nodiscard]] std::optional<size_t> hover() const { return hover_; }
    void set_hover(std::optional<size_t> point);

Q_SIGNALS:
    void changed();
    void replaced();
    void pointed();
    void selected();
    /// Something for the user to read, as plain text.
    void said(const QString& text);

private:
    class Change;
    void announce();

    Project project_;
    QString path_;
    QUndoStack history_;
    Selection selection_;
    std::optional<size_t> hover_;
    int gestures_ = 0;
};

} // namespace batten::ui
