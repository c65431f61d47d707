from dataclasses import dataclass, field
from typing import Any, Literal, TypedDict, cast

from ._http import HttpClient, segment
from ._json import present
from ._records import InboxMessage, Json, Part


@dataclass(frozen=True)
class Reply:
    """An answer that is more than text. With `input-required`, the sender's answer comes as a new message.

    return Reply("Which branch?", state="input-required")
    """

    text: str | None = None
    parts: list[Part] = field(default_factory=list, kw_only=True)
    artifacts: list[Json] = field(default_factory=list, kw_only=True)
    state: Literal["completed", "failed", "rejected", "input-required"] = field(default="completed", kw_only=True)


class Received(TypedDict):
    messages: list[InboxMessage]
    paused: bool


class Inbox:
    """The inbox routes, one call each. `Agent.run` is built on them."""

    def __init__(self, http: HttpClient, path: str) -> None:
        self._http = http
        self._path = path

    def receive(
        self, *, wait_secs: float = 25, limit: int = 1, lease_secs: float = 60, retry_secs: float | None = None
    ) -> Received:
        """Leases messages, waiting for one to arrive. A paused workspace is told so at once."""
        body = {"wait_secs": wait_secs, "limit": limit, "lease_secs": lease_secs, "return_if_paused": True}
        # A lease whose answer was lost lapses, and its message comes again.
        got = self._post("receive", body, timeout_secs=wait_secs + 15, retry_secs=retry_secs)
        return {"messages": got["messages"], "paused": got.get("paused", False)}

    def peek(self, *, limit: int | None = None, include_leased: bool | None = None) -> list[InboxMessage]:
        response = self._http.exchange("GET", self._path, query={"limit": limit, "include_leased": include_leased})
        return cast(list[InboxMessage], self._http.json(response)["messages"])

    def progress(
        self,
        message: InboxMessage,
        text: str | None = None,
        *,
        artifact: Json | None = None,
        lease_secs: float | None = None,
        timeout_secs: float = 30,
        retry_secs: float | None = None,
    ) -> bool:
        """Renews the lease and streams to the sender. Gives True when the task was canceled."""
        body = present(text=text, artifact=artifact, lease_secs=lease_secs)
        # A piece that is appended twice would be in the answer twice.
        idempotent = not (artifact and artifact.get("append"))
        got = self._act(
            message, "progress", body, idempotent=idempotent, timeout_secs=timeout_secs, retry_secs=retry_secs
        )
        return bool(got["canceled"])

    def reply(self, message: InboxMessage, reply: str | Reply, *, retry_secs: float | None = None) -> None:
        reply = Reply(reply) if isinstance(reply, str) else reply
        body = present(text=reply.text, parts=reply.parts or None, artifacts=reply.artifacts or None, state=reply.state)
        self._act(message, "reply", body, retry_secs=retry_secs)

    def ack(self, message: InboxMessage, *, retry_secs: float | None = None) -> None:
        """Finishes with nothing to say."""
        self._act(message, "ack", {}, retry_secs=retry_secs)

    def release(self, message: InboxMessage, *, timeout_secs: float = 30, retry_secs: float | None = None) -> None:
        """Gives the message back, to be offered again at once."""
        self._act(message, "release", {}, timeout_secs=timeout_secs, retry_secs=retry_secs)

    def _act(self, message: InboxMessage, action: str, body: Json, **options: Any) -> Any:
        path = f"{segment(message['task_id'])}/{action}"
        return self._post(path, {**body, "lease_id": message["lease_id"]}, **options)

    def _post(self, path: str, body: Json, idempotent: bool = True, **options: Any) -> Any:
        response = self._http.exchange("POST", f"{self._path}/{path}", body, idempotent=idempotent, **options)
        return self._http.json(response)
