"""Every exemption from a check that all algorithms or methods must pass, with its reason.

A test names its check here, and has no exception of its own. Engine classes go by their names in lower case.
"""

_TREES = ("randomforest", "decisiontree", "modeltree")
_PROBABILITIES = {"indicatorkriging": "It maps probabilities, which have neither the variable's unit nor its bounds."}
_DRAWS = {"simulate": "A realisation is drawn for the very cells or points that are asked for."}
_CONTEST = {"comparemethods": "Its folds imitate the distances to the cells, so the area can change the winner."}

EXEMPTIONS = {
    "is on the variable's scale": _PROBABILITIES,
    "counts its test points in the report": {"indicatorkriging": "It scores probabilities, in a table of its own."},
    "does not depend on the extent": _CONTEST,
    "does not depend on the mask": {**_CONTEST, **_DRAWS},
    "is the same at a point as in a cell": _DRAWS,
    "averages a polygon as its cells do": _DRAWS,
    "maps the whole globe": {"barrierkriging": "Its lattice is flat. It refuses, and says so."},
    "has no seam at the date line": dict.fromkeys(_TREES, "A tree has steps everywhere, there too."),
    "says what it made of non-detects": {
        "indicatorkriging": "A limit that is under the threshold settles the indicator, so nothing is assumed.",
        "suggestsamples": "It maps no values.",
        "comparemethods": "Each contestant has a way of its own, and only the winner's is told.",
    },
}


def applies(check, name):
    return name.lower() not in EXEMPTIONS[check]


def subject_to(check, names):
    return [name for name in names if applies(check, name)]
