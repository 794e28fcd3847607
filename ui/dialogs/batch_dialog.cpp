#include "core/batch/batch.h"
#include "ui/dialogs/dialogs.h"
#include "ui/jobs/job_row.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

#include <QFileDialog>

#include <QDir>
#include <QFileInfo>
#include <QHBoxLayout>
#include <mutex>
#include <set>

namespace batten::ui {
namespace {

QLineEdit* add_folder(FormDialog& dialog, const QString& label, const QString& name) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    auto* row = new QHBoxLayout;
    row->addWidget(field);
    row->addWidget(button(Ui::tr("Choose…"), {}, [&dialog, field, label] {
        const QString folder = QFileDialog::getExistingDirectory(&dialog, label, field->text());
        field->setText(folder.isEmpty() ? field->text() : folder);
    }));
    dialog.form().addRow(label, row);
    return field;
}

// Outcomes on their way from the working threads to the table.
struct Inbox {
    std::mutex mutex;
    std::vector<BatchOutcome> outcomes;
};

// The files in a folder that are named like an input, whatever their format.
QStringList earlier_results(std::span<const std::filesystem::path> inputs, const QString& folder) {
    std::set<std::filesystem::path> stems;
    std::ranges::transform(inputs, std::inserter(stems, stems.end()), &std::filesystem::path::stem);
    QStringList names = QDir(folder).entryList(QDir::Files, QDir::Name);
    names.removeIf([&](const QString& name) { return !stems.contains(to_path(name).stem()); });
    return names;
}

void add_outcome(QTableWidget& table, const BatchOutcome& outcome) {
    const FairingReport& r = outcome.report;
    const bool done = outcome.status == BatchStatus::done;
    const auto change = [&](size_t before, size_t after) {
        return done ? QString("%1 → %2").arg(before).arg(after) : QString();
    };
    set_row(table, table.rowCount(),
            {qs(outcome.item.input.filename().string()), change(r.before.inflections, r.after.inflections),
             change(r.before.extrema, r.after.extrema),
             done ? length_of(r.max_deviation, outcome.unit) : Ui::tr("Not written"),
             (text_of(without_file(outcome.messages)) + ' ' +
              (outcome.lift_change ? lift_text(*outcome.lift_change) : QString()))
                 .simplified()});
}

} // namespace

void fair_folder(QWidget* parent, Workspace& workspace) {
    const FairingSettings& current = workspace.section().fairing;
    bool automatic = false;
    Tolerance limit =
        current.method == Method::optimal && current.tolerance.kind != ToleranceKind::percent_of_ordinate
            ? current.tolerance
            : Tolerance{};
    Job job;
    FormDialog dialog(parent, Ui::tr("Fair a folder"));
    dialog.resize(900, 560);
    dialog.offer_only_close();
    QLineEdit* source = add_folder(dialog, Ui::tr("Read from"), "sourceFolder");
    QLineEdit* target = add_folder(dialog, Ui::tr("Write to"), "targetFolder");
    QComboBox* work = combo({Ui::tr("Faired points, in the format of each file"), Ui::tr("Lean spline") + " (.dxf)",
                             Ui::tr("Lean spline") + " (.step)"},
                            "batchWork");
    QComboBox* method = combo(method_labels(), "method");
    QTableWidget* table = figure_table(
        {Ui::tr("File"), Ui::tr("Inflections"), Ui::tr("Extrema"), Ui::tr("Largest move"), Ui::tr("Notes")},
        "batchTable");
    QLabel* summary = plain_label({}, "batchSummary");
    auto inbox = std::make_shared<Inbox>();
    const auto empty_inbox = [&] {
        const std::scoped_lock lock(inbox->mutex);
        const bool is_first = table->rowCount() == 0 && !inbox->outcomes.empty();
        for (const BatchOutcome& outcome : std::exchange(inbox->outcomes, {})) {
            add_outcome(*table, outcome);
        }
        if (is_first) {
            fit_columns(*table);
        }
    };
    const auto start = [&] {
        std::vector<std::filesystem::path> inputs;
        for (const QFileInfo& file :
             QDir(source->text()).entryInfoList(readable_patterns(), QDir::Files, QDir::Name)) {
            inputs.push_back(to_path(file.filePath()));
        }
        if (source->text().isEmpty() || inputs.empty() || target->text().isEmpty()) {
            summary->setText(Ui::tr("Choose a folder that holds profiles, and a folder to write to."));
            return;
        }
        if (!may_replace(&dialog, earlier_results(inputs, target->text()))) {
            return;
        }
        table->setRowCount(0);
        summary->clear();
        BatchOptions options;
        options.measure_lift = true;
        options.read.clouds = automatic ? CloudReading::if_scan : CloudReading::never;
        options.job = work->currentIndex() == 0 ? BatchJob::fair : BatchJob::fit;
        if (options.job == BatchJob::fit) {
            options.configure_export = [format = work->currentIndex() == 1 ? Format::dxf : Format::step](
                                           ExportOptions& chosen) { chosen.format = format; };
        }
        options.configure = [automatic, limit,
                             chosen = static_cast<Method>(method->currentIndex())](Section& section) {
            section.fairing.method = chosen;
            section.fairing.tolerance = limit;
            section.fairing.automatic = automatic;
        };
        options.on_outcome = [box = inbox = std::make_shared<Inbox>()](const BatchOutcome& outcome) {
            const std::scoped_lock lock(box->mutex);
            box->outcomes.push_back(outcome);
        };
        job.start([inputs, folder = to_path(target->text()),
                   options](const JobControl& control) { return fair_files(inputs, folder, options, control); },
                  [&](const std::vector<BatchOutcome>& all) {
                      // The rows came as the threads finished.
                      empty_inbox();
                      table->setRowCount(0);
                      for (const BatchOutcome& outcome : all) {
                          add_outcome(*table, outcome);
                      }
                      fit_columns(*table);
                      summary->setText(
                          Ui::tr("Faired %1 of %2 files.")
                              .arg(std::count_if(all.begin(), all.end(),
                                                 [](const auto& one) { return one.status == BatchStatus::done; }))
                              .arg(all.size()));
                  },
                  [summary](const QString& problem) { summary->setText(problem); });
    };
    dialog.form().addRow(Ui::tr("Format"), work);
    dialog.form().addRow(Ui::tr("Method"), method);
    dialog.add_field(Ui::tr("Tolerance"), "batchTolerance", qs(to_text(limit)), [&](const QString& text) {
        automatic = text == "auto";
        limit = automatic ? Tolerance() : typed_tolerance(text, nullptr);
    });
    for (QWidget* widget :
         std::initializer_list<QWidget*>{button(Ui::tr("Start"), "start", start), table, summary, job_row(job)}) {
        dialog.form().addRow(widget);
    }
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, empty_inbox);
    poll.start(100);
    dialog.exec();
}

} // namespace batten::ui
