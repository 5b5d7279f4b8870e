"""What the user should hear about a run, as values that the log, the report and the dialog all show."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Finding:
    """Something that the user should hear about a run, such as rows that were skipped.

    A fitted model has them in `findings`. `str` of one gives its text.

    Parameters
    ----------
    code : str
        A stable name, such as "rows-skipped", that scripts may test. The manual lists them.
    text : str
        The message for people. Its wording may change.
    is_warning : bool
        Whether it casts doubt on the input or the result. Otherwise it only informs.
    suspects : tuple of int
        The ids of any samples that are probably mistakes.

    Examples
    --------
    >>> from geostatmap.engine import InverseDistance, Samples
    >>> samples = Samples([[0, 0], [100, 0], [0, 100]], [1.0, 2.0, float("nan")])
    >>> [(finding.code, finding.is_warning) for finding in InverseDistance().fit(samples).findings]
    [('rows-skipped', True)]
    """

    code: str
    text: str
    is_warning: bool = False
    suspects: tuple[int, ...] = field(default=(), compare=False, repr=False)

    def __str__(self) -> str:
        return self.text


def notice(code: str, text: str) -> Finding:
    """A finding that only informs."""
    return Finding(code, text)


def warning(code: str, text: str, suspects: Iterable[int] = ()) -> Finding:
    """A finding that casts doubt on the input or the result."""
    return Finding(code, text, True, tuple(suspects))


def gravest_first(findings: Iterable[Finding]) -> list[Finding]:
    """The warnings and then the notices, each in their own order."""
    return sorted(findings, key=lambda finding: not finding.is_warning)


def counted(tallies: Mapping[Finding, int], noun: str) -> list[Finding]:
    """Findings that were tallied place by place, each with its total."""
    return [replace(item, text=f"{plural(count, noun)}: {item.text}") for item, count in tallies.items() if count]


def plural(count: int, noun: str) -> str:
    """The count with its noun, as in "1 row" or "1,200 rows"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listing(items: Iterable[object], most: int = 10) -> str:
    """The first `most` items joined by commas, and how many more there are."""
    everything = list(items)
    shown = ", ".join(map(str, everything[:most]))
    return shown if len(everything) <= most else f"{shown} and {len(everything) - most:,} more"
