"""Translating finished messages. The engine writes English, and what shows a message to a person translates it."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping

Translate = Callable[[str], str]
HOLE = "{}"

_ENDS = re.compile(r"^(?:\{\}|[\s.,:;])+|(?:\{\}|[\s.,:;])+$")
QUOTED = re.compile(r"(?<!\w)'.*?'(?!\w)")
_CLAUSES = re.compile(r"([,;:.]\s|\s–\s|[()\n])")
_TITLE = re.compile(r"[A-Z][a-z-]+( [a-z-]+){1,4}")
_WORD = re.compile(r"[A-Za-z]*[a-z]{2,}")
# A phrase of fewer words and holes could as well be part of a name, or of another program's message.
_UNMISTAKABLE = 3


def core(phrase: str) -> str:
    """A phrase without the holes and the punctuation at its ends, which a translation leaves in place."""
    return _ENDS.sub("", phrase)


def _uncapitalised(text: str) -> str:
    return text[:1].lower() + text[1:]


class _Phrase:
    def __init__(self, source: str, translation: str) -> None:
        self.parts, self.translation = core(source).split(HOLE), core(translation).split(HOLE)
        self.anchor, self.length = max(self.parts, key=len), sum(map(len, self.parts))
        words = len(re.findall(r"[A-Za-z]+", source))
        opens_a_sentence = words > 1 and source[0].isupper() and HOLE in source
        self.is_short = words + len(self.parts) - 1 < _UNMISTAKABLE and not opens_a_sentence

    def matches(self, text: str) -> list[re.Match[str]]:
        """Those within one sentence or, failing that, those with whole sentences in their holes."""
        within = list(self._pattern(r"((?:(?!\. [A-Z']).)*?)").finditer(text))
        return within or list(self._pattern("(.*?)").finditer(text))

    def _pattern(self, hole: str) -> re.Pattern[str]:
        start, end = (bool(re.match(r"\w", letter)) for letter in (self.parts[0][:1], self.parts[-1][-1:]))
        return re.compile(r"(?<![\w/\\])" * start + hole.join(map(re.escape, self.parts)) + r"(?![\w/\\])" * end)


class Phrasebook:
    """Phrases with their translations. Each `HOLE` stands for a name, a number or another phrase, in the same order."""

    def __init__(self, entries: Mapping[str, str]) -> None:
        # A title, such as a method's, loses its capital within a sentence.
        titles = {
            _uncapitalised(source): _uncapitalised(text) for source, text in entries.items() if _TITLE.fullmatch(source)
        }
        every = (_Phrase(*entry) for entry in {**titles, **entries}.items() if entry[1])
        phrases = sorted(every, key=lambda phrase: -phrase.length)
        self._long, self._all = [phrase for phrase in phrases if not phrase.is_short], phrases

    def translate(self, text: str, names: Collection[str] = ()) -> str:
        """Replace the longest phrases first, or those that hold them. Quoted text and the user's `names` stay."""
        if not self._all or not _WORD.search(text):
            return text
        names = [name for name in names if name and name in text]
        return self._replaced(text, names, self._long, lambda rest: self._clauses(rest, names))

    def _clauses(self, text: str, names: list[str]) -> str:
        """Short phrases count only where they, with names and numbers, make up a whole text or clause."""
        if (whole := self._wholly(text, names)) is not None:
            return whole
        quoted = QUOTED.findall(text)
        pieces = _CLAUSES.split(QUOTED.sub("'\0'", text))
        joined = "".join(self._wholly(piece, names) or piece for piece in pieces)
        return re.sub("'\0'", lambda _: quoted.pop(0), joined) if quoted else joined

    def _wholly(self, text: str, names: list[str]) -> str | None:
        left: list[str] = []

        def keep(rest: str) -> str:
            left.append(rest)
            return rest

        translated, unknown = self._replaced(text, names, self._all, keep), QUOTED.sub("", "\n".join(left))
        for name in names:
            unknown = unknown.replace(name, "")
        return None if _WORD.search(unknown) else translated

    def _replaced(self, text: str, names: list[str], phrases: list[_Phrase], otherwise: Translate) -> str:
        kept = [match.span() for match in QUOTED.finditer(text)]
        kept += [match.span() for name in names for match in re.finditer(re.escape(name), text)]
        phrases = [phrase for phrase in phrases if phrase.anchor in text]
        found = [
            (phrase, match)
            for phrase in phrases
            for match in phrase.matches(text)
            if not any(start <= match.start() and match.end() <= end for start, end in kept)
        ]
        if not found:
            return otherwise(text)
        phrase, match = found[0]
        while outer := next((item for item in found if _holds(item[1], match)), None):
            phrase, match = outer
        pieces = [self._replaced(text[: match.start()], names, phrases, otherwise), phrase.translation[0]]
        for before, hole, after in zip(phrase.parts, match.groups(), phrase.translation[1:]):
            is_quoted = re.search(r"(?<!\w)'$", before)
            pieces += [hole if is_quoted else self.translate(hole, names), after]
        return "".join([*pieces, self._replaced(text[match.end() :], names, phrases, otherwise)])


def _holds(outer: re.Match[str], inner: re.Match[str]) -> bool:
    """Whether one phrase lies in a hole of another, within one sentence."""
    holes = (outer.span(number) for number, hole in enumerate(outer.groups(), 1) if not re.search(r"\. [A-Z']", hole))
    return any(start <= inner.start() and inner.end() <= end for start, end in holes)
