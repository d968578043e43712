from collections import Counter

import numpy as np
import pytest
import rainflow
from hypothesis import given
from hypothesis import strategies as st
from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder

from castproof.fatigue.rainflow import count_cycles

# So few levels make plateaus, ties and constant channels common.
series = st.lists(st.integers(-4, 4), min_size=1, max_size=60).map(lambda values: np.array(values, float))


def tally(cycles):
    counts = Counter()
    for amplitude, mean, count in cycles:
        counts[amplitude, mean] += count if amplitude else 0
    return +counts


def test_the_example_of_astm_e1049():
    by_range = Counter()
    for amplitude, _, count in count_cycles(np.array([-2, 1, -3, 5, -1, 3, -4, 4, -2]), repeating=False).T:
        by_range[2 * amplitude] += count
    assert by_range == {3: 0.5, 4: 1.5, 6: 0.5, 8: 1.0, 9: 0.5}


@given(series.filter(lambda values: len(values) > 2))
def test_counts_agree_with_the_rainflow_package(values):
    expected = [(size / 2, mean, count) for size, mean, count, _, _ in rainflow.extract_cycles(values)]
    assert tally(count_cycles(values, repeating=False).T) == tally(expected)


@pytest.mark.parametrize("seed", range(8))
def test_closed_cycles_agree_with_pylife(seed):
    values = np.random.default_rng(seed).normal(size=2000).round(seed % 3).repeat(1 + seed % 2)
    loops = FourPointDetector(recorder=LoopValueRecorder()).process(values).recorder
    expected = [(abs(a - b) / 2, (a + b) / 2, 1) for a, b in zip(loops.values_from, loops.values_to, strict=True)]
    cycles = count_cycles(values, repeating=False).T
    assert tally(cycles[cycles[:, 2] == 1]) == tally(expected)


@given(series)
def test_a_repeating_run_is_the_run_from_its_highest_peak_round_to_it_again(values):
    turned = np.roll(values, -values.argmax())
    around = [*turned, turned[0], turned[0]]
    expected = [(size / 2, mean, count) for size, mean, count, _, _ in rainflow.extract_cycles(around)]
    assert tally(count_cycles(values, repeating=True).T) == tally(expected)


@given(series, st.integers(1, 5))
def test_a_run_repeated_equals_the_run_written_out_but_for_one_residue(values, times):
    once, repeating = tally(count_cycles(values, repeating=False).T), count_cycles(values, repeating=True).T
    written_out = tally(count_cycles(np.tile(values, times + 1), repeating=False).T)
    assert written_out == once + tally(repeating * (1, 1, times))


def test_a_constant_channel_has_no_cycles():
    assert (
        count_cycles(np.full(50, 3.0), repeating=True).size == count_cycles(np.full(50, 3.0), repeating=False).size == 0
    )
