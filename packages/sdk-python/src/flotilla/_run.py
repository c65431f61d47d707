import math
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Literal

from ._abort import Abort
from ._backoff import back_off, is_outage
from ._errors import ApiError, ConfigError, FlotillaError
from ._member import Member, log
from ._records import Json
from ._slots import Slots
from ._stop_signals import on_stop_signals
from ._task import Handler
from ._threads import spawn
from ._vitals import Vitals

StopReason = Literal["stopped", "paused", "deleted", "revoked"]
"""Why an agent's loop ended."""

# Changes that come faster than this share a heartbeat.
SHORTEST_BEAT_SECS = 0.25
# The main thread never waits longer at a time, because not every platform lets a signal interrupt a wait.
SIGNAL_CHECK_SECS = 0.2
DAY_SECS = 86_400

ADVICE = {
    "paused": "the workspace is paused. Resume it, and start the agent again",
    "deleted": "the workspace was deleted. Create another, and set WORKSPACE_ID and FLOTILLA_TOKEN to its own",
    "revoked": "the token is revoked, or is not this workspace's. Make a new one, and set FLOTILLA_TOKEN to it",
}


class Run:
    """One stretch of an agent's life, from registering to stopping, whichever way its messages come."""

    def __init__(
        self,
        member: Member,
        vitals: Vitals,
        concurrency: int,
        heartbeat_secs: float,
        grace_secs: float,
        on_result: Handler | None,
        on_ready: Callable[[], object] | None,
    ) -> None:
        if concurrency < 1:
            raise ConfigError("concurrency must be 1 or more")
        if not 0 < heartbeat_secs <= DAY_SECS:
            raise ConfigError(f"heartbeat_secs must be over 0, and at most {DAY_SECS}")
        if not grace_secs >= 0:
            raise ConfigError("grace_secs must be 0 or more")
        self.member = member
        self.vitals = vitals
        self.on_result = on_result
        self.slots = Slots(concurrency)
        self.stopping = Abort()
        """Fires when no more messages are to be taken."""
        self.abandoning = Abort()
        """Fires when running handlers are given up on."""
        self._heartbeat_secs = heartbeat_secs
        self._grace_secs = grace_secs
        self._on_ready = on_ready
        self._lock = threading.Lock()
        self._threads: list[threading.Thread] = []
        self._outcome: StopReason | Exception | None = None
        self._last_warning = ""
        self._registered = False

    def live(self, card: Json | None, push_url: str | None, work: Callable[[], object]) -> StopReason:
        """Registers, runs `work` beside the heartbeat until something ends the run, and lets handlers finish."""

        def begin() -> None:
            # A server that is not there at the start is most likely a wrong address, which should be said soon.
            self.member.register(card, push_url=push_url, retry_secs=3)
            self._registered = True
            if self._on_ready:
                self._on_ready()
            self.track("heartbeat", lambda: self._until_stopped(self._beat))
            self.track("intake", lambda: self._until_stopped(work))

        with on_stop_signals(self.ask_to_stop):
            try:
                self._until_stopped(begin)
                while not self.stopping.wait(SIGNAL_CHECK_SECS):
                    pass
                self._finish_handlers()
            finally:
                self.stop("stopped")
                self.abandoning.fire(self.stopping.reason)
        if isinstance(self._outcome, Exception):
            raise self._outcome
        if self._outcome in ADVICE:
            log.warning("the agent has stopped: %s", ADVICE[self._outcome])
        return self._outcome or "stopped"

    def ask_to_stop(self) -> None:
        """A second time means now."""
        if self.stopping.fired:
            self.abandoning.fire(self.stopping.reason)
        self.stop("stopped")

    def stop(self, outcome: StopReason | Exception) -> None:
        with self._lock:
            self._outcome = self._outcome or outcome
        self.stopping.fire(f"the agent is {outcome if isinstance(outcome, str) else 'stopped'}")
        # With no token left there is nobody to answer to.
        if outcome in ("deleted", "revoked"):
            self.abandoning.fire(self.stopping.reason)

    def track(self, name: str, work: Callable[[], object]) -> threading.Thread:
        """Starts a thread that the run waits for before it ends."""
        with self._lock:
            self._threads = [*(thread for thread in self._threads if thread.is_alive()), spawn(name, work)]
            return self._threads[-1]

    def warn(self, message: str) -> None:
        """The same trouble is said once, until a heartbeat gets through."""
        if message != self._last_warning:
            self._last_warning = message
            log.warning("%s", message)

    def _until_stopped(self, work: Callable[[], object]) -> None:
        try:
            with self.stopping.interrupting():
                work()
        except Exception as error:
            if not self.stopping.fired:
                self.stop(self._outcome_of(error))

    def _outcome_of(self, error: Exception) -> StopReason | Exception:
        if not (isinstance(error, ApiError) and error.code == "unauthenticated"):
            return error
        reason: StopReason = "revoked"
        with suppress(FlotillaError), self.stopping.interrupting():
            if self.member.standing(retry_secs=3) == "deleted":
                reason = "deleted"
        if self._registered:
            return reason
        # An agent that never started must not look to its supervisor like one that finished.
        return ApiError(ADVICE[reason], error.status, error.code, {**error.body, "deleted": reason == "deleted"})

    def _beat(self) -> None:
        changed, checked_at, failures = self.vitals.changed, -math.inf, 0
        with self.stopping.calling(changed.set):
            while True:
                changed.clear()
                try:
                    self.member.heartbeat(retry_secs=0, **self.vitals.figures())
                    if time.monotonic() - checked_at >= self._heartbeat_secs:
                        checked_at = time.monotonic()
                        if (standing := self.member.standing(retry_secs=0)) != "active":
                            self.stop(standing)
                except FlotillaError as error:
                    if not is_outage(error):
                        raise
                    self.warn(f"{error}. Trying again")
                    failures += 1
                    back_off(failures, error)
                    continue
                failures, self._last_warning = 0, ""
                self.stopping.sleep(SHORTEST_BEAT_SECS)
                changed.wait(self._heartbeat_secs - SHORTEST_BEAT_SECS)

    def _finish_handlers(self) -> None:
        give_up_at = time.monotonic() + self._grace_secs
        while busy := self._busy_thread():
            if time.monotonic() >= give_up_at:
                self.abandoning.fire(self.stopping.reason)
            busy.join(SIGNAL_CHECK_SECS)
        # Or the canvas would show it working until it goes offline.
        if self._threads and self._outcome in ("stopped", "paused"):
            # The other figures stay, since stopping cures no wedge.
            idle = {**self.vitals.figures(), "active_tasks": 0, "current_task": ""}
            with suppress(FlotillaError):
                self.member.heartbeat(timeout_secs=2, retry_secs=0, **idle)

    def _busy_thread(self) -> threading.Thread | None:
        with self._lock:
            return next((thread for thread in self._threads if thread.is_alive()), None)
