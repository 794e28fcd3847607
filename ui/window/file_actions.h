#pragma once

#include "ui/document/recovery.h"
#include "ui/document/workspace.h"

namespace batten::ui {

/// Opening and saving, with the questions that keep work from being lost.
class FileActions {
public:
    FileActions(QWidget* window, Workspace& workspace)
        : window_(window), workspace_(workspace), recovery_(workspace.document) {}

    /// Reads in the background. A table or drawing that is unclear, or any with `preview`, goes to the import
    /// dialog.
    void open(const QString& path, bool preview = false);
    void ask_open(bool preview);
    void paste();
    void ask_reference();

    /// Replaces the document, unless the user wants to keep unsaved work.
    void start_with(const Project& project, const QString& path = {}, const Diagnostics& notes = {});
    bool save(bool ask_name);
    /// Asks about unsaved work; false if the user cancels.
    bool may_discard();
    /// Also asks about an export that is not finished.
    bool may_quit();
    void offer_recovery();

    void ask_report();
    void ask_picture(QWidget& view);

    static QStringList recent_files();

private:
    using Take = std::function<void(const OpenedFile&)>;
    void read(const QString& name, const std::function<std::string()>& bytes, bool preview, const Take& take);
    QString ask_input();
    /// Shows the Error if `write` throws one.
    bool written(const QString& path, const std::function<void()>& write);

    QWidget* window_;
    Workspace& workspace_;
    Recovery recovery_;
};

} // namespace batten::ui
