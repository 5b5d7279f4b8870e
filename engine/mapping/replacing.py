"""Moving finished files to their destinations: all of them, or none."""

from __future__ import annotations

import os
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

# On Windows, a virus scanner or a map that is still being drawn holds a file for a moment.
_PAUSES_IN_SECONDS = (0.05, 0.2, 0.75)


class Move(NamedTuple):
    """`new` takes the place of `final`, which waits at `backup` meanwhile. With no `new`, `final` is just removed."""

    new: Path | None
    final: Path
    backup: Path


def require_replaceable(path: Path) -> None:
    """Raises `OSError` if Windows would not let the file go. Renaming a file to its own name changes nothing."""
    if path.exists():
        os.replace(path, path)


def put_if_free(file: Path, final: Path) -> bool:
    """Gives the file the name `final`, unless another has it by now. A link tests and takes a name in one step."""
    if _linked(file, final):
        return True
    if is_free := not final.exists():
        _rename(file, final)
    return is_free


@contextmanager
def moved(moves: Sequence[Move]) -> Iterator[None]:
    """Makes the moves. If one fails, or the `with` block does, every file goes back to where it was."""
    begun: list[Move] = []
    try:
        for move in moves:
            begun.append(move)
            _make(move)
        yield
    except BaseException:
        for move in reversed(begun):
            _undo(move)
        raise


def _make(move: Move) -> None:
    if move.final.exists() and (move.new is None or not _linked(move.final, move.backup)):
        _rename(move.final, move.backup)
    if move.new is not None:
        _rename(move.new, move.final)


def _undo(move: Move) -> None:
    if move.new is not None and not move.new.exists():
        _rename(move.final, move.new)
    if move.backup.exists() and not move.final.exists():
        _rename(move.backup, move.final)


def _linked(path: Path, link: Path) -> bool:
    """With a second name for the old file, one rename replaces it, so even a killed run leaves a whole file there."""
    try:
        os.link(path, link)
    except OSError:  # A folder, or a disk that has no hard links.
        return False
    return True


def _rename(source: Path, target: Path) -> None:
    for pause in _PAUSES_IN_SECONDS:
        try:
            os.replace(source, target)
            return
        except PermissionError:
            time.sleep(pause)
    os.replace(source, target)
