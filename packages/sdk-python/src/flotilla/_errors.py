from typing import Any


class FlotillaError(Exception):
    """Anything that this SDK raises on purpose. Its message says what to do, and never holds a token."""


class ConfigError(FlotillaError):
    """A setting is missing or wrong."""


class CanceledError(FlotillaError):
    """A wait was cut short, because its task was canceled or lost its lease, or the agent stopped."""


class PluginError(FlotillaError):
    """A plugin could not be installed or uninstalled."""


class SignatureError(FlotillaError):
    """A pushed request is not one that the platform signed."""


class UnreachableError(FlotillaError):
    """The server gave no answer. `may_have_arrived` is false only when the request certainly never left."""

    def __init__(self, message: str, may_have_arrived: bool = True) -> None:
        super().__init__(message)
        self.may_have_arrived = may_have_arrived


class ApiError(FlotillaError):
    """The server answered, and refused. `code` is stable and machine-readable, such as `workspace_not_found`."""

    def __init__(
        self,
        message: str,
        status: int = 0,
        code: str = "error",
        body: dict[str, Any] | None = None,
        retry_after_secs: float | None = None,
    ) -> None:
        super().__init__(message)
        self.status = status
        self.code = code
        self.body = body or {}
        self.retry_after_secs = retry_after_secs


class TaskError(FlotillaError):
    """A message was sent, and its task ended `failed`, `canceled` or `rejected`.

    `code` says why the platform ended it, such as `agent_unreachable`. It is None when the agent itself did.
    """

    def __init__(
        self, message: str, task_id: str | None = None, state: str = "failed", code: str | None = None
    ) -> None:
        super().__init__(message)
        self.task_id = task_id
        self.state = state
        self.code = code
