"""Move the rows that work has added to a draft's table into the store."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

from sqlalchemy import Connection, Table

from qbank.store.database import driver_of

_AT_ONCE = 5000


class NewRows:
    """They hold only text and integers, so they go from driver to driver. The store gives them new ids."""

    def __init__(self, draft: Connection, table: Table, last: int) -> None:
        self._draft, self._table, self._last = draft, table.name, last
        self._columns = [each.name for each in table.c if each.name != "id"]
        self._names = ", ".join(f'"{name}"' for name in self._columns)
        self._is_ready = False

    def _query(self, source: str, but: Collection[int], given: dict[str, int]) -> str:
        values = ", ".join(f"{given[name]:d}" if name in given else f'"{name}"' for name in self._columns)
        papers = ", ".join(f"{paper:d}" for paper in but)
        wanted = f" AND paper_id NOT IN ({papers})" if "paper_id" in self._columns else ""
        return f"SELECT {values} FROM {source}{wanted} ORDER BY rowid"

    def _copy(self, into: Connection, table: str, but: Collection[int], given: dict[str, int]) -> None:
        query = self._query(f"{self._table} WHERE id > {self._last:d}", but, given)
        found = driver_of(self._draft).execute(query)
        places = ", ".join("?" if into.dialect.paramstyle == "qmark" else "%s" for _ in self._columns)
        rows: list[tuple[Any, ...]]
        while rows := found.fetchmany(_AT_ONCE):
            into.exec_driver_sql(f"INSERT INTO {table} ({self._names}) VALUES ({places})", rows)

    @contextmanager
    def held_ready(self, into: Connection) -> Iterator[None]:
        """Put the rows in a temporary table of the store's connection, which takes no lock.

        `write` then needs a quarter of the time. On PostgreSQL, a role may not be allowed such a table.
        """
        if into.dialect.name != "sqlite":
            yield
            return
        try:
            into.exec_driver_sql("BEGIN")
            into.exec_driver_sql(f"CREATE TABLE temp.ready ({self._names})")
            self._copy(into, "temp.ready", (), {})
            into.commit()
            self._is_ready = True
            yield
        finally:
            self._is_ready = False
            into.invalidate()  # closing the connection drops the table

    def write(self, into: Connection, but: Collection[int], **given: int) -> None:
        """Leaves out the rows of some papers. `given` replaces columns' values."""
        if self._is_ready:
            query = self._query("temp.ready WHERE true", but, given)
            into.exec_driver_sql(f"INSERT INTO {self._table} ({self._names}) {query}")
        else:
            self._copy(into, self._table, but, given)
