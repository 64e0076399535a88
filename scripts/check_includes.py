"""check_includes.py FILE...: includes must follow docs/architecture.md, and form no cycle."""

import graphlib
import re
import sys
from collections import defaultdict
from fnmatch import fnmatchcase
from pathlib import Path

EVERYONE = ("protocol/common/*", "protocol/command.h", "protocol/key.h", "protocol/limits.h")
BELOW_A_CHIP = ("backends/panel.h", "backends/bus_stats.h", "backends/device.h", "backends/gpio/*")
FOR_AN_ENGINE = (*BELOW_A_CHIP, "backends/chip.h", "backends/frame.h", "backends/bus/*")
FOR_THE_DAEMON = ("daemon/*", "backends/backend.h")

# What a folder may include, besides its own headers and EVERYONE. The nearest row above it counts.
ALLOWED: dict[str, tuple[str, ...]] = {
    "protocol": (),
    "backends": ("backends/bus/*", "backends/gpio/*"),
    "backends/gpio": ("backends/device.h",),
    "backends/bus": (*BELOW_A_CHIP, "protocol/m9251/*"),
    "backends/paged": FOR_AN_ENGINE,
    "backends/rows": FOR_AN_ENGINE,
    "backends/cells": FOR_AN_ENGINE,
    "backends/module9251": (*FOR_AN_ENGINE, "protocol/m9251/*"),
    "daemon": FOR_THE_DAEMON,
    "daemon/config": (*FOR_THE_DAEMON, "protocol/cell_units.h", "protocol/m9251/*"),
    "daemon/lcdproc": (*FOR_THE_DAEMON, "protocol/lcdproc/*"),
    "daemon/draw": ("daemon/system/*",),
    "daemon/menu": ("daemon/draw/*", "daemon/scene/*", "daemon/system/*", "protocol/rpc/*"),
    "daemon/widgets": ("daemon/draw/*",),
    "daemon/scene": (*FOR_THE_DAEMON, "protocol/m9251/*"),
    "daemon/state": (*FOR_THE_DAEMON, "protocol/rpc/*"),
    "daemon/server": (*FOR_THE_DAEMON, "protocol/m9251/*"),
    "daemon/server/rpc": (*FOR_THE_DAEMON, "protocol/rpc/*"),
    "daemon/system": (),
    "client/common": ("client/lib/lcdmux.h", "protocol/rpc/*"),
    "client/lib": ("client/common/*", "protocol/rpc/*"),
    "client/ctl": (
        "client/common/*",
        "client/ctl/*",
        "client/image/*",
        "client/lib/lcdmux.h",
        "protocol/*",
    ),
    "client/image": (),
    "client/mkfont": (),
    "client/web": ("client/common/*", "client/lib/lcdmux.h", "protocol/rpc/*"),
    "examples": (),
    "tests": ("*",),
}


def is_allowed(source: Path, header: Path) -> bool:
    rows = [ALLOWED[str(folder)] for folder in source.parents if str(folder) in ALLOWED]
    if not rows:
        return False
    patterns = (*EVERYONE, *rows[0])
    return header.parent == source.parent or any(fnmatchcase(str(header), p) for p in patterns)


def find_faults(sources: list[Path]) -> list[str]:
    faults = []
    modules: dict[str, set[str]] = defaultdict(set)
    for source in sources:
        for header in map(Path, re.findall(r'^#include "(.*)"', source.read_text(), re.M)):
            if not is_allowed(source, header):
                faults.append(f"{source} may not include {header}")
            # A file and its header are one module. The daemon's folders are layers as well.
            pairs = [(source.with_suffix(""), header.with_suffix(""))]
            if source.parts[0] == "daemon":
                pairs.append((source.parent, header.parent))
            for user, used in pairs:
                modules[str(user)] |= {str(used)} - {str(user)}
    try:
        graphlib.TopologicalSorter(modules).prepare()
    except graphlib.CycleError as cycle:
        faults.append("includes form a cycle: " + " < ".join(cycle.args[1]))
    return faults


if __name__ == "__main__":
    sys.exit("\n".join(find_faults([Path(name) for name in sys.argv[1:]])) or None)
