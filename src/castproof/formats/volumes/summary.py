"""What a reader sees in a volume, in the file's own units."""

from typing import Any

import numpy as np

from castproof.formats.volumes.raw_voxels import RawVoxels
from castproof.formats.volumes.volume_file import VolumeFile
from castproof.schemas.volume import VolumeSummary

Description = dict[str, Any]  # the fields of a VolumeSummary that the header gives

_BATCH = 1 << 20  # values at a time


def describe(file: VolumeFile) -> Description:
    return {
        "format": file.format,
        "shape": file.shape,
        "spacing": None if file.axes is None else np.linalg.norm(file.axes, axis=0).tolist(),
        "origin": [0.0, 0.0, 0.0] if file.origin is None else file.origin.tolist(),
        "steps": None if file.axes is None else file.axes.T.tolist(),
        "length_unit": ", ".join(dict.fromkeys(file.units))[:100] if file.units else None,
        "data_type": file.data_type,
        "arrays": [printable(array[:200]) for array in file.arrays[:100]],
        "notes": [printable(note) for note in file.notes],
    }


def printable(text: str) -> str:
    """A name that is not UTF-8 comes with stand-ins that JSON cannot hold."""
    return text.encode(errors="replace").decode()


def with_figures(description: Description, voxels: RawVoxels) -> VolumeSummary:
    width, height, depth = voxels.shape
    rows = min(height, max(1, _BATCH // width))
    planes = max(1, _BATCH // (width * height))
    low, high, mean, count = np.inf, -np.inf, 0.0, 0
    for z in range(0, depth, planes):
        for y in range(0, height, rows):
            box = voxels.read_as((0, y, z), (width, min(y + rows, height), min(z + planes, depth)), voxels.dtype.type)
            values = box if box.dtype.kind != "f" or (is_finite := np.isfinite(box)).all() else box[is_finite]
            if values.size:
                low, high, count = min(low, float(values.min())), max(high, float(values.max())), count + values.size
                share = values.size / count
                mean = mean * (1 - share) + _mean(values) * share
    figures = {"min": low, "max": high, "mean": min(max(mean, low), high)}
    known = figures if count else dict.fromkeys(figures)
    return VolumeSummary.model_validate(description | known | {"missing": width * height * depth - count})


def _mean(values: np.ndarray) -> float:
    if values.dtype == np.float64:  # its sum could overflow
        return float((values / values.size).sum())
    return float(values.mean(dtype=np.float64))
