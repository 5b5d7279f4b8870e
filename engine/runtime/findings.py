"""What the user should hear about a run, as values that the log, the report and the dialog all show."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any


@dataclass(frozen=True)
class Finding:
    """`code` is stable and is listed in the manual; `text` is for people."""

    code: str
    text: str
    is_warning: bool = False

    def __str__(self) -> str:
        return self.text


def notice(code: str, text: str) -> Finding:
    return Finding(code, text)


def warning(code: str, text: str) -> Finding:
    return Finding(code, text, is_warning=True)


def counted(tallies: Mapping[Finding, int], noun: str) -> list[Finding]:
    """Findings that were tallied place by place, each with its total."""
    return [replace(item, text=f"{plural(count, noun)}: {item.text}") for item, count in tallies.items() if count]


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listing(items: Iterable[Any], most: int = 10) -> str:
    everything = list(items)
    shown = ", ".join(map(str, everything[:most]))
    return shown if len(everything) <= most else f"{shown} and {len(everything) - most:,} more"
