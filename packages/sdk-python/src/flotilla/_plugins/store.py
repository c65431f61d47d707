import json
import os
import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .._errors import PluginError
from .archive import PluginFile
from .claude_code import CLAUDE_CODE, SHARED_PATHS, place, remove_unused
from .disk import names_in, remove_if_empty, remove_tree, write_whole
from .lock import locked
from .record import Record, Version, read_version

VERSION_ID = re.compile(r"(.+)\.[0-9a-f]{32}")


class Store:
    """A project's plugins.

    Each version has a folder of its own, which never moves, so what `setup.sh` builds there keeps working. Renaming the
    link `<name>` is the one step that commits, and `_settle` makes all else agree with the links.
    """

    def __init__(self, project: Path) -> None:
        self.project = project
        self.root = project / ".flotilla/plugins"
        self._versions = self.root / ".versions"

    @contextmanager
    def changing(self) -> Iterator[None]:
        """Runs the block alone. What a crash left before it, and what it leaves itself, is cleared away."""
        try:
            with locked(self.root):
                self._settle()
                try:
                    yield
                except BaseException:
                    # The first fault is the one to tell, and the next change settles again.
                    with suppress(OSError, PluginError):
                        self._settle()
                    raise
                self._settle()
        except OSError as error:
            raise PluginError(f"cannot change the plugins of {self.project}: {error}") from error
        finally:
            remove_if_empty(self.root)
            remove_if_empty(self.root.parent)

    def current(self, name: str) -> Version | None:
        if folder := self._linked(name):
            return read_version(folder)
        if os.path.lexists(self.root / name):
            raise PluginError(f"{self.root / name} was not made by an install: move it away first")
        return None

    def stage(self, files: dict[str, PluginFile], record: Record) -> Version:
        version = Version(self._versions / f"{record['name']}.{uuid.uuid4().hex}", record)
        for path, file in files.items():
            target = version.files / path
            target.parent.mkdir(parents=True, exist_ok=True)
            # Exclusive, for the file systems on which two names can be one file.
            target.touch(0o755 if file.executable else 0o644, exist_ok=False)
            target.write_bytes(file.content)
        write_whole(version.folder / "record.json", f"{json.dumps(record, indent=2)}\n".encode(), 0o600)
        return version

    def commit(self, version: Version) -> None:
        draft = version.folder / "link"
        draft.symlink_to(f".versions/{version.folder.name}/files", target_is_directory=True)
        draft.replace(self.root / version.record["name"])

    def remove(self, name: str) -> None:
        (self.root / name).unlink()

    def created(self) -> list[str]:
        """Each record takes over the list of the others, so that whichever plugin goes last can tidy up."""
        others = [version for folder, _ in self._folders() if (version := read_version(folder))]
        inherited = [path for version in others for path in version.record["created"]]
        return [path for path in SHARED_PATHS if path in inherited or not os.path.lexists(self.project / path)]

    def _settle(self) -> None:
        """A version with no link was replaced, uninstalled or never finished. What it placed is undone, and it goes."""
        for folder, name in self._folders():
            if folder == self._linked(name):
                continue
            left = read_version(folder)
            if left and left.record["runtime"] == CLAUDE_CODE:
                current = self.current(name)
                place(self.project, name, current if current and current.record["runtime"] == CLAUDE_CODE else None)
                remove_unused(self.project, left.record["created"])
            remove_tree(folder / "record.json")
            # With no record it is inert, so a folder that `setup.sh` made read-only need not block every later change.
            with suppress(OSError):
                remove_tree(folder)
        remove_if_empty(self._versions)

    def _folders(self) -> list[tuple[Path, str]]:
        found = (VERSION_ID.fullmatch(entry) for entry in names_in(self._versions))
        return [(self._versions / named[0], named[1]) for named in found if named]

    def _linked(self, name: str) -> Path | None:
        link = self.root / name
        target = os.readlink(link) if link.is_symlink() else ""
        found = re.fullmatch(rf"\.versions/({re.escape(name)}\.[0-9a-f]{{32}})/files", target)
        return self._versions / found[1] if found else None
