import asyncio
import concurrent.futures
import contextvars
import os
import threading
from collections.abc import Callable, Coroutine
from typing import Any, TypeVar

from ._abort import Abort
from ._errors import CanceledError

T = TypeVar("T")


def spawn(name: str, work: Callable[[], object]) -> threading.Thread:
    """A daemon, so that a handler that never returns cannot keep the process alive."""
    # Newer Pythons may pass on the starter's context, and with it what interrupts the starter's requests.
    thread = threading.Thread(name=f"flotilla-{name}", target=contextvars.Context().run, args=[work], daemon=True)
    thread.start()
    return thread


class BackgroundLoop:
    """An event loop in a thread of its own, started on first use."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._reset()
        # Threads do not survive a fork.
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._reset)

    def _reset(self) -> None:
        self._lock = threading.Lock()
        self._loop: asyncio.AbstractEventLoop | None = None
        self._thread: threading.Thread | None = None

    @property
    def is_current(self) -> bool:
        return threading.current_thread() is self._thread

    def run(self, work: Coroutine[Any, Any, T], abort: Abort) -> T:
        """Blocks until the coroutine ends, and cancels it if `abort` fires first."""
        with self._lock:
            if self._loop is None:
                self._loop = asyncio.new_event_loop()
                self._thread = spawn(self._name, self._loop.run_forever)
            future = asyncio.run_coroutine_threadsafe(work, self._loop)
        try:
            with abort.calling(future.cancel):
                return future.result()
        except concurrent.futures.CancelledError:
            raise CanceledError(abort.reason or "it was canceled") from None
        finally:
            # For a KeyboardInterrupt, which leaves the coroutine running.
            future.cancel()
