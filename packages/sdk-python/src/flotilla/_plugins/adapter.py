"""Runs a plugin's adapter. It is started by its path, in a process of its own, so it imports nothing of ours."""

import asyncio
import importlib.util
import inspect
import json
import sys
from collections.abc import Awaitable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class PluginContext:
    """What `install(ctx)` and `uninstall(ctx)` of a plugin's `adapters/<runtime>.py` are given."""

    name: str
    version: str
    runtime: str
    plugin_dir: Path
    project_dir: Path
    rules: str
    skills: list[Path]


async def _finish(work: Awaitable[object]) -> None:
    await work


def _main(action: str, folder: str, project: str) -> None:
    record = json.loads(Path(folder, "record.json").read_bytes())
    files = Path(folder, "files")
    # Not the adapters' own folder, where `langgraph.py` would hide the library that it adapts to.
    sys.path[:] = [
        *(entry for entry in sys.path if Path(entry).resolve() != Path(__file__).resolve().parent),
        str(files),
    ]
    spec = importlib.util.spec_from_file_location("flotilla_plugin_adapter", files / record["adapter"])
    assert spec and spec.loader
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    adapter = module.Adaptor() if hasattr(module, "Adaptor") else module
    if not all(callable(getattr(adapter, step, None)) for step in ("install", "uninstall")):
        sys.exit("it needs install(ctx) and uninstall(ctx), as functions or as methods of a class Adaptor")
    skills = [files / "skills" / skill for skill in record["skills"]]
    ctx = PluginContext(
        record["name"], record["version"], record["runtime"], files, Path(project), record["rules"], skills
    )
    if inspect.isawaitable(result := getattr(adapter, action)(ctx)):
        asyncio.run(_finish(result))


if __name__ == "__main__":
    _main(*sys.argv[1:])
