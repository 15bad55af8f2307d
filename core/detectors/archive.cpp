#include "core/detectors/archive.h"

#include "core/data/error.h"

#include <QCryptographicHash>

namespace lg {
namespace {

constexpr char modelFormat = 1;
constexpr auto checksum = QCryptographicHash::Md5;

Error damagedModel()
{
    return Error(Tr::tr(
        "The stored model is damaged. Train it again, or restore the workspace from a backup."));
}

} // namespace

void Archive::copyBytes(const QByteArray& bytes, void* target, std::size_t size)
{
    if (std::size_t(bytes.size()) != size)
        throw damagedModel();
    std::ranges::copy(bytes, static_cast<char*>(target));
}

QByteArray sealArchive(const Archive& archive)
{
    const QByteArray content = archive.map().toCborValue().toCbor();
    return modelFormat + QCryptographicHash::hash(content, checksum) + content;
}

Archive openArchive(const QByteArray& sealed)
{
    const int length = QCryptographicHash::hashLength(checksum);
    const QByteArray content = sealed.mid(1 + length);
    if (sealed.mid(1, length) != QCryptographicHash::hash(content, checksum))
        throw damagedModel();
    if (sealed.front() > modelFormat)
        throw Error(Tr::tr(
            "The model comes from a newer version of Linegauge. Install the newer version."));
    return Archive(QCborValue::fromCbor(content).toMap());
}

} // namespace lg
