import dataclasses
import inspect
import threading
from collections.abc import Awaitable

from ._abort import Abort
from ._inbox import Reply
from ._json import encode
from ._member import log
from ._run import Run
from ._task import Delivery, Handler, Task, handler_loop
from ._threads import spawn


def handle_task(run: Run, handler: Handler, delivery: Delivery) -> Reply | None:
    """Runs the handler for one message, and gives its reply. None means that it had nothing to say.

    Raises CanceledError, without waiting for the handler, once the delivery is aborted or the run gives up on it.
    """
    task, abort = Task(run.member, delivery), delivery.abort
    over = threading.Event()
    reply: Reply | None = None

    def work() -> None:
        nonlocal reply
        try:
            if task.kind != "result":
                reply = _answer(run, handler, task, abort)
            elif run.on_result:
                _call(run.on_result, task, abort)
        finally:
            # A handler that ignores a cancellation keeps its place, so that such handlers cannot pile up.
            delivery.slot.release()
            over.set()

    with run.abandoning.calling(lambda: abort.fire(run.abandoning.reason)), abort.calling(over.set):
        spawn("handler", work)
        over.wait()
    abort.sleep(0)
    return reply


def _answer(run: Run, handler: Handler, task: Task, abort: Abort) -> Reply | None:
    run.vitals.begin(task, task.text)
    reply = _call(handler, task, abort)
    if streamed := task._reporter.finish():
        reply = reply or Reply()
        reply = dataclasses.replace(reply, artifacts=[*streamed, *reply.artifacts])
    error = (reply.text or "failed") if reply and reply.state == "failed" else None
    run.vitals.end(task, error, cut_short=abort.fired)
    return reply


def _call(handler: Handler, task: Task, abort: Abort) -> Reply | None:
    try:
        returned: object = handler(task)
        if inspect.isawaitable(returned):
            returned = handler_loop.run(_settle(returned), abort)
        return _as_reply(returned)
    # Even `sys.exit()`, which would otherwise end only this thread and leave the sender waiting.
    except BaseException as error:
        if not abort.fired:
            log.error("the handler failed on task %s", task.id, exc_info=error)
        return Reply(str(error) or type(error).__name__, state="failed")


async def _settle(awaitable: Awaitable[object]) -> object:
    result: object = awaitable
    try:
        # A handler may return a coroutine that it forgot to await.
        while inspect.isawaitable(result):
            result = await result
    except (SystemExit, KeyboardInterrupt) as error:
        # These would end the loop that all async handlers share.
        raise RuntimeError(f"the handler raised {error!r}") from error
    return result


def _as_reply(returned: object) -> Reply | None:
    if returned is None:
        return None
    if isinstance(returned, str):
        return Reply(returned)
    if not isinstance(returned, Reply):
        raise TypeError(f"a handler must return a str, a Reply or None, not {type(returned).__name__}")
    if not isinstance(returned.text, str | None):
        raise TypeError(f"a Reply's text must be a str, not {type(returned.text).__name__}")
    # What cannot be sent fails the task now, with the reason.
    encode([returned.parts, returned.artifacts])
    return dataclasses.replace(returned, parts=[*map(dict, returned.parts)], artifacts=[*map(dict, returned.artifacts)])
