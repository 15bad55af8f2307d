"""Fails if a text in the given .ts files is untranslated, or its placeholders or options differ."""

import re
import sys
from xml.etree import ElementTree


def fixed_parts(text: str) -> list[str]:
    return sorted(re.findall(r"%\d|--[a-z][a-z-]*[a-z]|\*\.\w+|;;", text))


def faults_in(path: str) -> list[str]:
    tree = ElementTree.parse(path)
    # Where lupdate misreads a file, its texts land in a context that the program never asks for.
    faults = [
        f"{path}: unknown context: {name.text}"
        for name in tree.iter("name")
        if not (name.text or "").startswith("lg::")
    ]
    for message in tree.iter("message"):
        source = message.findtext("source", "")
        translation = message.findtext("translation", "")
        if not translation or message.find("translation[@type='unfinished']") is not None:
            faults.append(f"{path}: unfinished: {source}")
        elif fixed_parts(source) != fixed_parts(translation):
            faults.append(f"{path}: placeholders or options differ: {source}")
    return faults


if __name__ == "__main__":
    found = [fault for path in sys.argv[1:] for fault in faults_in(path)]
    sys.exit("\n".join(found) or None)
