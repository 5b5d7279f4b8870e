"""Working out a text file's encoding."""

from __future__ import annotations

import codecs
import re

from ..runtime.errors import GeostatError, require
from ..runtime.findings import Finding, warning

_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32",
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
}
# Five bytes that Windows-1252 leaves undefined keep their meaning in Latin-1.
_WESTERN = {byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)}
_STRAY_BYTES = {0xDC00 + byte: letter for byte, letter in _WESTERN.items()}
# Western words seldom have two accented letters together, except for Portuguese ção and ções.
_NOT_WESTERN = re.compile(r"(?![çÇ])[¡-ÿ][À-ÿ]|¨[¡-ÿ]")


def decoded(content: bytes, name: str) -> tuple[str, str, list[Finding]]:
    """The text, the name of its encoding, and a warning if that is in doubt."""
    if encoding := _wide_encoding(content[:4096]):
        try:
            text = content.decode(encoding)
        except UnicodeError:
            raise GeostatError(f"'{name}' starts as {encoding} text but is damaged. Export it again.") from None
    else:
        text, encoding = _narrow(content.removeprefix(codecs.BOM_UTF8))
    start = text[:4096]
    require(
        len(re.findall(r"[\x01-\x08\x0e-\x19]", start)) <= len(start) / 50,
        f"'{name}' is neither text nor an xlsx or ods workbook. If it is compressed, unpack it; if it is a GIS "
        "file, load it with Layer > Add Layer.",
    )
    odd = _NOT_WESTERN.search(text) if encoding == "Windows-1252" else None
    if odd is None:
        return text, encoding, []
    example = " ".join(text[max(0, odd.start() - 8) : odd.end() + 8].split())
    doubt = (
        f"'{name}' does not state its encoding, and as Windows-1252 it has text such as '{example}'. If that is "
        "garbled, save the file as UTF-8. Numbers are not affected."
    )
    return text, encoding, [warning("encoding-doubtful", doubt)]


def _wide_encoding(start: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 4:
        return "UTF-16-BE" if even > odd else "UTF-16-LE"
    return ""


def _narrow(content: bytes) -> tuple[str, str]:
    try:
        return content.decode("utf-8"), "UTF-8"
    except UnicodeError:
        valid = content.decode("utf-8", "ignore")
    stray_bytes = len(content) - len(valid.encode())
    if len(valid) - len(valid.encode("ascii", "ignore")) >= stray_bytes:
        return content.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES), "UTF-8 mixed with Windows-1252"
    return content.decode("latin-1").translate(_WESTERN), "Windows-1252"
