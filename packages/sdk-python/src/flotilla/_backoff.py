import random

from ._abort import current_abort
from ._errors import ApiError, UnreachableError

FIRST_SECS = 0.2
LONGEST_SECS = 10.0
LONGEST_ASKED_SECS = 3600
TOO_FAST = ("rate_limited", "throttled")


def is_transient(error: Exception) -> bool:
    """The trouble may pass by itself. A paused agent or a full inbox also gives 503 or 429, but will not."""
    if isinstance(error, ApiError):
        return error.code in (*TOO_FAST, "platform_unavailable", "gateway_error")
    return isinstance(error, UnreachableError)


def is_outage(error: Exception) -> bool:
    """What a running agent waits out: also a fault of the server's, or the error page of what stands in front of it."""
    return is_transient(error) or (
        isinstance(error, ApiError) and (error.status >= 500 or error.code == "not_flotilla")
    )


def was_not_handled(error: Exception) -> bool:
    """The server did nothing with the request, so even one that is not idempotent can go again."""
    if isinstance(error, UnreachableError):
        return not error.may_have_arrived
    return isinstance(error, ApiError) and error.code in TOO_FAST


def back_off(failures: int, error: Exception) -> None:
    """Waits before the next try: twice as long each time, spread out so that a fleet does not come back as one."""
    ceiling = min(FIRST_SECS * 2 ** min(failures - 1, 16), LONGEST_SECS)
    asked = min(error.retry_after_secs or 0, LONGEST_ASKED_SECS) if isinstance(error, ApiError) else 0
    current_abort().sleep(asked + ceiling * random.uniform(0.5, 1))
