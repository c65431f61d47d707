"""Make a Python program a member of a Flotilla fleet.

from flotilla import Agent

Agent().run(lambda task: f"You said: {task.text}")
"""

from ._agent import Agent
from ._errors import (
    ApiError,
    CanceledError,
    ConfigError,
    FlotillaError,
    PluginError,
    SignatureError,
    TaskError,
    UnreachableError,
)
from ._inbox import Inbox, Reply
from ._messages import Answer
from ._plugins.adapter import PluginContext
from ._plugins.install import InstalledPlugin
from ._records import (
    Approval,
    Attachment,
    Content,
    Delegation,
    InboxMessage,
    Memory,
    MemoryCommitted,
    MemoryScope,
    MessageKind,
    Part,
    Peer,
    StoredValue,
)
from ._run import StopReason
from ._task import Handler, Task
from ._verify_push import PushVerifier, VerifiedPush

__all__ = [
    "Agent",
    "Answer",
    "ApiError",
    "Approval",
    "Attachment",
    "CanceledError",
    "ConfigError",
    "Content",
    "Delegation",
    "FlotillaError",
    "Handler",
    "Inbox",
    "InboxMessage",
    "InstalledPlugin",
    "Memory",
    "MemoryCommitted",
    "MemoryScope",
    "MessageKind",
    "Part",
    "Peer",
    "PluginContext",
    "PluginError",
    "PushVerifier",
    "Reply",
    "SignatureError",
    "StopReason",
    "StoredValue",
    "Task",
    "TaskError",
    "UnreachableError",
    "VerifiedPush",
]
