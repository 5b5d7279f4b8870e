"""The form and the help of `geostatmap:importsamples`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import keys
from ..base import Algorithm
from ..forms import kinds, observations, shared
from ..text import tr

if TYPE_CHECKING:
    from ..run.outputs import Run


class ImportSamples(Algorithm):
    """Turns a text file or a workbook, as it came, into a layer of points."""

    ID = "importsamples"
    GROUP = "explore"
    NEEDS = ()

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Import samples")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Makes points from a text file or a workbook. It changes data only where the names and the values "
                "agree, and otherwise asks. The log says what it assumed, and how to undo each guess."
            ),
            tr(
                "Use it on a laboratory's or a logger's file as it came. Results such as <0.05 are kept, mixed "
                "concentration units are converted, and the coordinates may be in a second table."
            ),
            tr("Do not use it for GIS files, such as shapefiles and GeoPackages: add those to the project directly."),
        ]

    def form(self) -> list[kinds.Definition]:
        """Return the file, the answers to what it may leave open, and the points."""
        return [
            kinds.table_file(keys.INPUT_FILE, tr("File of samples"), tr("A text file or a workbook.")),
            kinds.text(keys.SHEET, tr("Sheet"), tr("Needed only if several sheets hold data.")),
            kinds.text(keys.X_FIELD, tr("X column"), tr("The longitude or easting. Found by its name if empty.")),
            kinds.text(keys.Y_FIELD, tr("Y column"), tr("The latitude or northing. Found by its name if empty.")),
            kinds.crs(
                keys.CRS,
                tr("CRS of the coordinates"),
                tr("If unset, longitude and latitude are taken as WGS 84. A projected CRS is never guessed."),
            ),
            kinds.table_file(
                keys.PLACES,
                tr("Table of places"),
                tr(
                    "For results without coordinates: a file that has them, joined on the column that both share. "
                    "It may be the same workbook."
                ),
                optional=True,
            ),
            kinds.text(
                keys.CONSTITUENT,
                tr("Constituent"),
                tr("Where a column names what each row measured, the one to keep. All are kept if empty."),
            ),
            *kinds.advanced(
                kinds.switch(keys.LOCAL_GRID, tr("Local grid"), tr("The coordinates are a site's own, with no CRS.")),
                kinds.choice(
                    keys.DECIMAL_MARK,
                    tr("Decimal mark"),
                    tr("Decides numbers such as 1,234, which can be read both ways."),
                    [tr("Automatic"), tr("Point"), tr("Comma")],
                ),
                *kinds.optional(*self._overrides()),
            ),
            kinds.feature_output(
                keys.OUTPUT,
                tr("Samples"),
                tr("Every row of data. One without usable coordinates has no geometry."),
                "point",
                by_default=True,
            ),
            *shared.counts(),
        ]

    def _overrides(self) -> list[kinds.Parameter]:
        separators = [tr("Automatic"), tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Vertical bar"), tr("Spaces")]
        return [
            kinds.text(keys.MISSING, tr("Missing values"), tr("Words and codes that mean no value, such as MM, -999.")),
            observations.date_order(),
            kinds.text(keys.ENCODING, tr("Encoding"), tr("Of a text file, such as UTF-8, Windows-1250 or GBK.")),
            kinds.choice(keys.SEPARATOR, tr("Separator"), tr("What stands between a text file's cells."), separators),
            kinds.number(
                keys.HEADER_ROW,
                tr("Header row"),
                tr("The number of the row that names the columns, or 0 if there is none."),
                minimum=0,
                whole=True,
            ),
            kinds.text(
                keys.GUESSES,
                tr("Guesses"),
                tr("Answers to guesses and questions, as the log names them, such as west=no; totals=yes."),
            ),
        ]

    def execute(self, run: Run) -> None:
        """Read the file, log what was assumed, and write the points."""
        from ..run.importing import import_file

        import_file(run)
