from functools import partial
from weakref import WeakValueDictionary

from ._backoff import back_off, is_outage
from ._errors import FlotillaError
from ._held_message import HeldMessage
from ._run import Run
from ._task import Handler

MOST_AT_ONCE = 100


def poll_inbox(run: Run, handler: Handler, lease_secs: float) -> None:
    """Takes messages from the inbox for as long as the run lasts, outlasting any outage of the server."""
    holding: WeakValueDictionary[str, HeldMessage] = WeakValueDictionary()
    failures = 0
    while True:
        limit = min(run.slots.wait_for_free(run.stopping), MOST_AT_ONCE)
        try:
            received = run.member.inbox.receive(limit=limit, lease_secs=lease_secs, retry_secs=0)
        except FlotillaError as error:
            if not is_outage(error):
                raise
            run.warn(f"{error}. Trying again")
            failures += 1
            back_off(failures, error)
            continue
        failures = 0
        for message in received["messages"]:
            held = holding.get(message["task_id"])
            if not (held and held.take_over(message)):
                held = holding[message["task_id"]] = HeldMessage(run, message)
                run.track("task", partial(held.handle, handler, lease_secs))
        if received["paused"]:
            run.stop("paused")
