#include "ui/docks/panel.h"

#include <QHeaderView>

namespace batten::ui {
namespace {

class PointsModel : public QAbstractTableModel {
public:
    PointsModel(Workspace& workspace, QObject* parent)
        : QAbstractTableModel(parent), workspace_(workspace), rows_(point_count()) {
        connect(&workspace, &Workspace::redraw, this, [this] {
            if (rows_ != point_count()) {
                beginResetModel();
                rows_ = point_count();
                endResetModel();
            }
            Q_EMIT dataChanged(index(0, 0), index(rows_ - 1, 2));
            Q_EMIT headerDataChanged(Qt::Horizontal, 0, 2);
        });
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 3; }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& cell) const override {
        return QAbstractTableModel::flags(cell) |
               (cell.isValid() && cell.column() < 2 ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole || orientation == Qt::Vertical) {
            return QAbstractTableModel::headerData(section, orientation, role);
        }
        return section < 2 ? with_unit(section == 0 ? "x" : "y", workspace_.scene().shown.unit) : Ui::tr("Moved");
    }

    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override {
        if (!cell.isValid() || cell.row() >= point_count()) {
            return {};
        }
        const Scene& scene = workspace_.scene();
        const auto i = static_cast<size_t>(cell.row());
        const double value = std::array{scene.shown.points[i].x, scene.shown.points[i].y, scene.deviations[i]}.at(
            static_cast<size_t>(cell.column()));
        switch (role) {
        case Qt::DisplayRole:
            return QString::number(value, 'f',
                                   std::clamp(5 - static_cast<int>(std::lround(std::log10(scene.chord))), 0, 12));
        case Qt::EditRole:
            return number_text(value, QLocale::FloatingPointShortest);
        case Qt::ToolTipRole:
            return with_unit(Ui::tr("Curvature"), scene.shown.unit, "1/") + ": " + number_text(scene.curvatures[i]);
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        case Qt::ForegroundRole:
            return within(scene.deviations[i], scene.band[i].limit) ? QVariant() : workspace_.theme.fault;
        case Qt::BackgroundRole:
            return workspace_.document.hover() == i ? faded(workspace_.theme.accent, 70)
                   : scene.band[i].anchored         ? workspace_.theme.grid
                                                    : QVariant();
        default:
            return {};
        }
    }

    bool setData(const QModelIndex& cell, const QVariant& value, int role) override {
        const auto number = typed_number(value.toString());
        if (!cell.isValid() || role != Qt::EditRole) {
            return false;
        }
        if (!number) {
            Q_EMIT workspace_.document.said(Ui::tr("“%1” is not a number.").arg(value.toString()));
            return false;
        }
        return workspace_.document.edit_by_hand([&](Points& points) {
            (cell.column() == 0 ? points.at(static_cast<size_t>(cell.row())).x
                                : points.at(static_cast<size_t>(cell.row())).y) = *number;
        });
    }

private:
    [[nodiscard]] int point_count() const { return static_cast<int>(workspace_.scene().shown.points.size()); }

    Workspace& workspace_;
    int rows_;
};

class PointsTable : public QTableView {
public:
    explicit PointsTable(Workspace& workspace) : document_(workspace.document) {
        setObjectName("points");
        setModel(new PointsModel(workspace, this));
        setSelectionBehavior(SelectRows);
        setTabKeyNavigation(false);
        setMouseTracking(true);
        horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        horizontalHeader()->setHighlightSections(false);
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
        connect(this, &QTableView::entered, this,
                [this](const QModelIndex& cell) { document_.set_hover(static_cast<size_t>(cell.row())); });
        connect(&document_, &Document::pointed, viewport(), qOverload<>(&QWidget::update));
        connect(&document_, &Document::selected, this, &PointsTable::show_selection);
        connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &PointsTable::tell_selection);
        show_selection();
    }

private:
    void show_selection() {
        if (std::exchange(busy_, true)) {
            return;
        }
        QItemSelection rows;
        for (const IndexRange run : runs_of(document_.selection())) {
            rows.select(model()->index(static_cast<int>(run.first), 0),
                        model()->index(static_cast<int>(run.last), 2));
        }
        if (rows != selectionModel()->selection()) {
            selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
            scrollTo(rows.isEmpty() ? QModelIndex() : QModelIndex(rows.front().topLeft()));
        }
        busy_ = false;
    }

    void tell_selection() {
        if (std::exchange(busy_, true)) {
            return;
        }
        Selection points;
        for (const QItemSelectionRange& range : selectionModel()->selection()) {
            for (int row = range.top(); row <= range.bottom(); ++row) {
                points.push_back(static_cast<size_t>(row));
            }
        }
        document_.select(points);
        busy_ = false;
    }

    Document& document_;
    bool busy_ = false;
};

} // namespace

QWidget* points_panel(Workspace& workspace) {
    return new PointsTable(workspace);
}

} // namespace batten::ui
