"""How numba compiles our code, and where it keeps the result.

Compiled code never allocates: callers pass every buffer. That lets it run without reference counting, whose atomic
updates would make threads that share a mesh fight over it.
"""

import hashlib
import os
import warnings
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

import numba
from numba.extending import register_jitable
from numpy.typing import NDArray

Function = TypeVar("Function", bound=Callable[..., Any])
Array = NDArray[Any]

_PACKAGE = Path(__file__).parent
_OPTIONS = {"_nrt": False, "error_model": "numpy"}
_NO_CACHE = "No folder is writable, so the kernels are compiled at every start. Set NUMBA_CACHE_DIR to one that is."


@cache
def kernel_cache_dir() -> Path:
    """Named by all compiled sources: numba alone would keep a kernel whose formula changed in another file."""
    digest = hashlib.sha256(numba.__version__.encode())
    for path in [Path(__file__), *sorted(_PACKAGE.glob("fatigue/*.py")), *sorted(_PACKAGE.glob("engine/kernels/*.py"))]:
        digest.update(path.read_bytes())
    if root := os.environ.get("NUMBA_CACHE_DIR"):
        folder = Path(root)
    elif os.access(_PACKAGE, os.W_OK):
        folder = _PACKAGE / "__pycache__"
    else:
        folder = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")) / "castproof"
    return folder / f"kernels-{digest.hexdigest()[:16]}"


def kernel(function: Function) -> Function:
    """A loop that Python calls: compiled, cached on disk, and run without the GIL."""
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(kernel_cache_dir())
    compile_with = partial(numba.njit, function, nogil=True, no_cfunc_wrapper=True, **_OPTIONS)
    try:
        dispatcher = compile_with(cache=True)
    except RuntimeError:  # numba found no folder that it may write to
        warnings.warn(_NO_CACHE, stacklevel=1)
        return compile_with(cache=False)
    finally:
        numba.config.CACHE_DIR = usual
    _load_without_compiler(getattr(dispatcher, "_cache", None))
    return dispatcher


def _load_without_compiler(store: Any) -> None:
    """numba sets up its whole compiler before it loads a kernel: half a second that ours do not need.

    This reaches into numba, so wherever it does not work, numba's own way is taken.
    """
    usual = getattr(store, "load_overload", None)

    def load(signature: Any, context: Any) -> Any:
        try:
            return store._load_overload(signature, context)
        except (AttributeError, TypeError, OSError):
            return usual(signature, context)  # type: ignore[misc]

    if usual is not None:
        store.load_overload = load


def formula(function: Function) -> Function:
    """Plain Python when Python calls it, and compiled into each kernel that does."""
    return register_jitable(no_cfunc_wrapper=True, **_OPTIONS)(function)


def view_formula(function: Function) -> Function:
    """A formula that returns a view of an array. Without reference counts, numba allows that only when inlined."""
    return numba.njit(inline="always")(function)


def frozen(array: Array) -> Array:
    """A read-only view. Ray delivers shared arrays so, and numba would compile anew for each difference."""
    view = array.view() if array.flags.c_contiguous else array.copy()
    view.flags.writeable = False
    return view
