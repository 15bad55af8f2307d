#include "core/io/bytes/text_stream.h"
#include "core/live/folder/file_events.h"
#include "core/live/folder/growing_file.h"
#include "core/store/datasets.h"
#include "core/store/units.h"
#include "core/workflow/plant/importing.h"

#include <QDateTime>
#include <QDirIterator>
#include <QElapsedTimer>
#include <QRegularExpression>

#include <filesystem>
#include <list>
#include <set>

namespace lg {
namespace {

/// Bounds the work of one step, and so the delay of a new file behind a backlog.
constexpr int filesPerStep = 200;
/// So many of the files that are done stay open, in case they grow and are then moved away.
constexpr int filesHeld = 16;

/// The name of a rotated log without what rotation added, as in log.csv.1 or log.csv-20250313.
QString beforeRotation(QString path)
{
    static const QRegularExpression added(R"((\.old|[._-]\d[\d_T-]*)$)");
    return path.remove(added);
}

class FolderFeed : public Feed
{
public:
    explicit FolderFeed(const WatchPlan& plan)
        : m_dataset(plan.dataset),
          m_folder(QFileInfo(plan.checked().text("folder")).absoluteFilePath()),
          m_rules{.options = {plan.reading},
                  .settle = plan.checked().real("settle"),
                  .start = secondsNow()}
    {
        m_rules.writingOf = [this](const QString& path) { return m_events.writingOf(path); };
        m_clock.start();
    }

    QString outage() const override { return m_outage; }
    QStringList takeNotices() override { return std::exchange(m_notices, {}); }
    bool isDrained() const override
    {
        return m_nextWalk > 0 && std::ranges::all_of(m_files, &GrowingFile::isDone);
    }

    std::vector<Delivery> collect(Workspace& workspace) override
    {
        notice(workspace, m_events.changedFiles() + std::exchange(m_renewed, {}));
        if (m_files.size() < filesPerStep)
            notice(workspace, listSome());
        if (!std::ranges::all_of(m_files, &GrowingFile::isDone) && now() >= m_nextRules)
            learnRules(workspace);
        std::vector<Delivery> deliveries;
        int open = 0;
        for (GrowingFile& file : m_files) {
            const FileMark before = file.mark();
            const bool followed = file.isHeld() && !file.hasMoved();
            if (auto delivery = file.look(m_rules, now()))
                deliveries.push_back(std::move(*delivery));
            if (followed && file.hasMoved())
                m_renewed << file.path();
            if (!file.hasMoved() &&
                (file.mark().size != before.size || file.mark().modified != before.modified))
                m_marks[file.path()] = file.mark();
            // Each holds a handle, of which a program has only so many.
            if (!file.isDone() && ++open == filesPerStep)
                break;
        }
        return deliveries;
    }

    void confirm(Workspace& workspace) override
    {
        // A mark that is lost only makes its file be read again, so they are saved in batches.
        if (!m_marks.isEmpty() && (now() >= m_nextSave || isDrained())) {
            workspace.write([&] {
                for (const QString& path : m_marks.keys())
                    saveFileMark(workspace, m_dataset, path, m_marks[path]);
            });
            m_marks.clear();
            m_nextSave = now() + 1;
        }
        auto spare = std::ranges::count_if(m_files, &GrowingFile::isDone) - filesHeld;
        m_files.remove_if([&](const GrowingFile& file) {
            return file.isDone() && (spare-- > 0 || !file.isHeld());
        });
    }

private:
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
        if (looksLikeData(beforeRotation(path)) &&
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
            return !isWanted(path) || std::ranges::any_of(m_files, [&](const GrowingFile& file) {
                return file.path() == path && !file.hasMoved();
            });
        });
        paths.removeDuplicates();
        std::vector<FileMark> marks = loadFileMarks(workspace, m_dataset, paths);
        std::multimap<qint64, qsizetype> oldestFirst;
        for (qsizetype i = 0; i < paths.size(); ++i) {
            const QFileInfo info(paths[i]);
            marks[i] = m_marks.value(paths[i], marks[i]);
            if (const qint64 modified = info.lastModified().toMSecsSinceEpoch();
                info.size() != marks[i].size || modified != marks[i].modified)
                oldestFirst.emplace(modified, i);
        }
        for (const auto& [modified, i] : oldestFirst)
            m_files.emplace_back(paths[i], marks[i]);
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
    std::list<GrowingFile> m_files;
    /// Names that another file may have taken over.
    QStringList m_renewed;
    /// Those that are not saved yet, by path.
    QHash<QString, FileMark> m_marks;
    double m_nextSave = 0;
    QString m_outage;
    /// The folders of this walk.
    QStringList m_folders;
    double m_nextNames = 0;
    std::set<QString> m_passedOver;
    QStringList m_notices;
};

} // namespace

std::unique_ptr<Feed> folderFeed(const WatchPlan& plan, Workspace& /*workspace*/)
{
    return std::make_unique<FolderFeed>(plan);
}

} // namespace lg
