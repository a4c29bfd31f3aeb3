"""On a virtual machine, the share of the time in which the host gave our processors to others."""

from contextlib import suppress
from pathlib import Path

_STOLEN = 7  # its place among the counts in /proc/stat


def _ticks():
    with suppress(OSError):
        return [int(each) for each in Path("/proc/stat").read_text().split()[1 : _STOLEN + 2]]
    return [0] * (_STOLEN + 1)


def stolen_from_now():
    """A function that gives the share so far. It gives 0 except on Linux."""
    before = _ticks()
    return lambda: ((now := _ticks())[_STOLEN] - before[_STOLEN]) / max(1, sum(now) - sum(before))
