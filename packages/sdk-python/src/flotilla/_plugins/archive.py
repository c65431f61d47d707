import gzip
import hashlib
import io
import json
import re
import tarfile
import zlib
from dataclasses import dataclass

from .._errors import PluginError

MANIFEST = "plugin.yaml"
MAX_BYTES = 100 * 1024 * 1024
MAX_ENTRIES = 5000
MAX_PATH_LENGTH = 1024
MAX_PATH_LEVELS = 32
# Room for the headers and padding of that many entries.
MAX_TAR_BYTES = MAX_BYTES + MAX_ENTRIES * 4096


@dataclass(frozen=True)
class PluginFile:
    content: bytes
    executable: bool = False


def content_hash(files: dict[str, PluginFile]) -> str:
    pairs = [[path, hashlib.sha256(files[path].content).hexdigest()] for path in sorted(files) if path != MANIFEST]
    return hashlib.sha256(json.dumps(pairs).encode()).hexdigest()


def unpack(archive: bytes) -> tuple[dict[str, PluginFile], list[str]]:
    """The files of a gzipped tar, and the paths of the links that it leaves out. It writes nothing."""
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(archive)) as unzipping:
            data = unzipping.read(MAX_TAR_BYTES + 1)
        if len(data) > MAX_TAR_BYTES:
            raise _too_large()
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:", encoding="utf-8") as tar:
            return _read(tar)
    except (OSError, EOFError, ValueError, RecursionError, zlib.error, tarfile.TarError) as error:
        raise PluginError(f"the archive is not a whole gzipped tar: {error}") from None


def _read(tar: tarfile.TarFile) -> tuple[dict[str, PluginFile], list[str]]:
    files: dict[str, PluginFile] = {}
    skipped: list[str] = []
    size = 0
    for count, member in enumerate(tar, 1):
        # One more for the top folder. The count also ends a tar whose sizes lead in a circle.
        if count > MAX_ENTRIES + 1:
            raise PluginError(f"the archive has more than {MAX_ENTRIES} files and folders")
        path = _inside(member.name)
        if member.isdir():
            continue
        if member.issym() or member.islnk():
            skipped.append(path)
            continue
        if not member.isreg():
            raise PluginError(f"the archive's path {path!r} is a device or another special file")
        size += max(member.size, 0)
        if size > MAX_BYTES:
            raise _too_large()
        if not path or path in files:
            raise PluginError(f"the archive has {member.name!r} twice")
        content = tar.extractfile(member)
        files[path] = PluginFile(content.read() if content else b"", bool(member.mode & 0o111))
    folders = {path[: slash.start()] for path in files for slash in re.finditer("/", path)}
    if clashes := folders.intersection([*files, *skipped]):
        raise PluginError(f"the archive's path {min(clashes)!r} is both a folder and a file or link")
    return files, skipped


def _inside(name: str) -> str:
    steps = [step for step in name.split("/") if step not in ("", ".")]
    if len(name) > MAX_PATH_LENGTH or len(steps) > MAX_PATH_LEVELS:
        raise PluginError(f"the archive's path {name[:200]!r} is too long or too deep")
    path = "/".join(steps)
    if name.startswith("/") or re.match("[A-Za-z]:", path) or "\\" in name or ".." in map(str.rstrip, steps):
        raise PluginError(f"the archive's path {name!r} leads outside the plugin")
    if any(char < " " or "\ud800" <= char <= "\udfff" for char in name):
        raise PluginError(f"the archive's path {name!r} is not printable UTF-8")
    return path


def _too_large() -> PluginError:
    return PluginError(f"the archive unpacks to more than {MAX_BYTES >> 20} MiB")
