"""How far the search for the worst plane ends below a 5° sweep, on random stress states; and what a node costs."""

import time
from typing import Any, NamedTuple

import numba
import numpy as np
from scipy import ndimage

from benchmarks.bench import Bench
from benchmarks.plane_loop import sweep_normals
from castproof.compiled import Array
from castproof.engine.component.loading import DrivenTensors, drive
from castproof.engine.component.plane_search import with_table, worst_planes
from castproof.engine.executor import Threads, no_progress
from castproof.engine.inputs import Runs, StressModel
from castproof.engine.kernels.cycles import Loading, Tally, measure, new_tally, weigh
from castproof.engine.strength import Strength
from castproof.schemas.built_in import REFERENCE_NAMES, reference_material
from castproof.schemas.job import Design

TOLERANCE = 0.01
PRELOADS = (0, 0.5, 2, 6, 30, 200)  # times the amplitude
_BLOCKS = [{"amplitude": a / 3, "mean": m / 3, "cycles": n} for a, m, n in ((3, 0, 1e4), (2, 1, 1e6), (1, 1, 1e9))]


class Trial(NamedTuple):
    name: str
    states: int
    load: dict[str, Any]
    channels: int = 1
    steps: int = 0


def _series(states: int, channels: int, steps: int) -> Trial:
    load = {
        "kind": "series",
        "channels": [{"case": case, "column": case} for case in range(1, channels + 1)],
        "runs": [{"file": "run", "repeats": 1e5}],
    }
    return Trial(f"{channels} channels, {steps:,} steps", states, load, channels, steps)


TRIALS = (
    Trial("Constant, R = -1", 20_000, {"kind": "constant", "case": 1, "stress_ratio": -1, "cycles": 1e7}),
    Trial("Constant, R = 0", 20_000, {"kind": "constant", "case": 1, "stress_ratio": 0, "cycles": 1e7}),
    Trial("Spectrum of 3 blocks", 5_000, {"kind": "spectrum", "case": 1, "blocks": _BLOCKS}),
    _series(5_000, 2, 30),
    _series(5_000, 3, 8),
    _series(5_000, 3, 100),
    _series(200, 3, 6_000),
    _series(5_000, 4, 10),
    _series(2_000, 6, 100),
    _series(200, 6, 6_000),
)


@numba.njit
def _sweep(loading: Loading, tally: Tally, tensors: Array, normals: Array) -> Array:
    """Counts with castproof's own formulas, so that only the search is judged."""
    highest = np.zeros(len(tensors))
    for point in range(len(tensors)):
        for x, y, z in normals:
            highest[point] = max(highest[point], measure(loading, tally, weigh(tensors[point], (x, y, z), tally))[0])
    return highest


def random_states(trial: Trial, states: int, seed: int) -> DrivenTensors:
    random, shape = np.random.default_rng(seed), (trial.channels + 1, states, 6)
    stress_mpa = random.normal(0, 10, shape) * (random.random(shape) < 0.7)
    stress_mpa[-1] *= random.choice(PRELOADS, (states, 1))
    model = StressModel(np.zeros((states, 3)), {}, stress_mpa, tuple(map(str, range(len(stress_mpa)))))
    load = trial.load | {"static": [{"case": len(stress_mpa)}]}
    design = Design.model_validate({"part_number": "P", "material": REFERENCE_NAMES[0], "load": load})
    runs = None
    if trial.steps:
        history = ndimage.gaussian_filter1d(random.standard_t(5, (trial.steps, trial.channels)), 1.5, axis=0)
        runs = Runs((history + random.normal(0, 0.5, trial.channels),), ("run",))
    (name, checked), *_ = design.named_loads().items()
    return drive(name, checked, model, runs, Strength(reference_material(REFERENCE_NAMES[0]), design.policy))


def run(bench: Bench) -> None:
    rows = []
    for seed, trial in enumerate(TRIALS):
        bench.status(trial.name)
        states = trial.states // 100 if bench.quick else trial.states
        driven = random_states(trial, states, seed)
        loading = with_table(driven.loading, states, Threads(), no_progress)
        start = time.thread_time()
        found = worst_planes(loading, driven.tensors).base_utilisation
        seconds = time.thread_time() - start
        swept = _sweep(loading, new_tally(loading), driven.tensors, sweep_normals())
        shortfalls = 1 - found[swept > 1e-9] / swept[swept > 1e-9]
        bench.require(shortfalls.max() <= TOLERANCE, f"planes, {trial.name}: {shortfalls.max():.1%} below the sweep")
        rows.append(
            {
                "Load": trial.name,
                "States": f"{states:,}",
                "Furthest below the sweep": f"{max(shortfalls.max(), 0):.2%}",
                "Per node, on one core": f"{1000 * seconds / states:.2f} ms",
            }
        )
    bench.rows(rows)
