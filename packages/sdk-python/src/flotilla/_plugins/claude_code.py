import os
import shutil
import stat
from pathlib import Path

from .._errors import PluginError
from .disk import draft_of, names_in, remove_if_empty, remove_tree, write_whole
from .record import Version
from .rules_block import with_rules

CLAUDE_CODE = "claude_code"
RULES = "CLAUDE.md"
SKILLS = ".claude/skills"
# In a skill's folder, it names the plugin that put it there. No other folder is ever replaced or removed.
OWNER = ".flotilla-plugin"
# What an install may have to create, and the last uninstall then removes.
SHARED_PATHS = [RULES, SKILLS, ".claude"]


def check_room(project: Path, plugin: str, skills: list[str]) -> None:
    """Raises if placing these would harm what is not the plugin's own."""
    with_rules(_read_rules(project), plugin, "")
    for skill in skills:
        folder = project / SKILLS / skill
        if os.path.lexists(folder) and (owner := _owner_of(folder)) != plugin:
            whose = f"belongs to the plugin {owner}: uninstall that" if owner else "is not from a plugin: move it away"
            raise PluginError(f"{plugin} has the skill {skill}, but {folder} {whose} first")


def place(project: Path, plugin: str, version: Version | None) -> None:
    """Makes the project hold the rules and skills of this version, or none of the plugin's. It is safe to repeat."""
    skills = {skill: version.files / "skills" / skill for skill in version.record["skills"]} if version else {}
    home = project / SKILLS
    # Beside the skills, since a rename cannot cross file systems.
    work = home / ".flotilla-work"
    remove_tree(work)
    for skill in names_in(home):
        if skill not in skills and _owner_of(home / skill) == plugin:
            work.mkdir(exist_ok=True)
            (home / skill).rename(work / f"old-{skill}")
    for skill, source in skills.items():
        target, draft = home / skill, work / f"new-{skill}"
        if os.path.lexists(target) and _owner_of(target) != plugin:
            continue
        shutil.copytree(source, draft, symlinks=True)
        remove_tree(draft / OWNER)
        (draft / OWNER).write_bytes(plugin.encode())
        if target.exists():
            target.rename(work / f"old-{skill}")
        draft.rename(target)
    remove_tree(work)
    _write_rules(project, plugin, version.record["rules"] if version else "")


def remove_unused(project: Path, created: list[str]) -> None:
    for path in (project / shared for shared in SHARED_PATHS if shared in created):
        if path.name != RULES:
            remove_if_empty(path)
        elif path.exists() and path.lstat().st_size == 0:
            path.unlink()


def _owner_of(folder: Path) -> str | None:
    if folder.is_symlink() or not (folder / OWNER).is_file():
        return None
    return (folder / OWNER).read_bytes().decode(errors="replace").strip()


def _read_rules(project: Path) -> bytes:
    path = project / RULES
    if path.exists():
        return path.read_bytes()
    if path.is_symlink():
        raise PluginError(f"{path} is a link to nothing")
    return b""


def _write_rules(project: Path, plugin: str, rules: str) -> None:
    before = _read_rules(project)
    # It is often a link to AGENTS.md, and stays one.
    path = (project / RULES).resolve()
    remove_tree(draft_of(path))
    if (after := with_rules(before, plugin, rules)) != before:
        write_whole(path, after, stat.S_IMODE(path.stat().st_mode) if path.exists() else None)
