#include "core/io/bytes/text_stream.h"
#include "core/live/file_events.h"
#include "core/live/growing_file.h"
#include "core/store/datasets.h"
#include "core/store/units.h"
#include "core/workflow/plant/importing.h"

#include <QDateTime>
#include <QDirIterator>
#include <QElapsedTimer>

#include <filesystem>
#include <list>
#include <set>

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
    QStringList takeNotices() override { return std::exchange(m_notices, {}); }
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
                           QDirIterator::Subdirectories | QDirIterator::FollowSymlinks);
            m_folders = {m_folder};
            m_walkCost = 0;
        }
        QStringList paths;
        for (int n = 0; n < filesPerStep && m_walk->hasNext(); ++n) {
            if (const QFileInfo entry = m_walk->nextFileInfo(); entry.isDir()) {
                m_events.watch(entry.filePath());
                m_folders << entry.filePath();
            } else {
                paths << entry.filePath();
            }
        }
        m_walkCost += now() - start;
        if (!m_walk->hasNext()) {
            m_walk.reset();
            // Once a minute is often enough to go through the names again.
            if (start >= m_nextNames) {
                reportUnreadableNames();
                m_nextNames = now() + 60;
            }
            m_nextWalk = now() + std::max(0.1, 200 * m_walkCost);
        }
        return paths;
    }

    /// Qt lists no file whose name is not UTF-8.
    void reportUnreadableNames()
    {
        for (const QString& folder : m_folders) {
            std::error_code failure;
            for (std::filesystem::directory_iterator entry(folder.toStdString(), failure);
                 !failure && entry != std::filesystem::directory_iterator();
                 entry.increment(failure)) {
                const std::string& name = entry->path().native();
                if (QString::fromStdString(name).toStdString() != name)
                    passOver(cellText(name),
                             Tr::tr("%1 is passed over, as its name is not in UTF-8. Rename it, "
                                    "or mount the share with iocharset=utf8.")
                                 .arg(cellText(name)));
            }
        }
    }

    /// Says so once for each `key`, and for no more than a hundred.
    void passOver(const QString& key, const QString& notice)
    {
        if (m_passedOver.size() < 100 && m_passedOver.insert(key).second)
            m_notices << notice;
    }

    bool isWanted(const QString& path)
    {
        const QFileInfo info(path);
        const auto hasTable = [&](const char* ending) {
            return QFileInfo::exists(info.dir().filePath(info.completeBaseName() + ending));
        };
        if (looksLikeData(path) &&
            !(mayBeSidecar(path) &&
              std::ranges::any_of(std::array{".csv", ".txt", ".dat", ".tdms"}, hasTable)))
            return true;
        // Programs write under such names first.
        static const QStringList passing{"tmp", "temp", "part", "partial", "lock"};
        if (const QString ending = info.suffix().toLower();
            info.isFile() && !info.isHidden() && !passing.contains(ending))
            passOver(
                ending,
                Tr::tr(
                    "%1 is passed over, with all files like it, as it is no data that can be read.")
                    .arg(path));
        return false;
    }

    void notice(Workspace& workspace, QStringList paths)
    {
        paths.removeIf([this](const QString& path) {
            return !isWanted(path) ||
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
        suitTo(*dataset, m_rules.options);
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
    /// The folders of this walk.
    QStringList m_folders;
    double m_nextNames = 0;
    std::set<QString> m_passedOver;
    QStringList m_notices;
};

} // namespace

std::unique_ptr<Feed> folderFeed(const WatchPlan& plan)
{
    return std::make_unique<FolderFeed>(plan);
}

} // namespace lg
