"""Density and likely fracture position from film scans of a gauge (Bleicher 2016, section 6.2)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.schemas.calibration import Calibration
from castproof.schemas.radiograph import FilmDensity, FilmReason, FilmSettings, FilmView

SLOPE = 0.40  # ρ = SLOPE ρ_R + INTERCEPT (Bleicher 2016, figure 80)
INTERCEPT_G_CM3 = 4.60
VALID_G_CM3 = (3.2, 6.4)  # of ρ_R
CALIBRATED_DIAMETER_MM = 15.0
REACH_MM = 3.0

# Our own rules.
DEFECT_CONTRAST = 6.0  # in standard deviations of the noise; noise alone reaches 4 among a gauge's spots
SPOT_MM = 0.5
DIAMETER_TOLERANCE_MM = 0.5
CROP_TOLERANCE = 0.05
LEAST_PIXELS = 8

Image = NDArray[np.float64]


@dataclass(frozen=True)
class _View:
    name: str
    pixel_mm: float
    contrast: float
    sections_g_cm3: NDArray[np.float64]  # ρ_R of each section along the load axis

    @property
    def is_sound(self) -> bool:
        return self.contrast < DEFECT_CONTRAST

    @property
    def length_mm(self) -> float:
        return len(self.sections_g_cm3) * self.pixel_mm

    @property
    def weakest_mm(self) -> float:
        """The middle of the lowest stretch, so that a defect with a flat bottom is not placed by its noise."""
        sections = self.sections_g_cm3
        lowest = int(sections.argmin())
        higher = np.flatnonzero(sections > sections[lowest] + 0.1 * (np.median(sections) - sections[lowest]))
        start, stop = higher[higher < lowest].max(initial=-1) + 1, higher[higher > lowest].min(initial=len(sections))
        return float(start + stop) / 2 * self.pixel_mm

    def around(self, position_mm: float) -> float:
        """ρ_R within reach of the position, as far as the gauge goes."""
        edges_mm = np.arange(len(self.sections_g_cm3) + 1) * self.pixel_mm
        overlap_mm = np.diff(np.clip(edges_mm, position_mm - REACH_MM, position_mm + REACH_MM))
        return float(np.average(self.sections_g_cm3, weights=overlap_mm))


def evaluate_films(
    films: Mapping[str, NDArray], settings: FilmSettings, nominal_g_cm3: float, calibration: Calibration | None = None
) -> FilmDensity:
    """`films` holds one image, or two taken at 90° to each other, by name. `calibration` replaces the published one."""
    if not 1 <= len(films) <= 2:
        raise InputError("Give one film, or two taken at 90° to each other.")
    if calibration and calibration.quantity != "radiograph":
        raise InputError(f"The calibration is one of {calibration.quantity}. Fit one with the quantity radiograph.")
    widths_mm = [settings.diameter_mm or side or 0.0 for side in (settings.width_mm, settings.thickness_mm)]
    views = [
        _view(name, image, width_mm, settings, nominal_g_cm3)
        for (name, image), width_mm in zip(films.items(), widths_mm, strict=False)
    ]
    if not math.isclose(views[0].length_mm, views[-1].length_mm, rel_tol=CROP_TOLERANCE):
        raise InputError(
            f"{views[0].name} shows {views[0].length_mm:.1f} mm of the gauge and {views[1].name} "
            f"{views[1].length_mm:.1f} mm. Crop both films to the same length."
        )

    reasons = [] if calibration else _geometry_reasons(settings)
    notes = [f"{view.name} shows sound metal: nothing stands out of its noise." for view in views if view.is_sound]
    density = film_density = gauge_density = position_mm = None
    if flawed := [view for view in views if not view.is_sound]:
        slope, intercept, (low, high) = _line(calibration)
        position_mm = _fracture_position_mm(flawed, notes)
        film_density = _mean_around(flawed, position_mm)
        gauge_film_density = float(np.mean([view.sections_g_cm3.mean() for view in flawed]))
        density, gauge_density = (
            min(slope * value + intercept, nominal_g_cm3) for value in (film_density, gauge_film_density)
        )
        if not low <= film_density <= high:
            detail = f"The films give ρ_R = {film_density:.2f} g/cm³; the calibration holds from {low:g} to {high:g}."
            reasons.append(FilmReason(code="outside_calibration", detail=detail))
    return FilmDensity(
        sound=not flawed,
        density_g_cm3=density,
        film_density_g_cm3=film_density,
        gauge_density_g_cm3=gauge_density,
        fracture_position_mm=position_mm,
        gauge_length_mm=views[0].length_mm,
        nominal_density_g_cm3=nominal_g_cm3,
        views=[_described(view) for view in views],
        reasons=reasons,
        notes=notes + (calibration.notes if calibration else []),
    )


def _line(calibration: Calibration | None) -> tuple[float, float, tuple[float, float]]:
    if calibration is None:
        return SLOPE, INTERCEPT_G_CM3, VALID_G_CM3
    low, high = sorted((calibration.porous_end.signal, calibration.sound_end.signal))
    return calibration.slope_g_cm3, calibration.intercept_g_cm3, (low, high)


def _geometry_reasons(settings: FilmSettings) -> list[FilmReason]:
    if abs((settings.diameter_mm or 0) - CALIBRATED_DIAMETER_MM) <= DIAMETER_TOLERANCE_MM:
        return []
    detail = (
        f"The published calibration was made on round gauges of {CALIBRATED_DIAMETER_MM:g} mm. "
        "Fit one to weighed samples of this geometry."
    )
    return [FilmReason(code="uncalibrated_geometry", detail=detail)]


def _mean_around(views: list[_View], position_mm: float) -> float:
    return float(np.mean([view.around(position_mm) for view in views]))


def _fracture_position_mm(views: list[_View], notes: list[str]) -> float:
    first, last = views[0].weakest_mm, views[-1].weakest_mm
    if abs(first - last) <= REACH_MM:
        return (first + last) / 2
    # Halfway between two defects may lie sound metal.
    notes.append(f"The films are weakest at {first:.1f} and at {last:.1f} mm. The place of lowest density is taken.")
    return min((first + last) / 2, first, last, key=lambda position_mm: _mean_around(views, position_mm))


def _described(view: _View) -> FilmView:
    return FilmView(
        name=view.name,
        sound=view.is_sound,
        contrast_to_noise=view.contrast,
        fracture_position_mm=None if view.is_sound else view.weakest_mm,
        film_density_g_cm3=None if view.is_sound else float(view.sections_g_cm3.mean()),
    )


def _view(name: str, film: NDArray, width_mm: float, settings: FilmSettings, nominal_g_cm3: float) -> _View:
    if film.ndim != 2 or min(film.shape) < LEAST_PIXELS or not np.isfinite(film).all():
        raise InputError(f"{name} must be one grey image of {LEAST_PIXELS} pixels or more each way, without NaN.")
    if film.min() == film.max():
        raise InputError(f"{name} is blank: all its pixels read {film.min():g}. Check the exposure and the crop.")
    image = np.asarray(film if settings.load_axis == "vertical" else film.T, np.float64)
    lines = image.shape[1]
    pixel_mm = settings.pixel_mm or width_mm / lines
    if not math.isclose(lines * pixel_mm, width_mm, rel_tol=CROP_TOLERANCE):
        raise InputError(
            f"{name} is {lines * pixel_mm:.1f} mm across its {settings.load_axis} load axis, and the gauge "
            f"{width_mm:g} mm. Crop the film to the gauge, and check pixel_mm and load_axis."
        )
    across = (np.arange(lines) + 0.5) * 2 / lines - 1
    chords = np.sqrt(1 - across**2) if settings.diameter_mm else np.ones(lines)
    if not _is_metal_bright(name, image, chords, settings):
        image = -image

    least, most = image.min(axis=0), image.max(axis=0)
    if (least == most).mean() > 0.5 and (least == most)[lines // 2] and abs(most[lines // 2]) in (0, 255, 65535):
        raise InputError(f"{name} is saturated over most of the gauge, where it can show nothing. Scan it again.")
    shares = np.divide(image - least, most - least, out=np.ones_like(image), where=most > least)
    contrast = _contrast_to_noise(image, max(1, round(SPOT_MM / pixel_mm)), film.dtype.kind != "f")
    return _View(name, pixel_mm, contrast, nominal_g_cm3 * shares @ chords / chords.sum())


def _is_metal_bright(name: str, image: Image, chords: NDArray[np.float64], settings: FilmSettings) -> bool:
    """A round gauge attenuates most along its middle."""
    shading, shown = np.median(image, axis=0), None
    if np.ptp(chords) > 0 and np.ptp(shading) > 0 and abs(agreement := np.corrcoef(shading, chords)[0, 1]) > 0.8:
        shown = "bright" if agreement > 0 else "dark"
    if shown and settings.metal_is and shown != settings.metal_is:
        raise InputError(f"metal_is says {settings.metal_is}, but {name} is {shown} where the gauge is thickest.")
    return (settings.metal_is or shown or "bright") == "bright"


def _contrast_to_noise(image: Image, spot_pixels: int, is_whole: bool) -> float:
    """How far a spot departs from its line, once a steady drift is taken out. In wide shrinkage, the sound one does."""
    size = min(spot_pixels, min(image.shape) // LEAST_PIXELS)
    image = image - np.median(image, axis=0)
    rows, lines = (np.arange(count // size) * count // (count // size) for count in image.shape)
    sums = np.add.reduceat(np.add.reduceat(image, rows, axis=0), lines, axis=1)
    spots = sums / np.outer(np.diff(rows, append=image.shape[0]), np.diff(lines, append=image.shape[1]))
    half = len(spots) // 2
    steps = np.diff(spots, axis=0)
    # The middle one of three slopes: a defect in one half must not pass as drift.
    drift = np.median([np.median(steps), *(_slope(part) for part in (spots[:half], spots[half:]))])
    spots -= drift * np.arange(len(spots))[:, None]
    noise = 1.4826 * np.median(np.abs(steps - np.median(steps))) / math.sqrt(2)
    least_noise = 0.3 if is_whole else 1e-6 * np.ptp(image) + 1e-30  # rounding
    return float(np.abs(spots - np.median(spots, axis=0)).max() / max(noise, least_noise))


def _slope(spots: Image) -> float:
    lag = len(spots) // 2
    return float(np.median(spots[lag:] - spots[:-lag])) / lag
