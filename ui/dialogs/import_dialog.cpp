#include "core/geometry/holes.h"
#include "core/geometry/polyline.h"
#include "core/io/encoding.h"
#include "ui/charts/plot.h"
#include "ui/dialogs/bad_rows_table.h"
#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

#include <QFontDatabase>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QListWidget>
#include <QPainter>
#include <QPlainTextEdit>

namespace batten::ui {
namespace {

constexpr QSize sketch_size{120, 44};

QIcon sketch_of(PointSpan points, const QColor& colour, qreal pixel_ratio) {
    constexpr double margin = 6;
    QPixmap picture(sketch_size * pixel_ratio);
    picture.setDevicePixelRatio(pixel_ratio);
    picture.fill(Qt::transparent);
    if (const Box box = points.empty() ? Box() : bounding_box(points);
        box.diagonal() > 0 && box.diagonal() < largest_coordinate) {
        const double scale = 1 / std::max(box.size().x / (sketch_size.width() - margin),
                                          box.size().y / (sketch_size.height() - margin));
        QPolygonF line;
        for (const Point p : points) {
            const Point at = scale * (p - box.centre());
            line.append({sketch_size.width() / 2.0 + at.x, sketch_size.height() / 2.0 - at.y});
        }
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour, 1.2));
        painter.drawPolyline(line);
    }
    return picture;
}

class ImportDialog : public FormDialog {
public:
    std::optional<ReadResult> result;

    ImportDialog(QWidget* parent, const Theme& theme, const QString& name, const std::string& bytes)
        : FormDialog(parent, Ui::tr("Import") + " – " + name), theme_(theme),
          bytes_(std::make_shared<std::string>(bytes)), plot_(new Plot(theme)) {
        setObjectName("importDialog");
        resize(940, 640);
        text_->setReadOnly(true);
        text_->setLineWrapMode(QPlainTextEdit::NoWrap);
        text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        text_->setTabStopDistance(21 * text_->fontMetrics().horizontalAdvance('0'));
        notes_->setReadOnly(true);
        notes_->setMaximumHeight(90);
        auto* views = new QHBoxLayout;
        views->addWidget(text_, 2);
        views->addWidget(plot_, 3);
        form().addRow(views);
        outline_->setObjectName("outline");
        outline_->setAccessibleName(Ui::tr("Outline"));
        outline_->setViewMode(QListView::IconMode);
        outline_->setMovement(QListView::Static);
        outline_->setWrapping(false);
        outline_->setIconSize(sketch_size);
        outline_->setGridSize({170, sketch_size.height() + 2 * fontMetrics().lineSpacing() + 12});
        outline_->setFixedHeight(outline_->gridSize().height() + style()->pixelMetric(QStyle::PM_ScrollBarExtent) +
                                 6);
        form().addRow(Ui::tr("Outline"), outline_);
        form().setRowVisible(outline_, false);
        form().addRow(rows_);
        columns_->setObjectName("columns");
        columns_->setToolTip(Ui::tr("Column numbers: x, y; or x, upper, lower; or x and y of each side."));
        encoding_->setPlaceholderText(automatic_);
        for (const auto& [unit, unit_name] : unit_names) {
            unit_->addItem(unit == Unit::none ? Ui::tr("No unit") : qs(symbol_of(unit)));
        }
        const std::initializer_list<std::pair<QString, QWidget*>> fields{{Ui::tr("Columns"), columns_},
                                                                         {Ui::tr("Unit"), unit_},
                                                                         {Ui::tr("Nose"), nose_},
                                                                         {Ui::tr("Kind"), kind_},
                                                                         {Ui::tr("Decimal mark"), decimal_},
                                                                         {Ui::tr("Encoding"), encoding_},
                                                                         {Ui::tr("Bad rows"), bad_rows_},
                                                                         {{}, corners_},
                                                                         {{}, nullptr},
                                                                         {{}, as_drawn_}};
        auto* grid = new QGridLayout;
        int cell = 0;
        for (const auto& [label, field] : fields) {
            grid->addWidget(new QLabel(label), cell / 4, cell % 4);
            grid->addWidget(field != nullptr ? field : new QWidget, cell / 4, cell % 4 + 1);
            cell += 2;
        }
        form().addRow(grid);
        form().addRow(notes_);
        for (QComboBox* box : {unit_, nose_, kind_, decimal_, bad_rows_}) {
            connect(box, &QComboBox::activated, this, [this] { read(); });
        }
        connect(columns_, &QLineEdit::textEdited, this, [this] { read(); });
        connect(encoding_, &QLineEdit::textEdited, this, [this] { read(); });
        connect(corners_, &QCheckBox::clicked, this, [this] { read(); });
        connect(as_drawn_, &QCheckBox::clicked, this, [this] { read(); });
        as_drawn_->setObjectName("asDrawn");
        as_drawn_->setToolTip(Ui::tr("Do not mirror a section that is upright with its nose to the right."));
        connect(outline_, &QListWidget::itemSelectionChanged, this, [this] {
            if (!outline_->selectedItems().empty()) {
                chosen_outline_ = static_cast<size_t>(outline_->row(outline_->selectedItems().front()));
                read();
            }
        });
        read();
    }

private:
    [[nodiscard]] ReadOptions options() const {
        ReadOptions read{.encoding = encoding_->text().trimmed().toStdString(),
                         .bad_rows = static_cast<BadRows>(bad_rows_->currentIndex()),
                         .repeats_are_corners = corners_->isChecked()};
        for (const QString& number : columns_->text().replace(',', ' ').split(' ', Qt::SkipEmptyParts)) {
            read.columns.push_back(std::max(number.toUInt(), 1U) - 1);
        }
        const auto chosen = [](const QComboBox* box, auto& target) {
            if (box->currentIndex() > 0) {
                target = static_cast<std::remove_reference_t<decltype(*target)>>(box->currentIndex() - 1);
            }
        };
        chosen(unit_, read.unit);
        chosen(kind_, read.kind);
        read.outline = chosen_outline_;
        read.as_drawn = as_drawn_->isChecked();
        if (nose_->currentIndex() > 0) {
            read.nose = nose_->currentIndex() == 1 ? NoseSide::left : NoseSide::right;
        }
        read.decimal_mark =
            decimal_->currentIndex() > 0 ? std::optional(decimal_->currentIndex() == 1 ? '.' : ',') : std::nullopt;
        return read;
    }

    struct Reading {
        std::string text;
        std::optional<ReadResult> result;
        Diagnostics problems;
        std::vector<OutlineSummary> outlines;
        BadRowsTable::Rows bad_rows;
    };

    static std::vector<OutlineSummary> outlines_to_choose(std::string_view bytes, const ReadOptions& options,
                                                          const JobControl& control) {
        try {
            return list_outlines(bytes, options, control);
        } catch (const Error&) {
            return {};
        }
    }

    static Reading attempt(std::string_view bytes, ReadOptions options, const Mends& mends,
                           const JobControl& control) {
        Reading reading;
        std::string own;
        try {
            if (!mends.empty()) {
                bytes = own = mended(table_text_of(bytes, options), mends);
                options.encoding = "UTF-8";
            }
            reading.text = preview_text(bytes, options, 300);
            reading.result = parse_profile(bytes, options, control);
        } catch (const Error& error) {
            reading.problems = error.causes();
            reading.outlines = outlines_to_choose(bytes, options, control);
        }
        try {
            reading.bad_rows = BadRowsTable::rows_named(reading.result ? reading.result->notes : reading.problems,
                                                        table_text_of(bytes, options));
        } catch (const Error&) {
            // What is not text has no rows to mend.
            reading.bad_rows.clear();
        }
        return reading;
    }

    void read() {
        set_ready(false);
        job_.start([bytes = bytes_, options = options(), mends = rows_->mends()](
                       const JobControl& control) { return attempt(*bytes, options, mends, control); },
                   [this](Reading reading) { show_reading(std::move(reading)); },
                   [this](const QString& problem) { notes_->setPlainText(problem); });
    }

    void show_reading(Reading reading) {
        result = std::move(reading.result);
        QStringList lines = qs(reading.text).split('\n');
        for (qsizetype i = 0; i < lines.size(); ++i) {
            lines[i] = QString("%1  ").arg(i + 1, 3) + lines[i];
        }
        text_->setPlainText(lines.join('\n'));
        rows_->show_rows(reading.bad_rows);
        set_ready(result.has_value());
        if (!result) {
            notes_->setPlainText(text_of(reading.problems));
            plot_->show_data({.placeholder = reading.outlines.size() > 1 && !chosen_outline_
                                                 ? Ui::tr("Choose one of the outlines below.")
                                                 : Ui::tr("Nothing can be read with these choices.")});
            show_outlines(reading.outlines, chosen_outline_);
            // Other columns may give fewer outlines than the one that was chosen.
            if (reading.problems.front().code == Code::no_such_outline) {
                chosen_outline_.reset();
                read();
            }
            return;
        }
        const Profile& profile = result->profile;
        QStringList columns;
        for (const size_t column : result->columns) {
            columns.append(QString::number(column + 1));
        }
        columns_->setPlaceholderText(columns.join(", "));
        show_outlines(result->outlines, result->chosen_outline);
        notes_->setPlainText(Ui::tr("%1 points, chord %2")
                                 .arg(profile.points.size())
                                 .arg(length_of(chord_of(profile), profile.unit)) +
                             '\n' + text_of(result->notes));
        PlotData picture{.x_title = with_unit("x", profile.unit),
                         .y_title = with_unit("y", profile.unit),
                         .series = {{{}, theme_.faired, profile.points, Qt::SolidLine, true}},
                         .true_scale = profile.is_airfoil()};
        constexpr size_t most_shown_holes = 100;
        for (const Hole& hole : std::span(profile.holes).first(std::min(profile.holes.size(), most_shown_holes))) {
            picture.series.push_back({{}, theme_.faired, polygon_of(hole)});
        }
        plot_->show_data(picture);
    }

    void show_outlines(std::span<const OutlineSummary> outlines, std::optional<size_t> current) {
        const QSignalBlocker quiet(outline_);
        outline_->clear();
        for (const OutlineSummary& outline : outlines.first(std::min<size_t>(outlines.size(), 1000))) {
            const QString size = Ui::tr("%1 points, chord %2").arg(outline.points).arg(number_text(outline.chord));
            const QString name = QString::number(outline_->count() + 1) + ".  " + qs(outline.name);
            const QString place = outline.cells.empty() ? size : qs(outline.cells);
            auto* item = new QListWidgetItem(sketch_of(outline.sketch, theme_.faired, devicePixelRatioF()),
                                             name + '\n' + place, outline_);
            item->setSizeHint(outline_->gridSize() - QSize(4, 4));
            item->setToolTip("<p>" + QStringList{name, qs(outline.cells), size}.join(' ').toHtmlEscaped() + "</p>");
        }
        if (current && *current < static_cast<size_t>(outline_->count())) {
            outline_->setCurrentRow(static_cast<int>(*current));
        }
        form().setRowVisible(outline_, outlines.size() > 1 || (outlines.size() == 1 && !outlines[0].cells.empty()));
    }

    Theme theme_;
    std::shared_ptr<const std::string> bytes_;
    Plot* plot_;
    QString automatic_ = Ui::tr("automatic");
    QPlainTextEdit* text_ = new QPlainTextEdit;
    QPlainTextEdit* notes_ = new QPlainTextEdit;
    QLineEdit* columns_ = new QLineEdit;
    QLineEdit* encoding_ = new QLineEdit;
    QComboBox* unit_ = combo({automatic_}, "unit");
    QListWidget* outline_ = new QListWidget;
    std::optional<size_t> chosen_outline_;
    QComboBox* nose_ = combo({automatic_, Ui::tr("On the left"), Ui::tr("On the right")}, "nose");
    QComboBox* kind_ = combo({automatic_, Ui::tr("Airfoil"), Ui::tr("Open curve")}, "kind");
    QComboBox* decimal_ = combo({automatic_, "1.5", "1,5"}, "decimal");
    QComboBox* bad_rows_ =
        combo({Ui::tr("Refuse the file"), Ui::tr("Leave them out"), Ui::tr("Keep far points")}, "badRows");
    QCheckBox* corners_ = new QCheckBox(Ui::tr("A repeated point is a corner"));
    QCheckBox* as_drawn_ = new QCheckBox(Ui::tr("As drawn"));
    BadRowsTable* rows_ = new BadRowsTable([this] { read(); });
    Job job_;
};

} // namespace

std::optional<ReadResult> ask_import(QWidget* parent, const Theme& theme, const QString& name,
                                     const std::string& bytes) {
    ImportDialog dialog(parent, theme, name, bytes);
    return dialog.exec() == QDialog::Accepted ? dialog.result : std::nullopt;
}

} // namespace batten::ui
