#include "ui/kit/option_words.h"

#include "core/io/reading_options.h"
#include "ui/kit/settings_form.h"

#include <QLocale>
#include <QRegularExpression>

namespace lg {

QString withFieldNames(const QString& message)
{
    if (!message.contains("--"))
        return message;
    QString text = message;
    for (const Setting& option : readingOptions()) {
        QStringList values = option.choices + QStringList{"none"};
        std::ranges::sort(values, std::greater(), &QString::size);
        const QString value = "(?:" + values.join('|') + R"()(?![\w-]))";
        // With further values after a comma, or after a short word such as "or".
        const QRegularExpression use(
            QString(R"((?<![\w-])--%1(?![\w-])(?: (%2)((?:(?:, |,? \w{1,6} )%2)*))?)")
                .arg(option.key, value));
        for (auto match = use.match(text); match.hasMatch(); match = use.match(text)) {
            QString further = match.captured(2);
            for (const QString& key : values)
                further.replace(QRegularExpression(R"((?<= ))" + key + R"((?![\w-]))"),
                                QLocale().quoteString(choiceTitle(key)));
            const QString choice =
                match.captured(1).isEmpty() ? QString() : ": " + choiceTitle(match.captured(1));
            text.replace(match.capturedStart(), match.capturedLength(),
                         QLocale().quoteString(option.title + choice) + further);
        }
    }
    return text;
}

} // namespace lg
