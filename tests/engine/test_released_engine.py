"""Scripts and variogram texts that worked in a release still work, and give the same numbers."""

import pytest
from released import scripts, signatures
from released.corrected import unexcused
from released.records import DIRECT, RELEASES, differences, entries, read


def test_every_release_is_on_record():
    commits = {release.name: read(release, "release")["commit"][:7] for release in RELEASES}
    assert commits == {"1.0.0": "c9c7eae", "1.1.0": "a0347a0"}


@pytest.mark.parametrize(("release", "name", "recorded"), entries("signatures"))
def test_a_public_name_takes_the_same_arguments(release, name, recorded):
    assert signatures.breaks(name, recorded) == []


@pytest.mark.parametrize(("release", "text", "recorded"), entries("variograms"))
def test_a_variogram_text_means_the_same_and_is_written_the_same(release, text, recorded):
    assert differences(scripts.read_variogram(text), recorded, DIRECT) == []
    assert differences(scripts.read_variogram(recorded["text"]), recorded, DIRECT) == []


@pytest.mark.slow
@pytest.mark.parametrize(("release", "name", "call"), entries("scripts"))
def test_a_script_gives_the_same_results(release, name, call):
    found = differences(scripts.run_script(release, call), call["results"], call["tolerance"])
    assert unexcused(release, name, found) == []
