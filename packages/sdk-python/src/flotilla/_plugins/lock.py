import errno
import os
import re
import socket
import threading
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .._abort import current_abort
from .._errors import PluginError
from .._threads import spawn
from .disk import names_in, remove_if_empty, remove_tree

WAIT_SECS = 900
TOUCH_SECS = 2
STALE_SECS = 60


@contextmanager
def locked(root: Path) -> Iterator[None]:
    """No other installer, of either SDK, works in the folder during the block.

    The lock is a folder with one file, named for its holder. A rename onto it succeeds only while it is missing or
    empty, and a dead holder is removed by name, so two that find it dead cannot both take over.
    """
    lock = root / ".lock"
    holder = lock / f"{os.getpid()}.{uuid.uuid4()}.{socket.gethostname()}"
    give_up_at = time.monotonic() + WAIT_SECS
    while not _take(holder):
        if time.monotonic() > give_up_at:
            raise PluginError(f"another install has held {lock} for {WAIT_SECS} s")
        for other in names_in(lock):
            if _is_dead(lock / other):
                remove_tree(lock / other)
        current_abort().sleep(0.05)
    released = threading.Event()

    def keep_fresh() -> None:
        while not released.wait(TOUCH_SECS):
            with suppress(OSError):
                os.utime(holder)

    try:
        spawn("plugin-lock", keep_fresh)
        for claim in root.glob(".lock.*"):
            # A waiter may be writing its claim just now, and then removes it itself.
            with suppress(OSError):
                remove_tree(claim)
        yield
    finally:
        released.set()
        remove_tree(holder)
        remove_if_empty(lock)


def _take(holder: Path) -> bool:
    claim = holder.parent.with_name(f".lock.{uuid.uuid4()}")
    try:
        claim.mkdir(parents=True)
        (claim / holder.name).touch()
        claim.rename(holder.parent)
    except OSError as error:
        is_dangling = error.errno == errno.EEXIST and any(up.is_symlink() and not up.exists() for up in claim.parents)
        if is_dangling or error.errno not in (errno.ENOTEMPTY, errno.EEXIST, errno.ENOENT):
            raise
        remove_tree(claim)
        return False
    return True


def _is_dead(holder: Path) -> bool:
    try:
        if time.time() - holder.stat().st_mtime > STALE_SECS:
            return True
        named = re.fullmatch(r"(\d{1,9})\.[^.]+\.(.*)", holder.name)
        # On Windows, signal 0 is no harmless question.
        if named and named[2] == socket.gethostname() and os.name == "posix":
            os.kill(int(named[1]), 0)
    except (FileNotFoundError, ProcessLookupError):
        return True
    except PermissionError:
        pass
    return False
