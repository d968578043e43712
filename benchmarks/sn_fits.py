"""How often the S-N intervals hold the truth, on simulated series; and the fit beside pyLife's, on pyLife's data."""

import time
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from scipy.stats import norm

from benchmarks.bench import Bench
from castproof.formats.tables.lab_tables import read_series
from castproof.formats.tables.reading import read_table
from castproof.lab.sn import fit_sn
from castproof.schemas.fit_kinds import Selection
from castproof.schemas.fit_settings import SnSettings
from castproof.schemas.specimens import FatigueTest

KNEE_MPA, KNEE_CYCLES, SLOPE, SCATTER = 142.0, 1.58e6, 7.0, 0.03
LEVELS_MPA = (130, 140, 150, 165, 190, 220)
LIMIT_CYCLES = 1e7
PYLIFE_FILE = "fatigue-data-fractures.csv"


def simulate(generator: np.random.Generator, per_level: int) -> list[FatigueTest]:
    """Written apart from the fit, so that the two share no mistake."""
    tests = []
    for row, amplitude_mpa in enumerate(LEVELS_MPA * per_level, 1):
        own_knee_mpa = KNEE_MPA * 10 ** generator.normal(0, SCATTER)
        cycles = KNEE_CYCLES * (own_knee_mpa / amplitude_mpa) ** (SLOPE if amplitude_mpa > own_knee_mpa else 44.9)
        outcome: Any = "fracture" if cycles < LIMIT_CYCLES else "runout"
        tests.append(
            FatigueTest(row=row, amplitude_mpa=amplitude_mpa, cycles=min(cycles, LIMIT_CYCLES), outcome=outcome)
        )
    return tests


def coverage(series: int, per_level: int, knee_cycles: float | None) -> dict[str, float]:
    """The share of the 90 % intervals that hold the true value."""
    generator, settings = np.random.default_rng(2016), SnSettings(knee_cycles=knee_cycles, survival=[0.977])
    at_limit_mpa = KNEE_MPA * (KNEE_CYCLES / LIMIT_CYCLES) ** (1 / 44.9)
    truths = {
        "k": SLOPE,
        "σ_k": KNEE_MPA,
        "T_σ": 10 ** (2 * norm.ppf(0.9) * SCATTER),
        "σ at 1e7": at_limit_mpa,
        "σ at 1e7, 97.7 %": at_limit_mpa * 10 ** (norm.ppf(0.023) * SCATTER),
    }
    held = []
    for _ in range(series):
        fit = fit_sn(simulate(generator, per_level), settings)
        design = next(point for point in fit.curves[-1].points if point.cycles == LIMIT_CYCLES)
        found = fit.intervals
        intervals = found.slope_k, found.knee_amplitude_mpa, found.scatter_t_sigma, found.amplitude_at_1e7_mpa
        pairs = zip((*intervals, design.interval_mpa), truths.values(), strict=True)
        held.append([low <= truth <= high for (low, high), truth in pairs])
    return dict(zip(truths, np.mean(held, axis=0).tolist(), strict=True))


def pylife_fit(tests: Sequence[Any], method: str) -> Any:
    import pandas as pd  # type: ignore[import-untyped]
    from pylife.materialdata import woehler

    rows = [(test.amplitude_mpa, test.cycles, test.outcome == "fracture") for test in tests]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return getattr(woehler, method)(
            pd.DataFrame(rows, columns=["load", "cycles", "fracture"]).fatigue_data
        ).analyze()


def _timed(fit: Callable[..., Any], *arguments: Any) -> tuple[Any, str]:
    seconds = []
    for _ in range(5):
        start, result = time.process_time(), fit(*arguments)
        seconds.append(time.process_time() - start)
    return result, f"{1000 * min(seconds):.0f}"


def _row(name: str, slope: float, knee_mpa: float, knee_cycles: float, t_sigma: float, time_ms: str) -> dict[str, str]:
    at_1e6 = f"{knee_mpa * (knee_cycles / 1e6) ** (1 / slope):.1f}"
    figures = {"k": f"{slope:.2f}", "σ_k": f"{knee_mpa:.1f}", "N_k": f"{knee_cycles:.3g}", "T_σ": f"{t_sigma:.3f}"}
    return {"Fit": name, **figures, "σ at 1e6": at_1e6, "CPU ms": time_ms}


def _beside_pylife(bench: Bench, path: Path) -> None:
    tests, rows = read_series(read_table(path), "sn", Selection()).rows, []
    for method in ("Elementary", "MaxLikeInf", "MaxLikeFull"):
        theirs, time_ms = _timed(pylife_fit, tests, method)
        rows.append(_row(f"pyLife {method}", theirs.k_1, theirs.SD, theirs.ND, theirs.TS, time_ms))
    for name, knee_cycles in (("castproof, at MaxLikeFull's knee", theirs.ND), ("castproof, knee searched", None)):
        ours, time_ms = _timed(fit_sn, tests, SnSettings(knee_cycles=knee_cycles))
        rows.append(_row(name, ours.slope_k, ours.knee_amplitude_mpa, ours.knee_cycles, ours.scatter_t_sigma, time_ms))
    bench.rows(rows)


def run(bench: Bench) -> None:
    rows = []
    for per_level, knee_cycles, series in ((2, KNEE_CYCLES, 1000), (3, KNEE_CYCLES, 1000), (3, None, 400)):
        series = 10 if bench.quick else series
        name = f"{per_level * len(LEVELS_MPA)} tests, knee {'given' if knee_cycles else 'searched'}"
        bench.status(f"{series} series of {name}")
        shares = coverage(series, per_level, knee_cycles)
        bench.require(min(shares.values()) >= 0.82, f"with {name}, the 90 % intervals cover as little as {shares}")
        rows.append({"Plan": name, "Series": str(series)} | {key: f"{100 * v:.1f} %" for key, v in shares.items()})
    bench.rows(rows)
    if (path := bench.inputs / PYLIFE_FILE).exists():
        _beside_pylife(bench, path)
    else:
        print(f"To compare with pyLife, put its demos/data/woehler/{PYLIFE_FILE} into the folder of --inputs.\n")
