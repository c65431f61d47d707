"""The token that a workspace got when it enrolled. The TypeScript SDK and the command use the same file."""

import json
import os
import tempfile
from pathlib import Path

from ._errors import ConfigError
from ._settings import config_dir


def token_file(workspace_id: str) -> Path:
    return config_dir() / "tokens" / workspace_id


def read_token(workspace_id: str) -> str | None:
    path = token_file(workspace_id)
    try:
        data = path.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise ConfigError(f"cannot read the token in {path} ({error.strerror}): set FLOTILLA_TOKEN") from None
    # Editors and shells save with a byte-order mark, or as UTF-16.
    return data.decode(json.detect_encoding(data), errors="replace").strip() or None


def write_token(workspace_id: str, token: str) -> None:
    """Only its owner can read the file. After a crash it is either whole or as it was."""
    path = token_file(workspace_id)
    for folder in (path.parent.parent, path.parent):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=f"{path.name}.", suffix=".tmp")
    try:
        with os.fdopen(descriptor, "wb") as file:
            file.write(f"{token}\n".encode())
            file.flush()
            os.fsync(descriptor)
        os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)
