#include "ui/jobs/job_row.h"

#include "ui/support/widgets.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QTimer>

namespace batten::ui {

QWidget* job_row(Job& job) {
    auto* widget = new QWidget;
    auto* row = new QHBoxLayout(widget);
    auto* bar = new QProgressBar;
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(bar);
    auto* stop = new QPushButton(Ui::tr("Stop"));
    stop->setObjectName("stop");
    stop->setAutoDefault(false);
    QObject::connect(stop, &QPushButton::clicked, &job, &Job::cancel);
    row->addWidget(stop);
    widget->hide();
    auto* poll = new QTimer(widget);
    poll->start(100);
    QObject::connect(poll, &QTimer::timeout, &job, [widget, bar, &job] {
        widget->setVisible(job.running());
        bar->setValue(static_cast<int>(100 * job.progress()));
    });
    return widget;
}

} // namespace batten::ui
