import hashlib
import logging
import os
import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

from .._errors import ApiError, PluginError, UnreachableError
from .._http import HttpClient
from .archive import MANIFEST, MAX_TAR_BYTES, content_hash, unpack
from .claude_code import CLAUDE_CODE, check_room, place
from .manifest import Manifest, read_manifest, rules_of, skills_of
from .record import FORMAT, Record, Version
from .scripts import Scripts
from .store import Store

PLUGIN_NAME = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9._-]{0,62}[A-Za-z0-9])?")
DOWNLOAD_SECS = 300

log = logging.getLogger("flotilla")


@dataclass(frozen=True)
class InstalledPlugin:
    """`path` holds the plugin's files, and `sha256` is their content hash."""

    name: str
    version: str
    sha256: str
    runtime: str
    path: Path
    skills: list[str]
    warnings: list[str]


class Installer:
    """Installs one plugin in a project, or uninstalls it, as a workspace."""

    def __init__(
        self, http: HttpClient, workspace_path: str, name: str, project: str | os.PathLike[str], timeout_secs: float
    ) -> None:
        if not PLUGIN_NAME.fullmatch(name) or ".." in name:
            raise PluginError(f"{name!r} is not a plugin's name")
        if not timeout_secs > 0:
            raise PluginError("timeout_secs must be above 0")
        self._http = http
        self._workspace_path = workspace_path
        self._name = name
        self._store = Store(Path(project).absolute())
        self._scripts = Scripts(self._store.project, timeout_secs, http.holds_token)
        self._warnings: list[str] = []

    def install(self, source: str, runtime: str | None, sha256: str | None, run_setup: bool) -> InstalledPlugin:
        name, store = self._name, self._store
        answer = self._http.exchange(
            "GET",
            f"{self._workspace_path}/plugins/{name}/download",
            query={"source": source},
            timeout_secs=DOWNLOAD_SECS,
            max_bytes=MAX_TAR_BYTES,
        )
        files, skipped = unpack(answer.content)
        skipped += map(unquote, re.findall(r"[^,\s]+", answer.headers.get("x-plugin-skipped", "")))
        for link in skipped:
            self._warn(f"{link}: skipped, since it is a link")
        # A newer version may be published before this one is recorded.
        if source == f"local://{name}" and (exact := answer.headers.get("x-plugin-version")):
            source = f"{source}@{exact}"
        manifest, actual = read_manifest(files), content_hash(files)
        self._verify(manifest, actual, pinned=sha256, served=answer.headers.get("x-plugin-sha256"))

        with store.changing():
            earlier = store.current(name)
            runtime = (runtime or (earlier.record["runtime"] if earlier else self._own_runtime())).replace("-", "_")
            if manifest.runtimes and runtime not in (each.replace("-", "_") for each in manifest.runtimes):
                listed = ", ".join(manifest.runtimes)
                raise PluginError(f"{name} is for {listed}, not for {runtime}: name the runtime, if it is one of those")
            adapters = (f"adapters/{spelling}.py" for spelling in (runtime, runtime.replace("_", "-")))
            record = Record(
                format=FORMAT,
                name=name,
                version=manifest.version,
                source=source,
                sha256=actual,
                runtime=runtime,
                rules=rules_of(files, manifest),
                skills=skills_of(files),
                adapter=next((path for path in adapters if path in files), None),
                created=store.created() if runtime == CLAUDE_CODE else [],
            )
            self._check_room(record, earlier)
            version = store.stage(files, record)
            if "setup.sh" in files and run_setup:
                self._scripts.setup(version)
            elif "setup.sh" in files:
                self._warn("setup.sh was not run")
            self._check_room(record, earlier)
            self._swap(earlier, version)
            if runtime != CLAUDE_CODE and not record["adapter"]:
                self._warn(
                    f"there is no adapter for {runtime}, so the files were only put in {store.root / name}. "
                    "Claude Code has its rules and skills only with the runtime claude-code"
                )
            self._tell("POST", "", {"source": source, "sha256": hashlib.sha256(files[MANIFEST].content).hexdigest()})
        path = store.root / name
        return InstalledPlugin(name, record["version"], actual, runtime, path, record["skills"], self._warnings)

    def uninstall(self, run_adapter: bool) -> bool:
        with self._store.changing():
            if version := self._store.current(self._name):
                self._check_room(None, version)
                if run_adapter:
                    self._scripts.adapt("uninstall", version)
                self._store.remove(self._name)
            else:
                # One that is recorded may be in another folder. One that is not may be a failed install, whose ref is
                # pinned.
                recorded = self._http.json(self._http.exchange("GET", f"{self._workspace_path}/plugins"))
                if any(plugin["name"] == self._name for plugin in recorded):
                    return False
            self._tell("DELETE", f"/{self._name}")
        return version is not None

    def _own_runtime(self) -> str:
        return str(self._http.json(self._http.exchange("GET", self._workspace_path))["runtime"])

    def _verify(self, manifest: Manifest, actual: str, pinned: str | None, served: str | None) -> None:
        if manifest.name != self._name:
            raise PluginError(f"the source holds the plugin {manifest.name!r}, not {self._name}")
        claims = {
            "the pinned hash": pinned,
            "the server's hash": served,
            f"sha256 in {MANIFEST}": manifest.sha256 or None,
        }
        if all(claim is None for claim in claims.values()):
            raise PluginError(f"{self._name} came with no hash to check it by: pin one")
        for whose, claim in claims.items():
            if claim is not None and claim.lower() != actual:
                raise PluginError(f"the content hash of {self._name} is {actual}, but {whose} is {claim!r}")

    def _check_room(self, record: Record | None, earlier: Version | None) -> None:
        if record and record["runtime"] == CLAUDE_CODE:
            check_room(self._store.project, self._name, record["skills"])
        elif earlier and earlier.record["runtime"] == CLAUDE_CODE:
            check_room(self._store.project, self._name, [])

    def _swap(self, earlier: Version | None, version: Version) -> None:
        """The store takes back rules and skills after a failure. What adapters did, only they can."""
        started = None
        try:
            self._scripts.adapt("uninstall", earlier)
            if version.record["runtime"] == CLAUDE_CODE:
                place(self._store.project, self._name, version)
            started = version
            self._scripts.adapt("install", version)
            self._store.commit(version)
        except BaseException:
            for fault in filter(
                None, [self._scripts.undo("uninstall", started), self._scripts.undo("install", earlier)]
            ):
                self._warn(f"while going back, {fault}")
            raise

    def _tell(self, method: str, path: str, body: object = None) -> None:
        """The change on this machine stands, whatever the server says."""
        try:
            self._http.exchange(method, f"{self._workspace_path}/plugins{path}", body, idempotent=True)
        except (ApiError, UnreachableError) as error:
            if not (method == "DELETE" and isinstance(error, ApiError) and error.status == 404):
                self._warn(f"the server did not record it: {error}")

    def _warn(self, text: str) -> None:
        self._warnings.append(text)
        log.warning("plugin %s: %s", self._name, text)
