"""Brings i18n up to date with the texts in the source. New ones are left empty, which fails the tests."""

from __future__ import annotations

import ast
import json
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from checkout import ROOT
from phrases import phrases

FILES = {language: ROOT / "i18n" / f"geostatmap_{language}.ts" for language in ("es", "pt_BR")}
PHRASEBOOKS = {language: ROOT / "i18n" / f"messages_{language}.json" for language in FILES}


def source_texts() -> list[str]:
    """The argument of every call to `tr`, which must be a literal."""
    paths = sorted(path for folder in ("algorithms", "ui") for path in (ROOT / folder).rglob("*.py"))
    nodes = (node for path in paths for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    return sorted(
        {
            ast.literal_eval(node.args[0])
            for node in nodes
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        }
    )


def read(path: Path) -> dict[str, str]:
    """Return a .ts file's translations by source text; none if the file does not exist."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else []
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(language: str, translations: dict[str, str]) -> None:
    """Rewrite the language's .ts file with the source's present texts, and these translations of them."""
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        "<!-- Model-translated. Corrections are welcome. -->",
    ]
    lines += [f'<TS version="2.1" language="{language}" sourcelanguage="en">', "<context>", "  <name>geostatmap</name>"]
    for text in source_texts():
        translated = translations.get(text, "")
        mark = "" if translated else ' type="unfinished"'
        lines += [
            "  <message>",
            f"    <source>{escape(text)}</source>",
            f"    <translation{mark}>{escape(translated)}</translation>",
            "  </message>",
        ]
    FILES[language].write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def write_phrasebook(language: str, translations: dict[str, str]) -> None:
    """Rewrite the language's phrasebook with the source's present phrases, and these translations of them."""
    entries = {phrase: translations.get(phrase, "") for phrase in sorted(phrases())}
    PHRASEBOOKS[language].write_text(json.dumps(entries, ensure_ascii=False, indent=0) + "\n", encoding="utf-8")


if __name__ == "__main__":
    for name, file in FILES.items():
        write(name, read(file))
        write_phrasebook(name, json.loads(PHRASEBOOKS[name].read_text(encoding="utf-8")))
