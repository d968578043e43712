"""The statics of a shaft on two bearings. Forces are in N, moments in N·mm and positions in mm."""

import math
from typing import NamedTuple

import numpy as np

from castproof.checks.sheet import Sheet
from castproof.compiled import Array
from castproof.errors import InputError
from castproof.schemas.check_results import InternalForces
from castproof.schemas.shaft import Gear, ShaftCheck

TORQUE_TOLERANCE = 0.01  # of the largest: gear forces are typed rounded
_AXIS = np.array([1.0, 0.0, 0.0])


class Load(NamedTuple):
    """A force on the axis, and a moment."""

    position_mm: float
    force: Array
    moment: Array

    def moment_about(self, position_mm: float) -> Array:
        return self.moment + np.cross((self.position_mm - position_mm) * _AXIS, self.force)


def _torque(position_mm: float, torque_nmm: float) -> Load:
    return Load(position_mm, np.zeros(3), torque_nmm * _AXIS)


def _gear_load(sheet: Sheet, gear: Gear) -> Load:
    sheet.step("x", "position", gear.position_mm, "mm")
    radius_mm = sheet.step("d_w", "pitch diameter", gear.pitch_diameter_mm, "mm") / 2
    angle = math.radians(sheet.step("ψ", "angle of the mesh", gear.mesh_angle_deg, "°"))
    outward = np.array([0.0, math.cos(angle), math.sin(angle)]).round(15)
    force = (
        sheet.step("F_t", "tangential force", gear.tangential_n, "N") * np.cross(_AXIS, outward)
        - sheet.step("F_r", "radial force", gear.radial_n, "N") * outward
        + sheet.step("F_a", "axial force", gear.axial_n, "N") * _AXIS
    )
    moment = np.cross(radius_mm * outward, force)
    sheet.step("F_y", "force along y", force[1], "N", "-F_r cos ψ - F_t sin ψ")
    sheet.step("F_z", "force along z", force[2], "N", "-F_r sin ψ + F_t cos ψ")
    sheet.step("T", "torque", moment[0] / 1000, "N·m", "F_t d_w / 2")
    if gear.axial_n:
        sheet.step("M_y", "moment about y", moment[1] / 1000, "N·m", "F_a d_w sin ψ / 2")
        sheet.step("M_z", "moment about z", moment[2] / 1000, "N·m", "-F_a d_w cos ψ / 2")
    return Load(gear.position_mm, force, moment)


def _balancing_torque(sheet: Sheet, check: ShaftCheck, loads: list[Load]) -> Load:
    left_over = sum(load.moment[0] for load in loads)
    if check.coupling_position_mm is not None:
        sheet.start("Coupling")
        sheet.step("x", "position", check.coupling_position_mm, "mm")
        sheet.step("T", "torque", -left_over / 1000, "N·m", "-Σ T")
        return _torque(check.coupling_position_mm, -left_over)
    if abs(left_over) > TORQUE_TOLERANCE * max(abs(load.moment[0]) for load in loads):
        raise InputError(
            f"The torques on the shaft add up to {left_over / 1000:.4g} N·m, not to 0. Check the signs of tangential_n "
            "and torque_nm, or give the coupling_position_mm at which the rest leaves."
        )
    # The largest torque of the other sign takes the rounding, and so grows.
    opposite = min(loads, key=lambda load: load.moment[0] * left_over)
    if abs(left_over) > 1e-6:
        sheet.note(
            f"The torques miss balance by {abs(left_over) / 1000:.3g} N·m, added at x = {opposite.position_mm:g} mm."
        )
    return _torque(opposite.position_mm, -left_over)


def applied_loads(sheet: Sheet, check: ShaftCheck) -> list[Load]:
    loads = []
    for number, gear in enumerate(check.gears, 1):
        sheet.start(f"Gear {number}")
        loads.append(_gear_load(sheet, gear))
    for number, force in enumerate(check.forces, 1):
        sheet.start(f"Force {number}")
        position_mm = sheet.step("x", "position", force.position_mm, "mm")
        parts = [sheet.step(f"F_{axis}", f"force along {axis}", getattr(force, f"{axis}_n"), "N") for axis in "xyz"]
        loads.append(Load(position_mm, np.array(parts), np.zeros(3)))
    for number, torque in enumerate(check.torques, 1):
        sheet.start(f"Torque {number}")
        position_mm = sheet.step("x", "position", torque.position_mm, "mm")
        loads.append(_torque(position_mm, 1000 * sheet.step("T", "torque", torque.torque_nm, "N·m")))
    return [*loads, _balancing_torque(sheet, check, loads)]


def reaction(loads: list[Load], position_mm: float, other_mm: float, takes_axial: bool) -> Load:
    """From the balance of moments about the other bearing."""
    _, about_y, about_z = np.sum([load.moment_about(other_mm) for load in loads], axis=0)
    axial_n = -sum(load.force[0] for load in loads) if takes_axial else 0.0
    span_mm = position_mm - other_mm
    return Load(position_mm, np.array([axial_n, -about_z / span_mm, about_y / span_mm]) + 0.0, np.zeros(3))


def internal_forces(loads: list[Load], position_mm: float) -> tuple[InternalForces, InternalForces]:
    """Just before and just after a place. The loads include the reactions."""

    def against(taken: list[Load]) -> InternalForces:
        moment_nm = -sum((load.moment_about(position_mm) for load in taken), np.zeros(3)) / 1000
        torque, about_y, about_z = moment_nm.round(9) + 0.0
        axial_n = round(-sum(load.force[0] for load in taken), 9) + 0.0
        return InternalForces(
            position_mm=position_mm, axial_n=axial_n, torque_nm=torque, moment_y_nm=about_y, moment_z_nm=about_z
        )

    before = [load for load in loads if load.position_mm < position_mm]
    return against(before), against([load for load in loads if load.position_mm <= position_mm])
