import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import qbank
from qbank import QbankError
from qbank.errors import at
from qbank.workflows.common import cores as sharing
from qbank.workflows.common.cores import shared_out
from tests.stores import exported, sqlite_only

pytestmark = pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")

_UNGUARDED = """
import qbank, qbank.workflows.common.cores as cores
cores._may_fork, cores.usable_cores, cores._WORTH_A_PROCESS = lambda: False, lambda: 2, 0.001
print("started")
print(qbank.generate("quiz", variants=8, seed=1, pdf=False).papers)
"""


@pytest.fixture(params=["forked", "fresh"])
def workers(request, monkeypatch):
    if request.param == "forked" and sys.platform != "linux":
        pytest.skip("workers are forked on Linux only")
    monkeypatch.setattr(sharing, "_may_fork", lambda: request.param == "forked")


def square(n):
    print("What a worker prints does not spoil its answers.")
    return n * n, os.getpid()


def refuse(job):
    with at("steps"):
        raise QbankError("no valid numbers")


def test_results_come_in_order_from_other_processes(workers):
    results = list(shared_out(square, ((str(n), n) for n in range(9)), 2))
    assert [(context, square) for context, (square, _) in results] == [(str(n), n * n) for n in range(9)]
    assert os.getpid() not in {pid for _, (_, pid) in results}


def test_a_workers_refusal_reaches_the_user(workers):
    with pytest.raises(QbankError, match="no valid numbers"):
        list(shared_out(refuse, [(None, 1)], 2))


def test_a_worker_that_dies_is_an_error_and_no_hang(workers):
    with pytest.raises(QbankError, match="the system stopped part of the work"):
        list(shared_out(os._exit, [(None, 1)], 2))


def test_a_servers_thread_has_workers_too():
    results = []
    thread = threading.Thread(target=lambda: results.extend(shared_out(abs, [("a", -1), ("b", -2)], 2)))
    thread.start()
    thread.join()
    assert results == [("a", 1), ("b", 2)]


def test_the_work_is_still_done_where_no_python_can_be_started(monkeypatch, tmp_path):
    monkeypatch.setattr(sharing, "_may_fork", lambda: False)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "missing"))
    assert list(shared_out(square, [("a", 3)], 2)) == [("a", (9, os.getpid()))]


@sqlite_only
def test_a_script_without_a_main_guard_runs_once(course):
    Path("issue.py").write_text(_UNGUARDED)
    done = subprocess.run([sys.executable, "issue.py"], capture_output=True, text=True, timeout=120)
    assert (done.stdout.split(), done.stderr) == (["started", "8"], "")


@sqlite_only
def test_a_large_class_gets_the_same_papers_and_marks_on_one_core_as_on_two(course, monkeypatch, workers):
    monkeypatch.setattr(sharing, "_WORTH_A_PROCESS", 0.1)
    outcomes = []
    for cores, db in ((1, "one-core.db"), (2, course.db)):
        monkeypatch.setattr(sharing, "usable_cores", lambda cores=cores: cores)
        monkeypatch.setenv("QBANK_DB", db)
        course.generate(roster=None, variants=520, out=str(cores))
        keys = course.keys()
        answers = {
            id: {box: key[box] for box in ("Q1.1", "Q1.2", "Q1.3", "Q2.1")} for id, key in keys.items()
        }
        copies = {f"V51{n}": answers[f"V00{n}"] for n in range(1, 10)}
        totals = course.grade(answers | copies | {"V020": {"Q1.1": "absent"}}).totals
        assert [total.marks for total in totals].count(7) == 510
        held = {each.student for each in qbank.review("quiz") if each.box == "Q1.1"}
        assert set() < held <= copies.keys()
        outcomes.append(
            (exported("marks"), {f.name: f.read_text() for f in Path(str(cores), "keys").iterdir()})
        )
    assert outcomes[0] == outcomes[1]


@sqlite_only
def test_a_regrade_corrects_every_key_of_a_large_class_on_two_cores(course, monkeypatch, workers):
    monkeypatch.setattr(sharing, "_WORTH_A_PROCESS", 0.1)
    monkeypatch.setattr(sharing, "usable_cores", lambda: 2)
    course.generate(roster=None, variants=520, out="before")
    before = course.keys()
    course.edit("lever", "F * l", "3 * F * l")
    qbank.regrade("quiz", apply=True)
    tripled = {id: 3 * key["Q2.1"] for id, key in before.items()}
    assert {id: key["Q2.1"] for id, key in course.keys().items()} == pytest.approx(tripled)
    course.generate(roster=None, out="after")
    for id in ("V001", "V520"):
        assert rf"\qbResult{{{tripled[id]:.4g}" in Path("after", "keys", f"{id}.tex").read_text()
