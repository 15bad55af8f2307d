#include "core/store/copier.h"
#include "core/store/query.h"
#include "core/store/replica.h"

#include <QFile>

namespace lg {
namespace {

enum class Outcome { Copied, Outdated, Unusual };

Outcome copyInSteps(Workspace& source, const QString& file, const Progress& progress)
{
    const qint64 hiding = revisionsOf(source).hiding;
    const qint64 departed = Query(source, "SELECT max(id) FROM departed").run().firstInteger();
    Copier copier(source, file);
    if (!copier.hasUsualTables())
        return Outcome::Unusual;
    // First, as a file whose mark is older than its data is only read again.
    copier.copyByKey("watched_files", {"dataset", "path"});
    copier.copyByKey("hidden", {"uuid"});
    std::vector<CopyRule> rules{curvesOf(), allOf("departed")};
    for (const QString& table : recordTables())
        rules.push_back(allOf(table));
    copier.copy(rules,
                {allOf("preferences"), allOf("datasets"), allOf("signals"), allOf("absent"),
                 allOf("norms"), allOf("loose_blocks")},
                progress);
    // They were packed after they had been copied.
    Query(copier.target(),
          "DELETE FROM blocks WHERE uuid IN (SELECT uuid FROM departed WHERE id > ?)")
        .run(departed);
    copier.copyOwnObjects();
    copier.finish();
    return revisionsOf(copier.target()).hiding == hiding ? Outcome::Copied : Outcome::Outdated;
}

} // namespace

void Workspace::backUp(const QString& target, const Progress& progress)
{
    writeNewWorkspace(target, m_path, [&](const QString& file) {
        // Only an undone import, an archive or a recovery changes rows that are copied already.
        Outcome outcome =
            format() == std::ssize(workspaceMigrations()) ? Outcome::Outdated : Outcome::Unusual;
        while (outcome == Outcome::Outdated) {
            QFile::resize(file, 0);
            outcome = copyInSteps(*this, file, progress);
        }
        if (outcome == Outcome::Unusual) {
            QFile::resize(file, 0);
            Query(*this, "VACUUM INTO ?").run(file);
        }
    });
}

} // namespace lg
