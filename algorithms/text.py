"""Forms, dialogs and the engine's messages are all translated by Qt, from one catalogue."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

from ..engine.runtime.messages import in_english, in_language, language, tr, tr_later, translate_with

__all__ = ["CONTEXT", "in_english", "in_language", "language", "tr", "tr_later"]

CONTEXT = "geostatmap"
# Nouns that are counted have a context of their own, since the same word may also stand alone.
COUNTED = "geostatmap counted"
_MOST_COUNTED = 1_000_000_000


def _by_qt(template: str, count: int | None) -> str | None:
    if count is None:
        return str(QCoreApplication.translate(CONTEXT, template))
    noun = str(QCoreApplication.translate(COUNTED, template, None, min(int(count), _MOST_COUNTED)))
    # Qt gives back what it cannot translate, which for a noun is the English singular.
    return noun if noun != template or language() != "en" else None


translate_with(_by_qt)
