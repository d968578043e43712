"""Which stress is the worst, mean stress and shear included."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.fatigue.stress import as_matrices


class Severity(NamedTuple):
    """Ranks stress tensors by the fully reversed uniaxial amplitude that they equal."""

    tension: float
    compression: float
    normal_stress_share: float

    def parts(self, tensors: Array) -> tuple[Array, Array, Array]:
        """The weighted principal stress, whether it is σ1 rather than σ3, and the multiaxial factor."""
        low, middle, high = np.moveaxis(np.linalg.eigvalsh(as_matrices(tensors)), -1, 0)
        pulls = self.tension * high >= -self.compression * low
        size = np.maximum(np.where(pulls, high, -low), 1e-300)
        von_mises = np.sqrt(((high - middle) ** 2 + (middle - low) ** 2 + (high - low) ** 2) / 2)
        factor = np.maximum(1, self.normal_stress_share + (1 - self.normal_stress_share) * von_mises / size)
        return np.where(pulls, self.tension, self.compression) * size, pulls, factor

    def of(self, tensors: Array) -> Array:
        weighted, _, factor = self.parts(tensors)
        return weighted * factor
