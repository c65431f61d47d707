import queue
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ._threads import spawn


@contextmanager
def on_stop_signals(stop: Callable[[], None]) -> Iterator[None]:
    """Calls `stop` for each SIGINT and SIGTERM during the block. Python gives signals only to the main thread."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    # A signal handler may interrupt the holder of any lock, so it takes none: this queue's `put` is reentrant.
    received: queue.SimpleQueue[bool] = queue.SimpleQueue()

    def relay() -> None:
        while received.get():
            stop()

    spawn("signals", relay)
    previous = {name: signal.signal(name, lambda *_: received.put(True)) for name in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield
    finally:
        for name, handler in previous.items():
            signal.signal(name, signal.SIG_DFL if handler is None else handler)
        received.put(False)
