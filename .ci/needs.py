"""Fails if a script's build uses a file from a package that the script does not install.

A machine that has everything installed builds regardless, so this asks dpkg where each file came
from. Needs a finished build. Usage: needs.py SCRIPT...
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path


def output(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def plan_of(script: str) -> tuple[list[str], str]:
    """The packages that the script installs, and the preset that it builds with."""
    text = Path(script).read_text()
    wanted = " ".join(re.findall(r"^install_missing (.*)", text, re.MULTILINE))
    preset = re.search(r"^preset=(\w+) build", text, re.MULTILINE)
    packages = output("bash", "-c", f"source installer/packages.sh; echo {wanted}").split()
    return packages, preset[1] if preset else "default"


def with_dependencies(packages: list[str]) -> set[str]:
    """Those, what every Debian has, and whichever installed packages they depend on."""
    needs: dict[str, list[str]] = {}
    waiting = list(packages)
    fields = "${Package};${Priority};${Provides};${Depends},${Pre-Depends}\n"
    for line in output("dpkg-query", "--show", "--showformat", fields).splitlines():
        name, priority, provides, depends = re.sub(r" \(.*?\)|:any| ", "", line).split(";")
        # Of several alternatives, apt installs the first.
        needs.setdefault(name, []).extend(part.split("|")[0] for part in depends.split(","))
        for virtual in filter(None, provides.split(",")):
            needs.setdefault(virtual, []).append(name)
        if priority == "required":
            waiting.append(name)
    found: set[str] = set()
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += needs.get(name, [])
    return found


def files_used(preset: str) -> set[str]:
    """The system's CMake files, tools, libraries and headers that a build with this preset reads."""
    with tempfile.TemporaryDirectory() as folder:
        output("cmake", "--preset", preset, "-B", folder)
        rules = Path(folder, "build.ninja").read_text()
    objects = set(re.findall(r"^build (\S+\.o):", rules, re.MULTILINE))
    headers = [
        block
        for block in output("ninja", "-C", "build", "-t", "deps").split("\n\n")
        if block.partition(":")[0] in objects
    ]
    if not headers:
        sys.exit("There is no finished build to take the headers from.")
    paths = set(re.findall(r"(?<![\w./])/usr/[^\s:\"';]+", " ".join([rules, *headers])))
    return {os.path.normpath(path) for path in paths if os.path.isfile(path)}


def owners(files: set[str]) -> dict[str, str]:
    """A file of each package that owns some of these."""
    return {
        listing.stem.partition(":")[0]: min(owned)
        for listing in Path("/var/lib/dpkg/info").glob("*.list")
        if (owned := files.intersection(listing.read_text(errors="replace").splitlines()))
    }


def faults_in(script: str) -> list[str]:
    packages, preset = plan_of(script)
    installed = with_dependencies(packages)
    return [
        f"{script} needs {file}, but does not install {package}."
        for package, file in sorted(owners(files_used(preset)).items())
        if package not in installed
    ]


if __name__ == "__main__":
    sys.exit("\n".join(fault for script in sys.argv[1:] for fault in faults_in(script)) or None)
