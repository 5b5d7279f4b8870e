import warnings

import pytest

from geostatmap.engine.runtime.quiet import without_warnings


def test_warnings_are_ignored_within_and_return_afterwards():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        with without_warnings():
            warnings.warn("unheard", stacklevel=1)
        with pytest.raises(UserWarning):
            warnings.warn("heard", stacklevel=1)


@pytest.mark.parametrize("ours_first", [True, False])
def test_overlapping_with_another_threads_catch_leaves_the_filters_as_they_were(ours_first):
    before, blocks = list(warnings.filters), [without_warnings(), warnings.catch_warnings()]
    blocks = blocks if ours_first else blocks[::-1]
    for block in blocks:
        block.__enter__()
    for block in blocks:
        block.__exit__(None, None, None)
    assert warnings.filters == before
