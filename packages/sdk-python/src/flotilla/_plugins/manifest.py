import posixpath
import re
from dataclasses import dataclass

from .._errors import PluginError
from .archive import MANIFEST, PluginFile
from .disk import decode_text
from .record import SKILL_NAME

MAX_MANIFEST_BYTES = 64 * 1024


@dataclass(frozen=True)
class Manifest:
    name: str
    version: str
    sha256: str
    runtimes: list[str]
    rules: list[str]


def read_manifest(files: dict[str, PluginFile]) -> Manifest:
    # Loaded late, so that an agent with no plugins starts without it.
    import yaml

    if MANIFEST not in files:
        raise PluginError(f"the plugin has no {MANIFEST} at its top")
    if len(files[MANIFEST].content) > MAX_MANIFEST_BYTES:
        raise PluginError(f"{MANIFEST} is larger than {MAX_MANIFEST_BYTES} bytes")
    try:
        # This loader builds only strings, lists and maps, so the version 1.10 is not read as 1.1.
        fields = yaml.load(_text_of(files, MANIFEST), yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as error:
        raise PluginError(f"{MANIFEST} is not valid YAML: {getattr(error, 'problem', 'it cannot be read')}") from None
    if not isinstance(fields, dict):
        raise PluginError(f"{MANIFEST} must be a map with a name")
    given = {key: value for key, value in fields.items() if value not in ("", "~", "null")}

    def text(key: str) -> str:
        if not isinstance(value := given.get(key, ""), str):
            raise PluginError(f"{key} in {MANIFEST} must be a string")
        return value

    def texts(key: str) -> list[str]:
        value = given.get(key, [])
        if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
            raise PluginError(f"{key} in {MANIFEST} must be a list of strings")
        return value

    rules = texts("rules") + texts("prompt_fragments")
    return Manifest(text("name"), text("version") or "0.0.0", text("sha256"), texts("runtimes"), rules)


def rules_of(files: dict[str, PluginFile], manifest: Manifest) -> str:
    """The text of the files that the manifest lists, and then of the rest of `rules/*.md`."""
    places = (map(posixpath.normpath, (item, f"rules/{item}", f"rules/{item}.md")) for item in manifest.rules)
    paths = [next((path for path in each if path in files), "") for each in places]
    paths += sorted(path for path in files if re.fullmatch(r"rules/[^/]+\.md", path))
    texts = (_text_of(files, path).replace("\r\n", "\n").strip("\n") for path in dict.fromkeys(paths) if path in files)
    return "\n\n".join(text for text in texts if text)


def skills_of(files: dict[str, PluginFile]) -> list[str]:
    skills = sorted(found[1] for path in files if (found := re.fullmatch(r"skills/([^/]+)/SKILL\.md", path)))
    for skill in skills:
        if not SKILL_NAME.fullmatch(skill):
            raise PluginError(f"the skill {skill!r} must be named in lowercase letters, digits and single hyphens")
    return skills


def _text_of(files: dict[str, PluginFile], path: str) -> str:
    try:
        return decode_text(files[path].content)
    except UnicodeError:
        raise PluginError(f"{path} is not UTF-8 or UTF-16 text") from None
