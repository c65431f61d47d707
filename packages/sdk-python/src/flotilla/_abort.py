import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ._errors import CanceledError


class Abort:
    """Fires once, with a reason, and cuts short whatever waits under it in any thread."""

    def __init__(self) -> None:
        self.reason = ""
        self._event = threading.Event()
        self._lock = threading.Lock()
        self._listeners: dict[object, Callable[[], object]] = {}

    @property
    def fired(self) -> bool:
        return self._event.is_set()

    def fire(self, reason: str) -> None:
        with self._lock:
            if self.fired:
                return
            self.reason = reason
            self._event.set()
            listeners = list(self._listeners.values())
        for listener in listeners:
            listener()

    def wait(self, secs: float | None = None) -> bool:
        return self._event.wait(None if secs is None else min(secs, threading.TIMEOUT_MAX))

    def sleep(self, secs: float) -> None:
        if self.wait(secs):
            raise CanceledError(self.reason)

    @contextmanager
    def calling(self, listener: Callable[[], object]) -> Iterator[None]:
        """Calls the listener if this fires during the block, or has already."""
        key = object()
        with self._lock:
            self._listeners[key] = listener
            already = self.fired
        try:
            if already:
                listener()
            yield
        finally:
            with self._lock:
                del self._listeners[key]

    @contextmanager
    def interrupting(self) -> Iterator[None]:
        """Requests made in the block, and the pauses between their tries, raise CanceledError once this fires."""
        previous = _current.set(self)
        try:
            yield
        finally:
            _current.reset(previous)


_current: ContextVar[Abort] = ContextVar("flotilla_abort")


def current_abort() -> Abort:
    return _current.get(None) or Abort()
