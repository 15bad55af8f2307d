#include "core/io/import.h"

#include "core/data/units_of_measure.h"
#include "core/io/layouts/contest.h"
#include "core/io/layouts/data_quality.h"
#include "core/io/layouts/reshaping.h"
#include "core/io/layouts/row_importer.h"

#include <QSet>

#include <cmath>

namespace lg {
namespace {

/// Takes the label column off the part's curve and makes labels of it.
void extractLabels(ImportedPart& part, DataKind kind)
{
    Series& series = part.curve;
    if (series.signals.back().name != labelSignal)
        return;
    const Column codes = std::move(series.values.back());
    series.values.pop_back();
    series.signals.pop_back();
    for (std::size_t row = 0; row < codes.size(); ++row) {
        if (std::isnan(codes[row]))
            continue;
        const Label label{.subject = {{}, {series.time[row], series.time[row]}},
                          .quality = Quality(int(codes[row])),
                          .origin = Origin::Imported};
        if (part.labels.empty() || (kind == DataKind::History && codes[row] != codes[row - 1]))
            part.labels.push_back(label);
        else if (kind == DataKind::History)
            part.labels.back().subject.stretch.to = series.time[row];
        else if (label.quality == Quality::Bad)
            part.labels.back() = label;
    }
}

void convertTo(const Signals& wanted, Series& series)
{
    if (series.signals == wanted)
        return;
    for (std::size_t s = 0; s < series.signals.size(); ++s) {
        const int index = indexOf(wanted, series.signals[s].name);
        const auto conversion = index < 0
                                    ? std::nullopt
                                    : conversionBetween(series.signals[s].unit, wanted[index].unit);
        if (conversion && conversion->changesValues()) {
            conversion->apply(series.values[s]);
            series.signals[s].unit = wanted[index].unit;
        }
    }
}

bool rowsStandAlone(const Table& table, const Plan& plan)
{
    const bool placed =
        plan.kind == DataKind::Profiles ? plan.unit >= 0 : plan.timeReader.has_value();
    return placed && !plan.ownTime && table.hasHeader() && table.isVerbatim() &&
           (plan.layout == Layout::RowPerSample || plan.layout == Layout::RowPerUnit);
}

} // namespace

Import::Import(const std::vector<Source>& sources, const ImportOptions& options,
               const Progress& progress)
    : m_options(options), m_reading(readingOptions(), options.reading), m_sources(sources),
      m_spool(std::make_unique<Spool>())
{
    const double share = 1.0 / double(sources.size());
    QStringList passedOver;
    for (const Source& source : sources) {
        const Progress step = progress.part(share * m_report.files, share * (m_report.files + 1),
                                            Tr::tr("Reading %1").arg(source.stem()));
        const auto kind = m_report.files++ == 0 ? options.usualKind : m_report.kind;
        const auto rivalsFor = [&](const QString& option) {
            return soundReadings(source, options.reading, kind, option);
        };
        try {
            auto [table, plan] = settle(source, kind);
            read(source, table, plan, step);
        } catch (const Ambiguity& question) {
            throw withRivals(question, question.key(), rivalsFor(question.option()));
        } catch (const Misfit& misfit) {
            auto rivals = rivalsFor({});
            if (rivals.empty())
                throw;
            throw withRivals(misfit, "header-line", std::move(rivals));
        }
        passedOver += source.passedOver;
    }
    if (!passedOver.isEmpty())
        m_report.note(
            Tr::tr("Files passed over, as they are no data that can be read: %1 (%2).")
                .arg(shownCount(double(passedOver.size())),
                     passedOver.mid(0, 8).join(", ") + (passedOver.size() > 8 ? ", …" : "")));
}

std::pair<Table, Plan> Import::settle(const Source& source, std::optional<DataKind> kind)
{
    SettingValues reading = m_options.reading;
    for (bool first = true;; first = false) {
        Table table(source, Settings(readingOptions(), reading));
        if (m_options.usuallyElapsed && table.hasKnownColumns() &&
            !reading.contains("time-format")) {
            reading["time-format"] = "seconds";
            continue;
        }
        ImportReport notes;
        Plan plan = planFor(table, kind, notes);
        const auto flaw = flawOf(table, plan);
        if (!flaw) {
            for (const QString& note : notes.notes())
                m_report.note(note);
            return {std::move(table), std::move(plan)};
        }
        const auto rivals =
            first ? soundReadings(source, reading, kind, {}) : std::vector<SettingValues>();
        if (!isClearWinner(rivals))
            throw Ambiguity(*flaw);
        reading.insert(rivals.front());
    }
}

void Import::read(const Source& source, Table& table, Plan& plan, const Progress& progress)
{
    const bool first = m_report.files == 1;
    const bool dated = plan.timeReader && plan.timeReader->dated();
    if (!first && (plan.kind != m_report.kind || dated != m_report.dated))
        throw Error(Tr::tr("%1 holds another kind of data or of time than %2. Import them into "
                           "different datasets.")
                        .arg(source.name, m_sources.front().name));
    m_report.kind = plan.kind;
    m_report.dated = dated;

    const std::size_t tracksBefore = m_spool->tracks().size();
    importRows(table, plan, *m_spool, m_report, m_options.rowLimit, progress);
    Signals signals;
    for (std::size_t i = tracksBefore; i < m_spool->tracks().size(); ++i) {
        const Spool::Track& track = m_spool->tracks()[i];
        if (std::isnan(track.lastTime) ||
            (track.tag.isEmpty() && plan.kind == DataKind::Profiles && !signals.empty()))
            continue;
        std::ranges::copy_if(track.open.signals, std::back_inserter(signals), [&](const Signal& s) {
            return s.name != labelSignal && indexOf(signals, s.name) < 0;
        });
        if (plan.kind == DataKind::History && !m_report.machines.contains(track.unit))
            m_report.machines << track.unit;
    }
    if (signals.empty())
        throw NoRows(source.name);
    mergeSignals(source.name, signals);
    for (const QString& note : table.notes())
        m_report.note(note);

    SettingValues understood = plan.understood(table);
    if (plan.timeReader)
        plan.timeReader->describe(understood, m_report);
    if (const QString note = table.encodingNote(); !note.isEmpty())
        m_report.note(note);
    if (first) {
        m_report.understood = understood;
        m_report.columns = table.names();
        m_report.sheets = table.sheets();
        m_report.firstLine = table.sample().empty() ? 0 : table.sample().front().line;
        m_report.rowsStandAlone = rowsStandAlone(table, plan);
    }
}

Import::Import(Import&& other) noexcept = default;
Import::~Import() = default;

void Import::mergeSignals(const QString& file, const Signals& signals)
{
    if (m_report.kind == DataKind::Profiles) {
        // A file may have signals that others lack, but not others in the place of theirs.
        const bool fewer = m_common.empty() || signals.size() < m_common.size();
        for (const Signal& signal : fewer && !m_common.empty() ? signals : m_common)
            requireSignal(fewer ? m_common : signals, signal.name,
                          fewer ? m_sources.front().name : file);
        if (!m_common.empty() && signals.size() != m_report.signals.size())
            m_report.note(Tr::tr("Not all files have the same signals. A test is scored only if it "
                                 "has those of its model."));
        if (fewer)
            m_common = signals;
    }
    for (const Signal& signal : signals) {
        int index = indexOf(m_report.signals, signal.name);
        if (index < 0) {
            index = int(m_report.signals.size());
            m_report.signals.push_back(signal);
            // One that cannot be converted is refused by the dataset, which can say more.
            if (const int usual = indexOf(m_options.usualSignals, signal.name);
                usual >= 0 && conversionBetween(signal.unit, m_options.usualSignals[usual].unit)
                                  .value_or(Conversion())
                                  .changesValues())
                m_report.signals.back().unit = m_options.usualSignals[usual].unit;
        }
        QString& unit = m_report.signals[index].unit;
        unit = unit.isEmpty() ? signal.unit : unit;
        const auto conversion = conversionBetween(signal.unit, unit);
        if (!conversion)
            throw Error(
                Tr::tr("\"%1\" is in %2 in %3, but in %4 in an earlier file, and one cannot "
                       "be converted to the other for certain. Import them into different "
                       "datasets, or correct the unit.")
                    .arg(signal.name, signal.unit, file, unit));
        if (conversion->changesValues())
            m_report.note(conversionText(signal.name, signal.unit, unit));
    }
}

void Import::check(const Progress& progress)
{
    if (std::exchange(m_checked, true) || m_report.kind != DataKind::History ||
        isGiven(m_reading, "repeats"))
        return;
    for (const Spool::Track& track : m_spool->tracks()) {
        m_spool->visit(track, [&](const Series& piece) {
            progress.report(0);
            const std::size_t conflicts = conflictingRepeats(piece);
            if (conflicts > 2 && 5 * conflicts > piece.size()) {
                const Source& source = m_sources[track.file - 1];
                throw withRivals(
                    Error(Tr::tr("%1: many rows share a time but differ in value. If they "
                                 "belong to several machines or units, name that column with "
                                 "--unit-column. Otherwise use --repeats first or spread.")
                              .arg(source.name)),
                    "repeats",
                    soundReadings(source, m_options.reading, m_options.usualKind, "repeats"));
            }
        });
    }
}

void Import::drain(const std::function<void(ImportedPart)>& take, const Progress& progress)
{
    check();
    Survey survey;
    QSet<QString> units;
    const auto deliver = [&](const Spool::Track& track, Series series) {
        ImportedPart part{{track.unit, std::move(series), track.product, track.lot},
                          {},
                          track.firstLine,
                          track.lastLine,
                          track.file};
        extractLabels(part, m_report.kind);
        convertTo(m_report.signals, part.curve);
        survey.add(part.unit, part.curve, m_report.kind);
        take(std::move(part));
    };
    const auto deliverTests = [&](const Spool::Track& track, const Series& rows) {
        for (Series& test : splitIntoTests(rows, m_report.dated)) {
            ++m_report.tests;
            units << track.unit;
            deliver(track, std::move(test));
        }
    };

    auto& tracks = m_spool->tracks();
    std::map<std::pair<int, QString>, std::vector<Spool::Track*>> tagsByUnit;
    for (std::size_t i = 0; i < tracks.size(); ++i) {
        Spool::Track& track = tracks[i];
        const double done = double(i) / double(tracks.size());
        progress.report(done);
        if (std::isnan(track.lastTime))
            continue;
        if (!track.tag.isEmpty()) {
            tagsByUnit[{track.file, track.unit}].push_back(&track);
        } else if (m_report.kind == DataKind::Profiles) {
            deliverTests(track, m_spool->drainWhole(track));
        } else {
            const double pieces = double((track.spilled.size() + 1) * tracks.size());
            double piece = 0;
            m_spool->visit(track, [&](Series rows) {
                progress.report(done + piece++ / pieces);
                if (m_reading.text("repeats") == "spread")
                    spreadRepeats(rows);
                m_repeats += rows.sortAndJoin();
                deliver(track, std::move(rows));
            });
        }
    }
    for (const auto& [owner, tags] : tagsByUnit) {
        std::vector<Series> rows;
        for (Spool::Track* tag : tags)
            rows.push_back(m_spool->drainWhole(*tag));
        double step = m_reading.real("step");
        Series joined = joinOnGrid(std::move(rows), step);
        m_report.note(Tr::tr("The tags were brought onto one grid of %1; a tag keeps its last "
                             "value until it is overdue. Use --step for another grid.")
                          .arg(shownDuration(step)));
        if (m_report.kind == DataKind::Profiles)
            deliverTests(*tags.front(), joined);
        else
            deliver(*tags.front(), std::move(joined));
    }

    if (m_repeats > 0)
        m_report.note(
            Tr::tr("Rows left out because their time is repeated (the first one stands): %1.")
                .arg(shownCount(double(m_repeats))));
    if (m_report.tests > units.size())
        m_report.note(Tr::tr("Repeated tests of a unit, all kept: %1.")
                          .arg(shownCount(double(m_report.tests - units.size()))));
    survey.report(m_report);
}

} // namespace lg
