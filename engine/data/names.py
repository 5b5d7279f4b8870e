"""What a field's name says, in English, Spanish or Portuguese."""

from __future__ import annotations

import re
import unicodedata


def mentions(name: str, words: str) -> bool:
    """Whether a whole word of the name matches the pattern `words`. "SampleDate" and "sample_date2" have "date"."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return any(re.fullmatch(words, word.lower()) for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", plain))
