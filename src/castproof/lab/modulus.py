"""The fictive modulus from load ramps (Bleicher 2016, 5.2.3): over strain, strain / stress has a plateau at 1 / E_f."""

from collections.abc import Sequence
from statistics import fmean

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.lab.sorting import Sorted, column
from castproof.regression import Floats, fit_line
from castproof.schemas.fit_settings import ModulusSettings
from castproof.schemas.fits import ModulusFit, Ramp, SpecimenModulus
from castproof.schemas.specimens import RampSample

# How the plateau is found is our own rule: the source reads it off the plot.
LOWEST_LOAD = 0.1  # of the peak: below it, strain / stress is noise
PLATEAU_WIDTH = 0.3  # of the peak load
NOTED_DRIFT, REFUSED_DRIFT = 0.01, 0.05  # of strain / stress across the plateau
FEWEST_SAMPLES = 5
MODULI_GPA = (10, 500)
POSITIONS = 4
MOST_RAMPS = 400
TRACE_SAMPLES = 100


def _stress_mpa(samples: list[RampSample], diameter_mm: float | None) -> Floats:
    stress_mpa = column(samples, "stress_mpa")
    if not np.isnan(stress_mpa).any():
        return stress_mpa
    if diameter_mm is None:
        raise InputError("The table gives forces. Give the gauge's diameter_mm, to turn them into nominal stress.")
    return np.where(np.isnan(stress_mpa), 4000 * column(samples, "force_kn") / (np.pi * diameter_mm**2), stress_mpa)


def _loading(strain_pct: Floats, stress_mpa: Floats) -> tuple[Floats, Floats]:
    """Up to the peak, with compression turned over. Unloading would carry the plastic strain along."""
    peak = np.abs(stress_mpa).argmax()
    strain_pct, stress_mpa = (values[: peak + 1] * np.sign(values[peak]) for values in (strain_pct, stress_mpa))
    loaded = (stress_mpa > LOWEST_LOAD * stress_mpa[-1]) & (strain_pct > 0)
    return strain_pct[loaded], stress_mpa[loaded]


def _plateau(strain_pct: Floats, stress_mpa: Floats) -> tuple[NDArray[np.intp], float]:
    """The samples of the flattest stretch, and the share by which strain / stress drifts across it."""
    order = np.argsort(stress_mpa, kind="stable")
    load, compliance = stress_mpa[order] / stress_mpa.max(), (strain_pct / stress_mpa)[order]
    stretches = []
    for start in np.unique(np.searchsorted(load, np.linspace(load[0], max(load[0], 1 - PLATEAU_WIDTH), 25))):
        stop = max(np.searchsorted(load, load[start] + PLATEAU_WIDTH, side="right"), start + 3)
        if stop <= len(load) and np.ptp(load[start:stop]) > 0:
            values = compliance[start:stop] / compliance[start:stop].mean()
            drift = abs(fit_line(load[start:stop], values).slope) * np.ptp(load[start:stop])
            stretches.append((values.std(), drift, start, stop))
    _, drift, start, stop = min(stretches, default=(0, np.inf, 0, 0))
    return order[start:stop], float(drift)


def _ramp(name: str, samples: list[RampSample], settings: ModulusSettings, notes: list[str]) -> Ramp:
    strain_pct, stress_mpa = _loading(column(samples, "strain_pct"), _stress_mpa(samples, settings.diameter_mm))
    if len(strain_pct) < FEWEST_SAMPLES:
        raise InputError(f"{name} has {len(strain_pct)} samples under rising load, but needs {FEWEST_SAMPLES}.")
    plateau, drift = _plateau(strain_pct, stress_mpa)
    mend = "Check that the strain was zeroed without load, and that the specimen stayed elastic."
    if drift > REFUSED_DRIFT:
        raise InputError(f"{name} has no plateau of strain / stress. {mend}")
    if drift > NOTED_DRIFT:
        notes.append(f"{name} drifts by {100 * drift:.1f} % across its plateau. {mend}")
    modulus_gpa = 0.1 / np.median(strain_pct[plateau] / stress_mpa[plateau])
    if not MODULI_GPA[0] <= modulus_gpa <= MODULI_GPA[1]:
        raise InputError(f"{name} gives a modulus of {modulus_gpa:.4g} GPa. Check the units of strain and load.")
    shown = np.unique(np.linspace(0, len(strain_pct) - 1, TRACE_SAMPLES).round().astype(int))
    return Ramp(
        position=samples[0].position,
        modulus_gpa=modulus_gpa,
        samples=len(samples),
        plateau_samples=len(plateau),
        plateau_strain_pct=(strain_pct[plateau].min(), strain_pct[plateau].max()),
        trace=list(zip(strain_pct[shown], stress_mpa[shown], strict=True)),
    )


def fit_modulus(samples: Sequence[RampSample], settings: ModulusSettings) -> ModulusFit:
    rows = Sorted(samples, "strain_pct")
    rows.leave_out("no stress_mpa or force_kn", lambda sample: sample.stress_mpa is None and sample.force_kn is None)
    ramps: dict[str | None, dict[str | None, list[RampSample]]] = {}
    for sample in rows.used:
        ramps.setdefault(sample.specimen, {}).setdefault(sample.position, []).append(sample)
    if not 1 <= (count := sum(map(len, ramps.values()))) <= MOST_RAMPS:
        raise rows.refusal(f"A table takes 1 to {MOST_RAMPS} ramps, each a specimen and position, but has {count}.")

    specimens, notes = [], list[str]()
    for specimen, positions in ramps.items():
        of = f" of {specimen}" if specimen else ""
        fitted = [
            _ramp(f"The ramp{f' at {position}' if position else ''}{of}", ramp, settings, notes)
            for position, ramp in positions.items()
        ]
        if len(fitted) < POSITIONS:
            notes.append(
                f"The modulus{of} rests on {len(fitted)} of {POSITIONS} positions. "
                "Shrinkage bends a specimen, so one side alone can be far off."
            )
        mean_gpa = fmean(ramp.modulus_gpa for ramp in fitted)
        specimens.append(SpecimenModulus(specimen=specimen, modulus_gpa=mean_gpa, ramps=fitted))
    return ModulusFit(used=specimens, left_out=rows.left_out, notes=notes)
