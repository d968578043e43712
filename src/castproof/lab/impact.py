"""Charpy and Izod tests: the energy of a blow, the transition curve, and the check of a set."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.constants import g
from scipy.optimize import least_squares

from castproof.errors import InputError
from castproof.lab.sorting import Sorted, column
from castproof.regression import Floats
from castproof.schemas.fit_settings import ImpactSettings
from castproof.schemas.fits import ImpactFit, ImpactPoint, Transition
from castproof.schemas.impact import ImpactCheck, ImpactRequirement, ImpactTest
from castproof.schemas.specimens import Blow

LIGAMENTS_MM2 = {"V": 80.0, "U": 50.0}
FEWEST_TEMPERATURES = 4
MOST_ENERGY_J = 1000
MOST_IN_A_SET = 100


def swing_energy_j(mass_kg: float, length_m: float, release_angle_deg: float, rise_angle_deg: float) -> float:
    """m g L (cos β - cos α), with both angles taken from the hanging pendulum."""
    return mass_kg * g * length_m * (math.cos(math.radians(rise_angle_deg)) - math.cos(math.radians(release_angle_deg)))


def transition_energy_j(lower_j: float, upper_j: float, middle_c: float, half_width_c: float, at_c: Floats) -> Floats:
    return (upper_j + lower_j) / 2 + (upper_j - lower_j) / 2 * np.tanh((at_c - middle_c) / half_width_c)


def _energy_j(blow: Blow, settings: ImpactSettings) -> float:
    if blow.energy_j is not None:
        return blow.energy_j
    assert blow.rise_angle_deg is not None
    release_deg = settings.release_angle_deg if blow.release_angle_deg is None else blow.release_angle_deg
    if settings.mass_kg is None or settings.length_m is None or release_deg is None:
        raise InputError("The table gives angles. Give the pendulum's mass_kg, length_m and release_angle_deg.")
    pendulum, friction_j = (settings.mass_kg, settings.length_m, release_deg), settings.friction_j or 0.0
    if settings.free_rise_angle_deg is not None:
        friction_j = swing_energy_j(*pendulum, settings.free_rise_angle_deg)
        if friction_j < 0:
            raise InputError("free_rise_angle_deg cannot be above the release angle.")
    energy_j = swing_energy_j(*pendulum, blow.rise_angle_deg) - friction_j
    if not 0 <= energy_j <= MOST_ENERGY_J:
        raise InputError(
            f"Row {blow.row} gives {energy_j:.4g} J, from a release at {release_deg:g}° and a rise to "
            f"{blow.rise_angle_deg:g}°. Take both angles from the hanging pendulum, and check its mass and friction."
        )
    return energy_j


def _transition(temperature_c: Floats, energy_j: Floats, notes: list[str]) -> Transition | None:
    levels = np.unique(temperature_c)
    if len(levels) < FEWEST_TEMPERATURES or len(energy_j) <= FEWEST_TEMPERATURES:
        notes.append(
            f"There is no transition curve: it needs five blows, at {FEWEST_TEMPERATURES} temperatures or more."
        )
        return None
    span, top = np.ptp(levels), max(energy_j.max(), 1e-3)
    bounds = [0, 0, levels[0] - span, span / 100], [top, 3 * top, levels[-1] + span, 2 * span]
    best = min(
        (
            least_squares(
                lambda curve: transition_energy_j(*curve, temperature_c) - energy_j,  # type: ignore[call-arg]
                [energy_j.min(), top, start, span / 5],
                bounds=bounds,
                x_scale=[top, top, span, span],
            )
            for start in np.linspace(levels[0], levels[-1], 5)[1:-1]
        ),
        key=lambda fit: fit.cost,
    )
    lower_j, upper_j, middle_c, half_width_c = best.x
    rises = upper_j - lower_j > 0.1 * top and np.mean(best.fun**2) < 0.5 * energy_j.var()
    if not rises or not levels[0] < middle_c < levels[-1]:
        notes.append("There is no transition curve: the energies do not rise from one shelf to another in this range.")
        return None
    for shelf, reach_c in (("lower", middle_c - levels[0]), ("upper", levels[-1] - middle_c)):
        if reach_c < 1.5 * half_width_c:
            notes.append(f"No test lies on the {shelf} shelf, so that shelf and the transition are extrapolated.")
    return Transition(lower_shelf_j=lower_j, upper_shelf_j=upper_j, temperature_c=middle_c, half_width_c=half_width_c)


def _check(points: list[ImpactPoint], requirement: ImpactRequirement) -> ImpactCheck:
    """The set at the required temperature, or else the nearest colder one, or else the nearest warmer one."""
    tested = {point.temperature_c for point in points if point.temperature_c is not None}
    if not tested:
        raise InputError("A requirement holds at a temperature. Add the column temperature_c.")
    at_c = max((value for value in tested if value <= requirement.temperature_c), default=min(tested))
    energies_j = [point.energy_j for point in points if point.temperature_c == at_c]
    if len(energies_j) > MOST_IN_A_SET:
        raise InputError(f"A set takes up to {MOST_IN_A_SET} specimens, but {len(energies_j)} are at {at_c:g} °C.")
    return ImpactCheck.of(requirement, ImpactTest(temperature_c=at_c, energies_j=energies_j))


def fit_impact(blows: Sequence[Blow], settings: ImpactSettings) -> ImpactFit:
    rows = Sorted(blows)
    rows.leave_out("no energy_j or rise_angle_deg", lambda blow: blow.energy_j is None and blow.rise_angle_deg is None)
    if any(blow.temperature_c is not None for blow in rows.used):
        rows.need("temperature_c")
    if not rows.used:
        raise rows.refusal("The table has no blow with an energy or a rise angle.")
    ligament_mm2 = settings.ligament_mm2 or LIGAMENTS_MM2[settings.notch]
    points = []
    for blow in rows.used:
        energy_j = _energy_j(blow, settings)
        points.append(
            ImpactPoint(**blow.model_dump() | {"energy_j": energy_j}, toughness_j_cm2=100 * energy_j / ligament_mm2)
        )
    notes = []
    frictionless = settings.friction_j is None and settings.free_rise_angle_deg is None
    if frictionless and any(blow.energy_j is None for blow in rows.used):
        notes.append("No friction is taken off, so the energies are too high. Give friction_j or free_rise_angle_deg.")
    requirement = settings.requirement()
    return ImpactFit(
        ligament_mm2=ligament_mm2,
        transition=_transition(column(points, "temperature_c"), column(points, "energy_j"), notes),
        check=requirement and _check(points, requirement),
        used=points,
        left_out=rows.left_out,
        notes=notes,
    )
