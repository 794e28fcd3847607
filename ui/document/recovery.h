#pragma once

#include "ui/document/document.h"
#include "ui/jobs/job.h"

#include <QLockFile>
#include <QTimer>

namespace batten::ui {

/// Keeps a copy of unsaved work on disk, under a lock that shows whether its program is still running.
class Recovery : public QObject {
public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    /// The newest copy left by a program that did not end properly, or empty.
    static QString abandoned_copy();
    /// Makes it the document, under its project's name, and deletes it once this program has a copy of its own.
    /// Throws Error.
    void recover(const QString& copy);
    static void discard(const QString& copy);

private:
    void save();

    Document& document_;
    QString path_;
    QLockFile lock_;
    QTimer delay_;
    Job writing_;
};

} // namespace batten::ui
