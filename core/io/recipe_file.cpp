#include "core/io/recipe_file.h"

#include "core/data/files.h"
#include "core/io/reading_options.h"

#include <QFile>
#include <QJsonDocument>

namespace lg {

void saveRecipe(const SettingValues& reading, const QString& path)
{
    saveFile(QJsonDocument({{"linegauge_recipe", 1}, {"options", jsonOf(reading)}}).toJson(), path);
}

SettingValues loadRecipe(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Tr::tr("%1 cannot be opened: %2. Check its name and permissions.")
                        .arg(path, file.errorString()));
    const QJsonObject content = QJsonDocument::fromJson(file.read(1 << 20)).object();
    if (content["linegauge_recipe"] != 1 || !content["options"].isObject())
        throw Error(
            Tr::tr("%1 is no recipe that this release can read. Save it again at the station "
                   "that has it.")
                .arg(path));
    SettingValues reading = valuesOf(content["options"].toObject());
    try {
        const Settings checked(readingOptions(), reading);
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
    return reading;
}

} // namespace lg
