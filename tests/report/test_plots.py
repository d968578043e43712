import html
import re

import numpy as np
import pytest

from castproof.cli.fit_text import fit_lines
from castproof.evidence.validation import validate
from castproof.report.plots import plot_fit, plot_validation
from castproof.schemas.fit_kinds import KINDS
from tests.lab.series import STAIRCASE, fit, ramp_strain_pct, transition_rows, write

TITLE = r"$\frac{a}$ <b>.csv"
RAMP_MPA = np.linspace(0, 40, 30)
TREATED = [(name, a + gain, o) for name, gain in (("none", 0), (r"$\oops$", 30)) for a, o in STAIRCASE]
EXAMPLES = {
    "sn": ("sound_sn_tests.csv", {"where": ["series=MWR16"], "knee_cycles": 1.58e6}, "10.64"),
    "staircase": (("amplitude,outcome", STAIRCASE), {}, "16.26 MPa"),
    "surface-factor": (("treatment,amplitude,outcome", TREATED), {}, r"$\oops$"),
    "strain-life": ("strain_tests.csv", {"where": ["series=MWR01"]}, " 314"),
    "modulus": (("stress,strain_pct", np.c_[RAMP_MPA, ramp_strain_pct(RAMP_MPA, 160)]), {}, "160.0"),
    "modulus-line": ("modulus_density.csv", {"where": ["diameter_mm=15"]}, "300.1"),
    "notch-line": ("shrinkage_specimens.csv", {}, "7.953"),
    "size-effect": ("reference_curves.csv", {"volume_mm3": 100}, "0.139"),
    "impact": (("T,KV", transition_rows()), {"required_mean_j": 16, "required_temperature_c": -20}, "NOT met"),
}


def words_of(svg):
    """matplotlib draws letters as paths, each text after a comment that holds it."""
    return html.unescape("\n".join(re.findall("<!-- (.*?) -->", svg.decode())))


@pytest.mark.parametrize("kind", KINDS)
def test_each_fit_shows_its_figures_as_plot_and_text_and_users_text_stays_text(tmp_path, kind):
    table, stated, figure = EXAMPLES[kind]
    found = fit(kind, table if isinstance(table, str) else write(tmp_path / "t.csv", *table), **stated)
    svg = plot_fit(found, TITLE, "svg")
    assert figure in words_of(svg)
    assert TITLE in words_of(svg)
    assert b"<b>" not in svg
    assert figure in "\n".join(fit_lines(found))


def test_the_validation_plot_counts_the_unsafe_and_gives_credit():
    words = words_of(plot_validation(validate(), "svg"))
    assert re.findall(r"(\d+) of 53 unsafe", words) == ["0", "0", "10", "2", "1", "24", "1", "1"]
    assert "Bleicher" in words
