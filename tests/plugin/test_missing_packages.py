"""With a part of scipy broken, what does not need it runs, and the rest says why not."""

import json

import pytest
from every import READERS, in_child


def outcomes_without(module):
    """Each algorithm's error, or None, in a Python where importing `module` fails as a broken library does."""
    script = f"""
import json, sys, tempfile, pathlib
class Broken:
    def find_spec(self, name, *_):
        if name == {module!r}:
            raise ImportError("dlopen failed: symbol not found")
sys.meta_path.insert(0, Broken())
"""
    runs = """
outcomes, raster = {}, covariate(pathlib.Path(tempfile.mkdtemp()))
for name in [*READERS, "comparemaps"]:
    try:
        outputs = {"OUTPUT": TEMPORARY, "OUTPUT_REPORT": TEMPORARY, "VALIDATION": 4, "FOLDS": 2}
        run_any(name, INPUT=clean(), COVARIATES=[raster], FIRST=raster, SECOND=raster, **GRID, **outputs)
        outcomes[name] = None
    except Exception as error:
        outcomes[name] = str(error)
print(json.dumps(outcomes))
"""
    done = in_child(runs, before=script)
    assert done.stdout, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("module", "must_run"),
    [
        ("scipy.interpolate", set(READERS) - {"gam", "randomforest", "decisiontree", "modeltree"}),
        ("scipy", {"comparemaps"}),
    ],
)
def test_what_can_run_does_and_the_rest_says_why(module, must_run):
    outcomes = outcomes_without(module)
    assert {name: outcomes[name] for name in must_run} == dict.fromkeys(must_run)
    refusals = [error for error in outcomes.values() if error]
    assert refusals
    for refusal in refusals:
        assert "Traceback" not in refusal
        assert "missing or broken (dlopen failed" in refusal
        assert "To install it" in refusal
