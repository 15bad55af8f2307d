#include "core/decision/label_book.h"

#include <QSet>

namespace lg {

bool Opinions::disputed() const
{
    bool good = false;
    bool bad = false;
    for (const Label& label : labels) {
        good = (good && !label.settles) || label.quality == Quality::Good;
        bad = (bad && !label.settles) || label.quality == Quality::Bad;
    }
    return good && bad;
}

const Label* Opinions::by(const QString& person) const
{
    const auto found =
        std::ranges::find_if(labels, [&](const Label& l) { return l.stamp.person == person; });
    return found == labels.end() ? nullptr : &*found;
}

LabelBook::LabelBook(std::vector<Label> records)
{
    m_index.reserve(qsizetype(records.size()));
    std::vector<Opinions> slots;
    slots.reserve(records.size());
    QSet<QString> codes;
    for (Label& record : records) {
        // A subject moves to a new last slot with every record, which keeps the order by recency.
        const QString key = record.subject.key();
        if (!record.faultCode.isEmpty())
            codes << record.faultCode;
        Opinions opinions;
        if (const auto known = m_index.constFind(key); known != m_index.cend())
            std::swap(opinions, slots[*known]);
        std::erase_if(opinions.labels,
                      [&](const Label& l) { return l.stamp.person == record.stamp.person; });
        if (record.quality != Quality::None)
            opinions.labels.push_back(std::move(record));
        m_index[key] = slots.size();
        slots.push_back(std::move(opinions));
    }
    m_faultCodes = codes.values();
    m_faultCodes.sort();
    m_all = std::move(slots);
    if (std::erase_if(m_all, [](const Opinions& o) { return o.labels.empty(); }) == 0)
        return;
    m_index.clear();
    for (std::size_t i = 0; i < m_all.size(); ++i)
        m_index[m_all[i].current().subject.key()] = i;
}

const Opinions* LabelBook::find(const QString& subject) const
{
    const auto found = m_index.constFind(subject);
    return found == m_index.cend() ? nullptr : &m_all[*found];
}

Quality LabelBook::qualityOf(const QString& subject) const
{
    const Opinions* opinions = find(subject);
    return opinions ? opinions->current().quality : Quality::None;
}

std::size_t LabelBook::count(Quality quality) const
{
    return std::ranges::count_if(
        m_all, [quality](const Opinions& o) { return o.current().quality == quality; });
}

LabelsByRow labelsByRow(const UnitTable& units, const LabelBook& book)
{
    LabelsByRow byRow(units.size());
    for (const Opinions& opinions : book.all()) {
        if (const auto row = units.rowOf(opinions.current().subject.unit))
            byRow[*row] = &opinions;
    }
    return byRow;
}

} // namespace lg
