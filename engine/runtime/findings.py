"""What the user should hear about a run, as values that the log, the report and the dialog all show."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from .messages import in_language, plural, tr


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
        return in_language(self.text)


def notice(code: str, text: str) -> Finding:
    """A finding that only informs."""
    return Finding(code, text)


def warning(code: str, text: str, suspects: Iterable[int] = ()) -> Finding:
    """A finding that casts doubt on the input or the result."""
    return Finding(code, text, True, tuple(suspects))


def gravest_first(findings: Iterable[Finding]) -> list[Finding]:
    """The warnings and then the notices, each in their own order."""
    return sorted(findings, key=lambda finding: not finding.is_warning)


def counted(tallies: Mapping[Finding, int], one: str, several: str) -> list[Finding]:
    """Findings that were tallied place by place, each with its total and the noun for `one` or `several` places."""
    tallied = ((item, plural(count, one, several)) for item, count in tallies.items() if count)
    return [replace(item, text=f"{total}: {item.text}") for item, total in tallied]


def listing(items: Iterable[object], most: int = 10) -> str:
    """The first `most` items joined by commas, and how many more there are."""
    everything = list(items)
    shown, more = ", ".join(map(in_language, everything[:most])), len(everything) - most
    return tr("{shown} and {more:,} more").format(shown=shown, more=more) if more > 0 else shown
