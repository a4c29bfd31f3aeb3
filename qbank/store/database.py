"""A connection to the store. Writers take turns, and a reader sees one moment throughout."""

import re
import sqlite3
import time
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError

from qbank.errors import QbankError

_PATIENCE = 600  # seconds that a writer waits for its turn
_GLANCE = 0.25  # seconds of that wait between chances to press Ctrl+C
_NOT_A_PATH = re.compile(r"://|^postgres[\w+]*:|\bpassword=", re.IGNORECASE)
_UNREADABLE = (
    "cannot read the store's URL. Write postgresql://USER:PASSWORD@HOST/NAME, "
    "with %40 for any @ in the password."
)
_WRITERS_LOCK = 0x7162616E6B  # "qbank", as the key of a PostgreSQL advisory lock
_EXAM_LOCKS = 0x7162  # the first half of each exam's own key
READ_ONLY_REMEDY = (
    "You can still export from it. To change it, get permission to write to the file and its folder, "
    "or copy it with qbank backup and give the copy to --db."
)
_REMEDIES = {
    "permission denied for schema": (
        "This role may not make tables. Ask the database's owner to run: GRANT CREATE ON SCHEMA public TO "
        "your role."
    ),
    "permission denied for": (
        "This role lacks rights to qbank's tables. Put the role that owns them in --db, or ask the "
        "database's administrator to run: GRANT that role TO yours."
    ),
    "read-only transaction": "This server or role only reads. Give --db one that may write.",
    "full": "Free some disk space, and run the command again.",
    "i/o": "Check the disk and its free space, and run the command again.",
    "space": "Free some disk space, and run the command again.",
    "locked": "Another command is still writing to it. Try again when that has finished.",
    "readonly": READ_ONLY_REMEDY,
    "unable to open": "Check that its folder exists, and that you may write to it.",
    "not a database": "Check that --db names a qbank store.",
    "password": "Check the user and password in --db, or set PGPASSWORD.",
    "does not exist": "Check the names in --db. qbank makes its own tables, but not the database.",
    "malformed": "Go back to a copy made by qbank backup.",
}


class StoreFault(QbankError):
    """The store itself failed, so the same request may succeed later."""


def _url(location: str) -> URL:
    """No message repeats the location, which may hold a password."""
    if not _NOT_A_PATH.search(location):
        return URL.create("sqlite", database=str(Path(location).expanduser().absolute()))
    try:
        url = make_url(location)
    except (ArgumentError, ValueError):
        raise QbankError(_UNREADABLE) from None
    if "@" in f"{url.host}{url.database}" and url.get_backend_name() != "sqlite":
        raise QbankError(_UNREADABLE)
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise QbankError(
            f"cannot keep a store at this {url.drivername}:// URL. "
            "Give --db a file's path, or a postgresql:// URL."
        )
    return URL.create("sqlite", database=str(Path(url.database or "").absolute()))


def _prepare_sqlite(connection: sqlite3.Connection, _: Any) -> None:
    connection.isolation_level = None  # transactions are begun below, so that they cover migrations too
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA fullfsync = ON")  # on macOS, a plain fsync stops at the drive's own cache


def _engine(url: URL) -> Engine:
    if url.get_backend_name() == "sqlite":
        engine = create_engine(url, connect_args={"timeout": _PATIENCE}, max_overflow=-1)
        event.listen(engine, "connect", _prepare_sqlite)
        return engine
    try:
        settings = {"connect_timeout": 10, "client_encoding": "utf8"}
        return create_engine(url, pool_pre_ping=True, max_overflow=30, connect_args=settings)
    except ImportError:
        raise QbankError(
            "PostgreSQL needs an extra. In qbank's folder, run: pip install '.[postgresql]'"
        ) from None


def driver_of(connection: Connection) -> sqlite3.Connection:
    driver = connection.connection.driver_connection
    assert isinstance(driver, sqlite3.Connection)
    return driver


def in_turn(connection: Connection, statement: str, *, wait: bool = True) -> None:
    """Run a statement that needs SQLite's write lock. SQLite's own wait cannot be interrupted."""
    driver, deadline = driver_of(connection), time.monotonic() + _PATIENCE * wait
    driver.execute(f"PRAGMA busy_timeout = {_GLANCE * wait * 1000:.0f}")
    try:
        while True:
            try:
                driver.execute(statement).fetchall()
                return
            except sqlite3.OperationalError as error:
                if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() >= deadline:
                    raise
                time.sleep(0.01)
    finally:
        driver.execute(f"PRAGMA busy_timeout = {_PATIENCE * 1000:.0f}")


def _lock_postgresql(connection: Connection, exam: str | None, wait: bool) -> bool:
    """Writers of different exams share the store's lock. An upgrade, or an earlier qbank, has it alone."""
    locks = [f"lock({_WRITERS_LOCK})"]
    if exam is not None:
        key = zlib.crc32(exam.encode(errors="replace")) >> 1
        locks = [f"lock_shared({_WRITERS_LOCK})", f"lock({_EXAM_LOCKS}, {key})"]
    asks = (f"SELECT pg_{'' if wait else 'try_'}advisory_xact_{lock}" for lock in locks)
    return all(connection.exec_driver_sql(ask).scalar() is not False for ask in asks)


class Database:
    def __init__(self, location: str) -> None:
        url = _url(location)
        self.path = Path(url.database) if url.get_backend_name() == "sqlite" and url.database else None
        # A URL prints with stars for its password.
        self.name = location if self.path else str(url.set(drivername="postgresql", query={}))
        self._engine = _engine(url)
        self._refusal = ""
        self.scratch = ExitStack()
        """Holds what is to be removed when the store is closed."""

    def close(self) -> None:
        self._engine.dispose()
        self.scratch.close()

    def read_from(self, copy: Path, refusal: str) -> None:
        """From now on, read this copy in the store's place, and refuse to save anything."""
        self._engine.dispose()
        self._engine, self._refusal = _engine(URL.create("sqlite", database=str(copy))), refusal

    @property
    def _is_sqlite(self) -> bool:
        return self._engine.name == "sqlite"

    @contextmanager
    def connected(self) -> Iterator[Connection]:
        try:
            with self._engine.connect() as connection:
                yield connection
        except (DBAPIError, sqlite3.Error) as error:
            cause = str(getattr(error, "orig", error)).strip().partition("\n")[0]
            usual = "Check that the store is reachable and whole, and run the command again."
            remedy = next((text for sign, text in _REMEDIES.items() if sign in cause.lower()), usual)
            raise StoreFault(f"{self.name}: the store cannot be used ({cause}). {remedy}") from None

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with self.connected() as connection:
            connection.exec_driver_sql(
                "BEGIN" if self._is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ"
            )
            yield connection

    @contextmanager
    def writing(
        self,
        exam: str | None = None,
        *,
        reshaping: bool = False,
        derived: bool = False,
        wait: bool = True,
        on: Connection | None = None,
    ) -> Iterator[Connection]:
        """One transaction: all of it is stored, or none.

        Name the `exam` if it changes no other: on PostgreSQL it then takes turns only with that exam's.
        SQLite reshapes a table by dropping it for a copy, so deletions must not cascade while `reshaping`.
        What is `derived` can be worked out again, so it may be written to the copy of a read-only store.
        `on` is a connection that the caller has prepared.
        """
        if self._refusal and not derived:
            raise StoreFault(f"{self.name}: {self._refusal}")
        with nullcontext(on) if on else self.connected() as connection:
            if self._is_sqlite:
                connection.exec_driver_sql(f"PRAGMA foreign_keys = {'OFF' if reshaping else 'ON'}")
                in_turn(connection, "BEGIN IMMEDIATE", wait=wait)
            elif not _lock_postgresql(connection, exam, wait):
                raise StoreFault(f"{self.name}: the store is locked. {_REMEDIES['locked']}")
            yield connection
            connection.commit()
