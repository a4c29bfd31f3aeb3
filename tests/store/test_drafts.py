"""Long work holds no lock, and loses nothing that was changed meanwhile."""

import pytest

import qbank
from qbank.render.printer import Printer
from qbank.store.database import Database
from qbank.store.drafts import Draft
from tests.stores import exported, sqlite_only


@pytest.fixture
def meanwhile(monkeypatch):
    """Do something once, after a workflow has done its work and before it stores it."""

    def do(action):
        storing = Draft.storing

        def interrupted(draft):
            monkeypatch.setattr(Draft, "storing", storing)
            action()
            return storing(draft)

        monkeypatch.setattr(Draft, "storing", interrupted)

    return do


def answer(student, box):
    return next(each for each in exported("marks")["scripts"] if each["student"] == student)["boxes"][box]


def test_an_answer_that_changes_during_a_regrade_is_kept_and_marked_by_the_corrected_key(issued, meanwhile):
    keys = issued.keys()
    issued.grade({student: {"Q2.1": key["Q2.1"]} for student, key in keys.items()})
    issued.edit("lever", "F * l", "3 * F * l")
    tripled = f"{3 * keys['002']['Q2.1']:.5g}"
    meanwhile(lambda: issued.grade({"002": {"Q2.1": tripled}}))
    done = qbank.regrade("quiz", apply=True)
    assert {key: answer("002", "Q2.1")[key] for key in ("answer", "marks")} == {"answer": tripled, "marks": 2}
    assert answer("001", "Q2.1")["marks"] == 0
    assert {(each.student, each.before, each.after) for each in done.changes} == {
        ("001", 2, 0),
        ("002", 0, 2),
        ("003", 2, 0),
    }


def test_a_grading_adds_to_what_was_entered_meanwhile_and_its_undoing_leaves_that(issued, meanwhile):
    meanwhile(lambda: issued.grade({"001": {"Q1.1": "5", "Q1.2": "6"}}, "other.csv"))
    done = issued.grade({"001": {"Q1.1": "7"}, "002": {"Q1.1": "8"}})
    assert [answer("001", box)["answer"] for box in ("Q1.1", "Q1.2")] == ["7", "6"]
    assert sum(each.replaced for each in done.changes) == 1
    meanwhile(lambda: qbank.mark("quiz", "002", "Q2.2", 2, reason="A good sketch."))
    qbank.undo("quiz")
    assert [answer("001", box)["answer"] for box in ("Q1.1", "Q1.2")] == ["5", "6"]
    assert (answer("002", "Q1.1")["answer"], answer("002", "Q2.2")["marks"]) == ("", 2)


def test_a_grading_that_a_regrade_overtakes_starts_again(issued, meanwhile):
    tripled = 3 * issued.keys()["001"]["Q2.1"]
    issued.edit("lever", "F * l", "3 * F * l")
    meanwhile(lambda: qbank.regrade("quiz", apply=True))
    issued.grade({"001": {"Q2.1": tripled}})
    assert answer("001", "Q2.1")["marks"] == 2


@sqlite_only
def test_a_late_student_who_is_added_during_a_regrade_gets_the_corrected_key(issued, meanwhile):
    issued.edit("lever", "F * l", "3 * F * l")
    old = {}
    meanwhile(lambda: (issued.generate(roster=None, variants=1), old.update(issued.keys())))
    qbank.regrade("quiz", apply=True)
    assert issued.keys()["V001"]["Q2.1"] == pytest.approx(3 * old["V001"]["Q2.1"])


def test_no_preview_takes_the_write_lock(issued, monkeypatch):
    issued.grade(issued.keys())
    sheet = issued.sheet({"001": {"Q1.1": "7"}})
    issued.edit("lever", "F * l", "3 * F * l")
    monkeypatch.delattr(Database, "writing")
    assert qbank.grade("quiz", sheet, dry_run=True).changes
    assert qbank.regrade("quiz").changes
    assert qbank.undo("quiz", apply=False).scripts == 3
    assert qbank.student("quiz", "001").has_sat


def test_an_undo_keeps_the_history_of_each_answer_once_though_a_script_changes_meanwhile(issued, meanwhile):
    issued.grade({"001": {"Q1.1": "5", "Q1.2": "6"}, "002": {"Q1.1": "8"}})
    meanwhile(lambda: qbank.mark("quiz", "002", "Q2.2", 2, reason="A good sketch."))
    qbank.undo("quiz")
    replaced = [
        (id, each.box) for id in ("001", "002") for each in qbank.history("quiz", id) if "“" in each.what
    ]
    assert replaced == [("001", "Q1.1"), ("001", "Q1.2"), ("002", "Q1.1")]


def test_a_preview_of_a_regrade_sets_no_key_and_shows_what_the_regrade_then_does(issued, monkeypatch):
    issued.grade(issued.keys())
    issued.edit("lever", "F * l", "3 * F * l")
    with monkeypatch.context() as patch:
        patch.delattr(Printer, "key")
        shown = qbank.regrade("quiz").changes
    assert len(shown) == 3
    assert qbank.regrade("quiz", apply=True).changes == shown
