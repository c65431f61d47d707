import threading
import time
from collections import deque

from ._records import Json

OUTCOMES_KEPT = 10
OUTCOME_LIFE_SECS = 300
LONGEST_ERROR = 1000


class Vitals:
    """What the next heartbeat will say."""

    def __init__(self) -> None:
        # Set when the figures change, so that the canvas need not wait for the next heartbeat.
        self.changed = threading.Event()
        self._lock = threading.Lock()
        self._started_at = time.monotonic()
        self._working: dict[object, str] = {}
        self._outcomes: deque[tuple[float, str | None]] = deque(maxlen=OUTCOMES_KEPT)
        self._wedged: str | None = None
        # Only a task that began after the report shows that the agent works again.
        self._begun_since_wedged: set[object] = set()

    def begin(self, key: object, text: str) -> None:
        with self._lock:
            self._working[key] = text.lstrip()[:80].partition("\n")[0]
            self._begun_since_wedged.add(key)
        self.changed.set()

    def end(self, key: object, error: str | None, cut_short: bool) -> None:
        with self._lock:
            del self._working[key]
            if not cut_short:
                self._outcomes.append((time.monotonic(), error and error[:LONGEST_ERROR]))
                if error is None and key in self._begun_since_wedged:
                    self._wedged = None
            self._begun_since_wedged.discard(key)
        self.changed.set()

    def set_wedged(self, reason: str | None) -> None:
        with self._lock:
            self._wedged = reason and reason[:LONGEST_ERROR]
            self._begun_since_wedged.clear()
        self.changed.set()

    def figures(self) -> Json:
        now = time.monotonic()
        with self._lock:
            errors = [error for at, error in self._outcomes if error is not None and now - at < OUTCOME_LIFE_SECS]
            return {
                "active_tasks": len(self._working),
                "current_task": next(reversed(self._working.values()), ""),
                "uptime_seconds": int(now - self._started_at),
                # Out of a fixed ten, so that one failure in a quiet agent does not mark it degraded.
                "error_rate": len(errors) / OUTCOMES_KEPT,
                "sample_error": self._wedged or next(reversed(errors), ""),
                "runtime_state": "ok" if self._wedged is None else "wedged",
            }
