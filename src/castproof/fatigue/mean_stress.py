"""The Haigh diagram."""

from castproof.compiled import formula


def mean_per_amplitude(stress_ratio: float) -> float:
    """m / a = (1 + R) / (1 - R)."""
    return (1 + stress_ratio) / (1 - stress_ratio)


@formula
def equivalent_amplitude_mpa(amplitude_mpa: float, mean_mpa: float, sensitivity: float) -> float:
    """The fully reversed amplitude that does the same damage, in the four ranges of the FKM guideline."""
    if mean_mpa < -amplitude_mpa:
        return amplitude_mpa * (1 - sensitivity)
    if mean_mpa <= amplitude_mpa:
        return amplitude_mpa + sensitivity * mean_mpa
    # From m = 3a on, more mean stress changes nothing.
    return (1 + sensitivity) * (3 * amplitude_mpa + sensitivity * min(mean_mpa, 3 * amplitude_mpa)) / (3 + sensitivity)
