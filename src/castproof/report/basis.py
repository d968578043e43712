"""The last part of a report: all that the verdict rests on, and where it leaves what was tested."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import PurePath
from textwrap import shorten

from castproof.engine.placement import span
from castproof.engine.words import counted, percent
from castproof.fatigue.curves import SLOPE_PAST_KNEE
from castproof.report.document import Block, Bullets, Facts, Formula, Heading, Table, Text
from castproof.report.numbers import figures, listed
from castproof.schemas.impact import ImpactCheck, ImpactRequirement
from castproof.schemas.material import Material
from castproof.schemas.policy import BoxZone, ExclusionZone, Policy, SphereZone
from castproof.schemas.result import Input, LoadSummary, Result

_ROW_LETTERS = 3000  # a row must fit on a page
_LISTED_FILES = 20  # of one role and type in a row; a CT stack has thousands


def _material(material: Material) -> Iterator[tuple[str, str]]:
    yield "Name", material.full_name
    yield "Nominal density", f"{material.density_g_cm3:g} g/cm³"
    yield Formula("Yield strength R_{p0.2}"), f"{material.yield_strength_mpa:g} MPa"
    for ratio, curve in (("−1", material.reversed_curve), ("0", material.pulsating_curve)):
        if curve:
            knee = f"σ_{{k}} = {figures(curve.knee_amplitude_mpa)} MPa at N_{{k}} = {figures(curve.knee_cycles)}"
            yield f"S-N curve at R = {ratio}", Formula(f"{knee}, k = {figures(curve.slope_k)}")
    yield "Slope past the knee", f"k* = {SLOPE_PAST_KNEE:g} at constant amplitude, and else 2k − 1"
    if material.pulsating_curve is None:
        yield "Mean stress sensitivity", f"M = {material.mean_stress_sensitivity:g}"
    if material.sources:
        yield "Sources", "; ".join(dict.fromkeys(material.sources.values()))[:_ROW_LETTERS]


def _load(load: LoadSummary) -> str:
    words = shorten(load.description, _ROW_LETTERS, placeholder=" and more, as the JSON result states")
    return f"{words}. The highest stress amplitude in the model is {load.highest_amplitude_mpa:.4g} MPa."


def _impact(check: ImpactCheck) -> str:
    tested = "No test"
    if check.temperature_c is not None:
        tested = f"{', '.join(f'{energy:g}' for energy in check.energies_j)} J at {check.temperature_c:g} °C"
    outcome = "met" if check.passed else f"not met: {'; '.join(check.shortfalls)}"
    return f"{tested}. The requirement ({_setting(check.requirement)}) is {outcome}."


def _setting(value: object) -> str:
    if isinstance(value, ImpactRequirement):
        each = "" if value.single_j is None else f", and {value.single_j:g} J each,"
        tested = f"{counted(value.specimens, 'specimen')} at {value.temperature_c:g} °C"
        return f"a mean of {value.mean_j:g} J{each} from {tested}"
    return f"{value:g}" if isinstance(value, float) else str(value).lower()


def _policy(policy: Policy) -> Table:
    usual = dict(Policy())
    cells = [
        (name, _setting(value) + ("" if value == usual[name] else f" (default {_setting(usual[name])})"))
        for name, value in policy
    ]
    half = -(-len(cells) // 2)
    rows = [[*left, *right] for left, right in zip(cells[:half], [*cells[half:], ("", "")], strict=False)]
    return Table(("Setting", "Value") * 2, rows, (3, 2, 3, 2), code=(0, 2))


def _zone(zone: ExclusionZone) -> list[str]:
    if isinstance(zone, BoxZone):
        shape = f"box from {listed(zone.min_mm, 1)} to {listed(zone.max_mm, 1)}"
    elif isinstance(zone, SphereZone):
        shape = f"sphere around {listed(zone.centre_mm, 1)}, radius {zone.radius_mm:g}"
    else:
        shape = f"cylinder from {listed(zone.start_mm, 1)} to {listed(zone.end_mm, 1)}, radius {zone.radius_mm:g}"
    return [zone.name or "", shape]


def _scans(result: Result) -> Table:
    head = "", "Scan", "Voxel in mm", "Assessed voxels", "Indicated voxels", "Median in g/cm³"
    rows = [
        [
            *(str(number), scan.name, " × ".join(f"{edge:.3g}" for edge in scan.spacing_mm)),
            *(f"{scan.voxels.assessed:,}", f"{scan.voxels.indicated:,}", f"{scan.median_density_g_cm3:.3f}"),
            *(f"{length:.3g}" for length in (scan.position_tolerance_mm, scan.surface_margin_mm, scan.stock_mm)),
        ]
        for number, scan in enumerate(result.scans, 1)
    ]
    head_of_lengths = "Tolerance in mm", "Margin in mm", "Stock in mm"
    return Table((*head, *head_of_lengths), rows, (0.6, 3, 2.5, 1.9, 1.9, 1.5, 1.6, 1.3, 1.2), numeric=range(3, 9))


def _type(file: Input) -> str:
    """DICOM files often end in a number, or have no ending."""
    return PurePath(file.name).suffix.strip(".0123456789")


def _files(inputs: Sequence[Input]) -> Iterator[tuple[str, str, str]]:
    for (role, _), alike in groupby(inputs, lambda file: (file.role.replace("_", " "), _type(file))):
        rows = [(role, file.name, file.sha256) for file in alike]
        if len(rows) > _LISTED_FILES:
            rows[1:-1] = [("", f"{len(rows) - 2:,} files between these", "listed under inputs in the JSON result")]
        yield from rows


def basis(result: Result) -> Iterator[Block]:
    yield Heading("Where this case leaves what was tested")
    yield Bullets(result.notes)
    yield Heading("Load" if len(result.loads) == 1 else "Loads")
    yield Facts([(load.name, _load(load)) for load in result.loads])
    yield Heading("Material")
    yield Facts([*_material(result.material), *(("Impact energy", _impact(check)) for check in result.impact_checks)])
    yield Heading("Policy")
    yield Text(
        f"A voxel is indicated where the mean density of the {result.policy.window_mm:g} mm cube around it is more "
        f"than {percent(result.policy.indication_threshold)} below nominal, or where the scan's mask marks it."
    )
    yield _policy(result.policy)
    if result.exclusion_zones:
        yield Table(("Exclusion zone", "Shape, in mm"), [*map(_zone, result.exclusion_zones)], (3, 7))
    yield Heading("Inputs")
    yield _scans(result)
    yield Facts([(f"Scan {number} lies at", span(scan.bounds)) for number, scan in enumerate(result.scans, 1)])
    if result.inputs:
        yield Table(("Role", "File", "SHA-256"), list(_files(result.inputs)), (2, 4.4, 8.6), code=(2,))
    yield Text(
        f"Assessed by castproof {result.version}. The reference curves and the step from density to notch factor "
        "follow C. Bleicher (2016). The window, the indication threshold, the search for the worst plane, the rule "
        "for variable amplitudes and the safety factors of sound metal are castproof's own rules.",
        small=True,
    )
