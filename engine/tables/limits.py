"""How large a table may be. All of it is held in memory."""

from __future__ import annotations

from ..runtime import GeostatError, tr

FILE_BYTES = 100_000_000
UNPACKED_BYTES = 400_000_000
ROWS = 2_000_000
COLUMNS = 1_000
CELLS = 20_000_000
CELL_LENGTH = 32_767


def past_limit(name: str, limit: int, things: str) -> GeostatError:
    """The refusal of a file that has more than `limit` of some `things`."""
    text = tr(
        "'{name}' has more than {limit:,} {things}, which is the limit for importing. Save only the rows and columns "
        "that you need, or load the file with Layer > Add Layer."
    )
    return GeostatError(text.format(name=name, limit=limit, things=things))


def check_size(name: str, rows: int = 0, columns: int = 0, cells: int = 0, cell_length: int = 0) -> None:
    """Refuse the file if any of these counts is past its limit."""
    if rows > ROWS:
        raise past_limit(name, ROWS, tr("rows"))
    if columns > COLUMNS:
        raise past_limit(name, COLUMNS, tr("columns"))
    if cells > CELLS:
        raise past_limit(name, CELLS, tr("cells"))
    if cell_length > CELL_LENGTH:
        raise past_limit(name, CELL_LENGTH, tr("characters in one cell"))
