#include "ui/document/recovery.h"

#include "core/io/files.h"
#include "core/io/open.h"
#include "ui/support/text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QStandardPaths>
#include <QUuid>

namespace batten::ui {
namespace {

QDir recovery_folder() {
    const QDir directory(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
    directory.mkpath(".");
    return directory;
}

// Beside a copy: the path of the project that it belongs to.
QString origin_file(const QString& copy) {
    return copy + ".origin";
}

void write_copy(const QString& copy, const Design& design, const QString& origin) {
    write_file(to_path(origin_file(copy)), origin.toStdString());
    write_file(to_path(copy), design_text(design));
}

} // namespace

Recovery::Recovery(Document& document)
    : document_(document),
      path_(recovery_folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".batten")),
      lock_(path_ + ".lock") {
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Recovery::save);
    connect(&document, &Document::saved, this, [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    });
}

// A copy that is still being written would come back after its deletion.
Recovery::~Recovery() {
    writing_.abandon();
    discard(path_);
}

QString Recovery::abandoned_copy() {
    for (const QFileInfo& copy : recovery_folder().entryInfoList({"*.batten"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            return copy.filePath();
        }
    }
    return {};
}

void Recovery::recover(const QString& copy) {
    QFile origin(origin_file(copy));
    document_.replace(open_file(to_path(copy)).design(),
                      origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString(), true);
    writing_.abandon();
    write_copy(path_, document_.design(), document_.path());
    discard(copy);
}

void Recovery::discard(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(origin_file(copy));
}

void Recovery::save() {
    if (writing_.running()) {
        delay_.start();
    } else if (document_.is_saved()) {
        discard(path_);
    } else {
        writing_.start(
            [copy = path_, design = document_.design(), origin = document_.path()](const JobControl&) {
                write_copy(copy, design, origin);
                return true;
            },
            [](bool) {},
            [this](const QString& problem) { Q_EMIT document_.said(Ui::tr("Autosave failed: %1").arg(problem)); });
    }
}

} // namespace batten::ui
