import logging
import math
import os
import time
import uuid
from collections.abc import Mapping
from typing import Any, Literal, cast

from ._errors import ApiError, ConfigError, FlotillaError
from ._http import HttpClient, segment
from ._inbox import Inbox
from ._json import present
from ._messages import LONGEST_WAIT_SECS, Answer, call_task, deadline, read_answer, send_message, to_parts
from ._plugins.install import InstalledPlugin, Installer
from ._records import (
    Approval,
    Attachment,
    Content,
    Delegation,
    Json,
    Memory,
    MemoryCommitted,
    MemoryScope,
    Peer,
    StoredValue,
)
from ._settings import check_token, from_env, is_uuid, own_id, platform_url
from ._token_cache import read_token, token_file, write_token

NO_TOKEN = "FLOTILLA_TOKEN is not set. Set it to the workspace's token, or create the workspace with open_enrollment"

log = logging.getLogger("flotilla")


class Member:
    """All that a workspace can do in its fleet, from any thread. `Agent` adds the loop that serves messages."""

    def __init__(
        self,
        *,
        url: str | None = None,
        workspace_id: str | None = None,
        token: str | None = None,
        retry_secs: float = 30,
    ) -> None:
        self.url = platform_url(url)
        self.id = own_id(workspace_id)
        token = token or from_env("FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN") or read_token(self.id)
        self._http = HttpClient(self.url, check_token(token), retry_secs)
        self._path = f"/workspaces/{self.id}"
        self.inbox = Inbox(self._http, f"{self._path}/inbox")

    def __repr__(self) -> str:
        return f"{type(self).__name__}(url={self.url!r}, workspace_id={self.id!r})"

    def request(
        self,
        method: str,
        path: str,
        body: object = None,
        *,
        query: Json | None = None,
        idempotent: bool | None = None,
        timeout_secs: float = 30,
        retry_secs: float | None = None,
    ) -> Any:
        """Calls any route with this workspace's token, and gives its JSON.

        What is `idempotent`, as every GET and PUT is, goes again even when it may have arrived.
        """
        response = self._http.exchange(
            method, path, body, query=query, idempotent=idempotent, timeout_secs=timeout_secs, retry_secs=retry_secs
        )
        return self._http.json(response)

    def register(
        self, card: Json | None = None, *, push_url: str | None = None, retry_secs: float | None = None
    ) -> None:
        """Announces the agent. With no token it claims a workspace that is open for enrolment, and caches its token."""
        body = present(id=self.id, agent_card=card or {}, url=push_url, delivery_mode="push" if push_url else "poll")
        has_token = self._http.has_token
        try:
            registered = self.request("POST", "/registry/register", body, idempotent=has_token, retry_secs=retry_secs)
        except ApiError as error:
            if error.status == 401 and not has_token:
                raise ConfigError(NO_TOKEN) from None
            raise
        if registered.get("applied") is False:
            raise ConfigError(NO_TOKEN)
        if token := registered.get("auth_token"):
            self._http.use_token(token)
            try:
                write_token(self.id, token)
            except OSError as error:
                # The token is given only once, so stopping here would lose it for this run too.
                log.warning(
                    "cannot keep the token in %s (%s). The next start needs FLOTILLA_TOKEN",
                    token_file(self.id),
                    error.strerror,
                )

    def heartbeat(self, *, timeout_secs: float = 30, retry_secs: float | None = None, **figures: Any) -> None:
        """Takes the fields of `POST /registry/heartbeat`, such as `active_tasks` and `current_task`."""
        body = {**figures, "workspace_id": self.id}
        self.request(
            "POST", "/registry/heartbeat", body, idempotent=True, timeout_secs=timeout_secs, retry_secs=retry_secs
        )

    def workspace(self) -> Json:
        return cast(Json, self.request("GET", self._path))

    def standing(self, *, retry_secs: float | None = None) -> Literal["active", "paused", "deleted", "revoked"]:
        """Whether it may go on working."""
        try:
            state = self.request("GET", f"{self._path}/state", retry_secs=retry_secs)
        except ApiError as error:
            if error.body.get("deleted") is True:
                return "deleted"
            if error.code == "unauthenticated":
                return "revoked"
            raise
        return "paused" if state["paused"] else "active"

    def secrets(self) -> dict[str, str]:
        """The org's secrets, with this workspace's own on top."""
        return cast(dict[str, str], self.request("GET", f"{self._path}/secrets/values"))

    def peers(self, search: str | None = None) -> list[Peer]:
        """Its siblings, children and parent, or those with `search` in their name or role."""
        return cast(list[Peer], self.request("GET", f"/registry/{self.id}/peers", query={"q": search}))

    def resolve(self, peer: str) -> str:
        """The id of a peer, given as its id or its name."""
        if is_uuid(peer):
            return peer.lower()
        peers = self.peers()
        found = [each["id"] for each in peers if each["name"].lower() == peer.lower()]
        if len(found) > 1:
            raise FlotillaError(f"more than one peer is named {peer!r}; use its id")
        if not found:
            names = ", ".join(each["name"] for each in peers[:20]) or "none"
            raise FlotillaError(f"no peer is named {peer!r}; the peers are: {names}")
        return found[0]

    def send(
        self,
        peer: str,
        content: Content,
        *,
        context_id: str | None = None,
        task_id: str | None = None,
        parent_task_id: str | None = None,
        message_id: str | None = None,
        wait_secs: float | None = None,
    ) -> Answer:
        """Sends a message to a peer, and waits for its answer. Raises TaskError if the task does not complete.

        `context_id` continues a conversation, and `task_id` answers a task that is `input-required`. A message is
        delivered once per `message_id`. After `wait_secs` the task goes on, and the answer has the state it is in.

            print(agent.send("Reviewer", "Is this ready?").text)
        """
        message = present(
            kind="message",
            role="user",
            messageId=message_id or str(uuid.uuid4()),
            parts=to_parts(content),
            contextId=context_id,
            taskId=task_id,
            metadata=present(parent_task_id=parent_task_id) or None,
        )
        return send_message(self._http, self.resolve(peer), message, wait_secs)

    def check(self, peer: str, task_id: str) -> Answer:
        """How a task that it sent stands now."""
        return read_answer(call_task(self._http, self.resolve(peer), "tasks/get", task_id), task_id)

    def cancel(self, peer: str, task_id: str) -> None:
        call_task(self._http, self.resolve(peer), "tasks/cancel", task_id)

    def delegate(
        self, peer: str, task: str, *, idempotency_key: str | None = None, parent_task_id: str | None = None
    ) -> str:
        """Hands work to a peer without waiting, and gives the delegation's id. The outcome goes to `on_result`."""
        body = present(
            target_id=self.resolve(peer),
            task=task,
            idempotency_key=idempotency_key or str(uuid.uuid4()),
            parent_task_id=parent_task_id,
        )
        return str(self.request("POST", f"{self._path}/delegate", body, idempotent=True)["delegation_id"])

    def delegations(self) -> list[Delegation]:
        """Its newest delegations."""
        return cast(list[Delegation], self.request("GET", f"{self._path}/delegations"))

    def notify(self, message: str, attachments: list[Attachment] | None = None, *, critical: bool = False) -> None:
        """Writes to the person in its chat.

        Over its ping budget this raises an `ApiError` with the code `ping_budget_exceeded`, unless it is `critical`.
        """
        body = present(message=message, attachments=attachments, critical=critical)
        self.request("POST", f"{self._path}/notify", body)

    def upload(self, files: Mapping[str, bytes]) -> list[Attachment]:
        """Stores files, given by name, to attach them to a message. It stores all or none."""
        form = [("files", file) for file in files.items()]
        response = self._http.exchange("POST", f"{self._path}/chat/uploads", files=form, timeout_secs=300)
        return cast(list[Attachment], self._http.json(response)["files"])

    def download(self, uri: str) -> bytes:
        """The bytes of an attachment."""
        query = {"path": uri.removeprefix("workspace:")}
        return self._http.exchange("GET", f"{self._path}/chat/download", query=query, timeout_secs=300).content

    def activity(self, **filters: Any) -> list[Json]:
        """Rows of its log, with the filters of `GET /workspaces/:id/activity`."""
        return cast(list[Json], self.request("GET", f"{self._path}/activity", query=filters))

    def remember(
        self, content: str, *, scope: MemoryScope = "LOCAL", namespace: str | None = None, supersedes: str | None = None
    ) -> MemoryCommitted:
        body = present(content=content, scope=scope, namespace=namespace, supersedes=supersedes)
        return cast(MemoryCommitted, self.request("POST", f"{self._path}/memories", body))

    def recall(
        self,
        query: str | None = None,
        *,
        scope: MemoryScope | None = None,
        namespace: str | None = None,
        limit: int | None = None,
    ) -> list[Memory]:
        """The memories that it may read, best match first."""
        filters = {"q": query, "scope": scope, "namespace": namespace, "limit": limit, "order": "rank"}
        return cast(list[Memory], self.request("GET", f"{self._path}/memories", query=filters))

    def forget(self, memory_id: str) -> None:
        self.request("DELETE", f"{self._path}/memories/{segment(memory_id)}")

    def get_value(self, key: str) -> StoredValue | None:
        """An entry of its key-value memory."""
        try:
            return cast(StoredValue, self.request("GET", f"{self._path}/memory/{segment(key)}"))
        except ApiError as error:
            if error.code == "not_found":
                return None
            raise

    def set_value(self, key: str, value: object, *, ttl_secs: int | None = None, if_version: int | None = None) -> int:
        """Gives the entry's new version. With `if_version` it writes only over that one, and 0 means only create."""
        body = {"key": key, "value": value, "ttl_seconds": ttl_secs, "if_match_version": if_version}
        return int(self.request("POST", f"{self._path}/memory", body)["version"])

    def delete_value(self, key: str) -> None:
        self.request("DELETE", f"{self._path}/memory/{segment(key)}", idempotent=True)

    def request_approval(
        self,
        action: str,
        *,
        reason: str | None = None,
        context: Json | None = None,
        task_id: str | None = None,
        idempotency_key: str | None = None,
        wait_secs: float | None = None,
    ) -> Approval:
        """Asks a person, and waits for the decision. Act only if the result's `status` is `approved`."""
        key = idempotency_key or str(uuid.uuid4())
        body = present(action=action, reason=reason, context=context, task_id=task_id, idempotency_key=key)
        approval_id = self.request("POST", f"{self._path}/approvals", body, idempotent=True)["approval_id"]
        return self.await_approval(approval_id, wait_secs=wait_secs)

    def await_approval(self, approval_id: str, *, wait_secs: float | None = None) -> Approval:
        """Blocks until the decision, or gives the approval as still pending after `wait_secs`."""
        path = f"{self._path}/approvals/{segment(approval_id)}"
        give_up_at = deadline(wait_secs)
        while True:
            secs = max(math.ceil(min(LONGEST_WAIT_SECS, give_up_at - time.monotonic())), 0)
            approval: Approval = self.request("GET", path, query={"wait_secs": secs}, timeout_secs=secs + 20)
            if approval["status"] != "pending" or time.monotonic() >= give_up_at:
                return approval

    def install_plugin(
        self,
        name: str,
        *,
        source: str | None = None,
        dir: str | os.PathLike[str] = ".",
        runtime: str | None = None,
        sha256: str | None = None,
        run_setup: bool = True,
        timeout_secs: float = 300,
    ) -> InstalledPlugin:
        """Downloads a plugin into the project `dir`, checks its hash, and runs its `setup.sh` and its adapter.

        `source` is `local://<name>[@<version>]` or `github://<owner>/<repo>#<ref>`, and `sha256` the content hash that
        it must have. `runtime` defaults to that of the version that it replaces, or else the workspace's. If any step
        fails, an earlier version stays as it was.
        """
        installer = Installer(self._http, self._path, name, dir, timeout_secs)
        return installer.install(source or f"local://{name}", runtime, sha256, run_setup)

    def uninstall_plugin(
        self, name: str, *, dir: str | os.PathLike[str] = ".", run_adapter: bool = True, timeout_secs: float = 300
    ) -> bool:
        """Undoes an install. False if the plugin was not in that project."""
        return Installer(self._http, self._path, name, dir, timeout_secs).uninstall(run_adapter)
