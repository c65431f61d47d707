"""Sending through the standard A2A door, and reading what comes back."""

import math
import time
from dataclasses import dataclass
from typing import Any, Literal

from ._abort import current_abort
from ._errors import ApiError, TaskError
from ._http import HttpClient, rpc_reason, segment
from ._json import as_object, objects_in
from ._records import Content, Json, Part

# Under the idle limit of common proxies. The same message is then sent again, which only waits on.
LONGEST_WAIT_SECS = 50
# A server that is shutting down ends every wait at once.
SHORTEST_ROUND_SECS = 0.2


@dataclass(frozen=True)
class Answer:
    """What a peer answered. `state` is `submitted` or `working` only when `wait_secs` ran out."""

    text: str
    parts: list[Part]
    state: Literal["completed", "input-required", "submitted", "working"]
    task_id: str
    context_id: str | None

    def __str__(self) -> str:
        return self.text

    def __format__(self, spec: str) -> str:
        return format(self.text, spec)


def to_parts(content: Content) -> list[Part]:
    return [{"kind": "text", "text": content}] if isinstance(content, str) else content


def parts_of(holder: object) -> list[Part]:
    return objects_in(as_object(holder).get("parts"))


def text_of(parts: list[Part]) -> str:
    texts = (part.get("text") for part in parts if part.get("kind", part.get("type", "text")) == "text")
    return "".join(text for text in texts if isinstance(text, str))


def deadline(wait_secs: float | None) -> float:
    return math.inf if wait_secs is None else time.monotonic() + wait_secs


def send_message(http: HttpClient, to: str, message: Json, wait_secs: float | None) -> Answer:
    """Every retry has the same `messageId`, so none duplicates the message."""
    configuration = {"blocking": wait_secs is None or wait_secs > 0, "historyLength": 0}
    params = {"message": message, "configuration": configuration}
    body = {"jsonrpc": "2.0", "id": message["messageId"], "method": "message/send", "params": params}
    give_up_at = deadline(wait_secs)
    while True:
        began = time.monotonic()
        secs = max(min(LONGEST_WAIT_SECS, give_up_at - began), 0.01)
        headers = {"A2A-Version": "0.3", "Prefer": f"wait={secs:.2f}"}
        response = http.exchange(
            "POST", f"/a2a/{segment(to)}/", body, headers=headers, idempotent=True, timeout_secs=secs + 20
        )
        answer = read_answer(as_object(http.json(response)), response.headers.get("x-flotilla-task-id"))
        if answer.state in ("completed", "input-required") or time.monotonic() >= give_up_at:
            return answer
        current_abort().sleep(began + SHORTEST_ROUND_SECS - time.monotonic())


def call_task(http: HttpClient, to: str, method: Literal["tasks/get", "tasks/cancel"], task_id: str) -> Json:
    """Reads or cancels a task that this credential sent."""
    body = {"jsonrpc": "2.0", "id": task_id, "method": method, "params": {"id": task_id, "historyLength": 0}}
    rpc = as_object(http.json(http.exchange("POST", f"/a2a/{segment(to)}/", body, idempotent=True)))
    _raise_rpc_error(rpc, None)
    return rpc


def read_answer(rpc: Json, task_id: str | None) -> Answer:
    _raise_rpc_error(rpc, task_id)
    result = rpc.get("result")
    result = {"parts": to_parts(result)} if isinstance(result, str) else as_object(result)
    state: Any = as_object(result.get("status")).get("state", "completed")
    sections = _sections(result, finished=state not in ("submitted", "working"))
    text = "\n\n".join(filter(None, map(text_of, sections)))
    if state in ("failed", "canceled", "rejected"):
        code = as_object(result.get("metadata")).get("error_code")
        raise TaskError(text or f"the task is {state}", task_id, state, code)
    return Answer(
        text=text,
        parts=[part for section in sections for part in section],
        state="input-required" if state == "auth-required" else state,
        task_id=task_id or str(result.get("id")),
        context_id=result.get("contextId"),
    )


def _raise_rpc_error(rpc: Json, task_id: str | None) -> None:
    if not (error := as_object(rpc.get("error"))):
        return
    if task_id:
        raise TaskError(str(error.get("message")), task_id, "failed", rpc_reason(error) or "agent_error")
    # Without a task, it is the request that was refused.
    raise ApiError(str(error.get("message")), 200, rpc_reason(error) or "rpc_error", rpc)


def _sections(result: Json, finished: bool) -> list[list[Part]]:
    sections = [parts_of(result), *map(parts_of, objects_in(result.get("artifacts")))]
    # The status message of an unfinished task is progress, not an answer.
    closing = parts_of(as_object(result.get("status")).get("message")) if finished else []
    # Many agents put the same answer in both places.
    repeat = next((parts for parts in sections if text_of(parts) and text_of(parts) == text_of(closing)), None)
    if repeat:
        closing = [part for part in closing if not text_of([part]) and part not in repeat]
    return [*sections, closing]
