"""The pages of one TIFF file, through tifffile. Its series are not used: they would open other files."""

import json
import logging
import math
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import tifffile
from numpy.typing import NDArray

from castproof import limits
from castproof.errors import InputError
from castproof.formats.isolation import getting_on
from castproof.formats.streams import damaged, library_faults
from castproof.formats.volumes.ome import read_ome
from castproof.formats.volumes.volume_file import (
    MAX_AXIS_VOXELS,
    check_held,
    checked_type,
    finite_numbers,
    not_a_volume,
)

logging.getLogger("tifffile").addHandler(logging.NullHandler())  # what matters is checked here, and refused


class TiffStack:
    """Images of one size and type, and what ImageJ or OME say about them."""

    def __init__(self, source: Path | BinaryIO, name: str) -> None:
        self.name = name
        with library_faults(name):
            self._file = tifffile.TiffFile(source, is_lsm=False, is_ndpi=False, is_scanimage=False)
            try:
                self._read_directories()
            except BaseException:
                self.close()
                raise

    def close(self) -> None:
        self._file.close()

    def _read_directories(self) -> None:
        self._first: Any = self._file.pages.first
        self._imagej: dict[str, Any] = (self._file.is_imagej and self._file.imagej_metadata) or {}
        ome = read_ome(self._first.description, self.name) if self._first.is_ome else None
        self._ome, self.files = (ome.pixels, ome.files) if ome else ({}, 1)  # files: of the series that it names
        self.height, self.width = self._first.imagelength, self._first.imagewidth
        limits.PIXELS.check(max(self.height * self.width, math.prod(self._first.chunks)), self.name, "Crop it")
        if self._first.dtype is None:
            raise InputError(f"{self.name} has a sample format that is not read. Save it with 16 or 32 bits.")
        self.stored_type = checked_type(self._first.dtype, self.name)
        self.is_upright = self._first.tags.valueof("Orientation", 1) == 1 and not self._imagej.get("inverty")
        self.is_inverted = self._first.photometric == tifffile.PHOTOMETRIC.MINISWHITE  # in a viewer
        self._rescale = self._imagej_rescale()
        self.dtype = np.dtype(np.float32) if self._rescale else self.stored_type

        pages, end, self.offset = 0, None, None  # offset: where all values follow each other as they are, if they do
        plane_bytes = self.height * self.width * self.stored_type.itemsize
        for pages, page in enumerate(self._pages(), 1):
            start = page.dataoffsets[0] if page.is_final else None
            self.offset = start if pages == 1 else self.offset if start == end else None
            end = start and start + plane_bytes
        self.depth = self._announced_depth() or pages
        self._has_one_directory = pages == 1 and self.depth > 1 and self.offset is not None  # as ImageJ over 4 GB
        if self._has_one_directory:
            held_bytes = self._file.filehandle.size - (self.offset or 0)
            check_held(held_bytes, (self.depth, self.height, self.width), self.stored_type, self.name)
        elif self.depth != pages or not pages or not self._ends_properly():
            raise damaged(self.name, f"its list of images breaks off, or does not fit its header, at image {pages + 1}")

    @property
    def in_place(self) -> tuple[int, np.dtype] | None:
        """The offset and the type of the values, where the file can be read like a raw one."""
        if self.offset is None or self._rescale:
            return None
        return self.offset, self.stored_type.newbyteorder(self._file.byteorder)

    def planes(self) -> Iterator[NDArray]:
        with library_faults(self.name):
            for plane in self._stored_planes():
                plane = plane.reshape(self.height, self.width)
                yield self._rescale[0] + self._rescale[1] * plane if self._rescale else plane

    def _stored_planes(self) -> Iterator[NDArray]:
        if not self._has_one_directory:
            yield from (page.asarray(maxworkers=1) for page in self._pages())
            return
        self._file.filehandle.seek(self.offset or 0)
        for _ in range(self.depth):
            yield self._file.filehandle.read_array(
                self.stored_type.newbyteorder(self._file.byteorder), self.height * self.width
            )

    def _pages(self) -> Iterator[Any]:
        page: Any
        seen = set()
        for number, page in enumerate(self._file.pages, 1):
            getting_on()
            if page.offset in seen or number > MAX_AXIS_VOXELS:
                raise damaged(self.name, "its list of images does not end")
            seen.add(page.offset)
            if not page.is_reduced:  # a preview
                self._check_page(page, number)
                yield page

    def _check_page(self, page: Any, number: int) -> None:
        if page.samplesperpixel != 1 or page.imagedepth != 1:
            raise InputError(f"{self.name} holds colour or several values for each pixel. Save it in grey.")
        if (page.shape, page.dtype) != (self._first.shape, self._first.dtype):
            raise InputError(f"Image {number} of {self.name} differs from the first in size or type. Export it again.")
        # tifffile would fill a missing strip with zeros.
        strips = list(zip(page.dataoffsets, page.databytecounts, strict=True))
        size_bytes = self._file.filehandle.size
        if len(strips) < math.prod(page.chunked) or not all(0 < at < at + count <= size_bytes for at, count in strips):
            raise damaged(self.name, f"a part of image {number} is missing")
        if page.compression == 1 and page.bitspersample % 8 == 0:
            check_held(sum(page.databytecounts), [page.size, page.bitspersample // 8], np.dtype("u1"), self.name)

    def _ends_properly(self) -> bool:
        """tifffile stops without an error where the next directory is cut off."""
        handle, layout = self._file.filehandle, self._file.tiff
        handle.seek(self._file.pages.next_page_offset or 0)
        return bool(struct.unpack(layout.offsetformat, handle.read(layout.offsetsize))[0] == 0)

    def _announced_depth(self) -> int | None:
        if self._imagej:
            sizes = [self._imagej.get(key, 1) for key in ("channels", "slices", "frames")]
        elif self._ome:
            sizes = [int(self._ome.get(f"Size{axis}", 1)) for axis in "CZT"]
        elif self._first.description.startswith('{"shape"'):  # as tifffile writes it
            sizes = json.loads(self._first.description)["shape"]
            sizes = [size for size in sizes if size > 1][: -((self.height > 1) + (self.width > 1)) or None]
        else:
            return None
        if sum(size > 1 for size in sizes) > 1:
            raise not_a_volume(self.name, "4-D data")
        depth = int(self._imagej.get("images", math.prod(sizes)))
        return depth if depth > 1 and self.files == 1 else None

    def _imagej_rescale(self) -> tuple[float, float] | None:
        """ImageJ keeps signed values, and calibrated ones, as a straight line over unsigned ones."""
        if "cf" not in self._imagej:
            return None
        if self._imagej["cf"] != 0:
            raise InputError(f"{self.name} has a curved ImageJ calibration. Convert it to 32-bit there, and save it.")
        offset, slope = finite_numbers([self._imagej.get(key) for key in ("c0", "c1")], 2, "calibration", self.name)
        return float(offset), float(slope)

    def geometry(self) -> tuple[NDArray[np.float64] | None, NDArray[np.float64] | None, list[str] | None]:
        """Spacing, origin and units, where ImageJ or OME state them. Resolution tags alone are often meaningless."""
        with library_faults(self.name):
            if all(f"PhysicalSize{axis}" in self._ome for axis in "XYZ"):
                spacing = finite_numbers([self._ome[f"PhysicalSize{axis}"] for axis in "XYZ"], 3, "size", self.name)
                return spacing, None, [self._ome.get(f"PhysicalSize{axis}Unit", "µm") for axis in "XYZ"]
            imagej, tags = self._imagej, self._first.tags
            if not (imagej.get("unit") and "spacing" in imagej and "XResolution" in tags and "YResolution" in tags):
                return None, None, None
            ratios = [tags[key].value for key in ("XResolution", "YResolution")]
            steps = [length / pixels if pixels else 0 for pixels, length in ratios] + [imagej["spacing"]]
            spacing = finite_numbers(steps, 3, "spacing", self.name)
            units = [str(imagej.get(f"{axis}unit", imagej["unit"])).replace("\\u00B5", "µ") for axis in "xyz"]
            if not any(f"{axis}origin" in imagej for axis in "xyz"):
                return spacing, None, units
            zero = finite_numbers([imagej.get(f"{axis}origin", 0) for axis in "xyz"], 3, "origin", self.name)
            return spacing, -zero * spacing, units  # ImageJ names the pixel at which the coordinates are 0
