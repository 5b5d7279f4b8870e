"""Brings i18n up to date with the texts in the source. New ones are left empty, which fails the tests."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from babel.messages.extract import extract_from_file
from checkout import ROOT

FILES = {language: ROOT / "i18n" / f"geostatmap_{language}.ts" for language in ("es", "pt_BR")}
SOURCES = sorted(path for folder in ("algorithms", "engine", "ui") for path in (ROOT / folder).rglob("*.py"))
# The arguments that hold text, as xgettext's --keyword takes them.
KEYWORDS = {"tr": None, "tr_later": None, "plural": (2, 3), "counted": (2, 3)}
TEXTS, COUNTED = "geostatmap", "geostatmap counted"
_FORMS = 2


class Source(NamedTuple):
    """An English `text` in one of Qt's contexts. That of a counted noun is its singular."""

    context: str
    text: str


@cache
def source_texts() -> list[Source]:
    """The literal arguments of every call to one of the `KEYWORDS`."""
    found = (message for path in SOURCES for _, message, *_ in extract_from_file("python", str(path), KEYWORDS))
    return sorted({Source(TEXTS, text) if isinstance(text, str) else Source(COUNTED, text[0]) for text in found})


def read(path: Path) -> dict[Source, list[str]]:
    """Return a .ts file's translations: one for a text, and one for each plural form of a counted noun."""
    return {
        Source(context.findtext("name", ""), message.findtext("source", "")): [
            form.text or "" for form in message.findall(".//numerusform") or message.findall("translation")
        ]
        for context in (ElementTree.parse(path).iter("context") if path.exists() else [])
        for message in context.iter("message")
    }


def _message(source: Source, forms: list[str]) -> list[str]:
    numerus, inner = "", escape("".join(forms))
    if source.context == COUNTED:
        numerus = ' numerus="yes"'
        inner = "".join(f"<numerusform>{escape(form)}</numerusform>" for form in forms or [""] * _FORMS)
    mark = "" if any(forms) else ' type="unfinished"'
    return [
        f"  <message{numerus}>",
        f"    <source>{escape(source.text)}</source>",
        f"    <translation{mark}>{inner}</translation>",
        "  </message>",
    ]


def write(language: str, translations: dict[Source, list[str]]) -> None:
    """Rewrite the language's .ts file with the source's present texts, and these translations of them."""
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        "<!-- Model-translated. Corrections are welcome. -->",
        f'<TS version="2.1" language="{language}" sourcelanguage="en">',
    ]
    for context in (TEXTS, COUNTED):
        own = (source for source in source_texts() if source.context == context)
        messages = [line for source in own for line in _message(source, translations.get(source, []))]
        lines += ["<context>", f"  <name>{context}</name>", *messages, "</context>"]
    FILES[language].write_text("\n".join([*lines, "</TS>", ""]), encoding="utf-8")


if __name__ == "__main__":
    for name, file in FILES.items():
        write(name, read(file))
