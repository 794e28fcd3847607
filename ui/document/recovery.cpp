#include "ui/document/recovery.h"

#include "core/io/files.h"
#include "ui/support/text.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace batten::ui {
namespace {

QDir folder() {
    const QDir directory(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
    directory.mkpath(".");
    return directory;
}

} // namespace

Recovery::Recovery(Document& document)
    : document_(document), path_(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".batten")),
      lock_(path_ + ".lock") {
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Recovery::save);
    const auto soon = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&document, &Document::changed, this, soon);
    connect(&document.history(), &QUndoStack::cleanChanged, this, soon);
}

Recovery::~Recovery() {
    writing_.cancel();
    QFile::remove(path_);
}

QString Recovery::abandoned_copy() {
    for (const QFileInfo& copy : folder().entryInfoList({"*.batten"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            return copy.filePath();
        }
    }
    return {};
}

void Recovery::save_now() const {
    write_file(to_path(path_), project_text(document_.project()));
}

void Recovery::save() {
    if (writing_.running()) {
        delay_.start();
    } else if (document_.history().isClean()) {
        QFile::remove(path_);
    } else {
        writing_.start(
            [project = document_.project(), path = to_path(path_)](const JobControl& control) {
                const std::string text = project_text(project);
                control.throw_if_stopped();
                write_file(path, text);
                return true;
            },
            [](bool) {},
            [this](const QString& problem) { Q_EMIT document_.said(Ui::tr("Autosave failed: %1").arg(problem)); });
    }
}

} // namespace batten::ui
