"""Puts every published run through the spot assessment, and compares what it bore with what each method allows."""

from collections.abc import Callable, Sequence
from statistics import median
from typing import Any

from castproof.evidence.published import CREDIT, Run, shrinkage_runs, weighed_specimens
from castproof.lab.revisions import revise
from castproof.lab.shrinkage_lines import fit_modulus_line, fit_notch_line
from castproof.schemas.built_in import REFERENCE_NAMES, reference_material
from castproof.schemas.fit_settings import ModulusLineSettings, NotchLineSettings
from castproof.schemas.material import Material, NewMaterial
from castproof.schemas.policy import Policy
from castproof.schemas.spot import Method, Spot
from castproof.schemas.validation import HeldOut, Prediction, Score, Validation
from castproof.spot.assessment import assess_spot

LIMITS = [
    "The method and its rule for scans without a mask were derived from these specimens: this is no independent test.",
    "The densities are means over the 25 mm gauge, not the 6 mm window values that an assessment uses.",
    "The GL row has γ_M = 1. A real GL design adds its partial safety factor.",
    "Leaving a material out refits the two lines only. The safety factor and the threshold still come from all three, "
    "and the material keeps its own sound S-N curve.",
]

Inspection = Callable[[Run], dict[str, Any]]
Candidate = tuple[str, Method, Inspection]

# A class makes a spot an indication at any density, as a mask does.
_MASKED: Candidate = "Density, all indicated by a mask", "density", lambda run: {"cc_class": run.cc_class}
_UNMASKED: Candidate = "Density, no mask", "density", lambda run: {}
_LOWER_FACTOR = Policy(safety_factor_sound=Policy().safety_factor_trusted_mask)
_METHODS: list[Candidate] = [
    _MASKED,
    _UNMASKED,
    ("Density, no mask, sound factor 1.40", "density", lambda run: {"policy": _LOWER_FACTOR}),
    ("Cc class curves", "cc_class", lambda run: {"cc_class": run.cc_class}),
    ("H class curves", "h_class", lambda run: {"h_class": run.h_class}),
    ("GL level j = Cc class", "gl_level", lambda run: {"gl_level": run.cc_class, "gamma_m": 1, "roughness_rz_um": 2.5}),
]


def _predict(run: Run, material: Material, method: Method, inspection: Inspection) -> Prediction:
    tested = run.test.model_dump(include={"amplitude_mpa", "stress_ratio", "cycles", "density_g_cm3"})
    result = assess_spot(Spot(material=material, **tested, **inspection(run)), material)
    rated = next(rated for rated in result.methods if rated.method == method)
    return Prediction(
        specimen=str(run.test.specimen),
        material=str(run.test.material),
        tested_amplitude_mpa=result.amplitude_mpa,
        allowable_amplitude_mpa=rated.allowable_amplitude_mpa,
        reserve=rated.utilisation,
    )


def _score(name: str, predictions: Sequence[Prediction]) -> Score:
    reserves = [prediction.reserve for prediction in predictions]
    return Score(
        method=name,
        runs=len(reserves),
        unsafe=sum(reserve < 1 for reserve in reserves),
        lowest_reserve=min(reserves),
        median_reserve=median(reserves),
        predictions=list(predictions),
    )


def _held_out(name: str, runs: Sequence[Run]) -> HeldOut:
    """Both lines are fitted to the other two irons and become a material, as a lab's own would."""
    modulus = fit_modulus_line(weighed_specimens(without_material=name), ModulusLineSettings())
    others = [run.test for run in runs if run.test.material != name]
    notch = fit_notch_line(others, NotchLineSettings(), reference_material)
    sheet = revise(NewMaterial(name="Refitted"), reference_material(name), {"modulus": modulus, "notch": notch}, None)
    own, material = [run for run in runs if run.test.material == name], sheet.for_release()
    scores = [
        _score(label, [_predict(run, material, "density", inspection) for run in own])
        for label, _, inspection in (_MASKED, _UNMASKED)
    ]
    assert material.modulus_line
    assert material.notch_line
    return HeldOut(material=name, modulus_line=material.modulus_line, notch_line=material.notch_line, scores=scores)


def validate() -> Validation:
    runs = shrinkage_runs()
    materials = {name: reference_material(name) for name in REFERENCE_NAMES}
    return Validation(
        methods=[
            _score(label, [_predict(run, materials[str(run.test.material)], method, inspection) for run in runs])
            for label, method, inspection in _METHODS
        ],
        held_out=[_held_out(name, runs) for name in REFERENCE_NAMES],
        limits=LIMITS,
        credit=CREDIT,
    )
