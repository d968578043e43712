"""How large an input may be. Each limit lies above real use, and an environment variable changes it."""

import os
from dataclasses import dataclass

from castproof.errors import InputError


def size_text(size_bytes: float) -> str:
    for unit, factor in (("TB", 1e12), ("GB", 1e9), ("MB", 1e6)):
        if size_bytes >= factor:
            return f"{size_bytes / factor:.3g} {unit}"
    return f"{size_bytes:,.0f} bytes"


@dataclass(frozen=True)
class Limit:
    variable: str
    default: int
    counts: str

    @property
    def value(self) -> int:
        if not (written := os.environ.get(self.variable, "").strip()):
            return self.default
        try:
            if 1 <= (number := float(written)) <= 1e18:
                return int(number)
        except ValueError:
            pass
        raise InputError(f"{self.variable} is {written[:40]!r}. Set it to a number from 1 to 1e18, or unset it.")

    def check(self, amount: float, name: str, mend: str) -> None:
        """Refuses the input `name` if it holds, or announces, more than the limit."""
        if amount > self.value:
            raise self.refusal(name, mend)

    def refusal(self, name: str, mend: str) -> InputError:
        """`mend` is half a sentence, such as "Split it into several scans"."""
        if self.counts.startswith("bytes"):
            most = size_text(self.value) + self.counts.removeprefix("bytes")
        else:
            most = f"{self.value:,} {self.counts}"
        return InputError(f"{name} has more than {most}, which is the limit. {mend}, or raise {self.variable}.")


UPLOAD_BYTES = Limit("CASTPROOF_MAX_UPLOAD_BYTES", 200 * 10**9, "bytes")
UNPACKED_BYTES = Limit("CASTPROOF_MAX_UNPACKED_BYTES", 400 * 10**9, "bytes once unpacked")
FILES = Limit("CASTPROOF_MAX_FILES", 100_000, "files")
VOXELS = Limit("CASTPROOF_MAX_VOXELS", 200 * 10**9, "voxels")
PIXELS = Limit("CASTPROOF_MAX_PIXELS", 300 * 10**6, "pixels in one image or chunk")
NODES = Limit("CASTPROOF_MAX_NODES", 20_000_000, "nodes")
ELEMENTS = Limit("CASTPROOF_MAX_ELEMENTS", 20_000_000, "elements")
CASES = Limit("CASTPROOF_MAX_CASES", 10_000, "load cases")
TENSORS = Limit("CASTPROOF_MAX_TENSORS", 100_000_000, "stress tensors (load cases times nodes)")
ROWS = Limit("CASTPROOF_MAX_ROWS", 50_000_000, "rows")
CELLS = Limit("CASTPROOF_MAX_CELLS", 20_000_000, "cells")  # of a table that is read whole
VALUES = Limit("CASTPROOF_MAX_VALUES", 500_000_000, "values (steps times channels)")
NESTING = Limit("CASTPROOF_MAX_NESTING", 32, "levels of nesting")
STALL_SECONDS = Limit("CASTPROOF_MAX_STALL_SECONDS", 60, "seconds of reading without progress")
