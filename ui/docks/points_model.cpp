#include "ui/docks/points_model.h"

#include "ui/support/field.h"
#include "ui/support/text.h"

#include <QLocale>
#include <QRegularExpression>

namespace batten::ui {
namespace {

// A spreadsheet puts tabs between cells; other programs use semicolons or spaces.
// A comma parts cells only where points are the decimal marks.
QStringList cells_of(const QString& line) {
    return line.contains('\t')                        ? line.split('\t')
           : line.contains(';')                       ? line.split(';')
           : line.contains(',') && line.contains('.') ? line.split(',')
                                                      : line.simplified().split(' ');
}

// Three digits, in few enough letters for a narrow column.
QString short_cell(double value) {
    const double size = std::abs(value);
    return size >= 1e3 && size < 1e5 ? QString::number(value, 'f', 0)
           : size >= 1e5 || (size < 0.01 && size > 0)
               ? QString::number(value, 'e', value < 0 || size < 1e-9 || size >= 1e10 ? 1 : 2)
                     .replace("e+0", "e")
                     .replace("e+", "e")
                     .replace("e-0", "e-")
               : number_text(value, 3);
}

// To about a hundred-thousandth of the chord, and without the sign of what rounds to zero.
QString fixed_cell(double value, double chord) {
    const int decimals = std::clamp(5 - static_cast<int>(std::lround(std::log10(chord))), 0, 12);
    return QString::number(std::abs(value) < std::pow(10.0, -decimals) / 2 ? 0.0 : value, 'f', decimals);
}

double typed_coordinate(const QString& text, const Scene& scene) {
    const QString plain = text.trimmed().replace(QChar(0x2212), '-');
    const auto number = typed_number(plain);
    return number ? *number / scene.told_scale()
                  : scene.own_length(typed_length(plain, scene.fin_scale ? nullptr : &scene.shown, Sign::any));
}

} // namespace

PointsModel::PointsModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace),
      rows_(static_cast<int>(workspace.section().working.size())) {
    connect(&workspace.results, &Results::scene_changed, this, [this] {
        if (const int rows = static_cast<int>(workspace_.section().working.size()); rows != rows_) {
            beginResetModel();
            rows_ = rows;
            endResetModel();
        }
        Q_EMIT dataChanged(index(0, 0), index(rows_ - 1, column_count - 1));
    });
    connect(&workspace.document, &Document::changed, this, [this](Parts parts) {
        if (parts.touches(Part::measured | Part::stations)) {
            Q_EMIT headerDataChanged(Qt::Horizontal, 0, column_count - 1);
        }
    });
}

Qt::ItemFlags PointsModel::flags(const QModelIndex& cell) const {
    return QAbstractTableModel::flags(cell) |
           (cell.isValid() && cell.column() <= y ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

QVariant PointsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation == Qt::Vertical) {
        return QAbstractTableModel::headerData(section, orientation, role);
    }
    const QString symbol = qs(symbol_of(workspace_.scene().told_unit()));
    const QString title =
        QStringList{"x", "y", Ui::tr("Moved"), Ui::tr("Curvature"), Ui::tr("Radius")}.value(section);
    return symbol.isEmpty() ? title : title + '\n' + (section == curvature ? "1/" : "") + symbol;
}

std::optional<double> PointsModel::value_at(size_t point, int column) const {
    const Scene& scene = workspace_.scene();
    const double scale = scene.told_scale();
    const double k = scene.curvatures[point] / scale;
    if (column > moved && (!scene.has_curvature(point) || (column == radius && k == 0))) {
        return std::nullopt;
    }
    return std::array{scale * scene.shown.points[point].x, scale * scene.shown.points[point].y,
                      scale * scene.deviations[point] + 0.0, k, 1 / k}
        .at(static_cast<size_t>(column));
}

QVariant PointsModel::data(const QModelIndex& cell, int role) const {
    const Scene& scene = workspace_.scene();
    const auto i = static_cast<size_t>(cell.row());
    if (!cell.isValid() || i >= scene.size()) {
        return {};
    }
    const Theme& theme = workspace_.view.theme;
    const auto value = value_at(i, cell.column());
    switch (role) {
    case Qt::DisplayRole:
        return !value                  ? QString()
               : cell.column() > moved ? short_cell(*value)
                                       : fixed_cell(*value, scene.told_scale() * scene.chord);
    case Qt::EditRole:
    case Qt::ToolTipRole:
        return value ? exact_text(*value) : QString();
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::ForegroundRole:
        return (cell.column() > moved ? scene.curvatures[i] * scene.chord < -dead_band : scene.is_outside(i))
                   ? theme.fault
                   : QVariant();
    case Qt::BackgroundRole:
        return workspace_.document.hover() == i   ? faded(theme.accent, 70)
               : scene.baseline->band[i].anchored ? theme.grid
                                                  : QVariant();
    default:
        return {};
    }
}

bool PointsModel::setData(const QModelIndex& cell, const QVariant& value, int role) {
    if (!cell.isValid() || role != Qt::EditRole || cell.column() > y) {
        return false;
    }
    paste(value.toString(), static_cast<size_t>(cell.row()), cell.column());
    return true;
}

QString PointsModel::copied(const Selection& rows, int first_column, int last_column) const {
    const QString mark = QLocale::system().decimalPoint();
    QString text;
    for (const size_t row : rows) {
        for (int column = first_column; column <= last_column; ++column) {
            const auto value = value_at(row, column);
            text +=
                (value ? exact_text(*value).replace('.', mark) : QString()) + (column < last_column ? '\t' : '\n');
        }
    }
    return text;
}

void PointsModel::paste(const QString& text, size_t row, int column) {
    const Section& section = workspace_.section();
    QStringList lines =
        QString(text).remove(QRegularExpression("[\r\n]+$")).split(QRegularExpression("\r\n|\r|\n"));
    // Names of columns may have been copied along.
    if (lines.size() > 1 && !lines.front().contains(QRegularExpression("\\d"))) {
        lines.removeFirst();
    }
    if (column > y) {
        throw Refusal{Ui::tr("Only x and y can be pasted; the other columns follow from them.")};
    }
    if (row + static_cast<size_t>(lines.size()) > section.working.size()) {
        throw Refusal{
            Ui::tr("%1 rows do not fit from point %2 on. To replace all points, use Edit → Paste a profile.")
                .arg(lines.size())
                .arg(row + 1)};
    }
    std::vector<Move> moves;
    for (const QString& line : lines) {
        const QStringList cells =
            lines.size() == 1 && parse_length(line.toStdString()) ? QStringList{line} : cells_of(line);
        // Whole rows of this table come back with the columns that follow from x and y.
        if (column + cells.size() > y + 1 && column + cells.size() != column_count) {
            throw Refusal{Ui::tr("Only x and y can be pasted; the other columns follow from them.")};
        }
        Point to = section.working[row];
        for (int cell = 0; cell < cells.size() && column + cell <= y; ++cell) {
            (column + cell == x ? to.x : to.y) = typed_coordinate(cells[cell], workspace_.scene());
        }
        if (to != section.working[row]) {
            moves.push_back({row, to});
        }
        ++row;
    }
    if (!moves.empty()) {
        workspace_.document.move_by_hand(moves);
    }
}

} // namespace batten::ui
