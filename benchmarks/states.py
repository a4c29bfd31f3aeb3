"""What the store and the files in the current folder hold, in a form that can be compared."""

import hashlib
import sqlite3
from collections import Counter
from contextlib import closing
from pathlib import Path

import pikepdf

CHANCY = {"created", "time", "changed", "stamp", "code"}  # columns that differ from run to run


def stored(path="qbank.db"):
    """A digest of each table that has rows."""
    if not Path(path).exists():
        return {}
    with closing(sqlite3.connect(path)) as store:
        assert store.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert not store.execute("PRAGMA foreign_key_check").fetchall()
        tables = {}
        for (name,) in store.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall():
            columns = [row[1] for row in store.execute(f"PRAGMA table_info({name})") if row[1] not in CHANCY]
            if rows := store.execute(f"SELECT {', '.join(columns)} FROM {name} ORDER BY rowid").fetchall():
                tables[name] = hashlib.sha256(repr(rows).encode()).hexdigest()
    return tables if "exams" in tables else {}


def outcome(is_scan):
    """A scan in two runs is two uploads, so its rows have other ids. What they hold must be the same."""
    if not is_scan:
        return stored()
    with closing(sqlite3.connect("qbank.db")) as store:
        queries = (
            "paper_id, answers, marks FROM scripts",
            "digest, paper_id, state, picture FROM scanned_pages",
            "box, readings, doubt, picture FROM crops",
        )
        return [Counter(store.execute(f"SELECT {query}")) for query in queries]


def in_sight():
    """What each file of the exam's folder holds. A hidden file is plainly unfinished."""

    def held(file):
        if file.suffix != ".pdf":
            return file.read_bytes()
        with pikepdf.open(file, attempt_recovery=False) as pdf:
            return len(pdf.pages)

    return {file: held(file) for file in Path("demo").rglob("[!.]*") if file.is_file()}
