#include "ui/docks/docks.h"
#include "ui/docks/points_model.h"
#include "ui/support/field.h"
#include "ui/support/widgets.h"

#include <QAction>
#include <QGuiApplication>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QtWidgets>

namespace batten::ui {
namespace {

// An open cell is a Field, so that an action commits it like any other, and a refusal stops the action.
class CellEditor : public QStyledItemDelegate {
public:
    CellEditor(Workspace& workspace, PointsModel& model)
        : QStyledItemDelegate(&model), workspace_(workspace), model_(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& cell) const override {
        workspace_.playback.finish();
        auto* field =
            new Field("cell", [this, cell](const QString& text) { model_.setData(cell, text, Qt::EditRole); });
        field->setParent(parent);
        field->on_judged = [this, field] {
            if (!field->problem().isEmpty()) {
                Q_EMIT workspace_.document.said(field->problem());
            }
        };
        return field;
    }
    void setEditorData(QWidget* editor, const QModelIndex& cell) const override {
        static_cast<Field*>(editor)->show_value(cell.data(Qt::EditRole).toString());
    }
    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& /*cell*/) const override {
        static_cast<Field*>(editor)->commit();
    }

protected:
    bool eventFilter(QObject* editor, QEvent* event) override {
        if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
            static_cast<Field*>(editor)->revert();
        }
        return QStyledItemDelegate::eventFilter(editor, event);
    }
    void destroyEditor(QWidget* editor, const QModelIndex& cell) const override {
        static_cast<Field*>(editor)->revert();
        QStyledItemDelegate::destroyEditor(editor, cell);
    }

private:
    Workspace& workspace_;
    PointsModel& model_;
};

class PointsTable : public QTableView {
public:
    explicit PointsTable(Workspace& workspace)
        : workspace_(workspace), document_(workspace.document), model_(new PointsModel(workspace, this)) {
        setObjectName("points");
        setModel(model_);
        setItemDelegate(new CellEditor(workspace, *model_));
        setTabKeyNavigation(false);
        setMouseTracking(true);
        setWordWrap(false);
        setMinimumHeight(60);
        QFont small = font();
        small.setPixelSize(11);
        setFont(small);
        small.setPixelSize(10);
        horizontalHeader()->setFont(small);
        verticalHeader()->setFont(small);
        horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("-0.00000") + 7);
        horizontalHeader()->setHighlightSections(false);
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        add_action("copyCells", Ui::tr("Copy"), QKeySequence::Copy, [this] { copy(); });
        add_action("pasteCells", Ui::tr("Paste"), QKeySequence::Paste, [this] { paste(); });
        connect(this, &QTableView::entered, this,
                [this](const QModelIndex& cell) { document_.set_hover(static_cast<size_t>(cell.row())); });
        connect(&document_, &Document::pointed, viewport(), qOverload<>(&QWidget::update));
        connect(&document_, &Document::selected, this, &PointsTable::show_selection);
        connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &PointsTable::tell_selection);
        show_selection();
    }

protected:
    // The window has its own use for these keys, which here give way to the cells.
    bool event(QEvent* event) override {
        const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
        if (key != nullptr && (key->matches(QKeySequence::Copy) || key->matches(QKeySequence::Paste))) {
            event->accept();
            return true;
        }
        return QTableView::event(event);
    }

    void keyPressEvent(QKeyEvent* event) override {
        event->matches(QKeySequence::Copy)    ? copy()
        : event->matches(QKeySequence::Paste) ? paste()
                                              : QTableView::keyPressEvent(event);
    }

    void contextMenuEvent(QContextMenuEvent* event) override {
        show_action_menu(*viewport(), event->pos(),
                         {"copyCells", "pasteCells", "", "anchor", "corner", "insert", "delete", "setAside", "",
                          "fairSelection", "rebuild"});
    }

    void leaveEvent(QEvent* /*event*/) override { document_.set_hover(std::nullopt); }

private:
    void add_action(const QString& name, const QString& text, QKeySequence::StandardKey key,
                    const std::function<void()>& run) {
        auto* action = new QAction(text + '\t' + QKeySequence(key).toString(QKeySequence::NativeText), this);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, run);
    }

    [[nodiscard]] std::pair<int, int> selected_columns() const {
        std::pair<int, int> columns{PointsModel::column_count, 0};
        for (const QItemSelectionRange& range : selectionModel()->selection()) {
            columns = {std::min(columns.first, range.left()), std::max(columns.second, range.right())};
        }
        return columns;
    }

    [[nodiscard]] Selection selected_rows() const {
        Selection points;
        for (const QItemSelectionRange& range : selectionModel()->selection()) {
            for (int row = range.top(); row <= range.bottom(); ++row) {
                points.push_back(static_cast<size_t>(row));
            }
        }
        std::ranges::sort(points);
        points.erase(std::unique(points.begin(), points.end()), points.end());
        return points;
    }

    void copy() const {
        if (const auto [first, last] = selected_columns(); !document_.selection().empty()) {
            QGuiApplication::clipboard()->setText(model_->copied(document_.selection(), first, last));
        }
    }

    void paste() {
        const bool placed = !document_.selection().empty();
        workspace_.playback.finish();
        try {
            model_->paste(QGuiApplication::clipboard()->text(), placed ? document_.selection().front() : 0,
                          placed ? selected_columns().first : 0);
        } catch (const Refusal& refusal) {
            Q_EMIT document_.said(refusal.reason);
        } catch (const Error& error) {
            Q_EMIT document_.said(text_of(error.causes()));
        }
    }

    void show_selection() {
        if (busy_ || selected_rows() == document_.selection()) {
            return;
        }
        const QScopedValueRollback busy(busy_, true);
        QItemSelection rows;
        for (const IndexRange run : runs_of(document_.selection())) {
            rows.select(model_->index(static_cast<int>(run.first), 0),
                        model_->index(static_cast<int>(run.last), PointsModel::column_count - 1));
        }
        selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
        scrollTo(rows.isEmpty() ? QModelIndex() : QModelIndex(rows.front().topLeft()));
    }

    void tell_selection() {
        if (!busy_) {
            const QScopedValueRollback busy(busy_, true);
            document_.select(selected_rows());
        }
    }

    Workspace& workspace_;
    Document& document_;
    PointsModel* model_;
    bool busy_ = false;
};

} // namespace

QWidget* points_panel(Workspace& workspace) {
    return new PointsTable(workspace);
}

} // namespace batten::ui
