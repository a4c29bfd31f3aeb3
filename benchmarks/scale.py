"""Measure issuing and grading on a class, and on a class ten times its size. No PDFs are made.

    python -m benchmarks.scale [STUDENTS]...

Each command runs as a user would run it, in a process of its own. For one core, put `taskset -c 0` first.
"""

import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.host import stolen_from_now

EXAM_FILE = Path(__file__).resolve().with_name("six-problems.yaml")
EXAM = "six-problems"
GRADINGS = 5  # of the first class; growth is measured from their median
WRONG = 0.2  # the chance of a fresh mistake in each box; later boxes carry it on


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float
    stolen: float


def megabytes_of(pid):
    """What a process and its workers hold now, counting shared memory once. Nothing, except on Linux."""
    try:
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        own = re.search(r"Pss: +(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text())
    except OSError:
        return 0
    return (int(own[1]) * 1024 / 1e6 if own else 0) + sum(map(megabytes_of, children))


def qbank(folder, *arguments):
    command = [
        sys.executable,
        "-c",
        "from qbank.cli import main; main()",
        "--db",
        "qbank.db",
        *map(str, arguments),
    ]
    started, before, stolen, peak = time.perf_counter(), os.times(), stolen_from_now(), 0
    with (folder / "log.txt").open("w") as log:
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
        while process.returncode is None:
            peak = max(peak, megabytes_of(process.pid))
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.5)
    if process.returncode:
        sys.exit((folder / "log.txt").read_text())
    after = os.times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return Cost(time.perf_counter() - started, used, peak, stolen())


def write_responses(folder, exam=EXAM):
    """Simulate the class. Returns the number of answers."""
    from qbank.exams.simulation import simulate_script
    from qbank.exports.text_formats import csv_lines
    from qbank.workflows.export import viewing

    chance, answers = Random(1), 0

    def rows(view):
        nonlocal answers
        for paper in view.papers():
            typed = simulate_script(view.exam, paper, chance, WRONG)
            answers += len(typed)
            yield paper.student, *(typed.get(box, "") for box in view.labels)

    with (
        viewing(exam, folder / "qbank.db", None) as view,
        (folder / "responses.csv").open("w", encoding="utf-8", newline="") as sheet,
    ):
        sheet.writelines(csv_lines(("student", *view.labels), rows(view)))
    return answers


def measure(students, gradings):
    """The cost of generating, the cost of each grading, and the number of boxes graded."""
    with TemporaryDirectory(prefix="qbank-scale-") as scratch:
        folder, costs = Path(scratch), []
        generating = qbank(folder, "generate", EXAM_FILE, "--variants", students, "--seed", 1, "--no-pdf")
        boxes = write_responses(folder)
        issued = (folder / "qbank.db").rename(folder / "issued.db")
        for _ in range(gradings):
            shutil.copy(issued, folder / "qbank.db")
            costs.append(qbank(folder, "grade", EXAM, "responses.csv"))
        return generating, costs, boxes


def main(sizes=(10_000, 100_000)):
    print("Command   Students  Seconds   CPU s  Peak MB  Stolen  Growth  Rate")
    before = {}
    for students in sizes:
        generating, gradings, boxes = measure(students, 1 if before else GRADINGS)
        for command, costs, count, things in (
            ("generate", [generating], students, "papers"),
            ("grade", gradings, boxes, "boxes"),
        ):
            for cost in costs:
                growth = f"×{cost.seconds / before[command]:.1f}" if command in before else ""
                figures = (
                    f"{cost.seconds:>9.1f}{cost.cpu_seconds:>8.1f}{cost.megabytes:>9.0f}{cost.stolen:>8.0%}"
                )
                rate = f"{count / cost.seconds:,.0f} {things}/s"
                print(f"{command:<9}{students:>9,}{figures}{growth:>8}  {rate}", flush=True)
            before[command] = median(cost.seconds for cost in costs)


if __name__ == "__main__":
    main(*([list(map(int, sys.argv[1:]))] if sys.argv[1:] else []))
