"""Room on disk for what has to be unpacked."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from castproof import limits
from castproof.errors import ExecutionError, InputError
from castproof.limits import size_text


@contextmanager
def scratch_file(scratch: Path, size_bytes: int, name: str) -> Iterator[tuple[BinaryIO, Path]]:
    """A new file for about `size_bytes` of the input `name`. It stays unless the block fails."""
    limits.UNPACKED_BYTES.check(size_bytes, name, "Export only what the assessment needs")
    try:
        scratch.mkdir(parents=True, exist_ok=True)
        if (free_bytes := shutil.disk_usage(scratch).free) < size_bytes:
            raise InputError(
                f"{name} announces {size_text(size_bytes)} of data, and only {size_text(free_bytes)} "
                "are free to unpack them. Check its sizes, or save it without compression."
            )
        descriptor, written = tempfile.mkstemp(".raw", "unpacked-", scratch)
        path = Path(written).absolute()
        try:
            with open(descriptor, "w+b") as file:
                yield file, path
        except BaseException:
            path.unlink()
            raise
    except OSError as error:
        raise ExecutionError(f"{name} could not be unpacked to {scratch}: {error.strerror}.") from None
