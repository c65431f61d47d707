import os
import shutil
from contextlib import suppress
from pathlib import Path


def names_in(folder: Path) -> list[str]:
    try:
        return sorted(os.listdir(folder))
    except (FileNotFoundError, NotADirectoryError):
        return []


def remove_tree(path: Path) -> None:
    """Follows no link."""
    with suppress(FileNotFoundError, NotADirectoryError):
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()


def remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def write_whole(path: Path, content: bytes, mode: int | None = None) -> None:
    """After a crash the file is either whole or as it was."""
    draft = draft_of(path)
    with draft.open("xb") as file:
        if mode is not None:
            draft.chmod(mode)
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)


def draft_of(path: Path) -> Path:
    return path.with_name(f"{path.name}.flotilla-draft")


def utf16_order(data: bytes) -> str | None:
    """Text opens with an ASCII character, so a zero byte beside it shows UTF-16 even without a mark."""
    if len(data) % 2:
        return None
    if data.startswith((b"\xfe\xff", b"\0")):
        return "utf-16-be"
    return "utf-16-le" if data.startswith(b"\xff\xfe") or data[1:2] == b"\0" else None


def decode_text(data: bytes) -> str:
    """Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark."""
    return data.decode(utf16_order(data) or "utf-8").removeprefix("\ufeff")
