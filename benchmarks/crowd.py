"""Six commands and the server at once, on a new store in the current folder."""

import json
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from random import Random

import qbank
from benchmarks.forks import finish, start
from benchmarks.states import stored
from qbank.exams.simulation import simulate_script
from qbank.exports.text_formats import csv_lines
from qbank.store.exams import get_exam, set_state
from qbank.workflows.common.open_store import opened
from qbank.workflows.export import viewing

QBANK = [sys.executable, "-m", "qbank"]


def write_responses(name, seed, students=slice(None)):
    chance = Random(seed)
    with viewing("demo", None, None) as view:
        scripts = [(each.student, simulate_script(view.exam, each, chance, 0.2)) for each in view.papers()]
    rows = ((student, *answer) for student, typed in scripts[students] for answer in typed.items())
    Path(name).write_text("".join(csv_lines(("student", "box", "answer"), rows)), "utf-8")
    return dict(scripts[students])


def hand_in(port, code, answers):
    with closing(HTTPConnection("127.0.0.1", port, timeout=120)) as server:
        for box, text in answers.items():
            body = json.dumps({"box": box, "text": text, "was": [""]})
            server.request("POST", f"/s/{code}/answers", body, {"Content-Type": "application/json"})
            reply = server.getresponse()
            said = reply.read()
            assert reply.status == 200, said
            time.sleep(0.1)


def crowd():
    """Students type into the server while commands run at once. Returns the number of answers kept."""
    qbank.generate("demo", variants=30, seed=1, pdf=False)
    typed = write_responses("unused.csv", 1, slice(10))
    expected = typed | write_responses("a.csv", 2, slice(10, 20)) | write_responses("b.csv", 3, slice(20, 30))
    with opened(None) as database, database.writing() as connection:
        set_state(get_exam(connection, "demo"), "open")
        codes = dict(connection.exec_driver_sql("SELECT student, code FROM papers").all())
    lines = ["grade demo a.csv", "grade demo b.csv", "regrade demo --drop Q1 --yes", "backup copy.db"]
    lines += ["generate demo --variants 40 --no-pdf"] * 2
    with subprocess.Popen([*QBANK, "serve", "--port", "0"], stderr=subprocess.PIPE, text=True) as server:
        try:
            port = next(int(found[1]) for line in server.stderr if (found := re.search(r"1:(\d+)/", line)))
            commands = [start(line) for line in lines]
            with ThreadPoolExecutor(len(typed)) as students:
                list(students.map(lambda id: hand_in(port, codes[id], typed[id]), typed))
            for line, (status, said) in zip(lines, (finish(*each) for each in commands), strict=True):
                assert status == 0, f"{line}: {said}"
        finally:
            server.kill()
    assert stored() and stored("copy.db")
    with viewing("demo", None, None) as view:
        assert {each.paper.student: each.answers for each in view.scripts() if each.machine} == expected
        assert (view.exam.dropped, len(list(view.papers()))) == (("Q1",), 40)
    assert not qbank.regrade("demo").changes
    return sum(map(len, expected.values()))
