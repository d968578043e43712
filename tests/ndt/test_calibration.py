import numpy as np
import pytest
from scipy import stats

from castproof.errors import InputError
from castproof.formats.tables.sample_tables import read_samples
from castproof.ndt.calibration import fit_calibration
from castproof.schemas.calibration import Samples

SIGNALS = [410, 520, 700, 815, 990, 1005]
DENSITIES = [6.62, 6.74, 6.85, 6.98, 7.08, 7.11]


def fitted(signals=SIGNALS, densities=DENSITIES):
    pairs = zip(signals, densities, strict=True)
    return fit_calibration(Samples(samples=[{"signal": signal, "density_g_cm3": rho} for signal, rho in pairs]))


@pytest.mark.parametrize("sign", [1, -1], ids=["echo", "loss of echo"])
def test_the_line_its_residuals_and_its_ends_agree_with_scipy(sign):
    signals = sign * np.array(SIGNALS, float)
    fit, line = fitted(signals), stats.linregress(signals, DENSITIES)
    assert (fit.slope_g_cm3, fit.intercept_g_cm3) == pytest.approx((line.slope, line.intercept))
    assert fit.r_squared == pytest.approx(line.rvalue**2)
    assert fit.residuals_g_cm3 == pytest.approx(DENSITIES - line.intercept - line.slope * signals)
    assert fit.residual_sd_g_cm3 == pytest.approx(line.stderr * signals.std() * len(signals) ** 0.5)
    assert (fit.porous_end.signal, fit.sound_end.signal) == (sign * 410, sign * 1005)
    assert fit.porous_end.density_g_cm3 == pytest.approx(line.intercept + line.slope * sign * 410)
    assert not fit.notes


def test_a_scatter_as_large_as_an_indication_is_noted():
    assert "scatter" in fitted(densities=[6.5, 6.8, 6.7, 7.05, 7.0, 7.15]).notes[0]


@pytest.mark.parametrize(
    ("signals", "densities", "cause"),
    [
        ([5] * 6, DENSITIES, "same signal"),
        (SIGNALS, [7.1] * 6, "same"),
        (SIGNALS, [7, 6.8, 7.1, 6.7, 7, 6.9], "follow"),
    ],
)
def test_samples_that_fix_no_line_are_refused(signals, densities, cause):
    with pytest.raises(InputError, match=cause):
        fitted(signals, densities)


def test_a_german_table_of_samples_in_kilograms(tmp_path):
    text = "Wägung;;\nProbe;Rückwandecho;Dichte [kg/m³]\nA1;410,5;6.620\nA2;700;6.850\nA3;1.005;7.110\n"
    (tmp_path / "a.csv").write_text(text, "cp1252")
    samples = [tuple(sample.model_dump().values()) for sample in read_samples(tmp_path / "a.csv", "a.csv")]
    assert samples == [(410.5, 6.62, "A1"), (700, 6.85, "A2"), (1005, 7.11, "A3")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("signal,density\n1,6.6\n2,6850\n3,7.1", "line 3.*If it is in kg/m³"),
        ("a,density\n1,6.6\n2,6.8\n3,7.1", "one column signal"),
        ("signal,density\n1,6.6\n2,6.8", "holds 2 samples"),
    ],
)
def test_a_faulty_table_of_samples_is_refused(tmp_path, text, cause):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_samples(tmp_path / "a.csv", "a.csv")
