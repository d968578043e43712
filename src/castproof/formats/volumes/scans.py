"""From a scan's files and settings to what the engine takes, alike in a job and on a server."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from castproof.engine.inputs import CalibratedRange, Grid, Scan, Voxels
from castproof.errors import InputError
from castproof.formats.paths import base_name, locate
from castproof.formats.volumes.reading import Volume, open_mask, open_volume
from castproof.formats.volumes.summary import printable
from castproof.ndt.placement import fit_placement
from castproof.ndt.signals import Backwall, Conversion, conversion_of
from castproof.schemas.calibration import Samples, SampleTable
from castproof.schemas.job import ScanFile, ScanSettings

_SAMPLED_ROWS = 16  # along y, and along z


def scan_settings(scan: ScanFile, folder: Path) -> ScanSettings:
    """A job's scan without its files. A table of samples is read; a calibration's id stays."""
    stated = scan.model_dump(exclude={"file", "mask"}, exclude_unset=True)
    if isinstance(scan.calibration, SampleTable):
        from castproof.formats.tables.sample_tables import read_samples

        file = scan.calibration.file
        stated["calibration"] = Samples(samples=read_samples(locate(folder, file), base_name(file)))
    return ScanSettings.model_validate(stated)


def open_volumes(
    path: Path, mask_path: Path | None, settings: ScanSettings, scratch: Path
) -> tuple[Volume, Volume | None]:
    """The scan, with all notes on it, and its mask. Settings that cannot be fitted are refused first."""
    conversion = _converted(settings, path.name)
    placement = fit_placement(settings.reference_points, path.name) if settings.reference_points else None
    volume = open_volume(path, settings.length_unit, scratch, stated=settings)
    mask = open_mask(mask_path, volume, scratch, array=settings.mask_array) if mask_path else None
    notes = [
        *volume.notes,
        *(conversion.notes(_sampled(volume.grid, volume.voxels, settings.no_data_value)) if conversion else ()),
        *(placement.notes if placement else ()),
    ]
    return replace(volume, notes=tuple(map(printable, notes))), mask


def to_scan(
    name: str, grid: Grid, values: Voxels, settings: ScanSettings, mask: Voxels | None, notes: tuple[str, ...]
) -> Scan:
    if settings.reference_points:
        placement = fit_placement(settings.reference_points, name)
        settings = settings.model_copy(update={"to_part": placement.to_part, "reference_points": None})
    conversion, calibrated = _converted(settings, name), None
    if isinstance(conversion, Backwall):
        fit = conversion.calibration
        calibrated = CalibratedRange(fit.porous_end.density_g_cm3, fit.sound_end.density_g_cm3)
    return Scan(name, grid, values, settings, mask, notes, conversion, calibrated)


def _converted(settings: ScanSettings, name: str) -> Conversion | None:
    if isinstance(settings.calibration, str):
        raise InputError(
            f"calibration: {settings.calibration!r} is taken as a calibration's id, which only its server knows. "
            "Give --server, or the samples: {file: samples.csv}."
        )
    return conversion_of(settings, name)


def _sampled(grid: Grid, values: Voxels, no_data_value: float | None) -> np.ndarray:
    """The values with data on a few rows, spread over the scan."""
    ys, zs = (
        np.unique((np.arange(_SAMPLED_ROWS) + 0.5) * size // _SAMPLED_ROWS).astype(int) for size in grid.shape[1:]
    )
    rows = np.ravel([values.read((0, y, z), (grid.shape[0], y + 1, z + 1)) for z in zs.tolist() for y in ys.tolist()])
    with np.errstate(over="ignore"):
        return rows[np.isfinite(rows) & (rows != np.float32(np.nan if no_data_value is None else no_data_value))]
