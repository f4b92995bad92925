"""The command loses nothing: neither an old file, nor its input, nor the news that its output was lost."""

import errno
import json
import os
import signal
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from calc.cli import main
from site_scripts.paths import ROOT

resource = pytest.importorskip("resource", reason="These are the files and signals of POSIX.")

COLUMN = ["compression", "section=WF 300x300", "grade=BJ 37", "L=4 m", "P=500 kN"]
SCHEDULE = "id,section,grade,L,P\nK1,WF 300x300,BJ 37,4 m,500 kN\n"
OLD = "Yesterday's result\n"
COMMAND = [sys.executable, "-m", "calc"]
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONDONTWRITEBYTECODE": "1", "PYTHONUNBUFFERED": ""}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("in.csv").write_text(SCHEDULE)
    Path("out.json").write_text(OLD)


def kolom(words, line='exec "$@"', **options):
    """In a process of its own. "$@" in the shell's line is the command."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "env": ENVIRONMENT, **options}
    return subprocess.run(["sh", "-c", line, "sh", *COMMAND, *words], encoding="utf-8", **options)


def is_one_line(message):
    return message.startswith("kolom: ") and message.count("\n") == 1


def files():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


def verdict_in(name):
    return json.loads(Path(name).read_text())["verdict"]


def raising(error):
    def fail(*_, **__):
        raise error

    return fail


def denying_new_files(monkeypatch):
    """As a read-only folder does, which would not stop the superuser."""
    real = Path.open

    def denying(path, mode="r", *others, **named):
        if "x" in mode:
            raise PermissionError(errno.EACCES, "Permission denied")
        return real(path, mode, *others, **named)

    monkeypatch.setattr(Path, "open", denying)


@pytest.fixture(params=["alone", "hard link", "read-only folder", "mounted"])
def old_file(request, monkeypatch):
    if request.param == "hard link":
        os.link("out.json", "twin.json")
    elif request.param == "read-only folder":
        denying_new_files(monkeypatch)
    elif request.param == "mounted":
        monkeypatch.setattr(Path, "replace", raising(OSError(errno.EBUSY, "Device or resource busy")))


@pytest.mark.parametrize("repeats", [1, 10_000])
def test_a_file_is_replaced_under_all_its_names_and_keeps_its_mode(old_file, repeats):
    Path("out.json").write_text(OLD * repeats)
    Path("out.json").chmod(0o640)
    names = set(files())
    assert main([*COLUMN, "-o", "out.json"]) == 0
    assert set(files()) == names
    assert all(verdict_in(name) == "pass" for name in names - {"in.csv"})
    assert stat.S_IMODE(Path("out.json").stat().st_mode) == 0o640


@pytest.mark.slow
@pytest.mark.parametrize("repeats", [1, 10_000])
@pytest.mark.parametrize(("error", "status"), [(OSError(errno.ENOSPC, "No space"), 2), (KeyboardInterrupt(), 130)])
def test_a_late_failure_leaves_the_old_file(old_file, monkeypatch, capsys, repeats, error, status):
    Path("out.json").write_text(OLD * repeats)
    before = files()
    monkeypatch.setattr(os, "fsync", raising(error))
    assert main([*COLUMN, "-o", "out.json"]) == status
    assert files() == before
    assert is_one_line(capsys.readouterr().err)


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        [*COLUMN, "-o", "out.json"],
        [*COLUMN, "-o", "new.html"],
        [*COLUMN, "-o", "twin.txt"],
        ["batch", "in.csv", "-o", "new.xlsx"],
    ],
)
def test_a_disk_that_fills_halfway_leaves_everything_as_it_was(words):
    Path("long.txt").write_text(OLD * 1000)
    os.link("long.txt", "twin.txt")
    before = files()
    done = kolom(words, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)))
    assert (done.returncode, files()) == (2, before)
    assert is_one_line(done.stderr)


def test_a_new_file_follows_the_umask():
    assert kolom([*COLUMN, "-o", "new.json"], 'umask 027; exec "$@"').returncode == 0
    assert stat.S_IMODE(Path("new.json").stat().st_mode) == 0o640


def test_a_write_protected_file_is_not_replaced(monkeypatch):
    Path("out.json").chmod(0o444)
    if os.geteuid() == 0:
        monkeypatch.setattr(os, "open", raising(PermissionError(errno.EACCES, "Permission denied")))
    assert main([*COLUMN, "-o", "out.json"]) == 2
    assert Path("out.json").read_text() == OLD


@pytest.mark.parametrize("target", ["out.json", "absent.json"])
def test_a_symbolic_link_stays_a_link(target):
    Path("link.json").symlink_to(target)
    assert main([*COLUMN, "-o", "link.json"]) == 0
    assert (Path("link.json").is_symlink(), verdict_in(target)) == (True, "pass")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["loop.json", "folder.json", "absent/a.json", "in.csv/a.json", "a" * 300 + ".json"])
def test_a_place_that_takes_no_file_is_refused(capsys, name):
    Path("loop.json").symlink_to("loop.json")
    Path("folder.json").mkdir()
    assert main(["batch", "in.csv", "-o", name]) == 2
    assert is_one_line(capsys.readouterr().err)


def test_a_named_pipe_is_written_to_and_stays_a_pipe():
    os.mkfifo("pipe.json")
    reader = os.open("pipe.json", os.O_RDONLY | os.O_NONBLOCK)
    assert main(["batch", "in.csv", "-o", "pipe.json"]) == 0
    with os.fdopen(reader) as pipe:
        assert json.load(pipe)["verdict"] == "pass"
    assert Path("pipe.json").is_fifo()


def test_a_device_is_written_to(monkeypatch):
    # Were this broken, the superuser's test run would replace the device.
    monkeypatch.setattr(Path, "replace", raising(AssertionError()))
    assert main([*COLUMN, "--json", "-o", os.devnull]) == 0


def test_standard_output_by_name_is_appended_to():
    assert kolom([*COLUMN, "--json", "-o", "/dev/stdout"], 'exec "$@" >> out.json').returncode == 0
    old, new = Path("out.json").read_text().split("\n", 1)
    assert (f"{old}\n", json.loads(new)["verdict"]) == (OLD, "pass")


@pytest.mark.slow
@pytest.mark.parametrize("template", [[], ["--template"]])
@pytest.mark.parametrize("output", ["in.csv", "./in.csv", "hard.csv", "soft.csv"])
def test_the_input_is_not_overwritten_under_any_name(capsys, output, template):
    os.link("in.csv", "hard.csv")
    Path("soft.csv").symlink_to("in.csv")
    assert main(["batch", "in.csv", "-o", output, *template]) == 2
    assert Path(output).read_text() == SCHEDULE
    assert "being checked" in capsys.readouterr().err


@pytest.mark.slow
@pytest.mark.parametrize(
    "line",
    ['"$@" - -o in.csv < in.csv', 'cat in.csv | "$@" - -o in.csv', '"$@" in.csv --csv >> in.csv'],
)
def test_the_input_is_not_overwritten_through_a_standard_stream(line):
    done = kolom(["batch"], line)
    assert (done.returncode, Path("in.csv").read_text()) == (2, SCHEDULE)
    assert "being checked" in done.stderr


def test_another_file_is_replaced_whichever_way_the_input_comes():
    Path("copy.csv").write_text(SCHEDULE)
    assert main(["batch", "in.csv", "-o", "copy.csv"]) == 0
    assert kolom(["batch"], 'cat in.csv | "$@" - -o out.json').returncode == 0
    assert verdict_in("out.json") == "pass"


def test_a_template_replaces_only_an_empty_file_or_another_template():
    Path("new.csv").touch()
    for lang in ("en", "id", "id"):
        assert main(["batch", "--template", "-o", "new.csv", "--lang", lang]) == 0
    assert main(["batch", "--template", "-o", "in.csv"]) == 2
    assert Path("in.csv").read_text() == SCHEDULE


@pytest.mark.slow
@pytest.mark.parametrize("name", ["a.csv", "a.CSV", "a.txt", "a.xlsx", "a.html", "a.md", "a.svg"])
def test_a_flag_that_contradicts_the_suffix_is_refused(capsys, name):
    assert main(["batch", "in.csv", "--json", "-o", name]) == 2
    assert "--json contradicts" in capsys.readouterr().err
    assert not Path(name).exists()


@pytest.mark.parametrize("name", ["a.json", "a.JSON", "a.out", "a", "a.csv.bak"])
def test_a_flag_decides_where_the_suffix_agrees_or_names_no_format(name):
    assert main([*COLUMN, "--json", "-o", name]) == 0
    assert verdict_in(name) == "pass"


@pytest.mark.slow
@pytest.mark.parametrize("words", [COLUMN, ["batch", "in.csv", "--json"], ["--version"]])
@pytest.mark.parametrize("redirection", ["> /dev/full", ">&-"])
def test_a_full_or_closed_standard_output_is_one_line_and_status_2(words, redirection):
    if "full" in redirection and not Path("/dev/full").exists():
        pytest.skip("This system has no /dev/full.")
    done = kolom(words, f'exec "$@" {redirection}')
    assert (done.returncode, is_one_line(done.stderr)) == (2, True)


def test_a_pipe_that_nobody_reads_is_one_line_and_status_2():
    reader, writer = os.pipe()
    os.close(reader)
    done = kolom([*COLUMN, "--lang", "id"], stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (2, "kolom: Keluaran standar: Ditutup oleh pembacanya.\n")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("words", "redirection", "status"),
    [
        ([*COLUMN, "K=abc"], "2>&-", 2),
        ([*COLUMN, "K=abc"], "2< in.csv", 2),
        (COLUMN, ">&- 2>&-", 2),
        (["batch", "-"], "<&-", 2),
        ([*COLUMN, "-o", "out.json"], "<&- >&- 2>&-", 0),
    ],
)
def test_the_status_holds_with_other_streams_closed(words, redirection, status):
    done = kolom(words, f'exec "$@" {redirection}')
    assert (done.returncode, done.stdout) == (status, "")


def started(*words):
    pipes = dict.fromkeys(("stdout", "stderr"), subprocess.PIPE)
    # A test run in the background hands down an ignored SIGINT.
    restore = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    return subprocess.Popen([*COMMAND, *words], env=ENVIRONMENT, preexec_fn=restore, **pipes)


def test_ctrl_c_while_the_input_is_awaited():
    os.mkfifo("slow.csv")
    with started("batch", "slow.csv", "-o", "out.json", "--lang", "id") as process:
        with Path("slow.csv").open("w"):
            process.send_signal(signal.SIGINT)
        assert (process.stderr.read(), process.wait()) == (b"kolom: Dihentikan.\n", 130)
    assert Path("out.json").read_text() == OLD


@pytest.mark.slow
def test_ctrl_c_while_the_output_is_held_up():
    Path("in.csv").write_text(SCHEDULE + "".join(f"C{n},WF 300x300,BJ 37,4 m,500 kN\n" for n in range(1000)))
    with started("batch", "in.csv", "lightest=no", "--json") as process:
        process.stdout.read(1)
        process.send_signal(signal.SIGINT)
        assert (process.stderr.read(), process.wait()) == (b"kolom: Interrupted.\n", 130)


@pytest.mark.parametrize("module", ["calc.core.text", "calc.calculators", "argparse", "calc.codes.registry"])
def test_ctrl_c_while_the_package_loads(module):
    Path("sitecustomize.py").write_text(
        "import sys\n"
        "class Finder:\n"
        "    def find_spec(self, name, *_):\n"
        f"        if name == {module!r}:\n"
        "            sys.meta_path.remove(self)\n"
        "            raise KeyboardInterrupt\n"
        "sys.meta_path.insert(0, Finder())\n"
    )
    done = kolom(COLUMN, env={**ENVIRONMENT, "PYTHONPATH": f"{Path.cwd()}{os.pathsep}{ROOT}"})
    assert (done.returncode, done.stderr) == (130, "kolom: Interrupted.\n")


def test_a_fault_in_the_program_is_not_taken_for_a_failing_member(monkeypatch, capsys):
    monkeypatch.setattr(json, "dumps", raising(MemoryError()))
    assert main([*COLUMN, "-o", "out.json"]) == 3
    assert is_one_line(capsys.readouterr().err)
    assert Path("out.json").read_text() == OLD


def test_ctrl_c_inside_another_error_is_still_ctrl_c(monkeypatch):
    wrapped = RuntimeError()
    wrapped.__context__ = KeyboardInterrupt()
    monkeypatch.setattr(json, "dumps", raising(wrapped))
    assert main([*COLUMN, "--json"]) == 130
