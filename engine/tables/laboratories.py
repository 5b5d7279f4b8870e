"""Which columns of a laboratory's long table hold what: in the standard exports, or else by their titles' words."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..reading.names import CONSTITUENT_WORDS, is_titled, words
from ..reading.numbers import is_absent
from ..reading.results import is_result
from .axes import place_columns
from .model import Column, Table

# For each export, the titles of the constituent, the result, its unit, the limit, the limit's unit and the flag.
_EXPORTS_WORDS = {
    "Water Quality Portal": (
        "CharacteristicName",
        "ResultMeasureValue",
        "ResultMeasure/MeasureUnitCode",
        "DetectionQuantitationLimitMeasure/MeasureValue",
        "DetectionQuantitationLimitMeasure/MeasureUnitCode",
        "ResultDetectionConditionText",
    ),
    "WQX 3": (
        "Result_Characteristic",
        "Result_Measure",
        "Result_MeasureUnit",
        "DetectionLimit_MeasureA",
        "DetectionLimit_MeasureUnitA",
        "Result_ResultDetectionCondition",
    ),
    "EQuIS": (
        "chemical_name",
        "report_result_value result_numeric result_value",
        "report_result_unit result_unit",
        "report_result_limit reporting_detection_limit method_detection_limit",
        "report_result_unit detection_limit_unit",
        "detect_flag",
    ),
    "USGS": ("parm_cd", "result_va", "", "rpt_lev_va", "", "remark_cd"),
    "Environment Agency": ("determinand.label", "result", "determinand.unit.label", "", "", "resultQualifier.notation"),
}
_UNIT_WORDS = "unit units uom unidad unidades unidade unite einheit unita eenheid единица 单位"
_RESULT_WORDS = (
    "reading result results value concentration conc resultado resultados valor concentracion concentracao "
    "resultat valeur ergebnis wert messwert risultato valore resultaat waarde meetwaarde результат значение"
)
_LIMIT_WORDS = "limit limite lod loq mdl pql rl dl ld lq"
_LIMIT_KIND_WORDS = (
    "detection reporting method quantitation quantification deteccion deteccao cuantificacion quantificacao"
)
_FLAG_WORDS = "qualifier qualifiers qual flag detect detected operator prefix sign limietsymbool vorzeichen"
_REMARK_WORDS = "remark remarks remarque observaciones observacoes bemerkung"
_SAMPLE_WORDS = (
    "id site sample well station location point borehole date muestra amostra pozo poco estacion estacao punto ponto"
)
_BESIDE_A_FLAG_WORDS = "validation validator validated interpreted data code"


class Roles(NamedTuple):
    """The columns of a long table. Limits are in the unit of the `results`, unless there is a `limit_unit`."""

    constituent: Column | None
    results: list[Column]
    unit: Column | None
    limits: list[Column]
    limit_unit: Column | None
    flags: list[Column]


def roles_in(table: Table) -> Roles:
    """What the table's titles say. A role that no column has is empty."""
    by_title = {"".join(words(column.name)): column for column in table.columns}
    for titles in _EXPORTS_WORDS.values():
        keys = [["".join(words(title)) for title in options.split()] for options in titles]
        found = [[by_title[key] for key in options if key in by_title] for options in keys]
        (constituent, result, unit, _, limit_unit), flags = map(_first, found[:5]), found[5]
        if constituent and result and (unit or flags):
            return Roles(constituent, [result], unit, found[3][:1], None if limit_unit is unit else limit_unit, flags)
    constituents = _titled(table, CONSTITUENT_WORDS) + _titled(table, CONSTITUENT_WORDS, "code")
    units = _titled(table, _UNIT_WORDS, _RESULT_WORDS)
    of_limits = _titled(table, _UNIT_WORDS, f"{_LIMIT_WORDS} {_LIMIT_KIND_WORDS}")
    return Roles(
        # A column such as Test may only group those that another tells apart.
        max(filter(lambda column: any(column.cells), constituents), key=_names_in, default=None),
        _titled(table, _RESULT_WORDS),
        _first(units),
        _titled(table, _LIMIT_WORDS, _LIMIT_KIND_WORDS),
        _first([column for column in of_limits if not any(column is own for own in units)]),
        _titled(table, f"{_FLAG_WORDS} {_REMARK_WORDS}", f"{_RESULT_WORDS} {_BESIDE_A_FLAG_WORDS}"),
    )


def _names_in(column: Column) -> int:
    return sum(cell[:1].isalpha() and not is_result(cell) and not is_absent(cell) for cell in set(column.cells))


def possible_constituents(table: Table, roles: Roles) -> list[Column]:
    """If no title says what each result and its unit are of, the columns of words that might."""
    if roles.constituent or not roles.unit or not any(is_result_name(column.name) for column in roles.results):
        return []
    known = [*roles.results, roles.unit, *roles.limits, roles.limit_unit, *roles.flags]
    known += [table.columns[position] for position in place_columns(table.names)]
    known += _titled(table, _SAMPLE_WORDS, "code no number")
    others = [column for column in table.columns if not any(column is own for own in known)]
    return [column for column in others if len(set(column.cells) - {""}) > 1 and _names_in(column)]


def wide_roles_in(table: Table) -> list[Roles]:
    """For a table with a column for each constituent: each of those that has a flag or a unit of its own."""
    found, titles = dict[str, Roles](), list(map(_title_words, table.columns))
    coordinates = {table.names[position] for position in place_columns(table.names)}
    for position, column in enumerate(table.columns):
        *stem, kind = titles[position] or [""]
        is_sign = any(column.cells) and column.cells[0] in "<>" and set(column.cells) <= {"", "<", ">"}
        after = table.columns[position + 1 : position + 2]
        if is_sign and after and not after[0].has_title:
            # One title was merged over a sign and its number.
            column.name, after[0].name, kind, owners = after[0].name, column.name, "flag", after
        elif stem:
            owning = stem, [*stem, "result"], [*stem, "value"]
            owners = [own for own, title in zip(table.columns, titles) if title in owning]
        elif titles.count([kind]) > 1:
            owners = after if is_sign else table.columns[:position][-1:]
        else:
            continue  # A lone Unit or Flag could be any column's.
        is_unit = kind in _UNIT_WORDS.split()
        is_flag = kind in ("q", *_FLAG_WORDS.split())
        if len(owners) == 1 and owners[0].name not in coordinates and (is_unit or is_flag):
            own = found.get(owners[0].name, Roles(None, owners, None, [], None, []))
            found[owners[0].name] = own._replace(unit=column) if is_unit else own._replace(flags=[*own.flags, column])
    return list(found.values())


def _title_words(column: Column) -> list[str]:
    """Without the number that a repeated title has gained."""
    return words(re.sub(r"_[0-9]{1,2}$", "", column.name))


def is_result_name(name: str) -> bool:
    """Whether a field's name says no more than that it holds results."""
    return is_titled(name, _RESULT_WORDS)


def is_unit_name(name: str) -> bool:
    """Whether it says that it holds their units."""
    return is_titled(name, _UNIT_WORDS, f"{_RESULT_WORDS} code")


def _first(columns: list[Column]) -> Column | None:
    return next(iter(columns), None)


def _titled(table: Table, wanted: str, others: str = "") -> list[Column]:
    return [column for column in table.columns if is_titled(column.name, wanted, others)]
