#include "ui/window/main_window.h"

#include "ui/charts/graphs.h"
#include "ui/dialogs/job_row.h"
#include "ui/docks/panel.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QToolBar>
#include <QUndoView>

namespace batten::ui {
namespace {

QWidget* scrolling(QWidget* panel) {
    auto* area = new QScrollArea;
    area->setWidget(panel);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    return area;
}

// Messages show under the graphs until the next change, in a strip whose height never moves the canvas.
QWidget* message_strip(Document& document) {
    QLabel* label = plain_label({}, "message");
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setAlignment(Qt::AlignTop);
    label->setContentsMargins(6, 0, 6, 0);
    QWidget* strip = scrolling(label);
    strip->setFixedHeight(2 * label->fontMetrics().lineSpacing() + 4);
    strip->setFocusPolicy(Qt::NoFocus);
    QObject::connect(&document, &Document::changed, label, &QLabel::clear);
    QObject::connect(&document, &Document::said, label, &QLabel::setText);
    return strip;
}

} // namespace

MainWindow::MainWindow(const Project& start) : workspace_(start), files_(this, workspace_) {
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/batten.svg"));
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        resize(0.9 * screen()->availableSize());
        setWindowState(Qt::WindowMaximized);
    }
    connect(&workspace_.document, &Document::changed, this, &MainWindow::update_title);
    connect(&workspace_.document.history(), &QUndoStack::cleanChanged, this, &MainWindow::update_title);
    build();
}

// The widgets refer to the workspace, so they go first.
MainWindow::~MainWindow() {
    workspace_.document.history().disconnect();
    tear_down();
}

void MainWindow::update_title() {
    const QString& path = workspace_.document.path();
    QString name = path.isEmpty() ? qs(workspace_.project().measured.name) : QFileInfo(path).fileName();
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Batten");
    setWindowModified(!workspace_.document.history().isClean());
}

void MainWindow::build() {
    const QSettings settings;
    install_language(settings.value("language").toString());
    workspace_.theme = Theme::of(settings.value("dark").toBool());
    workspace_.theme.apply();
    setCentralWidget(build_centre());
    build_docks();
    build_status_bar();
    add_menus(*this);
    restoreState(settings.value("layout").toByteArray());
    findChild<QSplitter*>("views")->restoreState(settings.value("views").toByteArray());
    update_title();
    canvas_->setFocus();
}

void MainWindow::tear_down() {
    for (QWidget* child : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        // A field that loses the focus now must not edit anything.
        for (QLineEdit* field : child->findChildren<QLineEdit*>()) {
            field->blockSignals(true);
        }
    }
    qDeleteAll(findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QToolBar*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    delete statusBar();
    delete menuBar();
}

QWidget* MainWindow::build_centre() {
    canvas_ = new Canvas(workspace_);
    auto* pressure = new Plot(workspace_.theme, "pressure");
    connect(&workspace_, &Workspace::derived, pressure,
            [this, pressure] { pressure->show_data(pressure_graph(workspace_)); });
    pressure->show_data(pressure_graph(workspace_));
    auto* tabs = new QTabWidget;
    tabs->setObjectName("graphTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(linked_plot(workspace_, "deviation", deviation_graph), Ui::tr("Deviation"));
    tabs->addTab(pressure, Ui::tr("Pressure"));
    auto* graphs = new QSplitter;
    graphs->addWidget(linked_plot(workspace_, "curvature", curvature_graph));
    graphs->addWidget(tabs);
    graphs->setSizes({5500, 4500});
    auto* views = new QSplitter(Qt::Vertical);
    views->setObjectName("views");
    views->addWidget(canvas_);
    views->addWidget(graphs);
    views->setSizes({5200, 4800});
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addWidget(views, 1);
    column->addWidget(message_strip(workspace_.document));
    return centre;
}

void MainWindow::build_docks() {
    const auto add = [this](Qt::DockWidgetArea area, const QString& name, const QString& title, QWidget* contents,
                            QDockWidget* behind = nullptr) {
        auto* dock = new QDockWidget(title, this);
        dock->setObjectName(name);
        dock->setWidget(contents);
        addDockWidget(area, dock);
        if (behind != nullptr) {
            tabifyDockWidget(behind, dock);
            behind->raise();
        }
        return dock;
    };
    auto* history = new QUndoView(&workspace_.document.history());
    history->setEmptyLabel(Ui::tr("As opened"));
    QDockWidget* points = add(Qt::LeftDockWidgetArea, "pointsDock", Ui::tr("Points"), points_panel(workspace_));
    QDockWidget* findings =
        add(Qt::LeftDockWidgetArea, "findingsDock", Ui::tr("Findings"), findings_panel(workspace_));
    add(Qt::LeftDockWidgetArea, "sectionDock", Ui::tr("Section"), scrolling(section_panel(workspace_)), points);
    add(Qt::LeftDockWidgetArea, "historyDock", Ui::tr("History"), history, findings);
    QDockWidget* fairing =
        add(Qt::RightDockWidgetArea, "fairingDock", Ui::tr("Fairing"), scrolling(fairing_panel(workspace_)));
    add(Qt::RightDockWidgetArea, "anchorsDock", Ui::tr("Anchors"), scrolling(anchors_panel(workspace_)), fairing);
    add(Qt::RightDockWidgetArea, "contourDock", Ui::tr("Contour"), scrolling(contour_panel(workspace_)), fairing);
    add(Qt::RightDockWidgetArea, "layersDock", Ui::tr("Layers"), scrolling(layers_panel(workspace_)), fairing);
    const auto tab_width = [this](const QDockWidget* dock) {
        return std::max(70, fontMetrics().horizontalAdvance(dock->windowTitle()) + 28);
    };
    int tabs_width = tab_width(fairing);
    for (const QDockWidget* dock : tabifiedDockWidgets(fairing)) {
        tabs_width += tab_width(dock);
    }
    resizeDocks({points, fairing}, {290, tabs_width}, Qt::Horizontal);
    resizeDocks({points, findings}, {640, 300}, Qt::Vertical);
    auto* playback = new QToolBar(Ui::tr("Playback"), this);
    playback->setObjectName("playbackBar");
    playback->setMovable(false);
    playback->addWidget(playback_bar(workspace_))->setText(playback->windowTitle());
    playback->findChild<QWidget*>("playback")->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addToolBar(Qt::BottomToolBarArea, playback);
}

void MainWindow::build_status_bar() {
    QLabel* status = plain_label(workspace_.scene().summary(), "status");
    status->setWordWrap(false);
    status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(&workspace_, &Workspace::redraw, status,
            [this, status] { status->setText(workspace_.scene().summary()); });
    statusBar()->addWidget(status, 1);
    for (Job* job : {&workspace_.task, &workspace_.read_task, &workspace_.export_task}) {
        statusBar()->addPermanentWidget(job_row(*job));
    }
}

void MainWindow::store_layout() const {
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("layout", saveState());
    settings.setValue("views", findChild<QSplitter*>("views")->saveState());
}

void MainWindow::set_preference(const QString& key, const QVariant& value) {
    store_layout();
    QSettings().setValue(key, value);
    // The menu that asked for this is still running.
    QTimer::singleShot(0, this, [this] {
        tear_down();
        build();
    });
}

void MainWindow::reset_layout() {
    set_preference("layout", QByteArray());
    QSettings().remove("views");
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.may_quit());
    store_layout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.open(event->mimeData()->urls().value(0).toLocalFile());
}

} // namespace batten::ui
