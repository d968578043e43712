"""The one entry to all fits."""

from collections.abc import Callable, Sequence
from typing import Any

from castproof.lab.impact import fit_impact
from castproof.lab.modulus import fit_modulus
from castproof.lab.shrinkage_lines import FindMaterial, fit_modulus_line, fit_notch_line
from castproof.lab.size_effect import fit_size_effect
from castproof.lab.sn import fit_sn
from castproof.lab.staircase import fit_staircase, fit_surface_factor
from castproof.lab.strain_life import fit_strain_life
from castproof.schemas.base import Model
from castproof.schemas.built_in import reference_material
from castproof.schemas.fits import Fit, FitKind
from castproof.schemas.specimens import Specimen


def evaluate(
    kind: FitKind,
    rows: Sequence[Specimen],
    settings: Model,
    find: FindMaterial = reference_material,
    notes: Sequence[str] = (),
) -> Fit:
    """rows and settings are of the types that schemas.fit_kinds names for this kind. notes are the table reader's."""
    fits: dict[FitKind, Callable[[Any, Any], Fit]] = {
        "sn": fit_sn,
        "staircase": fit_staircase,
        "surface-factor": fit_surface_factor,
        "strain-life": fit_strain_life,
        "modulus": fit_modulus,
        "modulus-line": fit_modulus_line,
        "notch-line": lambda tests, stated: fit_notch_line(tests, stated, find),
        "size-effect": fit_size_effect,
        "impact": fit_impact,
    }
    fit = fits[kind](rows, settings)
    return fit.model_copy(update={"notes": [*notes, *fit.notes]})
