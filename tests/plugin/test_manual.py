import re

import reference
from checkout import ROOT

from geostatmap import engine

DOCS = ROOT / "docs"


def test_the_reference_is_current():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.page(), "run make reference"


def test_every_finding_is_explained():
    source = "".join(
        path.read_text(encoding="utf-8")
        for folder in ("engine", "algorithms", "ui")
        for path in (ROOT / folder).rglob("*.py")
    )
    explained = set(re.findall(r"^\| `([a-z-]+)` \|", (DOCS / "limits.md").read_text(encoding="utf-8"), re.M))
    found = re.findall(r'(?:\b(?:notice|warning|Finding)\)?\(\s*|\bcode ?= ?|_CODE = )"([a-z-]+)"', source)
    assert set(found) == explained


def test_links_lead_somewhere():
    for page in (*ROOT.glob("*.md"), *DOCS.glob("*.md")):
        for target in re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_scripting_page_runs_and_names_the_whole_public_interface(tmp_path, monkeypatch):
    text, scope = (DOCS / "scripting.md").read_text(encoding="utf-8"), {}
    monkeypatch.chdir(tmp_path)
    for example in re.findall(r"```python\n(.*?)```", text, re.S):
        exec(example, scope)
    assert (tmp_path / "map.tif").exists()
    assert [name for name in engine.__all__ if f"`{name}" not in text] == []
