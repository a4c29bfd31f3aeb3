"""Kill commands at random moments, run them out of disk, and run them beside the server. Nothing may be lost.

    python -m benchmarks.faults [--kills 200] [--full-disks 40] [--students 60] [--seed 1] [--no-pdf]

After each fault the store must be sound, and as it was before the command or as it is after; every file in
sight must be whole; and the same command, run again, must finish the job. It needs a POSIX system.

Two commands may be left between the two states: a scan keeps each page as it is read, and `generate`, once
all its papers are stored, records where the boxes fell as it prints them.
"""

import argparse
import os
import shutil
import signal
import sys
import tempfile
import time
from collections import Counter
from contextlib import chdir
from pathlib import Path
from random import Random

import qbank
from benchmarks.crowd import crowd, write_responses
from benchmarks.forks import finish, run, start
from benchmarks.piles import can_make_piles, write_pile
from benchmarks.states import in_sight, outcome, stored
from qbank import cli
from qbank.resources import MIGRATIONS
from qbank.store.migrations import open_database

RELEASED = Path(__file__).resolve().parents[1] / "tests/store/releases/0.1.0"
NEXT_FORMAT = """
from alembic import op
from sqlalchemy import Column, Text
revision, down_revision = "9999", "{last}"
def upgrade():
    for table in ("papers", "printings", "scripts"):
        with op.batch_alter_table(table, recreate="always") as reshaped:
            reshaped.add_column(Column("room", Text))
"""


@cli.main.command(hidden=True)
def migrate():
    """Stands for the first command that a later release runs."""
    open_database("qbank.db", migrations=Path("next").resolve()).close()


@cli.main.command(hidden=True)
def pile():
    """A command, since OpenCV hangs in the fork of a process that has used it."""
    write_pile(Path("pile.pdf"), "demo", Path("demo"), None)


def prepare(students):
    """The folder `marked`, with a graded exam and what the commands under test need."""
    Path("empty").mkdir()
    Path("marked").mkdir()
    with chdir("marked"):
        qbank.generate("demo", variants=students, seed=1, pdf=False)
        shutil.rmtree("demo")
        write_responses("first.csv", 1)
        write_responses("second.csv", 2)
        qbank.grade("demo", "first.csv")
        qbank.mark("demo", "V001", "Q1.1", 1, reason="Half of it is there.")
        qbank.regrade("demo")
        last = max(file.name[:4] for file in MIGRATIONS.glob("versions/*.py"))
        shutil.copytree(MIGRATIONS, "next")
        Path("next/versions/9999_next.py").write_text(NEXT_FORMAT.format(last=last))


def prepare_scan():
    """The folder `printed`, with a pile to scan; and `scanned`, where that has been done."""
    Path("printed").mkdir()
    with chdir("printed"):
        qbank.generate("demo", variants=2, seed=1)
        run("pile")
        shutil.rmtree("demo")
    with chdir(shutil.copytree("printed", "scanned")):
        run("scan demo pile.pdf")


def afresh(folder):
    shutil.rmtree("trial", ignore_errors=True)
    return chdir(shutil.copytree(folder, "trial"))


def trials(folder, line, kills, full_disks, chance):
    """How often the store was left as it was before, and as it is after, for each kind of fault."""
    with afresh(folder):
        before, started = stored(), time.perf_counter()
        run(line)
        seconds, after, files = time.perf_counter() - started, stored(), in_sight()
        wanted = outcome(is_scan := line.startswith("scan"))
        largest = max(file.stat().st_size for file in Path().rglob("*") if file.is_file())
    assert before != after
    counts = Counter()
    while (killing := counts["killed"] < kills) or counts["full"] < full_disks:
        with afresh(folder):
            pid, reader = start(line, file_bytes=None if killing else chance.randrange(largest))
            if killing:
                time.sleep(chance.uniform(0, seconds))
                os.kill(pid, signal.SIGKILL)
            status, said = finish(pid, reader)
            if killing and status == 0:
                seconds *= 0.9  # too late: this one does not count
                continue
            assert killing or status == 0 or (status == 1 and "Error: " in said), said
            assert "Traceback" not in said, said
            left = stored()
            state = "after" if left == after else "before" if left == before else "between"
            is_printing = left | {"printed_pages": None} == after | {"printed_pages": None}
            assert state != "between" or is_scan or is_printing, f"{line}: the store is half changed"
            assert in_sight().items() <= files.items(), f"{line}: a file is half written"
            assert all(stored(backup) == before for backup in Path().glob("qbank-format-*.db"))
            if state != "after" or not line.startswith("undo"):  # which would go on to the upload before
                run(line)
            assert (outcome(is_scan), in_sight()) == (wanted, files), f"{line}: a second run did not finish"
            counts.update(["killed" if killing else "full", state])
    return counts


def main(arguments=()):
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    for flag, default in (("--kills", 200), ("--full-disks", 40), ("--students", 60), ("--seed", 1)):
        parser.add_argument(flag, type=int, default=default)
    parser.add_argument("--no-pdf", action="store_true")
    options = parser.parse_args(arguments)
    commands = {
        "generate": ("empty", f"generate demo --variants {options.students} --seed 1 --no-pdf"),
        "grade": ("marked", "grade demo second.csv"),
        "regrade": ("marked", "regrade demo --drop Q5 --yes"),
        "undo": ("marked", "undo demo --yes"),
        "upgrade 0.1.0": (RELEASED, "exams"),
        "next upgrade": ("marked", "migrate"),
    } | ({} if options.no_pdf else {"generate PDFs": ("empty", "generate demo --variants 4 --seed 1")})
    if not options.no_pdf and can_make_piles():
        commands |= {"scan": ("printed", "scan demo pile.pdf"), "undo a scan": ("scanned", "undo demo --yes")}
    os.environ.pop("QBANK_DB", None)
    shares = [-(-total // len(commands)) for total in (options.kills, options.full_disks)]
    with tempfile.TemporaryDirectory(prefix="qbank-faults-") as scratch, chdir(scratch):
        tempfile.tempdir = scratch  # a killed command cannot tidy up
        try:
            prepare(options.students)
            if "scan" in commands:
                prepare_scan()
            print("Command        Killed  Disk full  Store as before  as after  between", flush=True)
            for name, (folder, line) in commands.items():
                n = trials(folder, line, *shares, Random(f"{options.seed} {name}"))
                print(
                    f"{name:<14}{n['killed']:>7}{n['full']:>11}{n['before']:>17}{n['after']:>10}{n['between']:>9}",
                    flush=True,
                )
            with afresh("empty"):
                print(f"Six commands and the server at once kept all {crowd()} answers. Nothing was lost.")
        finally:
            tempfile.tempdir = None


if __name__ == "__main__":
    main(sys.argv[1:])
