import re
from dataclasses import dataclass
from pathlib import Path
from typing import TypedDict, cast

from .._errors import PluginError
from .._json import as_object, decode

FORMAT = 1
SKILL_NAME = re.compile(r"[a-z0-9]+(?:-[a-z0-9]+)*")


class Record(TypedDict):
    """`record.json`, which the TypeScript SDK reads and writes too."""

    format: int
    name: str
    version: str
    source: str
    sha256: str
    runtime: str
    rules: str
    skills: list[str]
    adapter: str | None
    created: list[str]


@dataclass(frozen=True)
class Version:
    folder: Path
    record: Record

    @property
    def files(self) -> Path:
        return self.folder / "files"


def read_version(folder: Path) -> Version | None:
    path = folder / "record.json"
    if not path.exists():
        return None
    record = as_object(decode(path.read_bytes()))
    if isinstance(record.get("format"), int) and record["format"] > FORMAT:
        raise PluginError(f"{path} was written by a newer Flotilla: upgrade this one")
    is_whole = (
        record.get("format") == FORMAT
        and all(isinstance(record.get(field), str) for field in ("name", "version", "runtime", "rules"))
        and all(isinstance(record.get(field), list) for field in ("created", "skills"))
        and all(isinstance(skill, str) and SKILL_NAME.fullmatch(skill) for skill in record["skills"])
    )
    if not is_whole:
        raise PluginError(f"{path} is damaged: delete it, and install the plugin again")
    return Version(folder, cast(Record, record))
