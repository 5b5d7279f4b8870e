"""Translation: of forms and dialogs by Qt, and of messages by a phrasebook."""

from __future__ import annotations

import json
import re
from collections.abc import Collection
from functools import cache
from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication

from ..engine.runtime.installing import command_in
from ..engine.runtime.phrasebook import QUOTED, Phrasebook

CONTEXT = "geostatmap"
_THOUSANDS = re.compile(f"({QUOTED.pattern})|" + r"(?<=[0-9]),(?=[0-9]{3}(?![0-9]))")


def tr(text: str) -> str:
    """Return the text in the user's language. Pass a literal, so that the translation script finds it."""
    return str(QCoreApplication.translate(CONTEXT, text))


def language() -> str:
    """Return the code of the language that `tr` gives, which each translation states as its text for "en"."""
    return tr("en")


@cache
def _phrasebook(code: str) -> Phrasebook:
    path = Path(__file__).parents[1] / "i18n" / f"messages_{code}.json"
    return Phrasebook(json.loads(path.read_text(encoding="utf-8")) if path.exists() else {})


def in_language(message: str, names: Collection[str] = ()) -> str:
    """Return a finding, an error or a report's text in the user's language. The user's `names` stay as they are."""
    if language() == "en":
        return message
    if command := command_in(message):
        before, _, after = message.partition(f"\n{command}")
        return f"{in_language(before, names)}\n{command}{in_language(after, names)}"
    # Where the comma is the decimal mark, 1,400 would be misread.
    return _THOUSANDS.sub(lambda match: match[1] or "\u00a0", _phrasebook(language()).translate(message, names))
