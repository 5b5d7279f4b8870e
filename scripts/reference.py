"""Writes docs/algorithms.md from the provider's own definitions. A test checks that it is current."""

from __future__ import annotations

import sys
from collections import Counter
from typing import Any

from checkout import ROOT, start_qgis

PAGE = ROOT / "docs" / "algorithms.md"
SHARED_BY = 3
INTRODUCTION = """# Algorithm reference

Generated from the provider by `make reference`. An algorithm's id is `geostatmap:` and its name here. Only `INPUT` and
`FIELD` are needed, unless a parameter says *required*. Outputs that a script leaves out are not computed.
"""


def row(definition: Any) -> str:
    """Return a parameter's line of a table: its name, its label, and its help with options and default."""
    from geostatmap.algorithms.forms import kinds

    text, default = definition.help(), definition.defaultValue()
    if definition.type() == "enum":
        text += " " + "; ".join(f"{position} {option}" for position, option in enumerate(definition.options())) + "."
    if default is not None:
        text += f" Default: {default}."
    elif not kinds.is_optional(definition):
        text += " *Required.*"
    return f"| `{definition.name()}` | {definition.description()} | {text} |"


def table(rows: list[str]) -> list[str]:
    """Return the rows under their header, or nothing if there are none."""
    return ["| Name | Label | Meaning |", "|---|---|---|", *rows, ""] if rows else []


def page() -> str:
    """Return the whole reference as Markdown. Parameters that several algorithms share are listed once."""
    start_qgis()
    from geostatmap.algorithms.forms import kinds
    from geostatmap.algorithms.provider import ALGORITHMS

    algorithms = [kind().create() for kind in ALGORITHMS]
    rows = [
        {item.name(): row(item) for item in each.parameterDefinitions() if not kinds.is_hidden(item)}
        for each in algorithms
    ]
    uses = Counter(line for own in rows for line in own.values())
    lines = [INTRODUCTION]
    for algorithm, own in zip(algorithms, rows):
        shared = ", ".join(f"`{name}`" for name, line in own.items() if uses[line] >= SHARED_BY)
        values = (item for item in algorithm.outputDefinitions() if not item.name().startswith("OUTPUT"))
        lines += [f"## {algorithm.displayName()}: `{algorithm.name()}`", "", " ".join(algorithm.about()), ""]
        lines += table([line for line in own.values() if uses[line] < SHARED_BY])
        lines += [f"[Shared parameters](#shared-parameters): {shared}.", ""] if shared else []
        lines += [
            f"Results: {', '.join(f'`{item.name()}`' for item in values)}.",
            "",
        ]
    results = {item.name(): item.description() for each in algorithms for item in each.outputDefinitions()}
    lines += ["## Shared parameters", "", *table([line for line, count in uses.items() if count >= SHARED_BY])]
    lines += [
        "## Results",
        "",
        "Errors and coverage are cross-validated, except in `comparemaps`.",
        "",
        "| Name | Meaning |",
        "|---|---|",
    ]
    lines += [f"| `{name}` | {label} |" for name, label in sorted(results.items()) if not name.startswith("OUTPUT")]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
    sys.path.append(str(ROOT / "tests"))
    import combinations

    combinations.PAGE.write_text(combinations.page(), encoding="utf-8")
