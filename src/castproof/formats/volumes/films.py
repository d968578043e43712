"""The scan of a film, as a grey image: TIFF, PNG or DICONDE."""

import tempfile
from contextlib import ExitStack, closing
from pathlib import Path

from numpy.typing import NDArray

from castproof import limits
from castproof.errors import InputError
from castproof.formats.bundles import open_bundle
from castproof.formats.isolation import call_apart
from castproof.formats.streams import library_faults
from castproof.formats.volumes.kinds import TIFF, is_dicom
from castproof.formats.volumes.volume_file import Request
from castproof.schemas.volume import VolumeLayout

MAX_FILM_PIXELS = 50_000_000  # a gauge of 15 × 25 mm has 150,000 at 50 µm

_PNG_MAGIC = b"\x89PNG\r\n\x1a\n"


def read_film(path: Path, name: str) -> NDArray:
    """The values as stored, indexed [row, column]."""
    with tempfile.TemporaryDirectory(prefix="castproof-") as scratch:
        return call_apart(name, _read, path, name, Path(scratch))


def _read(path: Path, name: str, scratch: Path) -> NDArray:
    with ExitStack() as stack:
        bundle = stack.enter_context(open_bundle(path, name, alone=True))
        if len(bundle.members) > 1:
            raise InputError(f"{name} holds {len(bundle.members)} files. Give each film as a file of its own.")
        request = Request(bundle, bundle.members[0], VolumeLayout(), scratch, stack)
        head = bundle.head(request.member)
        if TIFF.marks(head) and not is_dicom(bundle, request.member):
            return _tiff(request)
        if head.startswith(_PNG_MAGIC):
            return _png(request, head)
        if is_dicom(bundle, request.member):
            return _dicom(request)
    raise InputError(f"{name} is no TIFF, PNG or DICONDE image. Save the film's scan as a 16-bit grey TIFF.")


def _check_size(name: str, width: int, height: int, images: int = 1) -> None:
    if images != 1:
        raise InputError(f"{name} holds {images} grey images. Give each film as a file of its own.")
    if width * height > (most := min(MAX_FILM_PIXELS, limits.PIXELS.value)):
        raise InputError(f"{name} has more than {most:,} pixels, the limit for a film. Crop it to the gauge.")


def _tiff(request: Request) -> NDArray:
    from castproof.formats.volumes.tiff_pages import TiffStack

    with closing(TiffStack(request.bundle.as_file(request.member, request.scratch), request.name)) as image:
        _check_size(request.name, image.width, image.height, image.depth)
        [film] = image.planes()
    return film


def _png(request: Request, head: bytes) -> NDArray:
    import imagecodecs

    _check_size(request.name, int.from_bytes(head[16:20]), int.from_bytes(head[20:24]))
    with request.bundle.open(request.member, limit_bytes=8 * MAX_FILM_PIXELS) as stream, library_faults(request.name):
        film: NDArray = imagecodecs.png_decode(stream.read())
    if film.ndim == 3 and film.shape[2] > 2 and (film[..., 1:3] != film[..., :1]).any():
        raise InputError(f"{request.name} is a colour image. Save the film's scan in grey, with 16 bits.")
    return film[..., 0] if film.ndim == 3 else film


def _dicom(request: Request) -> NDArray:
    from castproof.formats.volumes.dicom_files import read_frames, read_header

    if not (file := read_header(request, request.member)):
        raise InputError(f"{request.name} holds no grey image. Save the film's scan in grey, with 16 bits.")
    _check_size(request.name, *file.size, len(file.frames))
    [film] = read_frames(request, file)
    return film
