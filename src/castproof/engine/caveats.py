"""The notes that a casting and a single spot share."""

from collections.abc import Iterator

from castproof.engine.strength import iron_of
from castproof.fatigue.curves import mean_stress_sensitivity
from castproof.schemas.material import Material

TESTED = (
    "The method was tested on shrinkage under axial load of constant amplitude at R = -1, at room temperature and "
    "without corrosion (Bleicher 2016). It does not cover cracks, dross, chunky graphite or as-cast skin."
)
MEAN_STRESS_UNTESTED = (
    "Mean stress was not tested with shrinkage: it is assessed with the sensitivity measured on sound iron."
)
_DENSEST_TESTED_G_CM3 = 7.2
_HIGHEST_GUIDELINE_SENSITIVITY = 0.3


def material_notes(material: Material) -> Iterator[str]:
    """What is unusual about an iron of one's own, and would make it look stronger."""
    curve = material.reversed_curve
    if curve.knee_amplitude_mpa >= material.yield_strength_mpa:
        yield (
            f"The material's knee amplitude of {curve.knee_amplitude_mpa:.4g} MPa is not below its Rp0.2. Check that "
            "its curves are amplitudes: ranges would halve every utilisation."
        )
    if (
        sensitivity := mean_stress_sensitivity(iron_of(material), curve.knee_cycles)
    ) < _HIGHEST_GUIDELINE_SENSITIVITY + 1e-6:
        yield (
            f"The material's mean stress sensitivity is {sensitivity:.2f} at the knee, and the tested irons have 0.44 "
            "to 0.51. Check that it was measured: a guideline's estimate is unsafe for thick walls."
        )
    if material.density_g_cm3 > _DENSEST_TESTED_G_CM3 and material.modulus_line is None:
        yield (
            f"The material's density of {material.density_g_cm3:g} g/cm³ is above that of any tested iron. Check that "
            "it was weighed: too high a value lowers every notch factor where a scan is scaled to it."
        )
    if own := [name for name in ("modulus_line", "notch_line") if getattr(material, name)]:
        yield (
            f"The notch factor comes from the material's own {' and '.join(own)}. "
            "The default safety factors were derived for the published lines."
        )
