import hashlib
import threading
from collections import Counter
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ._abort import Abort
from ._inbox import Reply
from ._json import encode
from ._member import Member, log
from ._messages import Answer, parts_of, text_of
from ._records import Approval, Content, Json, MessageKind
from ._reporter import Report, Reporter
from ._slots import Slot
from ._threads import BackgroundLoop

Handler = Callable[["Task"], str | Reply | Awaitable[str | Reply | None] | None]
"""Returns the answer's text, a `Reply`, or None. One that raises fails the task with the error's message."""

# One loop for all `async def` handlers, because the clients that they share are bound to the loop that first used them.
handler_loop = BackgroundLoop("async-handlers")


@dataclass(frozen=True)
class Delivery:
    """A message, and the way back to whoever delivered it."""

    task_id: str
    context_id: str
    message: Json
    kind: MessageKind
    peer_id: str | None
    peer_name: str | None
    attempt: int
    slot: Slot
    abort: Abort
    report: Report


class Task:
    """One message to handle. What is sent through it is linked to it as its child."""

    def __init__(self, member: Member, delivery: Delivery) -> None:
        self.id = delivery.task_id
        self.context_id = delivery.context_id
        self.message = delivery.message
        """The whole A2A message."""
        self.parts = parts_of(self.message)
        self.text = text_of(self.parts)
        self.kind = delivery.kind
        self.peer_id = delivery.peer_id
        """The sending agent, if one sent it."""
        self.peer_name = delivery.peer_name
        self.attempt = delivery.attempt
        """1, or more when an earlier try did not finish."""
        self._member = member
        self._slot = delivery.slot
        self._abort = delivery.abort
        self._calls: Counter[str] = Counter()
        self._calls_lock = threading.Lock()
        # Each turn of a task has an answer of its own.
        self._reporter = Reporter(delivery.report, f"answer-{self._hash()[:8]}")

    def __repr__(self) -> str:
        return f"Task(id={self.id!r}, kind={self.kind!r}, attempt={self.attempt})"

    @property
    def canceled(self) -> bool:
        """True once the task is canceled, its lease is lost or the agent gives up on it."""
        return self._abort.fired

    def sleep(self, secs: float) -> None:
        """Like `time.sleep`, but raises CanceledError as soon as the task is canceled."""
        _warn_if_async("sleep")
        self._abort.sleep(secs)

    def progress(self, text: str) -> None:
        """Tells the sender how it is going, and returns at once. A note is never taken for the answer."""
        self._reporter.note(_require_text(text))

    def stream(self, text: str) -> None:
        """Streams the next piece of the answer, and returns at once. A handler that streams needs to return nothing."""
        if _require_text(text):
            self._reporter.stream(text)

    def send(
        self,
        peer: str,
        content: Content,
        *,
        context_id: str | None = None,
        task_id: str | None = None,
        message_id: str | None = None,
        wait_secs: float | None = None,
    ) -> Answer:
        """Asks a peer and waits. If this task is offered again after a crash, the same question is not asked twice."""
        with self._waiting("send"):
            return self._member.send(
                peer,
                content,
                context_id=context_id,
                task_id=task_id,
                parent_task_id=self.id,
                message_id=message_id or self._call_key("send", peer, content, task_id),
                wait_secs=wait_secs,
            )

    def delegate(self, peer: str, task: str, *, idempotency_key: str | None = None) -> str:
        """Hands work to a peer without waiting, once however often this task is offered."""
        key = idempotency_key or self._call_key("delegate", peer, task)
        with self._abort.interrupting():
            return self._member.delegate(peer, task, idempotency_key=key, parent_task_id=self.id)

    def request_approval(
        self,
        action: str,
        *,
        reason: str | None = None,
        context: Json | None = None,
        idempotency_key: str | None = None,
        wait_secs: float | None = None,
    ) -> Approval:
        """Asks a person, once however often this task is offered. Act only if the result's `status` is `approved`."""
        key = idempotency_key or self._call_key("approval", action, context)
        with self._waiting("request_approval"):
            return self._member.request_approval(
                action, reason=reason, context=context, task_id=self.id, idempotency_key=key, wait_secs=wait_secs
            )

    @contextmanager
    def _waiting(self, method: str) -> Iterator[None]:
        _warn_if_async(method)
        with self._slot.vacated(), self._abort.interrupting():
            yield

    def _call_key(self, *call: object) -> str:
        """The same for the nth such call of this message, on every try."""
        what = self._hash(call)[:32]
        with self._calls_lock:
            self._calls[what] += 1
            return f"{what}-{self._calls[what]}"

    def _hash(self, *values: object) -> str:
        return hashlib.sha256(encode([self.id, self.message.get("messageId"), *values])).hexdigest()


def _require_text(text: object) -> str:
    # It is sent from another thread, where the mistake could no longer be raised to its maker.
    if not isinstance(text, str):
        raise TypeError(f"the text must be a str, not {type(text).__name__}")
    return text


def _warn_if_async(method: str) -> None:
    if handler_loop.is_current:
        log.warning("task.%s holds up every async handler: use `await asyncio.to_thread(task.%s, ...)`", method, method)
