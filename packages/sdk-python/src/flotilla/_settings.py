import os
import re
from pathlib import Path

import httpx

from ._errors import ConfigError


def from_env(*names: str) -> str | None:
    return next(filter(None, (os.environ.get(name, "").strip() for name in names)), None)


def is_uuid(text: str) -> bool:
    return re.fullmatch(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", text, re.IGNORECASE) is not None


def platform_url(given: str | None) -> str:
    url = given or from_env("PLATFORM_URL")
    if not url:
        raise ConfigError("PLATFORM_URL is not set. Set it to the server's address, such as http://127.0.0.1:8080")
    if not _is_plain_address(url):
        raise ConfigError(
            "PLATFORM_URL must be an http or https address with no user name, such as http://127.0.0.1:8080"
        )
    return url.rstrip("/")


def _is_plain_address(url: str) -> bool:
    try:
        parsed = httpx.URL(url)
        return bool(re.fullmatch(r"(?i)https?://[^\s@?#]+", url) and parsed.host) and 0 <= (parsed.port or 0) < 65536
    except (httpx.InvalidURL, ValueError):
        return False


def own_id(given: str | None) -> str:
    workspace_id = given or from_env("WORKSPACE_ID")
    if not workspace_id:
        raise ConfigError("WORKSPACE_ID is not set. Choose Connect an agent on the canvas to get one, with its token")
    if not is_uuid(workspace_id):
        raise ConfigError("WORKSPACE_ID must be a workspace's id, which is a UUID")
    return workspace_id.lower()


def check_token(token: str | None) -> str | None:
    """A token with a stray character would otherwise end up quoted in the HTTP library's error."""
    if token is not None and not re.fullmatch(r"[!-~]+", token):
        raise ConfigError("The token has a space or another stray character in it. Copy it again")
    return token


def config_dir() -> Path:
    if chosen := from_env("FLOTILLA_CONFIG_DIR"):
        return Path(chosen)
    xdg = Path(from_env("XDG_CONFIG_HOME") or "")
    return (xdg if xdg.is_absolute() else Path.home() / ".config") / "flotilla"
