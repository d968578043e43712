"""Preloads, spectra and series, against the worked values and a plain sweep of the planes."""

import numpy as np
import pytest
import rainflow
from scipy import ndimage

from castproof.engine.component.loading import drive
from castproof.engine.component.plane_search import with_table, worst_planes
from castproof.engine.executor import Threads, no_progress
from castproof.engine.inputs import Blocks, Runs, StressModel
from castproof.engine.strength import Strength
from castproof.errors import InputError
from castproof.fatigue.rainflow import count_cycles
from castproof.schemas.built_in import reference_material
from castproof.schemas.job import Design
from tests.engine.castings import (
    IRON,
    REVERSED,
    STRENGTH_MPA,
    assessed,
    block,
    codes,
    component,
    matrices,
    notch_factor,
    porous,
    pull,
    scan,
    sound,
    tensor,
)

WORKED_BLOCKS = [(60, 0, 1e4), (40, 20, 1e6), (20, 20, 1e9)]
_AROUND, _UP = np.meshgrid(np.radians(np.arange(0, 360, 5)), np.radians(np.arange(0, 91, 5)))
SWEEP = np.stack([np.sin(_UP) * np.cos(_AROUND), np.sin(_UP) * np.sin(_AROUND), np.cos(_UP)], axis=-1).reshape(-1, 3)


def uniform(**components):
    return lambda x, y, z: tensor(**components)


def spectrum(blocks, **more):
    return {
        "kind": "spectrum",
        "case": 1,
        "blocks": [{"amplitude": a, "mean": m, "cycles": n} for a, m, n in blocks],
    } | more


def series(histories, repeats, cases=None, **more):
    """A load and its tables. Each history is indexed [step, channel]."""
    cases = cases or range(1, histories[0].shape[1] + 1)
    channels = [{"case": case, "column": number + 1} for number, case in enumerate(cases)]
    runs = [{"file": f"run {number + 1}", "repeats": times} for number, times in enumerate(repeats)]
    table = Runs(tuple(histories), tuple(run["file"] for run in runs))
    return {"kind": "series", "channels": channels, "runs": runs, **more}, {"series": table}


def base_of(model, load, tables=None):
    return assessed(component(model, load, tables), sound()).utilisation.sound / 2


def smooth_history(random, steps, channels):
    return ndimage.gaussian_filter1d(random.standard_t(5, (steps, channels)), 1.5, axis=0) + random.normal(
        0, 0.5, channels
    )


def plain_base_utilisation(amplitude, mean, count, constant=False):
    """The method written out once more, for EN-GJS-400-18U-LT. The cycles lie along the last axis."""
    cycles = np.maximum(
        5e4, (count * (amplitude / amplitude.max(axis=-1, keepdims=True)) ** 6.52).sum(-1, keepdims=True)
    )
    ratio = 1.58e6 / cycles
    m = 142 / 94 * np.where(ratio > 1, ratio ** (1 / 6.52 - 1 / 8.55), 1) - 1
    high = (1 + m) * (amplitude + m * mean / 3) / (1 + m / 3)
    ranges = [mean < -amplitude, mean <= amplitude, mean < 3 * amplitude]
    equivalent = np.select(
        ranges, [amplitude * (1 - m), amplitude + m * mean, high], 3 * amplitude * (1 + m) ** 2 / (3 + m)
    )

    base = equivalent.max(axis=-1, keepdims=True) / 142
    for halving in range(22):
        level = equivalent / (142 * base)
        slope = np.where(level > 1, 6.52, 44.9 if constant else 12.04)
        damage = (count * level**slope).sum(-1, keepdims=True) / 1.58e6
        base = base * np.exp(np.sign(damage - 1) / 2**halving)
    return base[..., 0]


def test_the_worked_preload_whose_worst_plane_is_no_principal_plane():
    model = block(uniform(xx=20, yy=10), uniform(xx=-60, xy=50))
    assert base_of(model, REVERSED | {"static": [{"case": 2}]}) == pytest.approx(0.1743, abs=1e-4)


def test_a_narrow_peak_beside_another_is_found_under_a_large_preload():
    case, preload = np.array([[2.5, 0, 0.5, 4.2, -2.8, 20.6], [-487.4, -177.8, 0, 0, 148.3, 0]])
    signed, static = (np.einsum("pi,ij,pj->p", SWEEP, matrices(stress), SWEEP)[:, None] for stress in (case, preload))
    swept = plain_base_utilisation(abs(signed) + 1e-9, signed + static, 1e7, constant=True).max()
    model = block(
        *(uniform(**dict(zip(["xx", "yy", "zz", "xy", "yz", "xz"], row, strict=True))) for row in (case, preload))
    )
    assert swept <= base_of(model, REVERSED | {"stress_ratio": 0, "static": [{"case": 2}]}) < 1.03 * swept


def test_the_worked_spectrum():
    assert base_of(block(pull(1)), spectrum(WORKED_BLOCKS)) == pytest.approx(0.3829, abs=5e-5)


def test_the_worked_series():
    angle = np.linspace(0, 2 * np.pi, 360, endpoint=False)
    load = series([np.column_stack([np.sin(angle), np.cos(angle)])], [1e7])
    assert base_of(block(pull(40), uniform(xy=30)), *load) == pytest.approx(0.330, abs=5e-4)


def test_compression_is_milder_than_tension_by_the_haigh_diagram():
    sensitivity, pulsating = 142 / 94 - 1, REVERSED | {"stress_ratio": 0}
    assert base_of(block(pull(-20)), pulsating) == pytest.approx(20 * (1 - sensitivity) / STRENGTH_MPA)
    assert base_of(block(pull(-20)), pulsating | {"scale": -1}) == pytest.approx(20 * (1 + sensitivity) / STRENGTH_MPA)


def test_ranges_scale_and_repeats_are_only_other_ways_to_write_a_spectrum():
    blocks = [{"range": a / 5, "mean": m / 10, "cycles": n / 100} for a, m, n in WORKED_BLOCKS]
    load = {
        "kind": "spectrum",
        "case": "case 1",
        "blocks": [*blocks, {"range": 999, "cycles": 0}],
        "scale": 10,
        "repeats": 100,
    }
    assert base_of(block(pull(1)), load) == pytest.approx(0.3829, abs=5e-5)


def test_many_harmless_small_cycles_change_nothing():
    blocks = [(60, 30, 1e5)]
    assert base_of(block(pull(1)), spectrum([*blocks, (0.5, 30, 1e11)])) == pytest.approx(
        base_of(block(pull(1)), spectrum(blocks)), rel=1e-3
    )
    model, history = block(pull(30), uniform(xy=20)), smooth_history(np.random.default_rng(0), 200, 2)
    ripple = history.repeat(20, axis=0) + np.random.default_rng(1).normal(0, 2e-4, (4000, 2))
    assert base_of(model, *series([ripple], [1e5])) == pytest.approx(
        base_of(model, *series([history], [1e5])), rel=2e-3
    )


@pytest.mark.parametrize("static", [[], [{"case": 2}]])
def test_one_channel_as_a_series_agrees_with_its_counted_spectrum(static):
    model, history = (
        block(uniform(xx=30, yy=-40, xz=9), uniform(yy=20, xy=30)),
        smooth_history(np.random.default_rng(2), 500, 1),
    )
    turned = np.roll(history[:, 0], -history.argmax())
    blocks = [
        (size / 2, mean, 1e4 * count) for size, mean, count, _, _ in rainflow.extract_cycles([*turned, turned[0]])
    ]
    expected = pytest.approx(base_of(model, spectrum(blocks, static=static)), rel=1e-3)
    assert base_of(model, *series([history], [1e4], static=static)) == expected
    assert base_of(model, *series([history * [0.25, 0.75]], [1e4], cases=[1, 1], static=static)) == expected


def test_a_constant_channel_is_a_preload():
    model, history = block(pull(30), uniform(yy=20, xy=30)), smooth_history(np.random.default_rng(3), 300, 1)
    preloaded = base_of(model, *series([history], [1e5], static=[{"case": 2, "scale": 0.7}]))
    assert base_of(model, *series([np.hstack([history, np.full((300, 1), 0.7)])], [1e5])) == pytest.approx(
        preloaded, 1e-3
    )


def test_a_run_repeated_equals_the_run_written_out():
    model, history = block(pull(30), uniform(xy=20)), smooth_history(np.random.default_rng(4), 100, 2)
    written_out = base_of(model, *series([np.tile(history, (7, 1))], [1e4]))
    assert base_of(model, *series([history], [7e4])) == pytest.approx(written_out, rel=1e-4)


def test_a_series_that_never_varies_is_implausible():
    for channels in (1, 2):
        prepared = component(block(pull(30), uniform(xy=20)), *series([np.ones((5, channels))], [1e6]))
        assert codes(assessed(prepared, porous(6.9))) == {"implausible_stress"}


def random_points(random, load, tables, cases, points):
    """The driven tensors of points with random stress. The last case is a preload, from slight to dominant."""
    stress = random.normal(0, 10, (cases, points, 6)) * (random.random((cases, points, 6)) < 0.8)
    stress[-1] *= random.choice([0, 0.5, 2, 6, 30], (points, 1))
    model = StressModel(np.zeros((points, 3)), {}, stress, tuple(map(str, range(cases))))
    design = Design.model_validate({"part_number": "P", "material": IRON, "load": load | {"static": [{"case": cases}]}})
    driven = drive("load", design.load, model, tables.get("series"), Strength(reference_material(IRON), design.policy))
    loading = with_table(driven.loading, points, Threads(), no_progress)
    return stress, worst_planes(loading, driven.tensors)


def on_planes(stress, normals=SWEEP):
    return np.einsum("pi,cij,pj->cp", normals, matrices(stress), normals)


@pytest.mark.parametrize("blocks", [[(1, 0, 1e7)], [(1, 1, 1e5)], WORKED_BLOCKS])
def test_under_a_preload_the_search_is_within_1_percent_of_a_5_degree_sweep(blocks):
    amplitude, mean, count = np.array(blocks, float).T / [[blocks[0][0]], [blocks[0][0]], [1]]
    load = spectrum(zip(amplitude, mean, count, strict=True))
    stress, planes = random_points(np.random.default_rng(5), load, {}, 2, 400)
    for point, found in enumerate(planes.base_utilisation):
        weight, static = on_planes(stress[:, point], np.vstack([SWEEP, planes.normals[point]]))[..., None]
        swept = plain_base_utilisation((abs(weight) + 1e-9) * amplitude, weight * mean + static, count)
        assert found == pytest.approx(swept[-1], rel=1e-5)
        assert found >= 0.99 * swept.max()


@pytest.mark.parametrize(("channels", "points"), [(2, 60), (3, 60), (3, 20), (5, 20)])
def test_on_random_histories_the_search_is_within_1_percent_of_a_5_degree_sweep(channels, points):
    random, repeats = np.random.default_rng(channels), [1e5, 300]
    histories = [smooth_history(random, 60, channels), 2 * smooth_history(random, 30, channels)]
    stress, planes = random_points(random, *series(histories, repeats), channels + 1, points)
    for point in range(15):
        *weights, static = on_planes(stress[:, point], np.vstack([SWEEP, planes.normals[point]]))
        cycles = np.zeros((3, len(static), 60))
        for plane, weight in enumerate(np.transpose(weights)):
            runs = [count_cycles(run @ weight + static[plane], repeating=True) for run in histories]
            counted = np.hstack([run * [[1], [1], [times]] for run, times in zip(runs, repeats, strict=True)])
            cycles[:, plane, : counted.shape[1]] = counted
        swept = plain_base_utilisation(cycles[0] + 1e-9, *cycles[1:])
        assert planes.base_utilisation[point] == pytest.approx(swept[-1], rel=1e-5)
        assert planes.base_utilisation[point] >= 0.99 * swept.max()


def test_the_critical_voxel_is_recomputed_where_the_nodes_miss_its_stress():
    # The amplitude falls where the preload rises, so their joint effect peaks between the nodes.
    model = block(lambda x, y, z: tensor(xx=30 - x / 3), lambda x, y, z: tensor(xx=-30 + 2 * x), cubes=(1, 1, 1))
    mask = np.zeros((20, 20, 20))
    mask[9, 9, 9] = 1
    finding = assessed(component(model, REVERSED | {"static": [{"case": 2}]}), scan(sound(), mask=mask)).findings[0]
    base = plain_base_utilisation(np.array([[20.5]] * 2), np.array([[27.0]] * 2), np.array([1e7]), constant=True)[0]
    assert finding.utilisation == pytest.approx(2 * notch_factor(7.1) * base, rel=1e-4)
    assert (finding.amplitude_mpa, finding.mean_mpa) == pytest.approx((20.5, 27), rel=1e-3)


def test_damage_life_and_shares_follow_miners_rule():
    finding = assessed(component(block(pull(0.5)), spectrum(WORKED_BLOCKS)), porous(6.9)).findings[0]
    levels = np.array([60, 40 + 0.54467 * 20, 20 + 0.54467 * 20]) * 0.5 * 2 * notch_factor(6.9) / 142
    damages = np.array([1e4, 1e6, 1e9]) * levels ** np.where(levels > 1, 6.52, 12.04) / 1.58e6
    assert (finding.damage, finding.life) == pytest.approx((damages.sum(), 1.00101e9 / damages.sum()), rel=1e-3)
    assert (finding.life_unit, finding.amplitude_mpa) == ("cycles", 30)
    expected = {f"block {number + 1}": share for number, share in enumerate(damages / damages.sum())}
    assert {share.source: share.share for share in finding.damage_shares} == pytest.approx(expected, rel=1e-3)


def test_a_series_does_damage_1_at_utilisation_1_and_shares_it_by_run():
    history = smooth_history(np.random.default_rng(6), 200, 2)
    load = series([history, history], [1e4, 3e4])
    first = assessed(component(block(pull(20), uniform(xy=10)), *load), porous(6.9)).findings[0]
    scaled = block(pull(20 / first.utilisation), uniform(xy=10 / first.utilisation))
    finding = assessed(component(scaled, *load), porous(6.9)).findings[0]
    assert (finding.utilisation, finding.damage, finding.life) == pytest.approx((1, 1, 4e4), rel=2e-3)
    assert finding.life_unit == "repeats"
    assert [(share.source, round(share.share, 6)) for share in finding.damage_shares] == [
        ("run 2", 0.75),
        ("run 1", 0.25),
    ]


def test_an_endless_life_is_not_given_as_a_number():
    assert assessed(component(block(pull(5))), porous(6.9)).findings[0].life == "over 1e12"


def test_a_series_is_above_yield_at_its_worst_instant():
    history = np.array([[0, 0], [1, 1], [-1, 0], [0, -1.0]])  # at (1, 1), σ1 = 10 + √(10² + τ²) + static
    for static_mpa, expected in ((197, set()), (199, {"above_yield"})):
        model = block(pull(20), uniform(xy=(25**2 - 100) ** 0.5), uniform(xx=static_mpa, yy=static_mpa))
        assert codes(assessed(component(model, *series([history], [1e5], static=[{"case": 3}])), sound())) == expected


def test_a_rare_large_cycle_of_a_series_is_low_cycle_on_its_own_plane():
    usual = np.array([[1.0, 0], [-1, 0]])
    for rare_mpa, expected in ((118, set()), (123, {"low_cycle"})):
        prepared = component(block(pull(40), uniform(yy=rare_mpa)), *series([usual, usual[:, ::-1]], [1e8, 1]))
        assert codes(assessed(prepared, sound())) == expected


def test_each_named_load_must_pass_and_the_result_names_the_one_that_governs():
    model = block(lambda x, y, z: tensor(xx=30 - x / 2), lambda x, y, z: tensor(yy=x / 1.5))
    prepared = component(model, [REVERSED | {"name": "wind"}, REVERSED | {"name": "brake", "case": 2}])
    values = porous(6.9, np.s_[2:5, 8:11, 8:11])
    assert assessed(prepared, values).governing_load == "wind"
    values[15:18, 8:11, 8:11] = 6.9
    result = assessed(prepared, values)
    assert (result.verdict, result.governing_load) == ("reject", "brake")
    assert [(finding.load, finding.critical_plane) for finding in result.findings] == [
        ("brake", (0, 1, 0)),
        ("wind", (1, 0, 0)),
    ]


@pytest.mark.parametrize("cycles", [[0.0], [-1.0], [np.nan]])
def test_a_spectrum_without_cycles_is_refused(cycles):
    table = Blocks(np.ones(1), np.zeros(1), np.array(cycles), ("line 2",))
    with pytest.raises(InputError, match="'spectrum'"):
        component(
            block(pull(1)), {"kind": "spectrum", "case": 1, "file": "f", "holds": "amplitudes"}, {"spectrum": table}
        )


def test_a_result_states_the_loads_and_where_the_scan_lay():
    swing = np.array([[1.0, 0.0], [-1.0, 0.0], [0.0, 0.5]])
    run, tables = series([swing, swing], [1e5, 300], name="series")
    constant = REVERSED | {"name": "brake", "scale": 2, "stress_ratio": 0.1, "static": [{"case": 2, "scale": -0.5}]}
    loads = [constant, spectrum([*WORKED_BLOCKS, (900, 0, 0)], name="wind", scale=0.01, repeats=2), run]
    result = assessed(component(block(pull(10), uniform(xy=4)), loads, tables), sound((15, 20, 20)))
    assert [load.description for load in result.loads] == [
        "10,000,000 cycles at R = 0.1, with an amplitude of 2 × case 1 (case 1); static: -0.5 × case 2 (case 2)",
        "2,002,020,000 cycles in 4 blocks, with amplitudes up to 60, times 0.01 × case 1 (case 1)",
        "2 runs, with 100,300 repeats in all, of column 1 × 1 × case 1 (case 1) + column 2 × 1 × case 2 (case 2)",
    ]
    assert [load.highest_amplitude_mpa for load in result.loads] == pytest.approx([20, 6, 10])
    assert (result.scans[0].bounds.min_mm, result.scans[0].bounds.max_mm) == ((0, 0, 0), (45, 60, 60))
