"""The engine's own exceptions."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from .messages import in_language, tr, tr_later


class GeostatError(Exception):
    """The input cannot be used. The message names the cause and the remedy."""

    def __str__(self) -> str:
        return in_language(self.args[0]) if self.args else ""


class Cancelled(GeostatError):
    """The caller's `Progress` asked the work to stop.

    It is a `GeostatError`, so catch it first to tell a cancelled run from a failed one.

    Parameters
    ----------
    message : str
        What the user is told.
    """

    def __init__(self, message: str = tr_later("The run was cancelled. No output was written.")) -> None:
        super().__init__(message)


def require(condition: object, message: str) -> None:
    """Raise a `GeostatError` with `message` unless `condition` is true."""
    if not condition:
        raise GeostatError(message)


def require_choice(setting: str, value: object, choices: Collection[object]) -> None:
    """Raise a `GeostatError` that lists the `choices` unless `value` is one. `setting` names it in the message."""
    if value not in choices:
        text = tr("{given!r} is not a known {setting}. Use one of: {choices}.")
        raise GeostatError(text.format(given=value, setting=setting, choices=", ".join(map(str, choices))))


@contextmanager
def attempting(*others: type[Exception]) -> Iterator[list[Exception]]:
    """For work that may fail. A `GeostatError` but `Cancelled`, or one of `others`, ends it and joins the list."""
    failed: list[Exception] = []
    try:
        yield failed
    except Cancelled:
        raise
    except Exception as error:
        if not isinstance(error, (GeostatError, *others)):
            raise
        failed.append(error.with_traceback(None))


def reason_of(error: Exception) -> str:
    """What an error says or, if that is nothing, its kind."""
    return str(error) or type(error).__name__
