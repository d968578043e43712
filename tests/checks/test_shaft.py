"""Shafts against their worked examples, the balance of forces, and closed forms."""

import math

import numpy as np
import pytest
from pydantic import ValidationError

from castproof.errors import InputError
from tests.checks.sheets import as_printed, example, flags, metal, run, value

BEARINGS = [{"position_mm": 0, "takes_axial": True}, {"position_mm": 200}]
MIDDLE = {"position_mm": 100, "diameter_mm": 20, "roughness_rz_um": 1}
MODULUS_MM3 = math.pi * 20**3 / 32
PUSH = [{"position_mm": 100, "y_n": 1000}]


def shaft(**fields):
    return run("shaft", **{"material": "S235JR", "method": "roloff-matek", "bearings": BEARINGS} | fields)


def test_the_gear_shaft():
    result = example("shaft", "gear-shaft")
    (a, b), [section] = result.bearings, result.sections

    assert [round(a.radial_n), round(b.radial_n), round(b.equivalent_load_n)] == [2735, 960, 1473]
    assert [round(a.life_h, -1), round(b.life_h, -1)] == [13_250, 10_170]
    as_printed(result, "in bending", K_t="3.473", n="2.261")
    as_printed(result, "in torsion", K_t="2.452", n="1.866")
    assert round(section.tolerable_normal_amplitude_mpa, 2) == 90.65
    assert round(section.tolerable_shear_amplitude_mpa, 2) == 84.12
    assert [round(section.normal_amplitude_mpa, 2), round(section.shear_amplitude_mpa, 2)] == [30.42, 7.72]
    assert (round(section.safety, 3), result.outcome) == (2.874, "passed")
    assert example("shaft", "gear-shaft", required_life_h=10_200).outcome == "failed"


def test_the_pendulum_shaft():
    result = example("shaft", "pendulum-shaft")
    [section] = result.sections

    assert (round(section.safety, 3), round(section.yield_safety, 1), result.outcome) == (1.668, 3.1, "passed")
    assert example("shaft", "pendulum-shaft", required_yield_safety=3.2).outcome == "failed"


@pytest.mark.parametrize("seed", range(20))
def test_reactions_balance_random_loads(seed):
    random = np.random.default_rng(seed)

    def some(**spans):
        return [{name: random.uniform(*span) for name, span in spans.items()} for _ in range(random.integers(1, 4))]

    along, force = (-500, 500), (-9e3, 9e3)
    gears = some(
        position_mm=along,
        pitch_diameter_mm=(20, 400),
        tangential_n=force,
        radial_n=force,
        axial_n=force,
        mesh_angle_deg=(0, 360),
    )
    forces, torques = some(position_mm=along, x_n=force, y_n=force, z_n=force), some(position_mm=along, torque_nm=force)
    bearings = [{"position_mm": x, "takes_axial": i == seed % 2} for i, x in enumerate(random.uniform(*along, 2))]

    result = shaft(bearings=bearings, gears=gears, forces=forces, torques=torques, coupling_position_mm=77)

    acting = [((each.position_mm, 0, 0), each.reaction_n) for each in result.bearings]
    acting += [((each["position_mm"], 0, 0), (each["x_n"], each["y_n"], each["z_n"])) for each in forces]
    for gear in gears:
        turn = np.exp(1j * math.radians(gear["mesh_angle_deg"]))
        at, across = gear["pitch_diameter_mm"] / 2 * turn, complex(-gear["radial_n"], gear["tangential_n"]) * turn
        acting.append(((gear["position_mm"], at.real, at.imag), (gear["axial_n"], across.real, across.imag)))
    points, pushes = map(np.array, zip(*acting, strict=True))
    torque_nm = sum(each["torque_nm"] for each in torques) + value(result, "T", "Coupling")
    assert pushes.sum(axis=0) == pytest.approx(0, abs=1e-6)
    assert np.cross(points, pushes).sum(axis=0) / 1000 == pytest.approx((-torque_nm, 0, 0), abs=1e-6)
    assert result.bearings[1 - seed % 2].axial_n == 0
    assert list(result.diagram[-1].model_dump(exclude={"position_mm"}).values()) == pytest.approx([0] * 4, abs=1e-6)


def test_a_load_in_the_middle_of_a_solid_and_a_hollow_shaft():
    result = shaft(forces=PUSH, sections=[MIDDLE, MIDDLE | {"bore_mm": 10}], peak_factor=2)
    (solid, hollow), stress_mpa = result.sections, 1000 * 200 / 4 / MODULUS_MM3

    assert (solid.normal_amplitude_mpa, hollow.normal_amplitude_mpa) == pytest.approx(
        (stress_mpa, stress_mpa * 16 / 15)
    )
    assert solid.yield_safety == pytest.approx(1.2 * 235 / (2 * stress_mpa))
    assert hollow.yield_safety == pytest.approx(235 / (2 * hollow.normal_amplitude_mpa))


def test_steady_torque_is_a_mean_stress_and_rotating_bending_stays_reversed():
    loads = {"forces": PUSH, "torques": [{"position_mm": 100, "torque_nm": 50}], "coupling_position_mm": 250}
    fields = loads | {"sections": [MIDDLE], "method": "fkm", "mean_stress_sensitivity": 0.2, "stress_ratio": 1}
    stress_mpa, strength_mpa = 50_000 / MODULUS_MM3, 0.45 * 360 * (1 + 0.1 * 10 ** -(360 / 2700))

    [turning], [standing] = shaft(**fields).sections, shaft(**fields, rotating=False).sections

    assert turning.shear_amplitude_mpa == 0
    assert turning.safety == pytest.approx(strength_mpa / (stress_mpa + 0.2 * math.sqrt(3) * stress_mpa / 2))
    assert (standing.safety, standing.yield_safety) == (None, turning.yield_safety)


def test_the_peak_factor_also_raises_known_stresses_that_state_no_peak():
    def yield_safety(**stresses):
        section = {"diameter_mm": 20, "roughness_rz_um": 1, "stresses": {"bending_amplitude_mpa": 47} | stresses}
        return shaft(bearings=None, sections=[section], peak_factor=3).sections[0].yield_safety

    assert [yield_safety(), yield_safety(bending_peak_mpa=94)] == pytest.approx([2, 3])


@pytest.mark.parametrize("rotating", [True, False])
def test_a_shaft_that_is_turned_and_moved_keeps_its_safety_and_lives(rotating):
    def figures(turn_deg, shift_mm):
        gears = [
            {"position_mm": x + shift_mm, "pitch_diameter_mm": d, "tangential_n": 60_000 / d * sign, "radial_n": 400}
            | {"axial_n": 3 * d, "mesh_angle_deg": angle + turn_deg}
            for x, d, sign, angle in ((-40, 50, 1, 10), (130, 120, -1, 100))
        ]
        ratings = {"dynamic_rating_n": 20_000, "static_rating_n": 9000}
        *bearings, section = (each | {"position_mm": each["position_mm"] + shift_mm} for each in (*BEARINGS, MIDDLE))
        load = {"gears": gears, "speed_rpm": 900, "stress_ratio": 0.2, "rotating": rotating}
        return [f.value for f in shaft(bearings=[b | ratings for b in bearings], sections=[section], **load).figures]

    assert figures(137, -555) == pytest.approx(figures(0, 0))


def test_a_section_at_a_gear_takes_the_worse_side():
    gear = {"position_mm": 100, "pitch_diameter_mm": 100, "tangential_n": 0, "radial_n": 1000, "axial_n": 400}

    for sign in (1, -1):
        result = shaft(gears=[gear | {"axial_n": sign * 400}], sections=[MIDDLE])
        assert (value(result, "M_b"), value(result, "F_x")) == pytest.approx((50 + 10, sign * 400))


def test_rounded_gear_forces_balance_but_a_wrong_sign_does_not():
    def gears(second_n):
        pairs = ((50, 100, 1000), (150, 300, second_n))
        return [{"position_mm": x, "pitch_diameter_mm": d, "tangential_n": f, "radial_n": 0} for x, d, f in pairs]

    assert value(shaft(gears=gears(-334), sections=[MIDDLE]), "T", "Section") == pytest.approx(50.1)
    with pytest.raises(InputError, match=r"add up to 100\.1 N·m"):
        shaft(gears=gears(334))


def rated(axial_n, radial_n=2000):
    bearings = [each | {"dynamic_rating_n": 20_000, "static_rating_n": 10_000} for each in BEARINGS]
    return shaft(bearings=bearings, speed_rpm=1000, forces=[{"position_mm": 0, "x_n": axial_n, "y_n": radial_n}])


def test_bearing_life_on_both_sides_of_e():
    loaded, idle = rated(400).bearings

    assert (loaded.equivalent_load_n, loaded.life_h) == pytest.approx((2000, 1e9 / 60_000))
    assert idle.life_h is None
    assert rated(1300).bearings[0].equivalent_load_n == pytest.approx(0.56 * 2000 + 1.4 * 1300)


@pytest.mark.parametrize(
    ("axial_n", "radial_n", "code", "outcome"),
    [
        (6000, 0, "bearing_axial_load", "review"),
        (200, 100, "bearing_axial_load", "review"),
        (20, 2000, "bearing_axial_load", "calculated"),
        (0, 11_000, "bearing_load", "review"),
    ],
)
def test_bearing_loads_outside_the_table_are_flagged(axial_n, radial_n, code, outcome):
    result = rated(axial_n, radial_n)

    assert (flags(result), result.outcome) == ({code}, outcome)


@pytest.mark.parametrize(
    ("code", "fields"),
    [
        ("diameter", {"sections": [MIDDLE | {"diameter_mm": 200}], "forces": [{"position_mm": 100, "y_n": 1e5}]}),
        ("material_group", {"material": "EN-GJS-800-8"}),
        ("axial_stress", {"forces": [{"position_mm": 150, "x_n": 20_000}]}),
        ("above_yield", {"peak_factor": 10}),
        (
            "hollow_section",
            {"sections": [MIDDLE | {"bore_mm": 15, "notches": [{"kind": "notch-factor", "bending": 2, "torsion": 2}]}]},
        ),
    ],
)
def test_sections_outside_a_range_are_flagged(code, fields):
    result = shaft(**{"forces": PUSH, "sections": [MIDDLE]} | fields)

    assert (flags(result), result.outcome) == ({code}, "review")


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"bearings": [{"position_mm": 5}] * 2}, "same place"),
        ({"bearings": None}, "give the two bearings"),
        ({"bearings": [each | {"takes_axial": True} for each in BEARINGS]}, "exactly one bearing"),
        (
            {"bearings": [{"position_mm": 0}, {"position_mm": 9}], "forces": [{"position_mm": 1, "x_n": 1}]},
            "exactly one",
        ),
        ({"forces": []}, "give the loads"),
        ({"sections": [MIDDLE | {"bore_mm": 20}]}, "leaves no wall"),
        ({"sections": [MIDDLE | {"position_mm": 201}]}, "outside the loaded shaft"),
        ({"sections": [MIDDLE | {"size_factor": 0.9}]}, "neither roughness_factor nor size_factor"),
        ({"method": "kainz"}, "takes roughness_factor and size_factor"),
        ({"required_life_h": 1000}, "dynamic_rating_n of both"),
        ({"material": metal(500), "material_group": "steel"}, "needs the bending_fatigue_limit_mpa"),
        ({"material": metal(500), "material_group": "steel", "method": "fkm", "required_yield_safety": 2}, "no yield"),
    ],
)
def test_refusals(fields, cause):
    with pytest.raises((ValidationError, InputError), match=cause):
        shaft(**{"forces": PUSH, "sections": [MIDDLE]} | fields)
