"""What every volume reader is asked, and what it answers."""

import math
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from castproof import limits
from castproof.engine.inputs import Index
from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.streams import damaged, listed
from castproof.formats.volumes.raw_voxels import RawVoxels
from castproof.schemas.volume import VolumeLayout

MAX_AXIS_VOXELS = 1_000_000


@dataclass(frozen=True)
class Request:
    bundle: Bundle
    member: str
    stated: VolumeLayout
    scratch: Path
    stack: ExitStack  # closes what a reader keeps open for its voxels
    is_mask: bool = False  # then `stated` holds the scan's shape
    may_guess: bool = False  # for a first look, never for an assessment

    @property
    def name(self) -> str:
        return self.bundle.name_of(self.member)

    @property
    def array_field(self) -> str:
        return "mask_array" if self.is_mask else "array"


@dataclass(frozen=True)
class VolumeFile:
    """A volume whose header is read. Lengths are in the file's own units."""

    format: str
    shape: Index
    data_type: str
    voxels: Callable[[], RawVoxels]  # reads or unpacks the data
    axes: NDArray[np.float64] | None = None  # one step along each index, as columns
    origin: NDArray[np.float64] | None = None  # the first voxel's centre
    units: Sequence[str] | None = None  # one, or one for each axis of space
    notes: Sequence[str] = ()
    arrays: Sequence[str] = ()  # all that the file offers, where it names them
    is_spacing_a_hint: bool = False  # then a stated one replaces it


def checked_shape(sizes: Sequence[int], name: str) -> Index:
    if len(sizes) != 3:
        raise not_a_volume(name, f"{len(sizes)}-D data")
    x, y, z = (int(size) for size in sizes)
    if min(x, y, z) < 1:
        raise damaged(name, "its sizes are not three positive numbers")
    announcing = f"{name}, announcing {x} × {y} × {z},"
    limits.VOXELS.check(x * y * z, announcing, "Split it into several scans")
    if max(x, y, z) > MAX_AXIS_VOXELS:
        raise InputError(f"{announcing} passes the limit of {MAX_AXIS_VOXELS:,} voxels along an axis. Split it.")
    return x, y, z


def not_a_volume(name: str, held: str) -> InputError:
    return InputError(f"{name} holds {held}. A scan is a 3-D volume with one value for each voxel: export that.")


def inversion_note(name: str) -> str:
    return (
        f"{name} asks viewers to show low values as white, and some programs invert the values for that. "
        "They count as stored: check air_value and sound_value against castproof inspect."
    )


def checked_type(dtype: np.dtype, name: str) -> np.dtype:
    if dtype.kind not in "biuf" or dtype.itemsize > 8:
        raise InputError(f"{name} holds values of the type {str(dtype)[:80]}. Save them as integers or floats.")
    return np.dtype(np.uint8) if dtype.kind == "b" else dtype


def check_held(held_bytes: float, shape: Sequence[int], dtype: np.dtype, name: str) -> None:
    """Refuses a header that promises more than the file can hold."""
    if held_bytes < (data_bytes := math.prod(shape) * dtype.itemsize):
        raise damaged(name, f"it is too small for the {data_bytes:,} bytes that its header announces")


def finite_numbers(words: Sequence[object], count: int, what: str, name: str) -> NDArray[np.float64]:
    try:
        numbers = np.array([float(str(word).replace(",", ".")) for word in words])
    except ValueError:
        numbers = np.zeros(0)
    if len(numbers) != count or not (np.abs(numbers) < 1e30).all():
        raise damaged(name, f"its {what} is not {count} finite numbers" if count > 1 else f"its {what} is no number")
    return numbers


def choose_array(request: Request, offered: Sequence[str], notes: list[str], usual: str | None = None) -> str:
    """The one that the user names, or the only one. `usual` is what a first look shows of several."""
    wanted, field = request.stated.array, request.array_field
    listing = listed(offered, 20)
    if wanted is not None:
        found = [array for array in offered if array == wanted] or [
            array for array in offered if array.casefold().strip("/") == wanted.casefold().strip("/")
        ]
        if len(found) != 1:
            raise InputError(f"{request.bundle.name} holds {listing}. Set {field} to one of these, not {wanted!r}.")
        return found[0]
    if len(offered) == 1:
        return offered[0]
    if not request.may_guess:
        raise InputError(f"{request.bundle.name} holds {listing}. Set {field} to the one that is meant.")
    shown = usual if usual and usual in offered else offered[0]
    notes.append(f"{request.bundle.name} holds {listing}. This is {shown!r}; a scan must name its array.")
    return shown
