#include "core/model/fin/stations.h"
#include "ui/docks/panel.h"
#include "ui/fin/fin.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QScreen>

namespace batten::ui {
namespace {

double typed_millimetres(const QString& text, Sign sign) {
    return typed_fin_length(text, sign).in(Unit::millimetre);
}

const Place& chosen_place(const Document& document) {
    return document.design().stations[document.station()].place;
}

// Throws Error, so that a field can refuse its text.
void change_place(Document& document, const std::function<void(Place&)>& change) {
    Design edited = document.design();
    Place place = chosen_place(document);
    change(place);
    const size_t moved_to = place_station(edited, document.station(), place);
    document.edit_design(Ui::tr("Place the station"), [&](Design& design) { design = std::move(edited); });
    document.choose_station(moved_to);
}

void add_place_fields(Panel& panel, Document& document) {
    const auto add_length = [&](const QString& label, const QString& name, double Place::*field) {
        panel.add_field(
            label + " (mm)", name, {}, [&document, field] { return exact_text(chosen_place(document).*field); },
            [&document, field](const QString& text) {
                change_place(document, [&](Place& place) { place.*field = typed_millimetres(text, Sign::any); });
            });
    };
    add_length(Ui::tr("Along the span"), "stationSpan", &Place::span);
    add_length(Ui::tr("Aft, x"), "stationX", &Place::x);
    add_length(Ui::tr("Rise, y"), "stationY", &Place::y);
    panel
        .add_field(
            Ui::tr("Chord") + " (mm)", "stationChord", {},
            [&document] {
                return chosen_place(document).chord ? exact_text(*chosen_place(document).chord) : QString();
            },
            [&document](const QString& text) {
                change_place(document, [&](Place& place) {
                    place.chord =
                        text.isEmpty() ? std::nullopt : std::optional(typed_millimetres(text, Sign::positive));
                });
            })
        ->setPlaceholderText(Ui::tr("the profile's own"));
    panel.add_field(
        Ui::tr("Twist, nose up") + " (°)", "stationTwist", {},
        [&document] { return exact_text(chosen_place(document).twist_degrees); },
        [&document](const QString& text) {
            change_place(document, [&](Place& place) { place.twist_degrees = number_between(text, -180, 180); });
        });
    panel.add_check(
        Ui::tr("A crease at this station"), "stationCrease", [&document] { return chosen_place(document).crease; },
        [&document](bool crease) {
            Place place = chosen_place(document);
            place.crease = crease;
            document.edit_design(Ui::tr("Place the station"),
                                 [&](Design& design) { place_station(design, document.station(), place); });
        });
}

// Chord, twist and thickness are those of the surface, which a mesh's stations have no other way to tell.
void list_stations(QTableWidget& table, Workspace& workspace, const Loft* loft) {
    const QSignalBlocker quiet(table);
    const std::vector<Station>& stations = workspace.document.design().stations;
    table.setRowCount(static_cast<int>(stations.size()));
    for (size_t i = 0; i < stations.size(); ++i) {
        const auto figure = [&](double CutFigures::*field, int decimals) {
            const bool known = loft != nullptr && loft->stations.size() == stations.size();
            return known ? QString::number(std::round(100 * loft->stations[i].figures.*field) / 100 + 0.0, 'f',
                                           decimals)
                         : QString();
        };
        set_row(table, static_cast<int>(i),
                {qs(stations[i].section->measured.name), QString::number(stations[i].place.span, 'f', 1),
                 figure(&CutFigures::chord, 1), figure(&CutFigures::twist_degrees, 2),
                 figure(&CutFigures::thickness, 2)});
    }
    // As many rows as leave the fields below in sight.
    const int most_rows = std::max(5, (table.screen()->size().height() - 620) / 40);
    table.setFixedHeight(table.horizontalHeader()->sizeHint().height() + 2 * table.frameWidth() +
                         std::min(table.rowCount(), most_rows) * table.verticalHeader()->defaultSectionSize());
    table.selectRow(static_cast<int>(workspace.document.station()));
}

QString loft_figures(const Loft& loft, size_t station) {
    const auto length = [](double value) { return length_of(value, Unit::millimetre); };
    QStringList lines;
    if (station < loft.stations.size()) {
        lines.append(Ui::tr("This station's points are within %1 of the surface.")
                         .arg(length(loft.stations[station].max_deviation)));
    }
    if (loft.mesh) {
        lines.append(Ui::tr("The mesh deviates by %1 RMS, from %2 to %3.")
                         .arg(length(loft.mesh->rms), length(loft.mesh->min), length(loft.mesh->max)));
    }
    return (lines.join('\n') + '\n' + text_of(loft.notes)).trimmed();
}

} // namespace

void add_station_after(Workspace& workspace, const Section& section) {
    Document& document = workspace.document;
    size_t added = 0;
    if (document.edit_design(Ui::tr("Add a station"), [&](Design& design) {
            added = add_station(design, section, place_after(design, document.station()));
        })) {
        document.choose_station(added);
    }
}

void remove_chosen_station(Workspace& workspace) {
    Document& document = workspace.document;
    document.edit_design(Ui::tr("Remove the station"),
                         [&](Design& design) { remove_station(design, document.station()); });
}

QWidget* sections_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    Document& document = workspace.document;
    QTableWidget* table = figure_table({Ui::tr("Section"), "z\nmm", Ui::tr("Chord") + "\nmm",
                                        Ui::tr("Twist") + "\n°", Ui::tr("Thickness") + "\nmm"},
                                       "stations");
    QFont small = table->font();
    small.setPixelSize(11);
    table->setFont(small);
    table->horizontalHeader()->setFont(small);
    table->horizontalHeader()->setStretchLastSection(false);
    table->horizontalHeader()->setMinimumSectionSize(36);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setWordWrap(false);
    // The numbers by which messages name the stations.
    table->verticalHeader()->setFont(small);
    table->verticalHeader()->show();
    panel->add_row(table);
    QObject::connect(table, &QTableWidget::itemSelectionChanged, panel, [table, panel, &document] {
        const int row = table->currentRow();
        const QSignalBlocker quiet(table);
        commit_fields(*panel) && row >= 0 ? document.choose_station(static_cast<size_t>(row))
                                          : table->selectRow(static_cast<int>(document.station()));
    });
    add_place_fields(*panel, document);
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(button(Ui::tr("Add a copy"), "addStationButton",
                          [&workspace] { add_station_after(workspace, *workspace.document.snapshot()); }));
    row->addWidget(
        button(Ui::tr("Remove"), "removeStationButton", [&workspace] { remove_chosen_station(workspace); }));
    panel->add_row(buttons);
    QLabel* figures = plain_label({}, "loftFigures");
    panel->add_row(figures);
    panel->follow([=, &workspace, &document] {
        if (document.is_fin()) {
            const FinStudy* study = workspace.results.fin.get();
            list_stations(*table, workspace, study != nullptr ? &study->loft : nullptr);
            figures->setText(study != nullptr ? loft_figures(study->loft, document.station())
                                              : workspace.results.fin.problem());
        }
    });
    return panel;
}

} // namespace batten::ui
