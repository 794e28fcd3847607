#include "ui/window/main_window.h"

#include "ui/canvas/exhibit.h"
#include "ui/derived/comparison_text.h"
#include "ui/docks/docks.h"
#include "ui/fin/fin.h"
#include "ui/jobs/job_row.h"
#include "ui/playback/playback_bar.h"
#include "ui/support/field.h"
#include "ui/support/widgets.h"
#include "ui/window/details.h"
#include "ui/window/dock_titles.h"
#include "ui/window/menu_builder.h"
#include "ui/window/message_strip.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QProxyStyle>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QTabBar>
#include <QToolBar>
#include <QUndoView>
#include <QVBoxLayout>

namespace batten::ui {
namespace {

// Of the stored arrangement of the docks; one that is stored for other docks is not used.
constexpr int layout_version = 3;
// Together under half of 1366 pixels, in any language. They shrink on a smaller screen, and grow a little on a
// larger.
constexpr int left_dock_width = 334;
constexpr int right_dock_width = 300;

// Lets the docks' tabs keep their whole names in any language.
class TightTabs : public QProxyStyle {
public:
    using QProxyStyle::QProxyStyle;

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_TabBarTabHSpace ? 10 : QProxyStyle::pixelMetric(metric, option, widget);
    }
};

// A dock that exists only for some documents comes to the front if it `leads`, and leaves that to the points when
// it goes.
void offer_dock(QDockWidget& dock, bool wanted, bool leads) {
    const bool was_in_front = !dock.visibleRegion().isEmpty();
    dock.setVisible(wanted);
    dock.toggleViewAction()->setVisible(wanted);
    if (leads && (wanted || was_in_front)) {
        (wanted ? &dock : dock.parentWidget()->findChild<QDockWidget*>("pointsDock"))->raise();
    }
}

} // namespace

MainWindow::MainWindow(Design start)
    : workspace_(std::move(start)), files_(this, workspace_), tight_tabs_(new TightTabs(style()->name())) {
    // The tab bars outlive this object's members.
    tight_tabs_->setParent(qApp);
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/batten.svg"));
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        resize(0.9 * screen()->availableSize());
        setWindowState(Qt::WindowMaximized);
    }
    connect(&workspace_.document, &Document::saved, this, &MainWindow::update_title);
    connect(&workspace_.document, &Document::opened, this, [this] {
        offered_.erase("sectionsDock");
        offer_parts();
    });
    connect(&workspace_.document, &Document::changed, this, &MainWindow::offer_parts);
    // What happens to a section's points is seen on its own page.
    const auto show_profile = [this] { bring_forward(*canvas_); };
    connect(&workspace_.tasks, &Tasks::faired, this, show_profile);
    connect(&workspace_.view, &View::zoom_wanted, this, show_profile);
    connect(&workspace_.playback, &Playback::restarted, this, [this, show_profile] {
        if (!workspace_.playback.steps().empty()) {
            show_profile();
        }
    });
    build();
}

// The widgets refer to the workspace, so they go first.
MainWindow::~MainWindow() {

    tear_down();
}

void MainWindow::update_title() {
    const QString& path = workspace_.document.path();
    QString name = path.isEmpty() ? workspace_.document.name() : QFileInfo(path).fileName();
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Batten");
    setWindowModified(!workspace_.document.is_saved());
}

void MainWindow::build() {
    const QSettings settings;
    install_language(settings.value("language").toString());
    workspace_.view.theme = Theme::of(settings.value("dark").toBool());
    workspace_.view.theme.apply();
    setCentralWidget(build_centre());
    build_docks();
    build_status_bar();
    add_menus(*this);
    if (isVisible()) {
        restore_layout();
    }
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
    offered_.clear();
    laid_out_ = false;
    qDeleteAll(std::exchange(docks_, {}));
    qDeleteAll(findChildren<QToolBar*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    delete statusBar();
    delete menuBar();
}

QWidget* MainWindow::build_centre() {
    canvas_ = new Canvas(workspace_);
    auto* views = new QSplitter(Qt::Vertical);
    views->setObjectName("views");
    views->addWidget(canvas_);
    views->addWidget(curvature_view(workspace_));
    views->setSizes({5400, 4600});
    views->setChildrenCollapsible(false);
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    auto* pages = new QTabWidget;
    pages->setObjectName("pages");
    pages->setDocumentMode(true);
    pages->addTab(views, Ui::tr("Profile"));
    pages->addTab(fin_page(workspace_), Ui::tr("Fin"));
    connect(pages, &QTabWidget::currentChanged, this, &MainWindow::offer_parts);
    column->addWidget(pages, 1);
    column->addWidget(message_strip(workspace_));
    return centre;
}

void MainWindow::build_docks() {
    const auto add = [this](Qt::DockWidgetArea area, const QString& name, const QString& title, QWidget* contents,
                            QDockWidget* behind = nullptr) {
        auto* dock = new QDockWidget(title, this);
        dock->setObjectName(name);
        dock->setWidget(contents);
        addDockWidget(area, docks_.emplace_back(dock));
        // Not at once: Qt is still rearranging the docks.
        const auto retitle = [this] { QTimer::singleShot(0, this, [this] { show_titles_once(docks_); }); };
        connect(dock, &QDockWidget::visibilityChanged, this, retitle);
        connect(dock, &QDockWidget::dockLocationChanged, this, retitle);
        if (behind != nullptr) {
            tabifyDockWidget(behind, dock);
            behind->raise();
        }
        return dock;
    };
    QDockWidget* points = add(Qt::LeftDockWidgetArea, "pointsDock", Ui::tr("Points"), points_panel(workspace_));
    QDockWidget* findings =
        add(Qt::LeftDockWidgetArea, "findingsDock", Ui::tr("Findings"), findings_panel(workspace_));
    add(Qt::LeftDockWidgetArea, "sectionDock", Ui::tr("Properties"), scrolling(section_panel(workspace_)), points);
    add(Qt::LeftDockWidgetArea, "comparisonDock", Ui::tr("Comparison"), scrolling(comparison_panel(workspace_)),
        points);
    add(Qt::LeftDockWidgetArea, "historyDock", Ui::tr("History"), history_panel(workspace_.document), findings);
    add(Qt::LeftDockWidgetArea, "detailsDock", Ui::tr("Details"), detail_views(workspace_));
    add(Qt::RightDockWidgetArea, "fairingDock", Ui::tr("Fairing"), scrolling(fairing_panel(workspace_)));
    QDockWidget* anchors =
        add(Qt::RightDockWidgetArea, "anchorsDock", Ui::tr("Anchors"), scrolling(anchors_panel(workspace_)));
    add(Qt::RightDockWidgetArea, "curveDock", Ui::tr("Curve"), scrolling(curve_panel(workspace_)), anchors);
    add(Qt::RightDockWidgetArea, "layersDock", Ui::tr("Layers"), scrolling(layers_panel(workspace_)), anchors);
    add(Qt::LeftDockWidgetArea, "sectionsDock", Ui::tr("Sections"), scrolling(sections_panel(workspace_)), points);

    auto* playback = new QToolBar(Ui::tr("Playback"), this);
    playback->setObjectName("playbackBar");
    playback->setMovable(false);
    playback->addWidget(playback_bar(workspace_))->setText(playback->windowTitle());

    addToolBar(Qt::BottomToolBarArea, playback);
}

void MainWindow::build_status_bar() {
    QLabel* status = plain_label({}, "status");
    status->setWordWrap(false);
    status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const auto refresh = [this, status] {
        const Scene& scene = workspace_.scene();
        const Comparison* comparison = shown_comparison(workspace_);
        status->setText(comparison != nullptr ? comparison_summary(*comparison, scene) : scene.summary());
        if (const FlownStudy* flown = workspace_.playback.at_end() ? workspace_.results.flown() : nullptr) {
            status->setText(status->text() + " · " + flown_text(*flown, workspace_.section().deflection));
        }
        const bool broken = comparison != nullptr
                                ? !comparison->passes()
                                : scene.outside > 0 || (scene.curve && !scene.curve->broken.empty());
        set_text_colour(*status, broken ? workspace_.view.theme.fault : workspace_.view.theme.ink);
    };
    workspace_.on_redraw(status, refresh);
    refresh();
    statusBar()->addWidget(status, 1);
    for (Job* job : {&workspace_.tasks.editing, &workspace_.tasks.reading, &workspace_.tasks.writing}) {
        statusBar()->addPermanentWidget(job_row(*job));
    }
}

// Sizes hold only once the new docks are shown and laid out.
void MainWindow::restore_layout() {
    laid_out_ = true;
    for (QWidget* child : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (!child->isWindow() && !child->testAttribute(Qt::WA_WState_ExplicitShowHide)) {
            child->show();
        }
    }
    layout()->activate();
    const QSettings settings;
    docks_are_default_ = false;
    if (!restoreState(settings.value("layout").toByteArray(), layout_version)) {
        const auto dock = [this](const char* name) { return findChild<QDockWidget*>(name); };
        for (const char* front : {"pointsDock", "findingsDock", "anchorsDock"}) {
            dock(front)->raise();
        }
        docks_are_default_ = true;
        size_docks();
    }
    findChild<QSplitter*>("views")->restoreState(settings.value("views").toByteArray());
    offer_parts();
    show_titles_once(docks_);
    for (QTabBar* tabs : findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
        QFont small = font();
        small.setPixelSize(12);
        tabs->setFont(small);
        tabs->setElideMode(Qt::ElideNone);
        tabs->setStyle(tight_tabs_);
    }
}

void MainWindow::size_docks() {
    const auto dock = [this](const char* name) { return findChild<QDockWidget*>(name); };
    const double share = std::clamp(width() / 1366.0, 0.75, 1.25);
    resizeDocks({dock("pointsDock"), dock("fairingDock")},
                {qRound(share * left_dock_width), qRound(std::max(share, 0.85) * right_dock_width)},
                Qt::Horizontal);
    const int room = centralWidget()->height();
    resizeDocks({dock("pointsDock"), dock("findingsDock"), dock("detailsDock")},
                {(dock("detailsDock")->isHidden() ? 77 : 36) * room / 100, 23 * room / 100, 41 * room / 100},
                Qt::Vertical);
    const int fairing = std::clamp(dock("fairingDock")->widget()->sizeHint().height() + 30, room / 2, 3 * room / 4);
    resizeDocks({dock("fairingDock"), dock("anchorsDock")}, {fairing, room - fairing}, Qt::Vertical);
}

void MainWindow::offer_parts() {
    if (!laid_out_) {
        return;
    }
    const Section& section = workspace_.section();
    const auto offer = [this](const char* name, bool wanted, bool leads) {
        const auto [known, is_new] = offered_.try_emplace(name, wanted);
        const bool changed = is_new || std::exchange(known->second, wanted) != wanted;
        if (changed) {
            offer_dock(*findChild<QDockWidget*>(name), wanted, leads);
        }
        return changed;
    };
    auto* pages = findChild<QTabWidget*>("pages");
    if (const bool fin = workspace_.document.is_fin(); offer("sectionsDock", fin, true)) {
        pages->tabBar()->setVisible(fin);
        pages->setCurrentIndex(fin ? 1 : 0);
    }
    if (offer("comparisonDock", section.nominal.has_value(), true) && section.nominal) {
        bring_forward(*findChild<QWidget*>("deviation"));
    }
    // Points in no order have no curve, until they are compared with one.
    const bool has_graphs = !section.scan.unordered || section.nominal;
    offer("sectionDock", section.measured.is_airfoil() && !section.scan.unordered, false);
    if (offer("detailsDock", has_graphs && pages->currentIndex() == 0, false) && docks_are_default_) {
        size_docks();
    }
    pages->findChild<QWidget*>("curvature")->setVisible(has_graphs);
}

// A window that is maximised at its start gets its size only after it is shown.
void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    if (laid_out_ && docks_are_default_) {
        size_docks();
    }
}

// Over a bar between the docks the cursor changes; once the user has dragged one, their sizes are the user's.
bool MainWindow::event(QEvent* event) {
    docks_are_default_ =
        docks_are_default_ && (event->type() != QEvent::MouseButtonPress || cursor().shape() == Qt::ArrowCursor);
    return QMainWindow::event(event);
}

void MainWindow::showEvent(QShowEvent* /*event*/) {
    if (!laid_out_) {
        restore_layout();
    }
}

void MainWindow::bring_forward(QWidget& view) const {
    for (QTabWidget* tabs : findChildren<QTabWidget*>()) {
        for (int i = 0; i < tabs->count(); ++i) {
            if (tabs->widget(i) == &view || tabs->widget(i)->isAncestorOf(&view)) {
                tabs->setCurrentIndex(i);
            }
        }
    }
}

void MainWindow::store_layout() const {
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("layout", saveState(layout_version));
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
    // A refused field must not keep the window open; a sound one counts as unsaved work.
    commit_fields(*this);
    event->setAccepted(files_.may_quit());
    store_layout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event) {
    if (commit_fields(*this)) {
        files_.open(event->mimeData()->urls().value(0).toLocalFile());
    }
}

} // namespace batten::ui
