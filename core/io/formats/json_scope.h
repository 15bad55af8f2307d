#pragma once

#include "core/io/formats/json_fields.h"

namespace lg {

/// An object that holds curves, at any depth.
struct JsonScope
{
    const JsonValue* object;
    const JsonScope* parent;
    JsonFields scalars;
    /// What tells it from those beside it: its labels, its name or its key.
    QString label;
    /// Of an object that stands for one signal, that signal.
    Signal channel;
    /// The scopes, this one included, that stand for its test and its step.
    const JsonScope* test = nullptr;
    const JsonScope* step = nullptr;
    /// Whether the file calls it a step. Other elements of a list may be steps too.
    bool namedStep = false;

    /// The unit of measure that this object or one around it gives for a key's word.
    QString unitOf(const QString& word) const;
};

/// Works out whether the object is a test, a step or a channel. `list` is the array that it is an
/// element of, if any.
void placeJsonScope(JsonScope& scope, const JsonValue* list);

} // namespace lg
