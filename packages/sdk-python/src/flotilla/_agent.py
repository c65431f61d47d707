import threading
from collections.abc import Callable

from ._errors import FlotillaError
from ._member import Member
from ._poll_inbox import poll_inbox
from ._push_endpoint import PushEndpoint
from ._push_server import PushServer
from ._records import Json
from ._run import Run, StopReason
from ._task import Handler
from ._threads import spawn
from ._uncaught import explain_uncaught_setup_errors
from ._vitals import Vitals


class Agent(Member):
    """A member of a fleet that answers messages.

    The settings default to PLATFORM_URL, WORKSPACE_ID, and FLOTILLA_TOKEN, MOLECULE_WORKSPACE_TOKEN or the token cached
    when it enrolled. `retry_secs` is for how long a request is tried again while the server is away.

        Agent().run(lambda task: f"You said: {task.text}")
    """

    def __init__(
        self,
        *,
        url: str | None = None,
        workspace_id: str | None = None,
        token: str | None = None,
        retry_secs: float = 30,
    ) -> None:
        explain_uncaught_setup_errors()
        super().__init__(url=url, workspace_id=workspace_id, token=token, retry_secs=retry_secs)
        self._vitals = Vitals()
        self._lock = threading.RLock()
        self._run: Run | None = None
        self._stop_is_due = False

    def run(
        self,
        handler: Handler,
        *,
        card: Json | None = None,
        concurrency: int = 4,
        lease_secs: float = 15,
        heartbeat_secs: float = 30,
        grace_secs: float = 10,
        on_result: Handler | None = None,
        on_ready: Callable[[], object] | None = None,
    ) -> StopReason:
        """Registers, sends heartbeats and handles messages, until it is stopped, paused, deleted or revoked.

        Args:
            card: Its A2A card. By default the workspace's name and role stand for it.
            concurrency: Tasks handled at once.
            lease_secs: After a crash, its messages are offered again this much later.
            grace_secs: How long running handlers may go on after a stop or a pause.
            on_result: Gets the outcomes of what the agent sent without waiting. They never reach the handler.
            on_ready: Called once the agent is registered.
        """
        run = Run(self, self._vitals, concurrency, heartbeat_secs, grace_secs, on_result, on_ready)
        return self._live(run, card, None, lambda: poll_inbox(run, handler, lease_secs))

    def serve(
        self,
        handler: Handler,
        *,
        host: str = "127.0.0.1",
        port: int = 0,
        public_url: str | None = None,
        card: Json | None = None,
        concurrency: int = 4,
        heartbeat_secs: float = 30,
        grace_secs: float = 10,
        on_result: Handler | None = None,
        on_ready: Callable[[], object] | None = None,
    ) -> StopReason:
        """Like `run`, with messages pushed to an HTTP server of its own, which takes only what the platform signed.

        `public_url` is where the platform reaches it, by default the address it listens on. Needs the extra `push`.
        """
        run = Run(self, self._vitals, concurrency, heartbeat_secs, grace_secs, on_result, on_ready)
        card = {**(card or {}), "protocolVersion": "0.3.0", "capabilities": {"streaming": True}}
        with PushServer(host, port, PushEndpoint(run, handler).serve) as server:
            spawn("push", lambda: server.serve_forever(poll_interval=0.1))
            try:
                return self._live(run, card, public_url or server.url, run.stopping.wait)
            finally:
                server.shutdown()

    def stop(self) -> None:
        """Ends the loop as SIGTERM does, from any thread. If none is running, the next one ends at once."""
        with self._lock:
            if self._run:
                # The caller may be a signal handler, which must not wait for a lock that its own thread holds.
                spawn("stop", self._run.ask_to_stop)
            else:
                self._stop_is_due = True

    def report_wedged(self, reason: str) -> None:
        """Shows the agent as degraded, with this reason, until a later task succeeds or `clear_wedged` is called."""
        self._vitals.set_wedged(reason)

    def clear_wedged(self) -> None:
        self._vitals.set_wedged(None)

    def _live(self, run: Run, card: Json | None, push_url: str | None, work: Callable[[], object]) -> StopReason:
        with self._lock:
            if self._run:
                raise FlotillaError("this agent is running already")
            self._run = run
            if self._stop_is_due:
                self._stop_is_due = False
                run.stop("stopped")
        try:
            return run.live(card, push_url, work)
        finally:
            with self._lock:
                self._run = None
