#include "core/store/log.h"

#include "core/store/copier.h"
#include "core/store/query.h"

#include <QTemporaryDir>
#include <array>

namespace lg {
namespace {

struct ListingSql
{
    const char* header;
    const char* sql;
};

ListingSql sqlOf(Listing listing)
{
    switch (listing) {
    case Listing::Labels:
        return {
            "unit label dataset test from to fault_code note origin person station recorded_at",
            R"(SELECT unit, label, dataset, test, from_time, to_time, fault_code, note, origin, person,
                   station, recorded_at FROM current_labels ORDER BY dataset, unit, test, from_time)"};
    case Listing::Decisions:
        return {
            "unit decision dataset test from to note verdict score threshold model model_version "
            "cost_fp cost_fn currency person station recorded_at reason limits fault_code",
            R"(SELECT unit, decision, dataset, test, from_time, to_time, note, verdict, score, threshold,
                   model, model_version, cost_fp, cost_fn, currency, person, station, recorded_at, reason, limits,
            fault_code FROM current_decisions ORDER BY recorded_at)"};
    case Listing::Log:
        break;
    }
    return {
        "recorded_at person record dataset unit from to value verdict score threshold model "
        "model_version cost_fp cost_fn currency note station",
        R"(SELECT recorded_at, person, 'decision', dataset, unit, from_time, to_time, decision, verdict, score,
                threshold, model, model_version, cost_fp, cost_fn, currency, note, station FROM decision_history
            UNION ALL SELECT recorded_at, person, 'label', dataset, unit, from_time, to_time, label, NULL, NULL,
                NULL, NULL, NULL, NULL, NULL, NULL, trim(fault_code || ' ' || note), station FROM label_history
            UNION ALL SELECT recorded_at, person, record, d.title, subject, from_time, to_time, value, NULL,
            NULL, threshold, m.title, (SELECT version FROM models WHERE uuid = model), cost_fp, cost_fn,
            currency, note, station FROM (
          SELECT t.recorded_at, t.person, t.station, 'threshold' AS record, dataset, NULL AS subject,
            NULL AS from_time, NULL AS to_time, rule AS value, model, reason AS note, threshold, cost_fp,
            cost_fn, currency FROM thresholds t JOIN models m ON m.uuid = t.model
          UNION ALL SELECT *, NULL, NULL, NULL, NULL FROM (
            SELECT recorded_at, person, station, 'model', dataset, NULL, NULL, NULL, detector, uuid, NULL
              FROM models
            UNION ALL SELECT c.recorded_at, c.person, c.station, 'service', ifnull(c.dataset, m.dataset),
              NULL, NULL, NULL, iif(c.dataset IS NULL, 'current', 'in-service'), model, product
              FROM choices c JOIN models m ON m.uuid = c.model
            UNION ALL SELECT recorded_at, person, station, 'limit', dataset, name, from_time, to_time,
              iif(withdrawn, 'withdrawn', printf('%s%s(%s%s)%s%s', lower_limit || ' <= ', measure, signal,
              ', ' || level, ' <= ' || upper_limit, ' [' || nullif(product, '') || ']')), NULL, reason
              FROM limits
            UNION ALL SELECT recorded_at, person, station, iif(withdrawn, 'enforce', 'relax'), dataset,
              signal, NULL, NULL, check_name, NULL, reason FROM waivers
            UNION ALL SELECT recorded_at, person, station, 'refusal', dataset, name, NULL, NULL,
              'unscored', NULL, problem FROM refusals
            UNION ALL SELECT recorded_at, person, station, 'setting', dataset, NULL, NULL, NULL,
              key || '=' || value, model, NULL FROM settings
            UNION ALL SELECT recorded_at, person, station, iif(withdrawn, 'undo-import', 'import'), dataset,
              NULL, NULL, NULL, count, NULL, source FROM imports)
        ) JOIN dataset_titles d ON d.key = dataset LEFT JOIN model_titles m ON m.key = model
        ORDER BY 1 DESC)"};
}

bool matches(const QVariantList& row, const QStringList& words)
{
    return std::ranges::all_of(words, [&](const QString& word) {
        return std::ranges::any_of(row, [&](const QVariant& cell) {
            return cell.typeId() == QMetaType::QString &&
                   cell.toString().contains(word, Qt::CaseInsensitive);
        });
    });
}

Sheet queryListing(Workspace& workspace, Listing listing, const ListingFilter& filter)
{
    const ListingSql source = sqlOf(listing);
    Sheet sheet{QString(source.header).split(' ')};
    const QStringList words = filter.search.split(' ', Qt::SkipEmptyParts);
    const QStringList records = filter.record.split(' ', Qt::SkipEmptyParts);
    const auto titles = Query(workspace, "SELECT title FROM dataset_titles WHERE key = ?")
                            .run(filter.dataset)
                            .allRows(1);
    const QVariant dataset = titles.empty() ? filter.dataset : titles[0][0];
    Query query(workspace, source.sql);
    for (query.run(); sheet.rows.size() < filter.limit && query.next();) {
        QVariantList row(sheet.header.size());
        for (QVariant& cell : row) {
            if (QVariant value = query.value(); !value.isNull())
                cell = std::move(value);
        }
        if ((filter.dataset.isEmpty() || row.value(sheet.header.indexOf("dataset")) == dataset) &&
            (records.isEmpty() ||
             records.contains(row.value(sheet.header.indexOf("record")).toString())) &&
            matches(row, words))
            sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

/// All that the listings read: the records, and the tests of the units that they are about.
void copyRecords(Workspace& source, const QString& file, Listing listing)
{
    std::vector<CopyRule> rules{
        {"models", "SELECT id, uuid, name, version, detector, dataset, settings, summary, person, "
                   "station, recorded_at, '', 0 FROM models r WHERE 1"},
        {"imports",
         "SELECT id, uuid, dataset, revision, subject, withdrawn, source, count, from_time, "
         "to_time, NULL, NULL, person, station, recorded_at FROM imports r WHERE 1",
         {},
         allOf("imports").weight}};
    for (const char* table : {"thresholds", "choices", "limits", "waivers", "settings", "refusals"})
        rules.push_back(allOf(table));
    for (const QString& table : listing == Listing::Log ? QStringList{"labels", "decisions"}
                                                        : QStringList{keyOf(listing)}) {
        rules.push_back(allOf(table));
        rules.push_back(
            {"units",
             QString("SELECT t.* FROM %1 r CROSS JOIN units u ON u.uuid = r.unit CROSS JOIN units "
                     "t ON t.dataset = u.dataset AND t.name = u.name WHERE 1")
                 .arg(table),
             table});
    }
    Copier copier(source, file);
    copier.copyByKey("hidden", {"uuid"});
    copier.copy(rules, {allOf("datasets")});
    copier.finish();
}

} // namespace

Sheet loadListing(Workspace& workspace, Listing listing, const ListingFilter& filter)
{
    // SQLite holds the file while it sorts. More records than it sorts in a moment are copied
    // first.
    constexpr qint64 mostInPlace = 3000;
    const Revisions stored = revisionsOf(workspace);
    const QTemporaryDir folder;
    if (stored.labels + stored.decisions <= mostInPlace || !folder.isValid())
        return queryListing(workspace, listing, filter);
    copyRecords(workspace, folder.filePath("records"), listing);
    Workspace copy(folder.filePath("records"));
    return queryListing(copy, listing, filter);
}

} // namespace lg
