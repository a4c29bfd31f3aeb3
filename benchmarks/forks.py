"""Run a qbank command in a fork of this process, so that it can be killed or kept short of disk."""

import os
import resource
import signal
import traceback
from contextlib import suppress

from qbank import cli


def start(line, *, file_bytes=None):
    """A fork of this process has its imports done, so that faults fall in the command's own work."""
    reader, writer = os.pipe()
    if pid := os.fork():
        os.close(writer)
        return pid, reader
    status = 70
    try:
        os.setsid()
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        os.dup2(writer, 2)
        if file_bytes is not None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (file_bytes, file_bytes))
        cli.main(line.split())
    except SystemExit as stop:
        status = stop.code
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(status)


def finish(pid, reader):
    with os.fdopen(reader) as messages:  # it ends only when the command's workers have ended too
        said = messages.read()
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(pid, signal.SIGKILL)  # any run of TeX that it left behind
    return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]), said


def run(line):
    status, said = finish(*start(line))
    assert status == 0, f"{line}: {said}"
