"""Share a long calculation among the processor's cores.

Workers are forked where that is safe, since they then start at once and share memory: on Linux, in a lone
thread. On Windows and macOS, and in the server, they are fresh processes. See `workers.py`.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from qbank.errors import QbankError
from qbank.processor import all_cores
from qbank.workflows.common.workers import fresh_workers, give_way, result_of

Context = TypeVar("Context")
Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST = 8  # more would only wait for the store, and take memory
_WORTH_A_FORK, _WORTH_A_PROCESS = 0.15, 1.5  # seconds of work; a fresh process must first import qbank
_inherited: list[Callable[[Any], Any]] = []


def usable_cores() -> int:
    return min(all_cores(), _MOST)


def _may_fork() -> bool:
    is_alone = threading.active_count() == 1 and not multiprocessing.current_process().daemon
    return sys.platform == "linux" and is_alone


def cores_for(seconds: float) -> int:
    """How many cores are worth using, for work that would take one of them about so long."""
    return max(1, min(usable_cores(), int(seconds / (_WORTH_A_FORK if _may_fork() else _WORTH_A_PROCESS))))


def _end_with_parent() -> None:
    """An orphan would keep the parent's connection to PostgreSQL open, and with it any lock."""
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def _start(work: Callable[[Any], Any]) -> None:
    _inherited.append(work)
    gc.freeze()  # collecting would copy the pages that are shared with the parent
    give_way()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _run(job: Any) -> Any:
    return result_of(_inherited[-1], job)


@contextmanager
def _forked_workers(work: Callable[[Job], Result], count: int) -> Iterator[Callable[[Job], Future[Result]]]:
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("fork"), _start, (work,))
    try:
        yield lambda job: pool.submit(_run, job)
    finally:
        pool.shutdown(cancel_futures=True)


def shared_out(
    work: Callable[[Job], Result], jobs: Iterable[tuple[Context, Job]], cores: int
) -> Iterator[tuple[Context, Result]]:
    """Each context, in order, with the result of its job.

    `work`, jobs and results must bear pickling; contexts need not. `work` must not touch the store.
    """
    if cores < 2:
        yield from ((context, work(job)) for context, job in jobs)
        return
    running: deque[tuple[Context, Future[Result]]] = deque()
    try:
        with (_forked_workers if _may_fork() else fresh_workers)(work, cores) as submit:
            for context, job in jobs:
                running.append((context, submit(job)))
                if len(running) > cores:
                    context, future = running.popleft()
                    yield context, future.result()
            yield from ((context, future.result()) for context, future in running)
    except BrokenExecutor:
        raise QbankError(
            "the system stopped part of the work, and nothing was stored. Free some memory, and try again."
        ) from None
