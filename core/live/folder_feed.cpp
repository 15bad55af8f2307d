#include "core/live/file_events.h"
#include "core/live/growing_file.h"
#include "core/store/datasets.h"
#include "core/store/units.h"
#include "core/workflow/plant/importing.h"

#include <QDateTime>
#include <QDirIterator>
#include <QElapsedTimer>

#include <list>

namespace lg {
namespace {

/// Bounds the work of one step, and so the delay of a new file behind a backlog.
constexpr int filesPerStep = 200;

class FolderFeed : public Feed
{
public:
    explicit FolderFeed(const WatchPlan& plan)
        : m_dataset(plan.dataset),
          m_folder(QFileInfo(plan.checked().text("folder")).absoluteFilePath()),
          m_rules{.options = {plan.reading}, .settle = plan.checked().real("settle")}
    {
        m_clock.start();
    }

    QString outage() const override { return m_outage; }
    bool isDrained() const override { return m_nextWalk > 0 && m_files.empty(); }

    std::vector<Delivery> collect(Workspace& workspace) override
    {
        notice(workspace, m_events.changedFiles());
        if (m_files.size() < filesPerStep)
            notice(workspace, listSome());
        if (!m_files.empty() && now() >= m_nextRules)
            learnRules(workspace);
        std::vector<Delivery> deliveries;
        for (auto& [path, file] : m_files) {
            if (auto delivery = file.isDone() ? std::nullopt : file.look(m_rules, now()))
                deliveries.push_back(std::move(*delivery));
        }
        return deliveries;
    }

    void confirm(Workspace& workspace) override
    {
        const auto isDone = [](const Entry& entry) { return entry.second.isDone(); };
        if (std::ranges::none_of(m_files, isDone))
            return;
        workspace.write([&] {
            for (const Entry& entry : m_files) {
                if (isDone(entry) && entry.second.mark().size >= 0)
                    saveFileMark(workspace, m_dataset, entry.first, entry.second.mark());
            }
        });
        m_files.remove_if(isDone);
    }

private:
    using Entry = std::pair<QString, GrowingFile>;

    double now() const { return double(m_clock.nsecsElapsed()) / 1e9; }

    /// The next files of a walk through the folder, which finds what no event reports.
    QStringList listSome()
    {
        const double start = now();
        if (!m_walk) {
            if (start < m_nextWalk)
                return {};
            m_outage =
                QDir(m_folder).isReadable()
                    ? QString()
                    : Tr::tr(
                          "The folder %1 cannot be read. Check its name, and the connection to it.")
                          .arg(m_folder);
            m_events.watch(m_folder);
            m_walk.emplace(m_folder, QDir::AllEntries | QDir::NoDotAndDotDot,
                           QDirIterator::Subdirectories);
            m_walkCost = 0;
        }
        QStringList paths;
        for (int n = 0; n < filesPerStep && m_walk->hasNext(); ++n) {
            if (const QFileInfo entry = m_walk->nextFileInfo(); entry.isDir())
                m_events.watch(entry.filePath());
            else
                paths << entry.filePath();
        }
        m_walkCost += now() - start;
        if (!m_walk->hasNext()) {
            m_walk.reset();
            m_nextWalk = now() + std::max(0.1, 200 * m_walkCost);
        }
        return paths;
    }

    void notice(Workspace& workspace, QStringList paths)
    {
        paths.removeIf([this](const QString& path) {
            return !looksLikeData(path) ||
                   std::ranges::find(m_files, path, &Entry::first) != m_files.end();
        });
        const std::vector<FileMark> marks = loadFileMarks(workspace, m_dataset, paths);
        std::multimap<qint64, qsizetype> oldestFirst;
        for (qsizetype i = 0; i < paths.size(); ++i) {
            const QFileInfo info(paths[i]);
            if (const qint64 modified = info.lastModified().toMSecsSinceEpoch();
                info.size() != marks[i].size || modified != marks[i].modified)
                oldestFirst.emplace(modified, i);
        }
        for (const auto& [modified, i] : oldestFirst)
            m_files.emplace_back(paths[i], GrowingFile(paths[i], marks[i]));
    }

    void learnRules(Workspace& workspace)
    {
        m_rules.recipe = recipeFor(workspace, m_dataset);
        const auto dataset = findDataset(workspace, m_dataset);
        m_nextRules = now() + (dataset ? 30 : 1);
        if (!dataset)
            return;
        m_rules.options.usualKind = dataset->kind;
        const std::vector<Series> curves =
            loadCurves(workspace, unitsAtEnd(workspace, m_dataset, End::Newest, 200));
        if (!curves.empty())
            m_rules.wholeDuration = 0.8 * quantile(columnOf(curves, &Series::duration), 0.05);
    }

    QString m_dataset;
    QString m_folder;
    GrowingFile::Rules m_rules;
    double m_nextRules = 0;
    QElapsedTimer m_clock;
    FileEvents m_events;
    std::optional<QDirIterator> m_walk;
    double m_walkCost = 0;
    double m_nextWalk = 0;
    std::list<Entry> m_files;
    QString m_outage;
};

} // namespace

std::unique_ptr<Feed> folderFeed(const WatchPlan& plan)
{
    return std::make_unique<FolderFeed>(plan);
}

} // namespace lg
