"""Which strain-life curve a check means: a fit's, the material's own, or a published one."""

from typing import NamedTuple

from castproof.checks.finish import Fits, fit_of_kind
from castproof.checks.sheet import OF_MATERIAL
from castproof.errors import InputError
from castproof.evidence.published import CREDIT, StrainSeries, strain_series
from castproof.lab.strain_life import fit_strain_life
from castproof.schemas.built_in import REFERENCE_NAMES, find_built_in
from castproof.schemas.checks import NotchStrainCheck
from castproof.schemas.fit_settings import StrainLifeSettings
from castproof.schemas.fits import StrainLifeFit
from castproof.schemas.material import DataSheet
from castproof.schemas.material_values import StrainLifeCurve
from castproof.schemas.specimens import StrainTest


class ChosenCurve(NamedTuple):
    curve: StrainLifeCurve
    origin: str
    note: str
    tested_cycles: tuple[float, float] | None = None


def _span(tests: list[StrainTest]) -> tuple[float, float] | None:
    lives = [test.cycles for test in tests if test.cycles]
    return (min(lives), max(lives)) if lives else None


def _of_fit(fit: StrainLifeFit, form: str | None, name: str) -> ChosenCurve:
    if form == "trilinear" and fit.trilinear is None:
        raise InputError(f"form: the tests of {name} give no trilinear curve. Use the usual form.")
    fitted = fit.usual if form == "usual" else fit.trilinear or fit.usual
    curve = StrainLifeCurve.model_validate(fitted.model_dump(include=set(StrainLifeCurve.model_fields)))
    note = f"The curve is the {'usual' if fitted is fit.usual else 'trilinear'} form, fitted to {name}."
    return ChosenCurve(curve, "fitted", note, _span([*fit.used, *fit.runouts]))


def _series(material: DataSheet, name: str | None) -> StrainSeries:
    iron = find_built_in(material.name)
    if not (known := strain_series(iron) if iron else []):
        raise InputError(
            f"material: {material.name!r} has no strain-life curve. Name a strain-life fit under fit, give the "
            f"material its strain_life, or use one of {', '.join(REFERENCE_NAMES)}."
        )
    for series in known:
        if name is None or series.name == name.upper():
            return series
    listed = ", ".join(f"{series.name} ({series.specimens})" for series in known)
    raise InputError(f"series: {material.name} has no series {name!r}. Use one of {listed}.")


def choose_curve(check: NotchStrainCheck, material: DataSheet, fits: Fits) -> ChosenCurve:
    if check.fit:
        return _of_fit(fit_of_kind(fits, check.fit, StrainLifeFit), check.form, check.fit)
    own, iron = material.strain_life, find_built_in(material.name)
    # A built-in curve is found again as its series, which knows its tests.
    if own and not check.series and not (iron and own == iron.strain_life):
        if check.form not in (None, form := "usual" if len(own.elastic_parts) == 1 else "trilinear"):
            raise InputError(
                f"form: the curve of {material.name!r} has the {form} form. Leave form out, or name a fit."
            )
        return ChosenCurve(own, OF_MATERIAL, f"The curve is the material's own, in the {form} form.")
    series = _series(material, check.series)
    name = f"the series {series.name} ({series.specimens})"
    if check.form == "trilinear":
        fit = fit_strain_life(series.tests, StrainLifeSettings(modulus_gpa=series.curve.modulus_gpa))
        chosen = _of_fit(fit, check.form, name)
        return chosen._replace(note=f"{chosen.note} {CREDIT}")
    return ChosenCurve(series.curve, "published", f"The curve is that of {name}. {CREDIT}", _span(series.tests))
