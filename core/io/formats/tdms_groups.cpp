#include "core/io/formats/tdms_groups.h"

#include "core/io/reading_options.h"
#include "core/io/values/vocabulary.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace lg {
namespace {

/// Fewer names count here than for a column: a property "Test name" or "Part number" is the same
/// for many units, and "Device serial" is that of the instrument.
QString tdmsUnitNamedBy(const TdmsObject& object)
{
    static const QRegularExpression serial(
        "^(uut|dut|unit|part)?(serial(number|num|no|nr)?|sn|serien(nummer|nr)|barcode|dmc|"
        "numerodeserie|matricola)$");
    static const QRegularExpression unit("^(uut|dut|unit|prufling)(id|name|number|no|nr)?$");
    QString weaker;
    for (const auto& [key, value] : object.properties) {
        if (value.text.empty())
            continue;
        QString name = tdmsText(key).normalized(QString::NormalizationForm_D).toLower();
        name.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
        const QString text = object.text(key);
        if (!text.isEmpty() && serial.match(name).hasMatch())
            return text;
        if (weaker.isEmpty() && unit.match(name).hasMatch() && !looksLikeUnitOfMeasure(text))
            weaker = text;
    }
    return weaker;
}

/// Groups that repeat a channel's name are tests of their own, even on one time base.
bool tdmsMakeOneTable(const std::vector<TdmsGroup>& groups, const TdmsContents& contents)
{
    const auto timing = TdmsTiming::of(contents.objects[groups.front().channels.front()]);
    QSet<QString> names;
    for (const TdmsGroup& group : groups) {
        for (const int index : group.channels) {
            const TdmsObject& channel = contents.objects[index];
            if (!timing || TdmsTiming::of(channel) != timing || group.unit != groups.front().unit ||
                names.contains(channel.names.last()))
                return false;
            names << channel.names.last();
        }
    }
    return true;
}

} // namespace

std::optional<TdmsTiming> TdmsTiming::of(const TdmsObject& channel)
{
    constexpr double shortest = 1e-12;
    constexpr double longest = 1e11;
    const double start = channel.number("wf_start_time");
    const double offset = channel.number("wf_start_offset");
    const double step = channel.number("wf_increment");
    if (std::isnan(step) || step < shortest || step > longest || std::abs(offset) > longest)
        return {};
    // A waveform with only relative times starts in 1904.
    return TdmsTiming{start > 0 && start < longest ? start : 0, std::isnan(offset) ? 0 : offset,
                      step};
}

std::vector<TdmsGroup> tdmsGroupsIn(const TdmsContents& contents)
{
    const QString fileUnit = tdmsUnitNamedBy(contents.objects.front());
    std::vector<TdmsGroup> groups;
    QHash<QString, std::size_t> places;
    for (int index = 1; index < int(contents.objects.size()); ++index) {
        const TdmsObject& object = contents.objects[index];
        const QString& name = object.names.first();
        if (!places.contains(name)) {
            places[name] = groups.size();
            groups.push_back({.name = name, .unit = fileUnit});
        }
        TdmsGroup& group = groups[places[name]];
        if (object.names.size() == 1) {
            group.object = &object;
            if (const QString unit = tdmsUnitNamedBy(object); !unit.isEmpty())
                group.unit = unit;
        } else if (object.values > 0) {
            group.channels.push_back(index);
        } else if (object.share && object.share->count > 0 && !object.share->type.isNumber()) {
            group.unreadable << object.names.last();
        } else {
            group.empty << object.names.last();
        }
    }
    return groups;
}

std::vector<TdmsGroup> tdmsChosen(std::vector<TdmsGroup> groups, const TdmsContents& contents,
                                  const QString& file, const QString& sheet)
{
    QStringList names;
    QStringList choices;
    qsizetype firstChoice = 0;
    for (const TdmsGroup& group : groups) {
        names << group.name;
        if (!group.channels.empty()) {
            firstChoice = choices.isEmpty() ? names.size() : firstChoice;
            choices << QString("%1 \"%2\"").arg(QString::number(names.size()), group.name);
        }
    }
    if (choices.isEmpty())
        throw Error((contents.cutShort
                         ? Tr::tr("%1 is cut short before its first values. Copy it again, or "
                                  "choose another file.")
                         : Tr::tr("%1 has no channel that holds numbers. Choose another file."))
                        .arg(file));
    if (!sheet.isEmpty()) {
        const qsizetype index = names.contains(sheet) ? names.indexOf(sheet) : sheet.toUInt() - 1LL;
        if (index < 0 || index >= names.size() || groups[index].channels.empty())
            throw Ambiguity(
                Tr::tr("%1 has no group \"%2\" that holds numbers. Choose one with --sheet: %3.")
                    .arg(file, sheet, tdmsListed(choices)),
                "sheet");
        return {groups[index]};
    }
    std::erase_if(groups, [](const TdmsGroup& group) { return group.channels.empty(); });
    if (groups.size() > 1 && !tdmsMakeOneTable(groups, contents))
        throw Ambiguity(Tr::tr("%1 has groups that do not make one table: %2. Choose one by its "
                               "name or number, such as --sheet %3.")
                            .arg(file, tdmsListed(choices), QString::number(firstChoice)),
                        "sheet");
    return groups;
}

QString tdmsListed(const QStringList& names)
{
    constexpr qsizetype most = 20;
    return names.mid(0, most).join(", ") + (names.size() > most ? ", …" : "");
}

} // namespace lg
