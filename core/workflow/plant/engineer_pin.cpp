#include "core/workflow/plant/engineer_pin.h"

#include "core/data/text.h"
#include "core/store/workspace.h"

#include <sodium.h>

#include <array>
#include <cmath>

namespace lg {
namespace {

const char* const pinKey = "pin";
constexpr int shortestPin = 4;
constexpr int freeTries = 2;

double waitAfter(int wrongTries)
{
    return wrongTries <= freeTries ? 0
                                   : std::fmin(900, 5 * std::pow(2, wrongTries - freeTries - 1));
}

void startSodium()
{
    if (sodium_init() < 0)
        throw Error(
            Tr::tr("The PIN cannot be processed on this computer. Restart it and try again."));
}

} // namespace

bool hasPin(Workspace& workspace)
{
    return workspace.preferences(pinKey).contains("hash");
}

bool isLocked(const QString& path)
{
    try {
        Workspace workspace(path, Workspace::Open::AsItIs);
        return hasPin(workspace);
    } catch (const Busy&) {
        throw;
    } catch (const Error&) {
        return false;
    }
}

void setPin(Workspace& workspace, const QString& pin)
{
    if (pin.size() < shortestPin)
        throw UsageError(Tr::tr("A PIN needs at least %1 characters.").arg(shortestPin));
    startSodium();
    const QByteArray bytes = pin.toUtf8();
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    if (crypto_pwhash_str(hash.data(), bytes.constData(), bytes.size(),
                          crypto_pwhash_OPSLIMIT_MODERATE, crypto_pwhash_MEMLIMIT_INTERACTIVE) != 0)
        throw std::bad_alloc();
    workspace.setPreferences(pinKey, {{"hash", hash.data()}});
}

void removePin(Workspace& workspace)
{
    workspace.setPreferences(pinKey, {{"wanted", "no"}});
}

bool wantsNoPin(Workspace& workspace)
{
    return workspace.preferences(pinKey).contains("wanted");
}

void requirePin(Workspace& workspace, const QString& pin, double now)
{
    if (!hasPin(workspace))
        return;
    // A try counts as wrong before it is looked at, so that killing the program gains nothing.
    SettingValues state;
    workspace.write([&] {
        state = workspace.preferences(pinKey);
        const int wrong = state["wrong"].toInt();
        // A clock that was set back must not lock the engineer out.
        const double waited = std::abs(now - state["last-try"].toDouble());
        if (waited < waitAfter(wrong))
            throw Error(Tr::tr("Too many wrong PINs. Try again in %1.")
                            .arg(shownDuration(std::ceil(waitAfter(wrong) - waited))));
        state["wrong"] = QString::number(wrong + 1);
        state["last-try"] = plainNumber(now);
        workspace.setPreferences(pinKey, state);
    });
    startSodium();
    const QByteArray bytes = pin.toUtf8();
    const QByteArray hash = state["hash"].toLatin1().leftJustified(crypto_pwhash_STRBYTES, '\0');
    if (crypto_pwhash_str_verify(hash.constData(), bytes.constData(), bytes.size()) != 0)
        throw Error(Tr::tr("The PIN is wrong. Nothing was changed."));
    workspace.setPreferences(pinKey, {{"hash", state["hash"]}});
}

bool isTrusted(Workspace& workspace, const QString& identity)
{
    return workspace.preferences("trusted").value(identity) ==
           workspace.preferences(pinKey).value("hash");
}

void trust(Workspace& workspace, const QString& identity, const QString& pin)
{
    requirePin(workspace, pin);
    workspace.write([&] {
        SettingValues trusted = workspace.preferences("trusted");
        trusted[identity] = workspace.preferences(pinKey).value("hash");
        workspace.setPreferences("trusted", trusted);
    });
}

} // namespace lg
