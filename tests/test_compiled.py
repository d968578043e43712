import numpy as np
import pytest
from numba.core import caching

from castproof.compiled import kernel


def test_kernels_run_even_where_no_folder_can_keep_them(monkeypatch):
    def refuse(locator):
        raise PermissionError

    def first(values):
        return values[0]

    monkeypatch.setattr(caching._CacheLocator, "ensure_cache_path", refuse)
    with pytest.warns(UserWarning, match="NUMBA_CACHE_DIR"):
        compiled = kernel(first)
    assert compiled(np.array([7.1])) == 7.1
