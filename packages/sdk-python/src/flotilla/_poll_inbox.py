from contextlib import suppress
from functools import partial

from ._abort import Abort
from ._backoff import back_off, is_transient
from ._errors import ApiError, CanceledError, FlotillaError
from ._handle_task import handle_task
from ._inbox import Inbox, Reply
from ._records import InboxMessage, Json
from ._run import Run
from ._slots import Slot
from ._task import Delivery, Handler
from ._threads import spawn

# Renewing is also how a cancellation is heard, so it is frequent even under a long lease.
LONGEST_RENEWAL_SECS = 2
MOST_AT_ONCE = 100
REPLY_RETRY_SECS = 600


def poll_inbox(run: Run, handler: Handler, lease_secs: float) -> None:
    """Takes messages from the inbox for as long as the run lasts, outlasting any outage of the server."""
    failures = 0
    while True:
        limit = min(run.slots.wait_for_free(run.stopping), MOST_AT_ONCE)
        try:
            received = run.member.inbox.receive(limit=limit, lease_secs=lease_secs, retry_secs=0)
        except FlotillaError as error:
            if not is_transient(error):
                raise
            run.warn(f"{error}. Trying again")
            failures += 1
            back_off(failures, error)
            continue
        failures = 0
        for message in received["messages"]:
            run.track("task", partial(_work_on, run, handler, message, Slot(run.slots), lease_secs))
        if received["paused"]:
            run.stop("paused")


def _work_on(run: Run, handler: Handler, message: InboxMessage, slot: Slot, lease_secs: float) -> None:
    """If the reply cannot be stored the lease lapses, and the message comes again."""
    inbox, abort, finished = run.member.inbox, Abort(), Abort()

    def report(text: str | None, artifact: Json | None, timeout_secs: float = 30) -> None:
        try:
            with finished.interrupting():
                if inbox.progress(message, text, artifact=artifact, timeout_secs=timeout_secs, retry_secs=2):
                    abort.fire("the task was canceled")
        except ApiError as error:
            if error.status in (401, 404, 409):
                abort.fire(str(error))
            raise

    def keep_lease() -> None:
        while not finished.wait(min(lease_secs / 3, LONGEST_RENEWAL_SECS)):
            # A renewal that hangs is given up while there is still time for another.
            with suppress(FlotillaError):
                report(None, None, max(lease_secs / 3, LONGEST_RENEWAL_SECS))

    delivery = Delivery(
        task_id=message["task_id"],
        context_id=message["context_id"],
        message=message["message"],
        kind=message["kind"],
        peer_id=message["peer_id"],
        peer_name=message["peer_name"],
        attempt=message["attempt"],
        slot=slot,
        abort=abort,
        report=report,
    )
    spawn("lease", keep_lease)
    try:
        reply = handle_task(run, handler, delivery)
        with run.abandoning.interrupting():
            _deliver(inbox, message, reply)
    except CanceledError:
        if run.abandoning.fired:
            with suppress(FlotillaError):
                inbox.release(message, timeout_secs=2, retry_secs=0)
    except FlotillaError as error:
        # A conflict means that the task was canceled or answered meanwhile, which is no trouble.
        if not (isinstance(error, ApiError) and error.status == 409):
            run.warn(f"the answer to task {message['task_id']} was not stored: {error}")
    finally:
        finished.fire("the task is over")


def _deliver(inbox: Inbox, message: InboxMessage, reply: Reply | None) -> None:
    if reply is None:
        return inbox.ack(message, retry_secs=REPLY_RETRY_SECS)
    try:
        inbox.reply(message, reply, retry_secs=REPLY_RETRY_SECS)
    except ApiError as error:
        if error.status not in (400, 413):
            raise
        # Handling it again would give the same answer, so the sender is told instead.
        refusal = Reply(f"the agent's answer was refused: {error}", state="failed")
        inbox.reply(message, refusal, retry_secs=REPLY_RETRY_SECS)
