#pragma once

#include "ui/workspace.h"

#include <QSplitter>
#include <QTabWidget>

namespace batten::ui {

/// The graphs under the profile. Where there is room for three, the view of one span has its own column; otherwise
/// it is the first of the tabs.
class GraphRow : public QSplitter {
public:
    explicit GraphRow(Workspace& workspace);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QTabWidget* tabs_ = new QTabWidget;
    QWidget* span_;
};

} // namespace batten::ui
