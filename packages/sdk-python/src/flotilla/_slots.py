import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ._abort import Abort


class Slots:
    """How many tasks run at once."""

    def __init__(self, total: int) -> None:
        self._total = total
        self._used = 0
        self.changed = threading.Condition()

    @property
    def free(self) -> int:
        return max(self._total - self._used, 0)

    def wait_for_free(self, abort: Abort) -> int:
        with abort.calling(lambda: self.adjust(0)), self.changed:
            self.changed.wait_for(lambda: self.free or abort.fired)
            abort.sleep(0)
            return self.free

    def adjust(self, used: int) -> None:
        with self.changed:
            self._used += used
            self.changed.notify_all()


class Slot:
    """One task's place."""

    def __init__(self, slots: Slots) -> None:
        self._slots = slots
        self._reasons_to_leave = 0
        slots.adjust(1)

    def release(self) -> None:
        self._leave(1)

    @contextmanager
    def vacated(self) -> Iterator[None]:
        """A task that waits on another agent leaves its place, or a call back to this agent would deadlock."""
        self._leave(1)
        try:
            yield
        finally:
            self._leave(-1)

    def _leave(self, reasons: int) -> None:
        with self._slots.changed:
            held = self._reasons_to_leave == 0
            self._reasons_to_leave += reasons
            self._slots.adjust((self._reasons_to_leave == 0) - held)
