#include "core/io/bytes/limits.h"
#include "core/io/formats/json_fields.h"
#include "core/io/formats/json_names.h"
#include "core/io/formats/json_rows.h"
#include "core/io/reading_options.h"

#include <QHash>

#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

namespace lg {
namespace {

/// Gives each record as a row: an object by its keys, an array by its positions.
class JsonSampleRows : public RowReader
{
public:
    explicit JsonSampleRows(JsonContext context) : m_context(std::move(context))
    {
        m_records = m_context.open(false);
        for (const JsonValue* record = nullptr;
             m_records->bytesRead() < jsonSampleBytes && (record = m_records->next());)
            survey(*record);
        if (columns.empty())
            throw Error(
                Tr::tr("%1 has no rows of data. Export the data again, or choose another file.")
                    .arg(m_context.source.name));
        giveHints();
        m_cells.resize(columns.size());
        m_records = m_context.open(false);
    }

    bool next(Row& row) override
    {
        const JsonValue* record = nullptr;
        do {
            record = m_records->next();
        } while (record && !fill(*record));
        if (notes.size() != m_context.notes.size())
            notes = m_context.notes;
        if (!record)
            return false;
        row.cells.assign(m_cells.begin(), m_cells.end());
        row.line = record->line;
        row.terminated = true;
        return true;
    }
    double fraction() const override { return m_records->fraction(); }

private:
    /// What the first records show of a column.
    struct Seen
    {
        JsonRole role = JsonRole::Other;
        QString word;
        bool text = false;
        bool instant = false;
        bool repeats = false;
        /// Whether it holds quality codes.
        bool coded = false;
        std::string last;
    };

    /// A record that is about those after it: it names their part, product or units of measure.
    static bool isHeading(const JsonFields& sample)
    {
        const JsonField* time = sample.find(JsonRole::Time);
        const bool serial = sample.find(JsonRole::Serial) != nullptr;
        if (time && !(serial && isJsonInstant(*time->value)))
            return false;
        return std::ranges::none_of(sample.fields, [](const JsonField& field) {
            const bool word = field.value->isText() && std::isnan(field.value->numeric());
            return field.role == JsonRole::Values ||
                   (!word && !isFact(field.role) && field.role != JsonRole::Time &&
                    field.role != JsonRole::Date && field.role != JsonRole::Start);
        });
    }

    /// The date of a test whose samples count seconds.
    static const JsonValue* dateIn(const JsonFields& sample)
    {
        const auto found = std::ranges::find_if(sample.fields, [](const JsonField& field) {
            return field.role >= JsonRole::Time && field.role <= JsonRole::Start &&
                   isJsonInstant(*field.value);
        });
        return found == sample.fields.end() ? nullptr : found->value;
    }

    static bool isFact(JsonRole role) { return role >= JsonRole::Serial && role <= JsonRole::Lot; }

    /// An array of names has no fields; it names those of the arrays after it.
    JsonFields fieldsOf(const JsonValue& record)
    {
        JsonFields sample(record, false);
        for (const QString& name : sample.leftOut)
            m_context.noteLeftOut(name);
        if (!record.isArray())
            return sample;
        if (Signals names = jsonNamesIn(record, record.size()); !names.empty()) {
            m_positions.clear();
            for (const Signal& name : names)
                m_positions.emplace_back(name.title());
            return sample;
        }
        if (m_positions.empty() && record.size() == 2)
            m_positions = {JsonKey("time"), JsonKey("value")};
        while (m_width == 0 && m_positions.size() < std::min(record.size(), limits::columns + 1))
            m_positions.emplace_back(QString("Column %1").arg(m_positions.size() + 1));
        m_width = m_positions.size();
        if (m_width > limits::columns)
            throw tooManyColumns(m_context.source.name, record.line);
        if (record.size() != m_width || record.extent != m_width + 1)
            throw m_context.error(record, Tr::tr("the row is not a list of %1 values, as those "
                                                 "before it are. Correct or remove it.")
                                              .arg(m_width));
        auto key = m_positions.begin();
        for (const JsonValue& cell : record) {
            sample.fields.push_back({key->signal, &cell, key->role});
            ++key;
        }
        return sample;
    }

    void survey(const JsonValue& record)
    {
        const JsonFields sample = fieldsOf(record);
        m_units.insert(sample.units);
        const bool heading = isHeading(sample);
        if (heading && dateIn(sample))
            m_context.note(
                Tr::tr("The date on line %1 was left out, as the samples have times of their own.")
                    .arg(record.line));
        for (const JsonField& field : sample.fields) {
            if (heading && !isFact(field.role))
                continue;
            if (!m_places.contains(field.signal.name)) {
                if (columns.size() >= limits::columns)
                    throw tooManyColumns(m_context.source.name, record.line);
                m_places[field.signal.name] = int(columns.size());
                columns.push_back(field.signal);
                m_seen.push_back({field.role, field.value->key->word});
                if (field.role == JsonRole::Time && field.signal.unit.isEmpty())
                    columns.back().unit = field.value->key->timeUnit;
            }
            Seen& seen = m_seen[m_places[field.signal.name]];
            std::string cell = m_context.cell(field.value);
            seen.text = seen.text || (field.value->isText() && std::isnan(field.value->numeric()));
            seen.instant =
                seen.instant || (seen.role <= JsonRole::Date && isJsonInstant(*field.value));
            seen.coded = seen.coded ||
                         (seen.role == JsonRole::Quality && field.value->numeric() == jsonGoodCode);
            seen.repeats = seen.repeats || heading || (!cell.empty() && cell == seen.last);
            seen.last = std::move(cell);
        }
    }

    int placeOf(JsonRole role, bool textOnly = false) const
    {
        const auto found = std::ranges::find_if(m_seen, [&](const Seen& seen) {
            return seen.role == role && (seen.text || !textOnly);
        });
        return found == m_seen.end() ? -1 : int(found - m_seen.begin());
    }

    void hint(const QString& option, int place)
    {
        if (place >= 0)
            hints[option] = columns[place].name;
    }

    void giveHints()
    {
        m_tag = placeOf(JsonRole::Values) >= 0 ? placeOf(JsonRole::Name, true) : -1;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const bool bare = m_seen[i].role == JsonRole::Values && m_tag < 0;
            if (columns[i].unit.isEmpty() && (bare || !m_seen[i].word.isEmpty()))
                columns[i].unit = m_units.value(bare ? QString() : m_seen[i].word);
            if (columns[i].unit.isEmpty() && m_seen[i].role == JsonRole::Time)
                columns[i].unit = m_units.value("time");
        }
        int unit = placeOf(JsonRole::Serial);
        for (const JsonRole role : {JsonRole::Id, JsonRole::Cycle}) {
            const int place = placeOf(role);
            unit = unit < 0 && place >= 0 && m_seen[place].repeats ? place : unit;
        }
        const bool absolute = std::ranges::any_of(m_seen, [](const Seen& seen) {
            return seen.instant && (seen.text || seen.role != JsonRole::Other);
        });
        const int time = placeOf(JsonRole::Time);
        if (std::ranges::count(m_seen, JsonRole::Time, &Seen::role) == 1) {
            hint("time-column", time);
            // The planner knows no finer unit than ms.
            if (const double ticks = jsonTicksPerSecond(columns[time].unit);
                ticks > 1e3 && !absolute) {
                m_fineTime = time;
                m_fineTicks = ticks;
                columns[time].unit = "s";
            }
        }
        const bool history = unit < 0 && absolute;
        if (time >= 0 || absolute)
            hints["kind"] = history ? "history" : "profiles";
        const int machine = placeOf(JsonRole::Machine, true);
        if (machine < 0 && placeOf(JsonRole::Machine) < 0 && !history)
            hints["unit-column"] = "none";
        hint("unit-column", unit >= 0 ? unit : machine);
        hint("product-column", placeOf(JsonRole::Product));
        hint("lot-column", placeOf(JsonRole::Lot));
        if (m_tag >= 0) {
            hints["layout"] = "row-per-tag";
            hint("tag-column", m_tag);
            hint("value-column", placeOf(JsonRole::Values));
        }
    }

    bool fill(const JsonValue& record)
    {
        const JsonFields sample = fieldsOf(record);
        const bool heading = isHeading(sample);
        std::ranges::fill(m_cells, std::string());
        for (const auto& [place, text] : m_heading)
            m_cells[place] = text;
        const bool good = std::ranges::none_of(sample.fields, [this](const JsonField& field) {
            const int place =
                field.role == JsonRole::Quality ? m_places.value(field.signal.name, -1) : -1;
            return place >= 0 && m_seen[place].coded && field.value->numeric() < jsonGoodCode;
        });
        std::vector<bool> filled(columns.size());
        for (const JsonField& field : sample.fields) {
            const int place = m_places.value(field.signal.name, -1);
            if (place < 0) {
                if (!heading)
                    m_context.noteLate(field.signal.name);
                continue;
            }
            if (filled[place])
                throw m_context.error(*field.value,
                                      Tr::tr("a sample has \"%1\" twice. Remove or rename one.")
                                          .arg(field.signal.name));
            filled[place] = true;
            checkUnit(field, sample, place);
            const bool measured = field.role == JsonRole::Other || field.role == JsonRole::Values;
            m_cells[place] =
                place == m_fineTime
                    ? m_context.number(field.value->numeric() / m_fineTicks)
                    : m_context.cell((good && field.good) || !measured ? field.value : nullptr);
            if (heading && isFact(field.role))
                m_heading[place] = m_cells[place];
        }
        if (const QString unit = sample.units.value({}); m_tag >= 0 && !unit.isEmpty())
            m_cells[m_tag] += " [" + unit.toStdString() + ']';
        if (heading && !sample.fields.empty())
            m_context.note(
                Tr::tr("The record on line %1 is no sample, as it has no time and no values.")
                    .arg(record.line));
        return !heading;
    }

    void checkUnit(const JsonField& field, const JsonFields& sample, int place) const
    {
        const bool bare = field.role == JsonRole::Values;
        if (bare ? m_tag >= 0 : field.role != JsonRole::Other || m_seen[place].word.isEmpty())
            return;
        const QString unit = field.signal.unit.isEmpty()
                                 ? sample.units.value(bare ? QString() : m_seen[place].word)
                                 : field.signal.unit;
        if (!unit.isEmpty() && unit != columns[place].unit)
            throw m_context.error(
                *field.value,
                Tr::tr(
                    "\"%1\" is in %2 here, but in \"%3\" elsewhere. Export all with the same unit.")
                    .arg(field.signal.name, unit, columns[place].unit));
    }

    JsonContext m_context;
    std::unique_ptr<JsonRecords> m_records;
    std::vector<JsonKey> m_positions;
    std::size_t m_width = 0;
    QHash<QString, int> m_places;
    QHash<QString, QString> m_units;
    std::vector<Seen> m_seen;
    int m_tag = -1;
    int m_fineTime = -1;
    double m_fineTicks = 1;
    std::map<int, std::string> m_heading;
    std::vector<std::string> m_cells;
};

} // namespace

std::unique_ptr<RowReader> jsonSampleRows(JsonContext context)
{
    return std::make_unique<JsonSampleRows>(std::move(context));
}

} // namespace lg
