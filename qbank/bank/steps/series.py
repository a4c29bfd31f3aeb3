"""The sizes that a part is made in."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from qbank.bank.tables import find_column, numbers_or_texts
from qbank.errors import QbankError
from qbank.formulas.evaluation import NOISE
from qbank.formulas.tree import Table
from qbank.quantities.units import Unit, convert


@dataclass(frozen=True, eq=False)
class Series:
    """Multiples of one size, or a rising list. Sizes are counted from 0; past a list's ends they are NaN."""

    multiple: float = 0.0
    listed: tuple[float, ...] = ()
    table: Table | None = None

    @cached_property
    def _padded(self) -> Any:
        return np.array([np.nan, *self.listed, np.nan])

    def size(self, place: Any) -> Any:
        if self.multiple:
            return np.rint(place * self.multiple * 1e9) / 1e9
        if not place.ndim:  # one value, as in marking
            return self._padded[int(place) + 1 if 0 <= place < len(self.listed) else 0]
        inside = np.fmin(np.fmax(place + 1, 0), len(self.listed) + 1)
        return self._padded[inside.astype(int)]

    def place_up(self, value: Any) -> Any:
        """The place of the first size that is no less than the value."""
        least = value - NOISE * abs(value)
        return np.ceil(least / self.multiple) if self.multiple else self._padded[1:-1].searchsorted(least)

    def place_down(self, value: Any) -> Any:
        """The place of the last size that is no more than the value."""
        most = value + NOISE * abs(value)
        if self.multiple:
            return np.floor(most / self.multiple)
        return self._padded[1:-1].searchsorted(most) - 1 + 0 * value

    def holds(self, value: float) -> bool:
        return bool(self.place_up(value) == self.place_down(value))


def read_series(sizes: str | list[str], unit: Unit, tables: Mapping[str, Table]) -> Series:
    cells = numbers_or_texts([sizes] if isinstance(sizes, str) else sizes)
    table = None
    if isinstance(sizes, str) and sizes[:1].isalpha():
        table, column = find_column(sizes, tables)
        source, cells = table.units[column], table.columns[column]
        if source.dimension != unit.dimension or isinstance(cells[0], str):
            raise QbankError(f"{sizes} does not hold sizes in {unit.text or 'plain numbers'}. Name another.")
        cells = tuple(float(f"{convert(float(cell), source, unit):.12g}") for cell in cells)
    if not cells or any(isinstance(cell, str) or cell <= 0 for cell in cells):
        raise QbankError(
            "cannot use these sizes. Write a multiple (5), a list ([8, 10, 12]) or a table's name."
        )
    if isinstance(sizes, str) and table is None:
        return Series(multiple=float(cells[0]))
    return Series(listed=tuple(sorted(set(map(float, cells)))), table=table)
