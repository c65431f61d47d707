import threading
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from ._abort import Abort
from ._errors import ApiError, CanceledError, FlotillaError
from ._handle_task import handle_task
from ._inbox import Reply
from ._records import InboxMessage, Json
from ._run import Run
from ._slots import Slot
from ._task import Delivery, Handler
from ._threads import spawn

T = TypeVar("T")

# Renewing is also how a cancellation is heard, so it is frequent even under a long lease.
LONGEST_RENEWAL_SECS = 2
REPLY_RETRY_SECS = 600
# Time for an answer to our own `receive`, which may be what took the lease, to come in.
TAKE_OVER_SECS = 0.5


class HeldMessage:
    """One message of the inbox, from its lease to its reply."""

    def __init__(self, run: Run, message: InboxMessage) -> None:
        self._run = run
        self._inbox = run.member.inbox
        self._lease = message
        self._lease_changed = threading.Condition()
        self._slot = Slot(run.slots)
        self._abort = Abort()
        self._finished = Abort()

    def take_over(self, offer: InboxMessage) -> bool:
        """A lease that lapsed in an outage brings the same message back. Its handler goes on under the new lease."""
        is_same = offer["message"].get("messageId") == self._lease["message"].get("messageId")
        if self._abort.fired or self._finished.fired or not is_same:
            return False
        with self._lease_changed:
            self._lease = offer
            self._lease_changed.notify_all()
        return True

    def handle(self, handler: Handler, lease_secs: float) -> None:
        """If the reply cannot be stored the lease lapses, and the message comes again."""
        run, message = self._run, self._lease
        delivery = Delivery(
            task_id=message["task_id"],
            context_id=message["context_id"],
            message=message["message"],
            kind=message["kind"],
            peer_id=message["peer_id"],
            peer_name=message["peer_name"],
            attempt=message["attempt"],
            slot=self._slot,
            abort=self._abort,
            report=self._report,
        )
        spawn("lease", lambda: self._keep_lease(lease_secs))
        try:
            reply = handle_task(run, handler, delivery)
            with run.abandoning.interrupting():
                self._under_lease(lambda lease: self._deliver(lease, reply))
        except CanceledError:
            if run.abandoning.fired:
                with suppress(FlotillaError):
                    self._inbox.release(self._lease, timeout_secs=2, retry_secs=0)
        except FlotillaError as error:
            # A conflict means that the task was canceled or answered meanwhile, which is no trouble.
            if not (isinstance(error, ApiError) and error.status == 409):
                run.warn(f"the answer to task {message['task_id']} was not stored: {error}")
        finally:
            self._finished.fire("the task is over")

    def _under_lease(self, act: Callable[[InboxMessage], T]) -> T:
        lease = self._lease
        try:
            return act(lease)
        except ApiError as error:
            if error.code != "lease_lost":
                raise
            with self._lease_changed:
                if not self._lease_changed.wait_for(lambda: self._lease is not lease, TAKE_OVER_SECS):
                    raise
        return self._under_lease(act)

    def _report(self, text: str | None, artifact: Json | None, timeout_secs: float = 30) -> None:
        def progress(lease: InboxMessage) -> bool:
            return self._inbox.progress(lease, text, artifact=artifact, timeout_secs=timeout_secs, retry_secs=2)

        try:
            with self._finished.interrupting():
                if self._under_lease(progress):
                    self._abort.fire("the task was canceled")
        except ApiError as error:
            if error.status in (401, 404, 409) and error.code != "not_flotilla":
                self._abort.fire(str(error))
            raise

    def _keep_lease(self, lease_secs: float) -> None:
        while not self._finished.wait(min(lease_secs / 3, LONGEST_RENEWAL_SECS)):
            # A renewal that hangs is given up while there is still time for another.
            with suppress(FlotillaError):
                self._report(None, None, max(lease_secs / 3, LONGEST_RENEWAL_SECS))

    def _deliver(self, lease: InboxMessage, reply: Reply | None) -> None:
        if reply is None:
            return self._inbox.ack(lease, retry_secs=REPLY_RETRY_SECS)
        try:
            self._inbox.reply(lease, reply, retry_secs=REPLY_RETRY_SECS)
        except ApiError as error:
            if error.status not in (400, 413):
                raise
            # Handling it again would give the same answer, so the sender is told instead.
            refusal = Reply(f"the agent's answer was refused: {error}", state="failed")
            self._inbox.reply(lease, refusal, retry_secs=REPLY_RETRY_SECS)
