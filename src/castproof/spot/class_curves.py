"""S-N curves by the shrinkage class of a radiograph (Bleicher 2016, 5.2.4), pooled over the three tested irons."""

from typing import NamedTuple

from castproof.fatigue.curves import Curve

KNEE_CYCLES = 1.58e6
SLOPE = 7.0


class ClassCurve(NamedTuple):
    knee_amplitude_mpa: float  # at 50 % survival
    scatter_t_sigma: float

    def design_curve(self) -> Curve:
        """At 97.7 % survival: two standard deviations lower, each 0.39 lg T_σ."""
        return Curve(self.knee_amplitude_mpa / self.scatter_t_sigma ** (2 * 0.39), KNEE_CYCLES, SLOPE)


def _by_class(*curves: tuple[float, float]) -> dict[int, ClassCurve]:
    return {number: ClassCurve(*curve) for number, curve in enumerate(curves, 1)}


CC_CLASSES = _by_class((123, 1.73), (88, 1.82), (83, 2.24), (70, 1.65), (69, 1.54))
H_CLASSES = _by_class((127, 1.58), (95, 1.65), (85, 1.82), (70, 1.71), (65, 1.62))
H_CLASSES_ON_NET_SECTION = _by_class((130, 1.61), (98, 1.75), (86, 1.72), (77, 1.84), (70, 1.70))
