#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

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

    /// Writes the copy before it returns. Throws Error.
    void save_now() const;

private:
    void save();

    Document& document_;
    QString path_;
    QLockFile lock_;
    QTimer delay_;
    Job writing_;
};

} // namespace batten::ui
