import html
import json
import re
from functools import cache

import pytest
import translations
from every import GRID, READERS, TEMPORARY, WITH_COVARIATES, XY, Z, clean, covariate, run_any
from layers import Log, layer
from phrases import phrases
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from geostatmap.algorithms.provider import ALGORITHMS
from geostatmap.algorithms.text import in_language
from geostatmap.engine.runtime.phrasebook import Phrasebook, core

ENGLISH = re.compile(r"(?<![\w-])(the|and|of|with|is|are|to|from|each|points?)(?![\w-])", re.I)


@pytest.mark.parametrize("language", translations.FILES)
def test_every_text_is_translated(language):
    """After changing a text, run scripts/translations.py and fill in what it marks."""
    translated = translations.read(translations.FILES[language])
    assert sorted(translated) == translations.source_texts()
    for source, translation in translated.items():
        assert translation, source
        assert sorted(re.findall(r"{\w+}", translation)) == sorted(re.findall(r"{\w+}", source))


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_algorithm_and_parameter_has_help(algorithm):
    assert len(algorithm().about()) == 3
    assert all(item.help() for item in algorithm().form() if hasattr(item, "help"))


@cache
def phrasebook(language):
    return json.loads(translations.PHRASEBOOKS[language].read_text(encoding="utf-8"))


@pytest.mark.parametrize("language", translations.FILES)
def test_every_phrase_is_translated_and_is_found_again(language):
    entries = phrasebook(language)
    assert sorted(entries) == sorted(phrases()), "run scripts/translations.py"
    book = Phrasebook(entries)
    for source, translation in entries.items():
        assert translation, source
        assert core(translation).count("{}") == core(source).count("{}"), source
        assert not ENGLISH.search(book.translate(source.replace("{}", "7"))), source


@pytest.mark.slow
def test_no_message_uses_a_name_that_the_form_does_not_show():
    names = {item.name() for kind in ALGORITHMS for item in kind().form() if hasattr(item, "help")} - {"CRS"}
    assert [phrase for phrase in phrases() if names & set(re.findall(r"\w+", phrase))] == []


@pytest.fixture(params=translations.FILES)
def language(request):
    texts = translations.read(translations.FILES[request.param])

    class Translator(QTranslator):
        def translate(self, context, text, *_):
            return texts.get(text)

        def isEmpty(self):
            return False

    translator = Translator()
    QCoreApplication.installTranslator(translator)
    yield request.param
    QCoreApplication.removeTranslator(translator)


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
    assert in_language("Forest") != "Forest" == in_language("Forest", {"Forest"})
    assert "/data/points and mean/1.tif" in in_language("Cannot write /data/points and mean/1.tif: it is locked.")
    assert in_language("12,345 cells: '1,234'").replace("\u00a0", "_") in (
        "12_345 celdas: '1,234'",
        "12_345 células: '1,234'",
    )


@pytest.mark.parametrize(
    "message",
    [
        "Skipped 9 rows inside a barrier or outside the mask, by more than 37 metres (feature ids 3, 4 and 7 more).",
        "A cell size of 1 makes 4 cells (2 by 2), which is too many: the limit is 3. A cell size of 2 or more would "
        "fit; it is in the output's units (metre).",
    ],
)
def test_a_phrase_within_a_phrase_is_translated_with_it(message, language):
    assert not re.search(r"Skipped|makes|more|limit\b", in_language(message))
