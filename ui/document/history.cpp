#include "ui/document/history.h"

#include <numeric>

namespace batten::ui {
namespace {

size_t bytes_of(const Section& section) {
    const size_t points = section.measured.points.size() + section.working.size() +
                          (section.nominal ? section.nominal->points.size() : 0);
    const Scan& scan = section.scan;
    return sizeof(Section) + sizeof(Point) * (points + scan.centres.size()) +
           sizeof(AsidePoint) * scan.aside.size() + sizeof(size_t) * scan.numbers.size() +
           sizeof(size_t) * (section.fairing.anchors.size() + section.measured.corners.size());
}

// The bytes of the sections that only one of the two designs has.
size_t bytes_apart(const Design& a, const Design& b) {
    size_t bytes = 0;
    for (const auto& [own, other] : {std::pair{&a, &b}, {&b, &a}}) {
        for (const Station& station : own->stations) {
            const bool shared = std::ranges::count(other->stations, station.section, &Station::section) > 0;
            bytes += shared ? 0 : bytes_of(*station.section);
        }
    }
    return bytes;
}

// Anchors, shapes and tolerances of single points are work of their own, which undoing a fairing must not lose.
bool changes_only_settings(const Section& before, const Section& after, Parts parts) {
    const FairingSettings& a = before.fairing;
    const FairingSettings& b = after.fairing;
    const Parts settings = Part::fairing | Part::fit;
    return (parts | settings) == settings && a.anchors == b.anchors && a.shapes == b.shapes &&
           a.own_tolerances == b.own_tolerances;
}

} // namespace

History::Patch History::Patch::leading_back(const Points& from, const Points& to) {
    const auto start = std::mismatch(from.begin(), from.end(), to.begin(), to.end());
    const auto end = std::mismatch(from.rbegin(), std::make_reverse_iterator(start.first), to.rbegin(),
                                   std::make_reverse_iterator(start.second));
    return {static_cast<size_t>(start.first - from.begin()),
            static_cast<size_t>(end.first.base() - start.first),
            {start.second, end.second.base()}};
}

void History::Patch::exchange(Points& whole) {
    const auto from = whole.begin() + static_cast<std::ptrdiff_t>(first);
    const auto to = from + static_cast<std::ptrdiff_t>(count);
    Points taken(from, to);
    whole.insert(whole.erase(from, to), points.begin(), points.end());
    count = points.size();
    points = std::move(taken);
}

History::Change History::record(const QString& label, size_t station, Section section, int gesture) {
    const Change change{changed_parts(design_.section(station), section), station};
    if (change.parts.empty()) {
        return change;
    }
    if (gesture > 0 && done_ > 0 && done_ == steps_.size() && steps_.back().gesture == gesture) {
        undo();
    }
    QString whole_label = label;
    while (gesture == with_its_settings && done_ > 0 && steps_[done_ - 1].awaits_fairing &&
           steps_[done_ - 1].change.station == station) {
        // Of several values of one setting, the last counts.
        const QString& setting = steps_[done_ - 1].label;
        whole_label += whole_label.contains(" · " + setting.section(':', 0, 0)) ? QString() : " · " + setting;
        undo();
    }
    const Section& old = design_.section(station);
    Step step{whole_label,
              gesture,
              0,
              {changed_parts(old, section), station},
              old,
              Patch::leading_back(section.measured.points, old.measured.points),
              Patch::leading_back(section.working, old.working)};
    step.awaits_fairing = changes_only_settings(old, section, step.change.parts);
    step.settings.measured.points = Points();
    step.settings.working = Points();
    if (!step.change.parts.touches(Part::nominal)) {
        step.settings.nominal.reset();
    }
    if (!step.change.parts.touches(Part::scan)) {
        step.settings.scan = Scan();
    }
    step.bytes = bytes_of(step.settings);
    for (const Patch* patch : {&step.measured, &step.working}) {
        step.bytes += sizeof(Point) * std::max(patch->count, patch->points.size());
    }
    design_.set_section(station, std::move(section));
    push(std::move(step));
    return change;
}

History::Change History::record(const QString& label, Design design) {
    if (design == design_) {
        return {};
    }
    Step step{.label = label, .change = {Parts::all()}, .bytes = bytes_apart(design, design_)};
    step.stations = std::exchange(design_, std::move(design));
    push(std::move(step));
    return {Parts::all()};
}

void History::push(Step step) {
    steps_.resize(done_);
    step.revision = ++last_revision_;
    steps_.push_back(std::move(step));
    // The newest step stays, however large.
    for (size_t total = bytes(); steps_.size() > 1 && (steps_.size() > most_steps || total > most_bytes_);) {
        total -= steps_.front().bytes;
        first_revision_ = steps_.front().revision;
        steps_.pop_front();
    }
    done_ = steps_.size();
}

History::Change History::exchange(Step& step) {
    if (step.stations) {
        std::swap(design_, *step.stations);
        return step.change;
    }
    Section section = design_.section(step.change.station);
    step.measured.exchange(section.measured.points);
    step.working.exchange(section.working);
    std::swap(section, step.settings);
    std::swap(section.measured.points, step.settings.measured.points);
    std::swap(section.working, step.settings.working);
    if (!step.change.parts.touches(Part::nominal)) {
        std::swap(section.nominal, step.settings.nominal);
    }
    if (!step.change.parts.touches(Part::scan)) {
        std::swap(section.scan, step.settings.scan);
    }
    design_.set_section(step.change.station, std::move(section));
    return step.change;
}

History::Change History::undo() {
    return done_ > 0 ? exchange(steps_[--done_]) : Change();
}

History::Change History::redo() {
    return done_ < steps_.size() ? exchange(steps_[done_++]) : Change();
}

size_t History::bytes() const {
    return std::accumulate(steps_.begin(), steps_.end(), size_t{0},
                           [](size_t sum, const Step& step) { return sum + step.bytes; });
}

} // namespace batten::ui
