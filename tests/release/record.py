"""python3 -m tests.release.record VERSION: has that release itself fill VERSION/stored/."""

import json
import shutil
import sys

from tests.harness.daemon import Lab, run
from tests.release import observe
from tests.release.releases import RELEASES


def store_files(release, tree):
    stored = release.samples / "stored"
    stored.mkdir(exist_ok=True)
    run("sh", "-e", release.latest("font.sh"), cwd=stored, env=tree.env)
    with Lab() as lab:
        address = f"127.0.0.1:{lab.port()}"
        config = release.latest("scene.conf").read_text() + f"[listen]\ntcp = {address}\n"
        daemon = observe.with_font(lab, release, tree, config).start()
        env = {**tree.env, "LCDMUX_SOCKET": str(daemon.socket), "TCP": address}
        for script in release.so_far("scene.sh"):
            run("sh", "-e", script, env=env)
        daemon.stop()
        shutil.copyfile(daemon.state, stored / "scene.state")


def store_observations(release, tree):
    looks = {"font": (observe.font, release), "state": (observe.state, release)}
    looks.update({path.name: (observe.configuration, path) for path in release.configurations})
    seen = {}
    for name, (look, sample) in looks.items():
        with Lab() as lab:
            seen[name] = look(lab, sample, tree)
    text = json.dumps(seen, indent=1, ensure_ascii=False)
    (release.samples / "stored/seen.json").write_text(f"{text}\n", encoding="utf-8")


if __name__ == "__main__":
    (wanted,) = (release for release in RELEASES if release.version == sys.argv[1])
    store_files(wanted, wanted.built())
    store_observations(wanted, wanted.built())
