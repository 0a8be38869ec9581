import pytest
from fuzzing import KINDS, fuzz


@pytest.mark.parametrize("kind", KINDS)
def test_damaged_files_raise_nothing_but_our_own_error(kind, tmp_path):
    survivors = fuzz(kind, tmp_path, range(30))
    assert 0 < survivors < 30, "the damage must spoil some files and spare others"
