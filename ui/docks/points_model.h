#pragma once

#include "ui/workspace.h"

#include <QAbstractTableModel>

namespace batten::ui {

/// The shown points as a table. Their coordinates can be edited.
class PointsModel : public QAbstractTableModel {
public:
    enum Column { x, y, moved, curvature, radius, column_count };

    PointsModel(Workspace& workspace, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : column_count;
    }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& cell) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    bool setData(const QModelIndex& cell, const QVariant& value, int role) override;

    /// Cells in full precision, with tabs between them and the system's decimal mark, as a spreadsheet takes them.
    [[nodiscard]] QString copied(const Selection& rows, int first_column, int last_column) const;
    /// Puts a spreadsheet's cells into the coordinates from a cell on, as one step. Throws Refusal or Error.
    void paste(const QString& text, size_t row, int column);

private:
    [[nodiscard]] std::optional<double> value_at(size_t point, int column) const;

    Workspace& workspace_;
    int rows_;
};

} // namespace batten::ui
