"""Working out a text file's encoding."""

from __future__ import annotations

import codecs
import re

from ...runtime import Finding, GeostatError, require, tr, warning

_MARKS = {"UTF-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "UTF-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)}
# Five bytes that Windows-1252 leaves undefined keep their meaning in Latin-1.
_WESTERN = {byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)}
_STRAY_BYTES = {0xDC00 + byte: letter for byte, letter in _WESTERN.items()}
# Western words seldom have two accented letters together, except for Portuguese ção and ções.
_NOT_WESTERN = re.compile(r"(?![çÇ])[¡-ÿ][À-ÿ]|¨[¡-ÿ]")
_BYTES_JUDGED = 100_000
_CYRILLIC_WORD = re.compile(r"[А-ЯЁ]?[а-яё]+|[А-ЯЁ]+|[№°«»–]")
_USUAL_RUSSIAN = set("оеаинтсрвлкмдп")


def decoded(content: bytes, name: str, chosen: str = "") -> tuple[str, str, list[Finding]]:
    """The text, the name of its encoding, and a warning if that is in doubt. The user may have `chosen` one."""
    if encoding := chosen or _wide_encoding(content[:4096]):
        text = _strictly(content, name, encoding, bool(chosen))
    else:
        text, encoding = _narrow(content.removeprefix(codecs.BOM_UTF8))
    start = text[:4096]
    problem = tr(
        "'{name}' is neither text nor a workbook. If it is compressed, unpack it; if it is a GIS file, load it with "
        "Layer > Add Layer."
    ).format(name=name)
    require(len(re.findall(r"[\x01-\x08\x0e-\x19]", start)) <= len(start) / 50, problem)
    odd = _NOT_WESTERN.search(text) if encoding == "Windows-1252" and not chosen else None
    if odd is None:
        return text, encoding, []
    if other := _eastern_encoding(content[max(0, text.rfind("\n", 0, odd.start())) :][:_BYTES_JUDGED]):
        text, encoding = content.decode(other, "replace"), other
        odd = re.search(r"[^\x00-\x7f]+", text) or odd
    example = " ".join(text[max(0, odd.start() - 8) : odd.end() + 8].split())[:60]
    doubt = tr(
        "'{name}' does not state its encoding, and as {encoding} it has text such as '{example}'. If that is garbled, "
        "set 'Encoding'. Numbers are not affected."
    ).format(name=name, encoding=encoding, example=example)
    return text, encoding, [warning("encoding-doubtful", doubt)]


def _strictly(content: bytes, name: str, encoding: str, is_chosen: bool) -> str:
    try:
        return content.decode(encoding).removeprefix("\ufeff")
    except (LookupError, ValueError):
        if is_chosen:
            text = tr("'{name}' cannot be read as '{encoding}'. Set 'Encoding' to another, or clear it.")
        else:
            text = tr("'{name}' starts as {encoding} text but is damaged. Export it again.")
        raise GeostatError(text.format(name=name, encoding=encoding[:40])) from None


def _wide_encoding(start: bytes) -> str:
    for encoding, marks in _MARKS.items():
        if start.startswith(marks):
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
        return content.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES), tr("UTF-8 mixed with Windows-1252")
    return content.decode("latin-1").translate(_WESTERN), "Windows-1252"


def _eastern_encoding(content: bytes) -> str:
    """Windows-1251 or GB18030, if the bytes make sense in that alone. Western accents stand within Latin words."""
    runs = re.findall(rb"[\x80-\xff]+", content)
    within_words = len(re.findall(rb"[a-z][\x80-\xff]|[\x80-\xff][a-z]", content))
    if within_words > len(runs) / 2:
        return ""
    russian = [run.decode("cp1251", "replace") for run in runs]
    letters = "".join(russian).lower()
    are_words = sum(bool(_CYRILLIC_WORD.fullmatch(word)) for word in russian) >= 0.8 * len(runs)
    is_russian = are_words and sum(letter in _USUAL_RUSSIAN for letter in letters) >= len(letters) / 2
    # The common characters and punctuation of Chinese have first bytes up to D7.
    common = sum(len(run) for run in runs if re.fullmatch(rb"([\xa1-\xd7][\xa1-\xfe])+", run))
    is_chinese = common >= 0.8 * len(letters)
    return "" if is_russian == is_chinese else "Windows-1251" if is_russian else "GB18030"
