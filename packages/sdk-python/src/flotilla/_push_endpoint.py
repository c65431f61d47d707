import hashlib
import threading
import time
import uuid
from contextlib import suppress

from ._abort import Abort
from ._errors import CanceledError, FlotillaError, SignatureError
from ._handle_task import handle_task
from ._inbox import Reply
from ._json import as_object, decode, present
from ._messages import parts_of, to_parts
from ._push_server import Exchange
from ._records import Json, MessageKind, Part
from ._run import Run
from ._slots import Slot
from ._task import Delivery, Handler
from ._verify_push import PushVerifier, VerifiedPush

# Longer than a signature is good for.
REPLAY_MEMORY_SECS = 300
HANG_UP_CHECK_SECS = 0.1


class PushEndpoint:
    """A handler as an A2A 0.3 server that only the platform can call."""

    def __init__(self, run: Run, handler: Handler) -> None:
        self._run = run
        self._handler = handler
        self._verifier = PushVerifier(run.member.url, run.member.id)
        self._admitting = threading.Lock()
        # When each message was taken, by a hash of its task and body, oldest first.
        self._taken: dict[bytes, float] = {}

    def serve(self, exchange: Exchange, body: bytes) -> None:
        try:
            push = self._verifier.verify(exchange.headers.get("X-Flotilla-Signature"), body)
        except SignatureError as error:
            return exchange.answer(401, {"error": str(error)})
        except FlotillaError:
            # The platform reads 503 as busy, and tries again.
            return exchange.answer(503, {"error": "the platform's keys could not be fetched"})
        call = as_object(decode(body))
        if call.get("method") in ("message/send", "message/stream"):
            self._take(exchange, push, call, hashlib.sha256(push.task_id.encode() + body).digest())
        elif call.get("method") == "tasks/cancel":
            # A task lives only as long as its connection, which the platform closes to cancel it.
            task = {"kind": "task", "id": push.task_id, "contextId": push.task_id, "status": {"state": "canceled"}}
            exchange.answer(200, _envelope(call, result=task))
        else:
            exchange.answer(200, _envelope(call, error={"code": -32601, "message": "no such method"}))

    def _take(self, exchange: Exchange, push: VerifiedPush, call: Json, key: bytes) -> None:
        abort = Abort()
        with self._admitting:
            if self._run.slots.free == 0 or self._run.stopping.fired:
                return exchange.answer(429, {"error": "the agent is busy"})
            if self._is_replay(key):
                return exchange.answer(409, {"error": "that message has been handled already"})
            slot = Slot(self._run.slots)
            handling = self._run.track("task", lambda: self._handle(exchange, push, call, slot, abort))
        while handling.is_alive():
            if exchange.hung_up():
                abort.fire("the task was canceled")
            handling.join(HANG_UP_CHECK_SECS)

    def _is_replay(self, key: bytes) -> bool:
        now = time.monotonic()
        while self._taken and now - self._taken[oldest := next(iter(self._taken))] > REPLAY_MEMORY_SECS:
            del self._taken[oldest]
        if key in self._taken:
            return True
        self._taken[key] = now
        return False

    def _handle(self, exchange: Exchange, push: VerifiedPush, call: Json, slot: Slot, abort: Abort) -> None:
        message = as_object(as_object(call.get("params")).get("message"))
        context_id = message.get("contextId") or push.task_id
        streams = call["method"] == "message/stream"
        task = {"kind": "task", "id": push.task_id, "contextId": context_id}

        def emit(result: Json) -> None:
            if streams and not abort.fired:
                exchange.emit(_envelope(call, result=result))

        def report(text: str | None, artifact: Json | None) -> None:
            ids = {"taskId": push.task_id, "contextId": context_id}
            if text:
                status = {"state": "working", "message": _saying(to_parts(text))}
                emit({"kind": "status-update", **ids, "final": False, "status": status})
            if artifact:
                emit({"kind": "artifact-update", **ids, "artifact": _artifact(artifact), "append": artifact["append"]})

        if streams:
            with suppress(OSError):
                exchange.open_stream()
                emit({**task, "status": {"state": "working"}})
        kind, peer_id = _sender(push, message)
        label = _trigger_label(message) if kind == "trigger" else None
        delivery = Delivery(push.task_id, context_id, message, kind, peer_id, label, 1, slot, abort, report)
        try:
            reply = handle_task(self._run, self._handler, delivery) or Reply()
        except CanceledError:
            reply = Reply("the agent stopped before it had finished", state="failed")

        said = _saying(_with_text(reply.text, reply.parts))
        # A plain answer goes as a bare message, which is the shape that the simplest callers read.
        if said and not streams and reply.state == "completed" and not reply.artifacts:
            result = {**said, "contextId": context_id}
        else:
            artifacts = [_artifact(artifact) for artifact in reply.artifacts] or None
            result = present(**task, status=present(state=reply.state, message=said), artifacts=artifacts)
        with suppress(OSError):
            if streams:
                exchange.emit(_envelope(call, result=result))
            else:
                exchange.answer(200, _envelope(call, result=result))


def _envelope(call: Json, **outcome: Json) -> Json:
    return {"jsonrpc": "2.0", "id": call.get("id"), **outcome}


def _with_text(text: str | None, parts: list[Part]) -> list[Part]:
    return [*to_parts(text), *parts] if text else parts


def _saying(parts: list[Part]) -> Json | None:
    return {"kind": "message", "role": "agent", "messageId": str(uuid.uuid4()), "parts": parts} if parts else None


def _artifact(given: Json) -> Json:
    rest = {name: value for name, value in given.items() if name not in ("text", "append", "lastChunk")}
    return {"artifactId": str(uuid.uuid4()), **rest, "parts": _with_text(given.get("text"), parts_of(given))}


def _sender(push: VerifiedPush, message: Json) -> tuple[MessageKind, str | None]:
    source, _, peer_id = push.caller.partition(":")
    if source == "workspace":
        is_result = message.get("role") == "agent" and as_object(message.get("metadata")).get("result_of")
        return "result" if is_result else "peer_agent", peer_id
    return "canvas_user" if source == "canvas" else "external" if source == "token" else "trigger", None


def _trigger_label(message: Json) -> str | None:
    """Only a trigger's metadata is the platform's own, and not the sender's."""
    label = as_object(message.get("metadata")).get("sender_label")
    return label if isinstance(label, str) else None
