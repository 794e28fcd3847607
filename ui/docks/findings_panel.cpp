#include "core/fitting/design_waves.h"
#include "ui/canvas/exhibit.h"
#include "ui/docks/docks.h"
#include "ui/support/widgets.h"

#include <QHBoxLayout>
#include <QListWidget>

namespace batten::ui {
namespace {

class FindingsList : public QListWidget {
public:
    explicit FindingsList(Workspace& workspace) : workspace_(workspace) {
        setObjectName("findings");
        setWordWrap(true);
        setTextElideMode(Qt::ElideNone);
        setResizeMode(QListView::Adjust);
        setVerticalScrollMode(ScrollPerPixel);
        setSpacing(2);
        setMinimumHeight(40);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        connect(&workspace.results, &Results::changed, this, &FindingsList::refresh);
        connect(this, &QListWidget::itemClicked, this, &FindingsList::zoom);
        connect(this, &QListWidget::itemActivated, this, &FindingsList::zoom);
        refresh();
    }

private:
    void refresh() {
        constexpr size_t most_listed = 500;
        Results& results = workspace_.results;
        const std::vector<Finding>* findings = results.findings.get();
        const FairingResult* preview = can_preview(workspace_.section()) ? results.preview.get() : nullptr;
        const std::pair shown(findings != nullptr ? results.findings.results() : 0,
                              findings != nullptr && preview != nullptr ? results.preview.results() : 0);
        if (std::exchange(shown_, shown) == shown) {
            return;
        }
        clear();
        places_.clear();
        if (findings == nullptr) {
            return;
        }
        if (preview != nullptr && !preview->obstacle) {
            add_design_waves(preview->points);
        }
        for (const Finding& finding : std::span(*findings).first(std::min(findings->size(), most_listed))) {
            QListWidgetItem& item = add_finding(text_of(finding.message), finding.points);
            if (finding.kind == FindingKind::outside_tolerance || finding.kind == FindingKind::demand_unmet) {
                item.setForeground(workspace_.view.theme.fault);
            }
        }
        if (count() == 0 || findings->size() > most_listed) {
            add_finding(count() == 0 ? Ui::tr("Nothing to report.")
                                     : Ui::tr("… and %1 more").arg(findings->size() - most_listed),
                        {})
                .setFlags({});
        }
    }

    QListWidgetItem& add_finding(const QString& text, IndexRange points) {
        places_.push_back(points);
        return *new QListWidgetItem(text, this);
    }

    // They come from the preview, so that they are told before Fair removes them, and stay afterwards.
    void add_design_waves(const Points& faired) {
        const Section& section = workspace_.section();
        if (section.fairing.probe_radius || faired.size() != section.working.size() ||
            faired.size() > most_studied_points) {
            return;
        }
        const bool removed = faired == section.working;
        for (DesignWave& wave : design_waves(section.measured, faired, section.fairing)) {
            wave.message.code = removed ? Code::design_wave_removed : wave.message.code;
            add_finding(text_of(wave.message), wave.points);
            auto* row = new QWidget;
            auto* buttons = new QHBoxLayout(row);
            buttons->setContentsMargins(2, 0, 0, 2);
            buttons->addWidget(button(Ui::tr("Keep this wave"), "keepWave",
                                      [this, removed, points = wave.points] { keep(points, removed); }));
            buttons->addStretch();
            QListWidgetItem& item = add_finding({}, wave.points);
            item.setSizeHint(row->sizeHint());
            setItemWidget(&item, row);
        }
    }

    void keep(IndexRange points, bool removed) {
        const QString label = setting_text(Ui::tr("Keep this wave"), qs(to_text(points)));
        const auto change = [points](Section& section) { keep_wave(section.fairing, points); };
        removed ? workspace_.tasks.fair_after(label, change) : void(workspace_.document.edit(label, change));
    }

    void zoom(const QListWidgetItem* item) {
        constexpr size_t surroundings = 2;
        if (!item->flags().testFlag(Qt::ItemIsEnabled)) {
            return;
        }
        const IndexRange range = places_.at(static_cast<size_t>(row(item)));
        workspace_.document.select(indices_in({&range, 1}));
        Q_EMIT workspace_.view.zoom_wanted(
            {range.first - std::min(range.first, surroundings),
             std::min(range.last + surroundings, workspace_.section().working.size() - 1)});
    }

    Workspace& workspace_;
    /// One for each row.
    std::vector<IndexRange> places_;
    /// Which results of the findings and of the preview are listed; 0 for none.
    std::pair<size_t, size_t> shown_;
};

} // namespace

QWidget* findings_panel(Workspace& workspace) {
    return new FindingsList(workspace);
}

} // namespace batten::ui
