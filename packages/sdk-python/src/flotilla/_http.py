import asyncio
import functools
import itertools
import time
from email.utils import mktime_tz, parsedate_tz
from typing import Any
from urllib.parse import quote

import httpx

from ._abort import current_abort
from ._backoff import back_off, is_transient, was_not_handled
from ._errors import ApiError, FlotillaError, UnreachableError
from ._json import as_object, decode, encode, objects_in, present
from ._records import Json
from ._threads import BackgroundLoop

CONNECT_SECS = 10
# The longest that the server's own rate limit asks a client to wait.
RATE_WINDOW_SECS = 60
# A proxy in front answers like this when it throttles, or while the server behind it restarts.
GATEWAY_CODES = {429: "rate_limited", 502: "gateway_error", 503: "gateway_error", 504: "gateway_error"}
NEVER_LEFT = (httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError)

# Requests run on an event loop because a blocking read cannot be interrupted, and a stop must end a long poll.
_network = BackgroundLoop("network")


@functools.cache
def _pool(_loop: asyncio.AbstractEventLoop) -> httpx.AsyncClient:
    # No limit, or parked waits could take every connection from the renewals of their own leases.
    limits = httpx.Limits(max_connections=None, max_keepalive_connections=20, keepalive_expiry=4)
    return httpx.AsyncClient(limits=limits, timeout=httpx.Timeout(None, connect=CONNECT_SECS))


async def _fetch(request: Json, max_bytes: int | None) -> httpx.Response:
    pool = _pool(asyncio.get_running_loop())
    if max_bytes is None:
        return await pool.request(**request)
    async with pool.stream(**request) as response:
        body = bytearray()
        async for chunk in response.aiter_bytes():
            body += chunk
            if len(body) > max_bytes:
                raise FlotillaError(f"the answer is larger than {max_bytes} bytes")
    # The body is decoded by now.
    response.headers.pop("content-encoding", None)
    return httpx.Response(response.status_code, headers=response.headers, content=bytes(body))


def segment(value: str) -> str:
    """A value as one segment of a path. A URL would resolve an empty one, or dots, to some other route."""
    if value in ("", ".", ".."):
        raise FlotillaError(f"{value!r} is not a valid name or id")
    return quote(value, safe="", errors="replace")


def rpc_reason(error: Json) -> str | None:
    """The platform's own code in a JSON-RPC error."""
    reason = next(iter(objects_in(error.get("data"))), {}).get("reason")
    return reason.lower() if isinstance(reason, str) else None


def _secs_until(retry_after: str) -> float | None:
    """`Retry-After` is a number of seconds, or a date."""
    if retry_after.isdecimal():
        return float(retry_after)
    try:
        date = parsedate_tz(retry_after)
        return max(mktime_tz(date) - time.time(), 0) if date else None
    except (ValueError, OverflowError):
        return None


class HttpClient:
    """The public HTTP API, with retries that never repeat what must happen once."""

    def __init__(self, url: str, token: str | None = None, retry_secs: float = 30) -> None:
        self.url = url
        self._retry_secs = retry_secs
        self.use_token(token)

    def use_token(self, token: str | None) -> None:
        # These hide the token even from `vars()` and a debugger's list of values.
        self._credentials = httpx.Headers({"Authorization": f"Bearer {token}"} if token else {})

    @property
    def has_token(self) -> bool:
        return bool(self._credentials)

    def holds_token(self, text: str) -> bool:
        return self.has_token and self._credentials["Authorization"].removeprefix("Bearer ") in text

    def json(self, response: httpx.Response) -> Any:
        value = decode(response.content)
        if not isinstance(value, dict | list):
            raise self._not_flotilla(response.status_code)
        return value

    def exchange(
        self,
        method: str,
        path: str,
        body: object = None,
        *,
        query: Json | None = None,
        headers: dict[str, str] | None = None,
        files: list[tuple[str, tuple[str, bytes]]] | None = None,
        idempotent: bool | None = None,
        timeout_secs: float = 30,
        retry_secs: float | None = None,
        max_bytes: int | None = None,
    ) -> httpx.Response:
        if idempotent is None:
            idempotent = method.upper() in ("GET", "PUT")
        may_repeat = is_transient if idempotent else was_not_handled
        request = {
            "method": method,
            "url": f"{self.url}/{path.removeprefix('/')}",
            "params": present(**query or {}) or None,
            "content": None if body is None else encode(body),
            "files": files,
            "headers": httpx.Headers(
                {**self._credentials, **({} if files else {"Content-Type": "application/json"}), **(headers or {})}
            ),
        }
        patience = self._retry_secs if retry_secs is None else retry_secs
        abort = current_abort()
        give_up_at = None
        failures = itertools.count(1)
        while True:
            abort.sleep(0)
            try:
                return _network.run(self._once(request, timeout_secs, max_bytes), abort)
            except (ApiError, UnreachableError) as error:
                if give_up_at is None:
                    give_up_at = time.monotonic() + patience
                asked = (error.retry_after_secs or 0) if isinstance(error, ApiError) else 0
                if not may_repeat(error) or time.monotonic() >= give_up_at or asked > max(patience, RATE_WINDOW_SECS):
                    # The event loop's frames would only bury the message.
                    raise error.with_traceback(None) from None
                back_off(next(failures), error)

    async def _once(self, request: Json, timeout_secs: float, max_bytes: int | None) -> httpx.Response:
        try:
            response = await asyncio.wait_for(_fetch(request, max_bytes), timeout_secs)
        except asyncio.TimeoutError:
            reason, may_have_arrived = f"no answer in {timeout_secs:g} s", True
        except (httpx.HTTPError, OSError) as error:
            reason, may_have_arrived = str(error) or type(error).__name__, not isinstance(error, NEVER_LEFT)
        else:
            if response.is_success:
                return response
            raise self._refusal(response)
        raise UnreachableError(
            f"cannot reach {self.url} ({reason}): check that the server runs, and PLATFORM_URL", may_have_arrived
        )

    def _not_flotilla(self, status: int, retry_after: float | None = None) -> ApiError:
        message = f"{self.url} does not answer as a Flotilla server (HTTP {status}): check PLATFORM_URL"
        return ApiError(message, status, GATEWAY_CODES.get(status, "not_flotilla"), None, retry_after)

    def _refusal(self, response: httpx.Response) -> ApiError:
        status, body = response.status_code, as_object(decode(response.content))
        retry_after = _secs_until(response.headers.get("retry-after", ""))
        if not body:
            return self._not_flotilla(status, retry_after)
        error = body.get("error")
        if isinstance(error, dict):
            message, code = error.get("message"), rpc_reason(error) or "rpc_error"
        else:
            message = error or body.get("message") or body.get("status") or f"HTTP {status}"
            code = body.get("code") or GATEWAY_CODES.get(status) or body.get("status", "error")
        if code == "unauthenticated":
            message = f"{message}: set FLOTILLA_TOKEN to a token of this workspace that has not been revoked"
        return ApiError(str(message), status, str(code), body, retry_after)
