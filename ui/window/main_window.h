#pragma once

#include "ui/canvas/canvas.h"
#include "ui/window/file_actions.h"

#include <QMainWindow>

#include <map>

namespace batten::ui {

class MainWindow : public QMainWindow {
public:
    explicit MainWindow(Design start);
    ~MainWindow() override;

    [[nodiscard]] Workspace& workspace() { return workspace_; }
    [[nodiscard]] FileActions& files() { return files_; }
    [[nodiscard]] Canvas& canvas() const { return *canvas_; }
    [[nodiscard]] const std::vector<QDockWidget*>& docks() const { return docks_; }

    /// Chooses the tab that a view is on, if it is on one.
    void bring_forward(QWidget& view) const;
    /// Stores a preference ("language" or "dark"), and builds the widgets again under it.
    void set_preference(const QString& key, const QVariant& value);
    void reset_layout();

protected:
    bool event(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void tear_down();
    QWidget* build_centre();
    void build_docks();
    void build_status_bar();
    /// Docks, pages and graphs are there only while the design has something for them.
    void offer_parts();
    void size_docks();
    void restore_layout();
    void store_layout() const;
    void update_title();

    Workspace workspace_;
    FileActions files_;
    QStyle* tight_tabs_;
    Canvas* canvas_ = nullptr;
    std::vector<QDockWidget*> docks_;
    bool laid_out_ = false;
    bool docks_are_default_ = false;
    /// By their names: whether the docks that come and go were last wanted.
    std::map<QString, bool> offered_;
};

} // namespace batten::ui
