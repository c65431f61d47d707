import json
from typing import Any

from ._records import Json


def encode(value: object) -> bytes:
    # A lone surrogate, as in a file name that is not UTF-8, becomes a JSON escape instead of an error.
    text = json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return text.encode(errors="backslashreplace")


def decode(data: bytes) -> Any:
    """The value, or None for what is not JSON."""
    try:
        return json.loads(data)
    except ValueError:
        return None


def present(**fields: object) -> Json:
    """The fields that are not None."""
    return {name: value for name, value in fields.items() if value is not None}


def as_object(value: object) -> Json:
    return value if isinstance(value, dict) else {}


def objects_in(value: object) -> list[Json]:
    return [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []
