"""What the API gives back, as dictionaries with its own field names."""

from typing import Any, Literal, TypedDict

Json = dict[str, Any]

Part = dict[str, Any]
"""An A2A part in 0.3 spelling, such as `{"kind": "text", "text": "Hello"}` or `{"kind": "data", "data": {}}`."""

Content = str | list[Part]
MessageKind = Literal["canvas_user", "peer_agent", "external", "trigger", "result"]
MemoryScope = Literal["LOCAL", "TEAM", "GLOBAL"]


class InboxMessage(TypedDict):
    task_id: str
    activity_id: str | None
    context_id: str
    kind: MessageKind
    peer_id: str | None
    peer_name: str | None
    text: str
    message: Json
    attempt: int
    lease_id: str | None
    created_at: str


class Peer(TypedDict):
    id: str
    name: str
    role: str | None
    tier: int
    status: str
    url: str | None
    parent_id: str | None
    active_tasks: int
    agent_card: Json | None


class _DelegationOutcome(TypedDict, total=False):
    task_id: str
    response_preview: str
    error: str


class Delegation(_DelegationOutcome):
    delegation_id: str
    source_id: str
    target_id: str
    summary: str
    status: str
    created_at: str


class _MemoryHistory(TypedDict, total=False):
    supersedes: str
    superseded_by: str


class Memory(_MemoryHistory):
    id: str
    workspace_id: str
    content: str
    scope: MemoryScope
    namespace: str
    created_at: str


class _Redaction(TypedDict, total=False):
    redacted: bool


class MemoryCommitted(_Redaction):
    id: str
    scope: MemoryScope
    namespace: str


class _Expiry(TypedDict, total=False):
    expires_at: str


class StoredValue(_Expiry):
    key: str
    value: Any
    version: int
    updated_at: str


class _ApprovalDetails(TypedDict, total=False):
    context: Json


class Approval(_ApprovalDetails):
    id: str
    task_id: str | None
    action: str
    reason: str | None
    status: Literal["pending", "approved", "denied"]
    decided_by: str | None
    decided_at: str | None
    created_at: str


class _FileDetails(TypedDict, total=False):
    mimeType: str
    size: int


class Attachment(_FileDetails):
    uri: str
    name: str
