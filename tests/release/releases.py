"""The releases whose programs and files must keep working. docs/testing.md says how to add one."""

import fcntl
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

from tests.harness.daemon import BUILD, ENVIRONMENT, SOURCE


@dataclass(frozen=True)
class Tree:
    """A source tree, and its build."""

    source: Path
    build: Path

    @property
    def header(self):
        return self.source / "client/lib/lcdmux.h"

    @property
    def library(self):
        return self.build / ".libs/liblcdmux.so"

    @property
    def python(self):
        return self.source / "client/python"

    @property
    def env(self):
        """Makes a command use this tree's programs, library and Python module."""
        return {
            "PATH": f"{self.build}:{ENVIRONMENT['PATH']}",
            "LD_LIBRARY_PATH": str(self.library.parent),
            "PYTHONPATH": str(self.python),
            "PYTHONDONTWRITEBYTECODE": "1",
        }


@dataclass(frozen=True)
class Release:
    version: str
    commit: str

    def __str__(self):
        return self.version

    @property
    def samples(self):
        return Path(__file__).parent / self.version

    @property
    def configurations(self):
        return sorted(self.samples.glob("configurations/*.conf"))

    def so_far(self, pattern):
        """The samples of that name in this release and those before it, the oldest first."""
        releases = RELEASES[: RELEASES.index(self) + 1]
        return [path for release in releases for path in sorted(release.samples.glob(pattern))]

    def latest(self, name):
        return self.so_far(name)[-1]

    def why_unavailable(self):
        if not (SOURCE / ".git").exists():
            return f"release {self} is built from git history, and this tree has none"
        found = subprocess.run(["git", "cat-file", "-e", self.commit], cwd=SOURCE)
        if found.returncode:
            return f"this clone lacks the commit of release {self}; run git fetch --unshallow"

    def built(self):
        """Builds it from git history, once."""
        source = BUILD / "releases" / self.commit
        source.mkdir(parents=True, exist_ok=True)
        script = f"""
            git -C "$1" archive {self.commit} | tar -x
            mkdir -p build m4
            autoreconf --install
            cd build
            ../configure --disable-dependency-tracking CFLAGS=-g
            make -j{os.cpu_count()}
            touch ../complete
        """
        with (source / "lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not (source / "complete").exists():
                subprocess.run(["sh", "-ec", script, "sh", SOURCE], cwd=source, check=True)
        return Tree(source, source / "build")


TODAY = Tree(SOURCE, BUILD)

RELEASES = [
    Release("0.1.0", "ad548bab664e1cba116be0981b23d40f95695eee"),
    Release("0.2.0", "d28aa371516c267a3b554b9933695d8eeca1e35b"),
]
