"""Programs that were written against a release do today what they did then."""

import ast
import configparser
import re
import shutil
import subprocess
import sys

import pytest

from tests.harness.daemon import Lab, run
from tests.release.observe import sketch
from tests.release.releases import RELEASES, TODAY

# What the examples would ask of this machine, or do to it.
STAND_INS = {
    "df --output=pcent /": "echo 42%",
    "</proc/loadavg": "<loadavg",
    "mosquitto_sub \"$@\" -t 'lcd/+' -N -F '%t=%p\\0'": r"printf 'lcd/room=21\0lcd/power=3\0'",
    "systemctl": "echo",
}
# Opens a menu, or chooses its second item. A key that comes too early only starts that again.
WORK_THE_MENUS = """& while kill -0 $! 2>/dev/null; do
    if lcdctl layer list | grep -q menu; then lcdctl key down enter; else lcdctl key enter; fi
    sleep 0.05
done"""


@pytest.fixture(scope="module", params=RELEASES, ids=str)
def release(request):
    if reason := request.param.why_unavailable():
        pytest.skip(reason)
    return request.param


@pytest.fixture(scope="module")
def old(release):
    return release.built()


def lines_of(script):
    return [line for line in script.read_text().splitlines() if line and line[0] != "#"]


def words_in(paths):
    return {word for path in paths for word in re.findall(r"\w+", path.read_text())}


def outcome(release, commands, clients, server):
    """What each command prints and leaves on the screen. Every one of them must succeed."""
    with Lab() as lab:
        run("sh", "-e", release.latest("font.sh"), cwd=lab.path, env=clients.env)
        daemon = lab.daemon("[service]\nfonts = {dir}\n", env=server.env)
        env = {**clients.env, "LCDMUX_SOCKET": str(daemon.socket)}
        return [
            (command, run("sh", "-ec", command, cwd=lab.path, env=env), sketch(daemon.dots()))
            for command in map(str, commands)
        ]


def check(release, old, commands, clients):
    then = outcome(release, commands, old, old)
    assert any(picture != sketch(set()) for _, _, picture in then)
    for now, expected in zip(outcome(release, commands, clients, TODAY), then):
        assert now == expected


def compiled(source, tree, folder):
    flags = [f"-I{tree.header.parent}", f"-L{tree.library.parent}", "-llcdmux", "-Werror"]
    run("cc", source, "-o", folder / source.stem, *flags)
    return folder / source.stem


@pytest.fixture(params=["its own clients", "today's clients"])
def clients(request, old):
    """Whose lcdctl, lcdmux-mkfont, liblcdmux and Python module talk to today's daemon."""
    return old if request.param == "its own clients" else TODAY


def test_its_commands_draw_the_same(release, old, clients):
    for script in release.so_far("commands.sh"):
        check(release, old, lines_of(script), clients)


def test_a_program_linked_against_its_library_does_the_same(release, old, clients, tmp_path):
    for source in release.so_far("program.c"):
        check(release, old, [compiled(source, old, tmp_path)], clients)


def test_that_program_does_the_same_when_it_is_compiled_today(release, old, tmp_path):
    for source in release.so_far("program.c"):
        program = compiled(source, old, tmp_path)
        then = outcome(release, [program], old, old)
        compiled(source, TODAY, tmp_path)
        assert outcome(release, [program], TODAY, TODAY) == then


def test_a_program_that_uses_its_python_module_does_the_same(release, old, clients):
    if not old.python.exists():
        pytest.skip(f"release {release} has no Python module")
    for source in release.so_far("program.py"):
        check(release, old, [f"{sys.executable} {source}"], clients)


def command_for(example, old, folder):
    if example.suffix == ".c":
        return compiled(example, old, folder)
    if example.suffix == ".py":
        return example
    script = example.read_text()
    for real, stand_in in STAND_INS.items():
        script = script.replace(real, stand_in)
    (folder / example.name).write_text(script)
    command = f"echo 0.5 0.4 >loadavg; sh {folder / example.name}"
    if "lcdctl menu" in script:
        return f"lcdctl text 0 0 beneath; {command} {WORK_THE_MENUS}; wait $!"
    return command


def test_its_examples_draw_the_same(release, old, clients, tmp_path):
    for example in sorted((old.source / "examples").iterdir()):
        if example.suffix not in (".service", ".timer"):
            check(release, old, [command_for(example, old, tmp_path)], clients)


def test_the_abi_has_only_grown(old):
    assert shutil.which("abidiff"), "install abigail-tools"
    options = ["--no-added-syms", "--drop-private-types", "--fail-no-debug-info"]
    headers = ["--header-file1", old.header, "--header-file2", TODAY.header]
    command = ["abidiff", *options, *headers, old.library, TODAY.library]
    report = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert report.returncode == 0, report.stdout


def test_the_samples_use_every_key(release, old):
    listed, used = set(), set()
    for block in run("lcdmuxd", "--list-keys", env=old.env).split("\n\n"):
        section = re.match(r"\[(\w+)", block)[1]
        listed |= {(section, key) for key in re.findall(r"^  (\S+)", block, re.M)}
    for path in release.so_far("configurations/*.conf"):
        sections = configparser.ConfigParser()
        sections.read(path)
        used |= {(name.split()[0], key) for name in sections for key in sections[name]}
    used |= {("listen", key) for section, key in used if section == "layer"}
    assert len(listed) > 50 and not listed - used


def test_the_samples_use_every_command_and_option(release, old):
    script = "\n".join(line for path in release.so_far("commands.sh") for line in lines_of(path))
    usage = run("lcdctl", "--help", env=old.env)
    verbs = re.findall(r"^  ((?:layer |widget )?[a-z][a-z-]+)", usage, re.M)
    pages = "".join(run("lcdctl", *verb.split(), "--help", env=old.env) for verb in verbs)
    wanted = {f"lcdctl {verb}" for verb in verbs} | set(re.findall(r"--[a-z-]+", usage + pages))
    assert len(verbs) > 30
    assert not {name for name in wanted if not re.search(rf"{name}(?![\w-])", script)}


def test_the_samples_use_every_function_and_constant(release, old):
    code = re.sub(r"/\*.*?\*/", "", old.header.read_text(), flags=re.S)
    names = set(re.findall(r"\b(lcdmux_\w+(?=\()|LCDMUX_\w+)", code)) - {"LCDMUX_H"}
    assert len(names) > 50 and not names - words_in(release.so_far("program.c"))


def test_the_samples_use_every_python_name(release, old):
    if not old.python.exists():
        pytest.skip(f"release {release} has no Python module")
    names = set()
    for module in ("display", "errors", "luma", "surface"):
        nodes = ast.walk(ast.parse((old.python / f"lcdmux/{module}.py").read_text()))
        names |= {node.name for node in nodes if isinstance(node, (ast.FunctionDef, ast.ClassDef))}
    public = {name for name in names if name[0] != "_"} - {"Surface", "from_reply"}
    assert len(public) > 50 and not public - words_in(release.so_far("program.py"))
