import ast
import html
import re
import string

import pytest
import translations
from every import GRID, READERS, TEMPORARY, WITH_COVARIATES, XY, Z, clean, covariate, run_any
from layers import Log, layer
from qgis.core import QgsProcessingException

from geostatmap import engine
from geostatmap.algorithms.provider import ALGORITHMS
from geostatmap.engine.runtime import listing, number, plural

ENGLISH = re.compile(r"(?<![\w{.-])(the|and|of|with|is|are|to|from|each|points?)(?![\w}:-])", re.I)


def holes(template):
    return sorted({parts[1:] for parts in string.Formatter().parse(template) if parts[1] is not None}, key=str)


@pytest.mark.parametrize("code", translations.FILES)
def test_every_text_is_translated_with_its_values(code):
    """After changing a text, run scripts/translations.py and fill in what it marks."""
    translated = translations.read(translations.FILES[code])
    assert sorted(translated) == translations.source_texts()
    for source, forms in translated.items():
        for form in forms:
            assert form and holes(form) == holes(source.text), source
            assert not re.search(r"(^|\. )\.( |$)", form) or source.text.startswith("."), (
                f"a sentence is lost: {source}"
            )
            assert not ENGLISH.search(re.sub(r"'[^']*'", "", form)), source


def calls(path):
    """Each call that marks a text, and whether it is in a function or in an f-string."""

    def visit(node, in_function, in_f_string):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in translations.KEYWORDS:
            yield node, in_function, in_f_string
        in_function |= isinstance(node, (ast.FunctionDef, ast.Lambda))
        for child in ast.iter_child_nodes(node):
            yield from visit(child, in_function, in_f_string or isinstance(node, ast.JoinedStr))

    return visit(ast.parse(path.read_text(encoding="utf-8")), False, False)


def test_texts_can_be_extracted():
    for path in translations.SOURCES:
        for call, in_function, in_f_string in calls(path):
            where = f"{path}:{call.lineno}"
            if path.name in ("messages.py", "findings.py") and not isinstance(call.args[-1], ast.Constant):
                continue
            assert isinstance(call.args[-1], ast.Constant) and not in_f_string, where
            assert in_function or call.func.id == "tr_later", f"{where} is made before the language is known"


def templates_of(node, assignments):
    """The literals that an expression may stand for, following a name back to its last assignment."""
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "tr_later"):
        return [getattr(node.args[0], "value", "")] if isinstance(node.args[0], ast.Constant) else []
    if isinstance(node, ast.IfExp):
        return templates_of(node.body, assignments) + templates_of(node.orelse, assignments)
    earlier = [
        own for own in assignments if own.end_lineno < node.lineno and own.targets[0].id == getattr(node, "id", "")
    ]
    return templates_of(max(earlier, key=lambda own: own.lineno).value, assignments) if earlier else []


def test_templates_get_the_values_that_they_name():
    checked = 0
    for path in translations.SOURCES:
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        assignments = [node for node in nodes if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name)]
        for call in (node for node in nodes if getattr(getattr(node, "func", None), "attr", "") == "format"):
            given = {item.arg for item in call.keywords}
            for template in [] if None in given else templates_of(call.func.value, assignments):
                assert {name for name, *_ in holes(template)} <= given, f"{path}:{call.lineno}"
                checked += 1
    assert checked > 500


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_algorithm_and_parameter_has_help(algorithm):
    assert len(algorithm().about()) == 3
    assert all(item.help() for item in algorithm().form() if hasattr(item, "help"))


@pytest.mark.slow
def test_no_message_uses_a_name_that_the_form_does_not_show():
    names = {item.name() for kind in ALGORITHMS for item in kind().form() if hasattr(item, "help")} - {"CRS"}
    assert [text for _, text in translations.source_texts() if names & set(re.findall(r"\w+", text))] == []


@pytest.mark.slow
@pytest.mark.parametrize("language", ["es"], indirect=True)
@pytest.mark.parametrize("algorithm", READERS)
def test_logs_and_reports_hold_no_english(algorithm, language, tmp_path):
    log, report = Log(), tmp_path / "report.html"
    settings = {"COVARIATES": [covariate(tmp_path)]} if algorithm in WITH_COVARIATES else {}
    points = layer([*XY, XY[0]], name="muestras", z=[None, *Z[1:], 11.0])
    run_any(algorithm, log, INPUT=points, VALIDATION=0, OUTPUT=TEMPORARY, OUTPUT_REPORT=report, **GRID, **settings)
    page = report.read_text(encoding="utf-8")
    shown = html.unescape(re.sub(r"(?s)<(style|pre)>.*?</\1>|<[^>]*>", " ", page))
    said = [line for line in log.lines if "processing.run" not in line and not line.startswith("Results")]
    assert '<html lang="es">' in page
    assert [line for line in (*said, *shown.splitlines()) if ENGLISH.search(line)] == []


def test_errors_are_translated_and_names_are_not(language):
    with pytest.raises(QgsProcessingException, match=r"^(La capa|A camada) 'samples' n.* campo 'Too few points'"):
        run_any("ordinarykriging", INPUT=clean(), FIELD="Too few points")
    assert listing(["Mean", "site 1,234 m", engine.OrdinaryKriging.title]) in (
        "Mean, site 1,234 m, Kriging ordinario",
        "Mean, site 1,234 m, Krigagem ordinária",
    )


def test_counts_have_the_plural_and_the_thousands_of_the_language(language):
    assert [plural(count, "cell", "cells") for count in (1, 12345)] in (
        ["1 celda", "12\u00a0345 celdas"],
        ["1 célula", "12\u00a0345 células"],
    )
    assert (number(1234567.0), number(1234567.0, is_grouped=False)) == ("1\u00a0234\u00a0567", "1234567")


def test_the_user_s_text_stays_as_it_is_in_logs_and_reports(language, tmp_path):
    field, steps = "wells' depth and the mean", ["Mean", "site 1,234 m", "Standard deviation"]
    values = {field: [value + step for step in range(3) for value in Z], "step": [step for step in steps for _ in Z]}
    values[field][0] = None
    log, report = Log(), tmp_path / "report.html"
    settings = {"FIELD": field, "GROUP_FIELD": "step", "OUTPUT": TEMPORARY, "OUTPUT_REPORT": report, "VALIDATION": 1}
    run_any("mapseries", log, INPUT=layer([*XY] * 3, **values), **settings, **GRID)
    page = html.unescape(report.read_text(encoding="utf-8"))
    assert field in page and all(f"<td>{step}</td>" in page and f"{step}: " in log.text for step in steps)
