"""A class types into a real `qbank serve` on loopback, while an examiner watches. Then the server is killed.

Each student keeps a connection and saves one box every five seconds. A save is timed from when it was due,
so a slow reply cannot hide the wait of the next. Exits with 1 if a save is lost or refused, or is too slow.

Unless `--alone` is given, two more examiners run commands on the same store, without a pause. One regrades
by turns the exam that is being sat and an earlier one of 2,000 students. The other scans and undoes a pile.
"""

import argparse
import csv
import io
import json
import os
import re
import subprocess
import sys
import threading
import time
from collections import Counter
from contextlib import suppress
from functools import partial
from http.client import HTTPConnection, HTTPException
from itertools import cycle
from pathlib import Path
from statistics import quantiles
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

import qbank
from benchmarks import scale
from benchmarks.host import stolen_from_now
from benchmarks.piles import can_make_piles, write_pile
from benchmarks.typists import Student, ask, load_pages, type_answers

EXAM, PASSWORD, TARGET = "internal-test", "benchmark password", 0.3
QBANK = [sys.executable, "-m", "qbank"]


def exported(what, format, db):
    qbank.export(what, EXAM, format=format, out=(out := io.BytesIO()), db=db)
    return out.getvalue().decode()


def issue(folder, count):
    db = folder / "qbank.db"
    qbank.generate(EXAM, variants=count, seed=1, out=folder, pdf=False, db=db)
    boxes = {
        each["student"]: list(each["boxes"]) for each in json.loads(exported("key", "json", db))["papers"]
    }
    links = csv.DictReader(io.StringIO(exported("links", "csv", db)))
    return db, [Student(row["student"], row["code"].replace("-", ""), boxes[row["student"]]) for row in links]


def other_work(folder, db):
    """The commands that each of the other examiners runs, round and round."""
    qbank.generate(scale.EXAM_FILE, variants=2000, seed=1, out=folder / "earlier", pdf=False, db=db)
    scale.write_responses(folder)
    qbank.grade(scale.EXAM, folder / "responses.csv", db=db)
    yield [f"regrade {exam} --{how} Q1 --yes" for how in ("drop", "restore") for exam in (scale.EXAM, EXAM)]
    if can_make_piles():
        qbank.generate("demo", variants=8, seed=1, out=folder / "demo", db=db)
        print(f"The pile has {write_pile(folder / 'pile.pdf', 'demo', folder / 'demo', db)} pages")
        yield ["scan demo pile.pdf", "undo demo --yes"]
    else:
        print("Nothing is scanned, since that needs TeX and the scans extra")


def as_command(db, line):
    done = subprocess.run([*QBANK, "--db", db, *line.split()], cwd=db.parent, capture_output=True, text=True)
    print(done.stderr * bool(done.returncode), end="")
    return not done.returncode


def at_desk(port, cookie, token, line):
    """A regrade, which the server then runs in one of its own threads."""
    _, exam, how, question, _ = line.split()
    form = urlencode({"token": token, how.strip("-"): question, "confirmed": ""})
    desk = HTTPConnection("127.0.0.1", port)
    return ask(desk, "POST", f"/desk/exams/{exam}/corrections", form, Cookie=cookie)[0].status == 303


def repeat(lines, run, killed, counts):
    for line in cycle(lines):
        try:
            counts[" ".join(line.split()[:2]) if run(line) else "failed"] += 1
        except (OSError, HTTPException):
            counts["failed"] += not killed.is_set()
        if killed.is_set():
            return


def serve(db):
    command = [*QBANK, "--db", db, "serve", "--port", "0"]
    environment = {**os.environ, "QBANK_PASSWORD": PASSWORD}
    server = subprocess.Popen(command, cwd=db.parent, env=environment, stderr=subprocess.PIPE, text=True)
    port = next(found[1] for line in server.stderr if (found := re.search(r"127\.0\.0\.1:(\d+)", line)))
    return server, int(port)


def open_exam(port):
    """Returns the examiner's cookie, and the token for their forms."""
    desk, form = HTTPConnection("127.0.0.1", port), {"name": "Benchmark", "password": PASSWORD}
    cookie = ask(desk, "POST", "/desk/sign-in", urlencode(form))[0].headers["Set-Cookie"].partition(";")[0]
    token = re.search(r'name="token" value="(.*?)"', ask(desk, "GET", "/desk/", Cookie=cookie)[1])[1]
    form = {"token": token, "was": "issued", "state": "open"}
    assert ask(desk, "POST", f"/desk/exams/{EXAM}/state", urlencode(form), Cookie=cookie)[0].status == 303
    return cookie, token


def watch(port, cookie, killed):
    """The Class page refreshes itself every 15 seconds."""
    with suppress(OSError, HTTPException):
        while not killed.wait(15):
            ask(HTTPConnection("127.0.0.1", port), "GET", f"/desk/exams/{EXAM}", Cookie=cookie)


def count_lost(students, db):
    scripts = {
        each["student"]: each["boxes"] for each in json.loads(exported("marks", "json", db))["scripts"]
    }
    return sum(
        scripts.get(student.id, {}).get(box, {}).get("answer", "") not in (text, student.unanswered.get(box))
        for student in students
        for box, text in student.confirmed.items()
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--alone", action="store_true")
    parser.add_argument("--at-desk", action="store_true", help="regrade through the web pages")
    options, killed, counts = parser.parse_args(), threading.Event(), Counter()
    with TemporaryDirectory(prefix="qbank-") as folder:
        db, students = issue(Path(folder), options.students)
        others = [] if options.alone else list(other_work(Path(folder), db))
        server, port = serve(db)
        try:
            cookie, token = open_exam(port)
            opening, start = load_pages(students, port), time.monotonic() + 1
            threads = [threading.Thread(target=type_answers, args=(s, port, start, killed)) for s in students]
            threads.append(threading.Thread(target=watch, args=(port, cookie, killed)))
            command = partial(as_command, db)
            runners = partial(at_desk, port, cookie, token) if options.at_desk else command, command
            for lines, run in zip(others, runners, strict=False):
                threads.append(threading.Thread(target=repeat, args=(lines, run, killed, counts)))
            for thread in threads:
                thread.start()
            stolen = stolen_from_now()
            time.sleep(1 + options.seconds)
            print(f"The host took {stolen():.0%} of the processors' time for other machines")
        finally:
            killed.set()
            server.kill()
            server.communicate()
        for thread in threads:
            thread.join()
        lost = count_lost(students, db)
    waits, faults = [wait for each in students for wait in each.waits], sum(each.faults for each in students)
    cuts = quantiles(waits, n=100)
    print(f"{len(students)} students opened their papers at once in {opening:.1f} s")
    print("Beside them:", ", ".join(f"{name} × {count}" for name, count in (+counts).items()) or "nothing")
    print(f"{len(waits)} saves acknowledged in {options.seconds} s; {faults} refused or failed")
    print(f"median {cuts[49]:.3f} s, 95th percentile {cuts[94]:.3f} s, slowest {max(waits):.3f} s")
    print(f"after the kill: {lost} of {sum(len(each.confirmed) for each in students)} confirmed boxes lost")
    return int(bool(lost or faults or counts["failed"] or cuts[94] >= TARGET))


if __name__ == "__main__":
    sys.exit(main())
