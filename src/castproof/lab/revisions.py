"""From a material, fits and typed values to the next revision, with the source of each value."""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from castproof.engine.strength import iron_of, shrinkage_lines
from castproof.errors import InputError
from castproof.lab.shrinkage_lines import check_lines_agree, ratio_notes
from castproof.lab.sn import scatter_notes
from castproof.schemas.built_in import find_built_in
from castproof.schemas.fits import Fit, ModulusLineFit, NotchLineFit, SnFit, StrainLifeFit
from castproof.schemas.material import DataSheet, NewMaterial
from castproof.schemas.material_values import MeasuredCurve, ModulusLine, NotchLine, StrainLifeCurve
from castproof.schemas.names import name_key
from castproof.schemas.problems import describe

NO_SOURCE = "Typed in, with no source given"
_CURVES = {-1.0: "reversed_curve", 0.0: "pulsating_curve"}
_MEAN_STRESS = ("pulsating_curve", "mean_stress_sensitivity")


def _value_of(label: str, fit: Fit) -> tuple[str, dict[str, Any]]:
    """The material's value that a fit gives, and its name."""
    if isinstance(fit, SnFit):
        if fit.stress_ratio not in _CURVES:
            found = "states no stress ratio" if fit.stress_ratio is None else f"is at R = {fit.stress_ratio:g}"
            raise InputError(
                f"fits: a material takes S-N curves at R = -1 and R = 0, but {label} {found}. Fit it again with "
                "stress_ratio, or with mean_stress_sensitivity to move it to R = -1."
            )
        return _CURVES[fit.stress_ratio], fit.model_dump(include=set(MeasuredCurve.model_fields))
    if isinstance(fit, StrainLifeFit):
        return "strain_life", (fit.trilinear or fit.usual).model_dump(include=set(StrainLifeCurve.model_fields))
    if isinstance(fit, ModulusLineFit):
        return "modulus_line", fit.model_dump(include=set(ModulusLine.model_fields))
    if isinstance(fit, NotchLineFit):
        return "notch_line", fit.model_dump(include=set(NotchLine.model_fields))
    raise InputError(
        f"fits: {label} is of the kind {fit.kind}, which gives no value of a material. "
        "A material takes fits of the kinds sn, strain-life, modulus-line and notch-line."
    )


def _source(label: str, fit: Fit) -> str:
    """Each result repeats it, so it carries what the default safety factors do not cover."""
    caveats = []
    if isinstance(fit, SnFit):
        caveats = scatter_notes(fit.scatter_t_sigma)
    elif isinstance(fit, NotchLineFit):
        caveats = ratio_notes(fit.largest_ratio)
    return ". ".join([f"Fitted to {len(fit.used)} tests: {label}", *caveats])


def _inherited(base: DataSheet, name: str, replaced: Mapping[str, object]) -> dict[str, tuple[object, str]]:
    same = name_key(base.name) == name_key(name)
    dropped = set(_MEAN_STRESS) if replaced.keys() & _MEAN_STRESS else set()
    if "reversed_curve" in replaced and not same:
        # One iron's curve over another's would give an M that nobody measured.
        dropped.add("pulsating_curve")
    origin = "" if same else f"{base.name}, revision {base.revision}: "
    return {
        field: (value, (origin + base.sources.get(field, NO_SOURCE))[:1000])
        for field, value in base.given_values().items()
        if field not in dropped
    }


def revise(new: NewMaterial, base: DataSheet | None, fits: Mapping[str, Fit], revision: int | None) -> DataSheet:
    """fits are keyed by the words that name them as a source."""
    if taken := find_built_in(new.name):
        raise InputError(f"name: {new.name} is the built-in {taken.name}. Give your material a name of its own.")
    values: dict[str, tuple[object, str]] = {}
    for label, fit in fits.items():
        field, value = _value_of(label, fit)
        if field in values:
            raise InputError(f"fits: two fits give {field}. Name one, or fit their tests as one series.")
        values[field] = value, _source(label, fit)
    for field, typed in new.given_values().items():
        values[field] = typed, new.sources.get(field) or new.source or NO_SOURCE
    if base:
        values = _inherited(base, new.name, values) | values
    if not values:
        raise InputError("The material has no value. Give values, fits or based_on.")
    try:
        sheet = DataSheet.model_validate(
            {
                "name": new.name,
                "revision": revision,
                "sources": {field: source for field, (_, source) in values.items()},
            }
            | {field: value for field, (value, _) in values.items()}
        )
    except ValidationError as error:
        raise InputError(describe(error.errors())) from None
    if not sheet.lacks():
        # These refuse values that contradict each other: better now than at the first casting.
        iron_of(material := sheet.for_release())
        shrinkage_lines(material)
        for fit in fits.values():
            if isinstance(fit, NotchLineFit) and new.notch_line is None:
                check_lines_agree(fit, material)
    return sheet
