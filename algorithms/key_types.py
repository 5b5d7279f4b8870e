"""The kinds of key. A key is the name that QGIS knows, as a string that also says what it stands for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Generic, TypeVar

Value = TypeVar("Value", covariant=True)


class Key(str, Generic[Value]):
    """The name of a parameter whose value is a `Value`."""

    def value_of(self, stored: Any) -> Value:
        """The value, from what was read from QGIS."""
        return stored


class Defaulted(Key[str]):
    """An optional parameter of text that reads as `fallback` when it is unset."""

    fallback: str

    def __new__(cls, name: str, fallback: str) -> Defaulted:
        """Make the key `name`."""
        key = super().__new__(cls, name)
        key.fallback = fallback
        return key

    def value_of(self, stored: str | None) -> str:
        """The text, or the fallback."""
        return stored or self.fallback


class Choice(Key[Value]):
    """A parameter that takes one of `options`. QGIS stores its position, so their order never changes."""

    options: Sequence[Value]

    def __new__(cls, name: str, options: Sequence[Value]) -> Choice[Value]:
        """Make the key `name`, with its options in the order that QGIS numbers them."""
        key = super().__new__(cls, name)
        key.options = options
        return key

    def value_of(self, stored: int) -> Value:
        """The option at that position."""
        return self.options[stored]


class Choices(Key[list[str]]):
    """A parameter that takes any number of `options`, stored as positions too."""

    options: Sequence[str]

    def __new__(cls, name: str, options: Sequence[str]) -> Choices:
        """Make the key `name`, with its options in the order that QGIS numbers them."""
        key = super().__new__(cls, name)
        key.options = options
        return key

    def value_of(self, stored: Sequence[int] | None) -> list[str]:
        """The options at those positions."""
        return [self.options[position] for position in stored or []]


class Output(str):
    """The name of a raster, a layer or a file that a run writes if it is given a destination."""


class Result(str):
    """The name of a number or a text that a run returns."""
