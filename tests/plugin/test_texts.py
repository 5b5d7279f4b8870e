import re

import pytest
import translations

from geostatmap.algorithms.provider import ALGORITHMS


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
