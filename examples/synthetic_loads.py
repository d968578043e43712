"""Synthetic load time series."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from scipy.ndimage import gaussian_filter1d


def write_run(path: Path, channels: Mapping[str, tuple[float, float]], steps: int, seed: int) -> None:
    """A CSV of independent channels, each given by its mean and standard deviation: slow gusts, and a quick ripple."""
    noise = np.random.default_rng(seed).standard_normal((2, steps, len(channels)))
    gusts, ripple = (gaussian_filter1d(part, width, axis=0) for part, width in zip(noise, (12, 1.5), strict=True))
    signal = 8 * gusts + ripple
    means, deviations = np.array(list(channels.values())).T
    values = means + deviations * (signal - signal.mean(axis=0)) / signal.std(axis=0)
    np.savetxt(path, values, fmt="%.5g", delimiter=",", header=",".join(channels), comments="")
