#include "ui/window/file_actions.h"

#include "core/io/files.h"
#include "ui/dialogs/dialogs.h"
#include "ui/document/recovery.h"
#include "ui/support/widgets.h"
#include "ui/window/picture.h"
#include "ui/window/report.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMessageBox>
#include <QSettings>

namespace batten::ui {
namespace {

void remember(const QString& path) {
    QStringList recent = FileActions::recent_files();
    recent.prepend(QFileInfo(path).absoluteFilePath());
    recent.removeDuplicates();
    QSettings().setValue("recent", recent.mid(0, 10));
}

// Whether some choice in the import dialog could mend it.
bool can_be_settled(Code code) {
    constexpr std::array codes{Code::ambiguous_columns, Code::ambiguous_decimal_mark, Code::ambiguous_outline,
                               Code::row_unreadable,    Code::row_far_outside,        Code::wrong_encoding};
    return std::find(codes.begin(), codes.end(), code) != codes.end();
}

bool has_merged_repeats(const Diagnostics& notes) {
    return std::any_of(notes.begin(), notes.end(),
                       [](const Diagnostic& note) { return note.code == Code::repeats_merged; });
}

} // namespace

QStringList FileActions::recent_files() {
    return QSettings().value("recent").toStringList();
}

void FileActions::read(const QString& name, const std::function<std::string()>& bytes, bool preview,
                       const Take& take) {
    using Outcome = std::pair<std::optional<OpenedFile>, std::string>;
    workspace_.read_task.start(
        [name, bytes, preview](const JobControl& control) -> Outcome {
            std::string contents = bytes();
            try {
                OpenedFile opened = open_contents(to_path(name), contents, {}, control);
                if (opened.form.format == Format::project || !(preview || has_merged_repeats(opened.notes))) {
                    return {std::move(opened), {}};
                }
            } catch (const Error& error) {
                if (!can_be_settled(error.code()) && (!preview || is_project(contents))) {
                    throw;
                }
            }
            return {std::nullopt, std::move(contents)};
        },
        [this, name, take](const Outcome& outcome) {
            if (outcome.first) {
                take(*outcome.first);
            } else if (auto result =
                           ask_import(window_, workspace_.theme, QFileInfo(name).fileName(), outcome.second)) {
                result->profile.name = result->profile.name.empty()
                                           ? QFileInfo(name).completeBaseName().toStdString()
                                           : result->profile.name;
                take({Project::from(result->profile), result->notes, result->form});
            }
        },
        [this](const QString& problem) { show_error(window_, problem); });
}

void FileActions::open(const QString& path, bool preview) {
    read(
        path, [path] { return read_file(to_path(path)); }, preview,
        [this, path](const OpenedFile& opened) {
            remember(path);
            start_with(opened.project, opened.form.format == Format::project ? path : QString(), opened.notes);
        });
}

QString FileActions::ask_input() {
    const QString filters = Ui::tr("Profiles and projects") +
                            " (*.batten *.dat *.csv *.tsv *.txt *.sldcrv *.dxf);;" + Ui::tr("All files") + " (*)";
    return QFileDialog::getOpenFileName(window_, Ui::tr("Open"), QFileInfo(recent_files().value(0)).path(),
                                        filters);
}

void FileActions::ask_open(bool preview) {
    if (const QString path = ask_input(); !path.isEmpty()) {
        open(path, preview);
    }
}

void FileActions::paste() {
    read(
        Ui::tr("Clipboard"), [text = QGuiApplication::clipboard()->text()] { return text.toStdString(); }, true,
        [this](const OpenedFile& opened) { start_with(opened.project, {}, opened.notes); });
}

void FileActions::ask_reference() {
    const QString path = ask_input();
    if (path.isEmpty()) {
        return;
    }
    read(
        path, [path] { return read_file(to_path(path)); }, false,
        [this](const OpenedFile& opened) {
            Profile reference = opened.project.working_profile();
            const Profile& own = workspace_.project().measured;
            // Without a unit in common, the two can only be compared chord on chord.
            const bool comparable = millimetres_in(reference.unit) && millimetres_in(own.unit);
            const Frame placing =
                comparable ? Frame{{}, {Length{1, reference.unit}.in(own.unit), 0}} : chord_frame(own);
            reference.points =
                placing.to_world(comparable ? reference.points : chord_frame(reference).to_local(reference.points));
            workspace_.reference = std::move(reference);
            workspace_.view_changed();
            Q_EMIT workspace_.document.said(
                comparable ? QString() : Ui::tr("The reference was laid onto this profile's chord."));
        });
}

void FileActions::start_with(const Project& project, const QString& path, const Diagnostics& notes) {
    if (may_discard()) {
        workspace_.document.replace(project, path);
        Q_EMIT workspace_.document.said(text_of(notes));
    }
}

bool FileActions::written(const QString& path, const std::function<void()>& write) {
    if (path.isEmpty()) {
        return false;
    }
    try {
        write();
    } catch (const Error& error) {
        show_error(window_, text_of(error.causes()));
        return false;
    }
    Q_EMIT workspace_.document.said(Ui::tr("Written: %1").arg(path));
    return true;
}

bool FileActions::save(bool ask_name) {
    Document& document = workspace_.document;
    const QString path =
        ask_name || document.path().isEmpty()
            ? ask_save_path(window_, Ui::tr("Save"), qs(document.project().measured.name) + ".batten",
                            {"Batten (*.batten)"})
            : document.path();
    return written(path, [&] {
        write_file(to_path(path), project_text(document.project()));
        document.mark_saved(path);
        remember(path);
    });
}

bool FileActions::may_discard() {
    if (workspace_.document.history().isClean()) {
        return true;
    }
    const auto answer =
        QMessageBox::question(window_, "Batten", Ui::tr("Save the changes to this project?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

bool FileActions::may_quit() {
    if (workspace_.export_task.running()) {
        const QString question = Ui::tr("An export is still being written.") + ' ' + Ui::tr("Quit anyway?");
        if (QMessageBox::question(window_, "Batten", question, QMessageBox::Yes | QMessageBox::No,
                                  QMessageBox::No) != QMessageBox::Yes) {
            return false;
        }
    }
    return may_discard();
}

void FileActions::offer_recovery() {
    const QString copy = Recovery::abandoned_copy();
    if (copy.isEmpty()) {
        return;
    }
    const auto answer = QMessageBox::question(
        window_, Ui::tr("Recover"), Ui::tr("Batten did not end properly. Recover the unsaved work?"),
        QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Yes);
    try {
        if (answer == QMessageBox::Yes) {
            const Project recovered = open_file(to_path(copy)).project;
            workspace_.document.replace(recovered);
            workspace_.document.history().resetClean();
            recovery_.save_now();
        }
        if (answer != QMessageBox::Cancel) {
            QFile::remove(copy);
        }
    } catch (const Error& error) {
        show_error(window_, text_of(error.causes()));
    }
}

void FileActions::ask_report() {
    const QString path = ask_save_path(window_, Ui::tr("PDF report"),
                                       qs(workspace_.project().measured.name) + ".pdf", {"PDF (*.pdf)"});
    written(path, [&] { write_report(workspace_.project(), path); });
}

void FileActions::ask_picture(QWidget& view) {
    const QString path =
        ask_save_path(window_, Ui::tr("Export a view"), view.objectName(), {"PNG (*.png)", "SVG (*.svg)"});
    written(path, [&] { write_picture(view, path); });
}

} // namespace batten::ui
