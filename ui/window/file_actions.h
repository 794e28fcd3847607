#pragma once

#include "core/io/open.h"
#include "core/io/open_fin.h"
#include "ui/document/recovery.h"
#include "ui/workspace.h"

#include <functional>

namespace batten::ui {

/// Opening and saving, with the questions that keep work from being lost. Files are read and written in the
/// background, so what has to follow is given as a function.
class FileActions {
public:
    using Then = std::function<void()>;

    FileActions(QWidget* window, Workspace& workspace)
        : window_(window), workspace_(workspace), recovery_(workspace.document) {}

    /// A table or drawing that is unclear, or any with `preview`, goes to the import dialog.
    void open(const QString& path, bool preview = false);
    void ask_open(bool preview);
    /// Opens the next (1) or the previous (−1) readable file in the folder of the one that is open.
    void page(int direction);
    [[nodiscard]] bool can_page() const { return !paged_file_.isEmpty(); }
    void paste();
    void ask_nominal();
    /// Any profile, for use in the open design.
    void ask_section(const std::function<void(const Section&)>& take);
    /// A table of stations, a mesh, or a table of x, y and z.
    void ask_fin();
    /// Replaces the document, unless the user wants to keep unsaved work.
    /// `file` is where it was read, and `path` the same if that is a project.
    void start_with(const Design& design, const QString& path = {}, const Diagnostics& notes = {},
                    const QString& file = {});

    /// Calls `then` once the project is on the disk.
    void save(bool ask_name, const Then& then = {});
    /// Asks about unsaved work and files that are being written. If they are to be saved first, it gives false, and
    /// closes the window afterwards.
    bool may_quit();
    void offer_recovery();
    void ask_report();
    void ask_picture(QWidget& view);

    static QStringList recent_files();

private:
    using Take = std::function<void(const OpenedFile&)>;

    /// `open_body` is called instead for a CAD file that turns out to hold a body; without it, that is an error.
    void read(const QString& name, const std::function<std::string()>& bytes, bool preview, const Take& take,
              const Then& open_body = {});
    void read_fin(const QString& path, bool needs_options);
    QString ask_input();
    /// True if the document may be dropped now. If the user has it saved, `after_saving` follows instead.
    bool may_discard(const Then& after_saving);

    QWidget* window_;
    Workspace& workspace_;
    Recovery recovery_;
    /// The file from which paging goes on. It may be one that could not be read.
    QString paged_file_;
    /// What the user has agreed to drop for the file that is being read.
    std::optional<Document::Version> discarded_;
};

} // namespace batten::ui
