import os
import re
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from .._abort import Abort, current_abort
from .._errors import PluginError
from . import adapter
from .disk import decode_text
from .record import Version

WITHHELD = re.compile(r"ADMIN_TOKEN|SECRETS_ENCRYPTION_KEY|MOLECULE_WORKSPACES|(?:FLOTILLA|MOLECULE)_\w*TOKEN")
SHOWN_BYTES = 2000
# Ends the whole process group once standard input closes, which it also does when this process is killed.
LIFELINE = 'exec 3<&0 </dev/null; (read _ <&3; kill -KILL 0) & exec "$@" 3<&-'


@dataclass(frozen=True)
class Scripts:
    """Runs a plugin's own code: for a limited time, and with no Flotilla token in its environment."""

    project: Path
    timeout_secs: float
    holds_token: Callable[[str], bool]

    def setup(self, version: Version) -> None:
        script = version.files / "setup.sh"
        command, content = ["bash", str(script)], script.read_bytes()
        # Bash cannot read a script that was saved on Windows, so it is given the text of one instead.
        with suppress(UnicodeError):
            if (text := decode_text(content).replace("\r\n", "\n")).encode() != content:
                command = ["bash", "-c", text, str(script)]
        self._run(version, "setup.sh", command)

    def adapt(self, action: Literal["install", "uninstall"], version: Version | None) -> None:
        if version and (path := version.record.get("adapter")):
            command = [sys.executable, "-B", adapter.__file__, action, str(version.folder), str(self.project)]
            self._run(version, f"{action}() in {path}", command)

    def undo(self, action: Literal["install", "uninstall"], version: Version | None) -> str | None:
        """Like `adapt`, but no cancellation cuts it short, and it gives its fault instead of raising it."""
        try:
            with Abort().interrupting():
                self.adapt(action, version)
        except (OSError, PluginError) as error:
            return str(error)
        return None

    def _run(self, version: Version, label: str, command: list[str]) -> None:
        env = {
            key: value for key, value in os.environ.items() if not (WITHHELD.fullmatch(key) or self.holds_token(value))
        }
        env["FLOTILLA_PLUGIN_DIR"] = str(version.files)
        env["FLOTILLA_PROJECT_DIR"] = str(self.project)
        env["FLOTILLA_RUNTIME"] = version.record["runtime"]
        with (version.folder / "setup.log").open("ab+") as log:
            start = log.tell()
            with subprocess.Popen(
                ["/bin/sh", "-c", LIFELINE, "sh", *command],
                cwd=version.files,
                env=env,
                stdin=subprocess.PIPE,
                stdout=log,
                stderr=log,
                start_new_session=True,
            ) as child:
                give_up_at = time.monotonic() + self.timeout_secs
                try:
                    while (code := child.poll()) is None and time.monotonic() < give_up_at:
                        current_abort().sleep(0.01)
                finally:
                    child.kill()
            if code == 0:
                return
            log.seek(max(log.seek(0, os.SEEK_END) - SHOWN_BYTES, start))
            output = log.read(SHOWN_BYTES).decode(errors="replace").strip()
        how = f"did not end in {self.timeout_secs:g} s" if code is None else f"failed with exit code {code}"
        raise PluginError(f"{label} of {version.record['name']} {how}{output and f': {output}'}")
