import re

from .._errors import PluginError
from .disk import utf16_order

MARK = "<!-- flotilla-plugin:"
LINE_END = r"(?:\r\n|\n|\r)"


def with_rules(file: bytes, plugin: str, rules: str) -> bytes:
    """The bytes of a CLAUDE.md with this plugin's block set to `rules`, or taken out when there are none.

    A block brings one line end before it and one after, and takes both away again, so nothing else ever changes.
    """
    order = utf16_order(file)
    # Both keep every byte, valid or not.
    codec = (order, "surrogatepass") if order else ("utf-8", "surrogateescape")
    text = file.decode(*codec)
    begin, end = f"{MARK}begin {plugin} -->", f"{MARK}end {plugin} -->"
    eol = found[0] if (found := re.search(LINE_END, text)) else "\n"
    # After a stray CR, an LF would read as one line end with it, and take it away later.
    lead = "\r\n" if text.endswith("\r") and eol == "\n" else eol
    block = eol.join([begin, *re.split(LINE_END, rules.replace(MARK, f"&lt;{MARK[1:]}")), end])

    if begin not in text and end not in text:
        return (text + lead + block + eol).encode(*codec) if rules else file
    if text.count(begin) != 1 or text.count(end) != 1 or text.index(end) < text.index(begin):
        raise PluginError(f'CLAUDE.md must have "{begin}" once and then "{end}" once, or neither: mend it by hand')
    head, tail = text.partition(begin)[0], text.partition(end)[2]
    if rules:
        return (head + block + tail).encode(*codec)
    before, after = re.sub(rf"{LINE_END}\Z", "", head), re.sub(rf"\A{LINE_END}", "", tail)
    would_join_lines = before[-1:] not in "\r\n" and after[:1] not in "\r\n"
    would_join_ends = before.endswith("\r") and after.startswith(f"\n{MARK}")
    return (before + (eol if would_join_lines else "\r" if would_join_ends else "") + after).encode(*codec)
