"""The one-line exchange format for variograms."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NoReturn

from ..runtime import GeostatError, tr
from .shapes import ERROR, NUGGET, SHAPES
from .structure import AXIS_NAMES, AXIS_OPTIONS, Structure

MAX_LENGTH = 2000
MAX_TERMS = 10

_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_WORD = re.compile(r"[A-Za-z]+")
_MODELS = {name.lower(): name for name in (NUGGET, ERROR, *SHAPES)}


def write_terms(terms: Sequence[tuple[float, Structure]], digits: int | None = None) -> str:
    """The text of pairs of a sill and a structure, to these significant `digits` or else with nothing lost."""

    def number(value: float) -> str:
        return repr(float(value if digits is None else f"{value:.{digits}g}")).removesuffix(".0")

    def term(sill: float, structure: Structure) -> str:
        head = f"{number(sill)} {structure.model}"
        if structure.model not in SHAPES:
            return head
        options = [number(structure.range)]
        if structure.model == "Mat":
            options.append(f"nu={number(structure.nu)}")
        if (structure.azimuth, structure.ratio) != (0, 1):
            options += [f"azimuth={number(structure.azimuth)}", f"ratio={number(structure.ratio)}"]
        if structure.axis:
            options.append(f"{AXIS_OPTIONS[structure.axis]}={number(structure.axis_range)}")
        return f"{head}({', '.join(options)})"

    return " + ".join(term(*pair) for pair in terms)


def parse_terms(text: str) -> tuple[Structure, ...]:
    """The structures that `text` describes. A fault raises a `GeostatError` that gives its position."""
    return tuple(replace(term, sill=sill) for sill, term in _terms(text, is_signed=False))


def signed_terms(text: str) -> list[tuple[float, Structure]]:
    """Of a cross variogram: sills, which may be negative, with their structures at a sill of 1."""
    terms = _terms(text, is_signed=True)
    require_flat([term for _, term in terms])
    return terms


def require_flat(terms: Sequence[Structure]) -> None:
    """Refuse a range in depth or time, for a method that works on a surface."""
    for term in terms:
        if term.axis:
            method = tr("3-D kriging") if term.axis == "depth" else tr("Map series")
            text = tr(
                "The variogram has a range in {axis}, and this method works on a surface. Remove {option}= "
                "from the text, or use {method}."
            ).format(axis=AXIS_NAMES[term.axis], option=AXIS_OPTIONS[term.axis], method=method)
            raise GeostatError(text)


def _terms(text: str, is_signed: bool) -> list[tuple[float, Structure]]:
    scanner = _Scanner(text)
    if len(text) > MAX_LENGTH:
        scanner.fault(tr("it is longer than {most:,} characters.").format(most=MAX_LENGTH))
    terms = [_term(scanner, is_signed)]
    while scanner.accept("+"):
        if len(terms) == MAX_TERMS:
            scanner.fault(tr("it has more than {most} terms.").format(most=MAX_TERMS))
        terms.append(_term(scanner, is_signed))
    if not scanner.is_finished():
        scanner.fault(tr("terms must be joined with +."))
    return terms


def _term(scanner: _Scanner, is_signed: bool) -> tuple[float, Structure]:
    sill = float(scanner.read(_NUMBER, tr("a partial sill")))
    word = scanner.read(_WORD, tr("a model's name (and decimals take a point, not a comma)"))
    model = _MODELS.get(word.lower())
    if model is None:
        text = tr("'{word}' is not a model. Use one of {models}.").format(word=word, models=", ".join(_MODELS.values()))
        scanner.fault(text, back=len(word))
    options: dict[str, Any] = {}
    if scanner.accept("("):
        options["range"] = float(scanner.read(_NUMBER, tr("a range")))
        allowed = ["nu", "azimuth", "ratio"] if model == "Mat" else ["azimuth", "ratio"]
        allowed += AXIS_OPTIONS.values()
        while model in SHAPES and scanner.accept(","):
            name = scanner.read(_WORD, tr("one of {allowed}").format(allowed=", ".join(allowed))).lower()
            if name not in allowed or name in options or not scanner.accept("="):
                text = tr("{model} takes {allowed}, each at most once.")
                scanner.fault(text.format(model=model, allowed=", ".join(f"{option}=" for option in allowed)))
            options[name] = float(scanner.read(_NUMBER, tr("the value of {name}").format(name=name)))
        if not scanner.accept(")"):
            scanner.fault(tr("a closing parenthesis is missing."))
        if model not in SHAPES and options.pop("range") != 0:
            scanner.fault(tr("{model} has no range.").format(model=model))
    for axis, option in AXIS_OPTIONS.items():
        if option in options:
            if "axis" in options:
                scanner.fault(tr("a term has a range in depth or in time, not both."), back=1)
            options.update(axis=axis, axis_range=options.pop(option))
    try:
        return sill, replace(Structure(abs(sill) if is_signed else sill, model, **options), sill=1.0)
    except GeostatError as error:
        scanner.fault(str(error), back=1)


class _Scanner:
    def __init__(self, text: str) -> None:
        self._text, self._position = text, 0

    def is_finished(self) -> bool:
        self._position = len(self._text) - len(self._text[self._position :].lstrip())
        return self._position == len(self._text)

    def accept(self, symbol: str) -> bool:
        found = not self.is_finished() and self._text[self._position] == symbol
        if found:
            self._position += 1
        return found

    def read(self, pattern: re.Pattern[str], expected: str) -> str:
        match = None if self.is_finished() else pattern.match(self._text, self._position)
        if match is None:
            self.fault(tr("expected {expected}.").format(expected=expected))
        self._position = match.end()
        return match[0]

    def fault(self, problem: str, back: int = 0) -> NoReturn:
        text = tr(
            "The variogram text has a fault at position {position}: {problem} Write it like 0.01 Nug + 0.115 "
            "Sph(967), or leave it empty to have one fitted."
        ).format(position=self._position - back + 1, problem=problem)
        raise GeostatError(text)
