import json
import subprocess
import sys

import pytest

from castproof import local
from castproof.cli.main import main
from tests.lab.series import AS_PUBLISHED, SPECIMENS, sn_rows
from tests.system import block
from tests.system.harness import CASTPROOF
from tests.system.ndt_inputs import film

SPOT = ("--material", "gjs 400-18 lt", "--amplitude-mpa", "20", "--cycles", "1e7")


@pytest.fixture
def castproof(monkeypatch, capfd, tmp_path):
    """The command in this process, which spares each call its imports."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CASTPROOF_CACHE_DIR", str(tmp_path / "cache"))

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["castproof", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capfd.readouterr()

    return run


def test_a_german_table_gives_the_published_fit_as_json_alone(tmp_path):
    words = {"fracture": "Bruch", "runout": "Durchläufer"}
    rows = [f"{a};{int(n):,};{words[outcome]}".replace(",", ".") for a, n, outcome in sn_rows("MWR16")]
    (path := tmp_path / "Wöhler.csv").write_text(
        "\n".join(["Reihe 16", "amplitude_mpa;cycles;outcome", *rows]), "cp1252"
    )

    command = [CASTPROOF, "fit", "sn", path, "--knee-cycles", "1580000", "--json", "--plot", tmp_path / "sn.pdf"]
    found = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert (found["slope_k"], found["knee_amplitude_mpa"], found["scatter_t_sigma"]) == pytest.approx(
        (10.64, 102, 1.116), rel=1e-3
    )
    assert (tmp_path / "sn.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("fit", "sn", "absent.csv"), "absent.csv"),
        (("fit", "sn", "absent.csv", "--survival", "97.7"), "--survival: '97.7' is out of range"),
        (("fit", "sn", "absent.csv", "--where", "MWR16"), "--where:"),
        (("fit", "wöhler", "absent.csv"), "No such command"),
        (
            ("fit", "sn", SPECIMENS / "sound_sn_tests.csv", "--where", "outcome=runout", "--where", "series=SR04"),
            "only run-outs",
        ),
        (("validate", "--plot", "plot.doc"), ".png, .svg or .pdf"),
        (("spot", *SPOT, "--density-g-cm3", "6.9"), "either stress_ratio or mean_mpa"),
        (("material", "Ours", "--fit", SPECIMENS / "README.md"), "is no fit"),
    ],
)
def test_bad_input_exits_with_2_and_says_why(castproof, arguments, words):
    code, out, error = castproof(*arguments)
    assert (code, out) == (2, "")
    assert words in error


def test_a_spot_exits_by_its_verdict_and_sets_the_methods_side_by_side(castproof, tmp_path):
    more = ("--density-g-cm3", "6.9", "--cc-class", "3", "--h-class", "3", "--gamma-m", "1", "--roughness-rz-um", "2.5")
    code, out, _ = castproof("spot", *SPOT, "--stress-ratio", "0", *more)
    assert code == 10
    assert all(word in out for word in ("REJECT", "17.7", "Cc class", "H class", "GL level"))
    assert castproof("spot", *SPOT, "--stress-ratio", "-1", *more)[0] == 0

    (tmp_path / "film.tif").write_bytes(film(90)[1])
    (tmp_path / "spot.yaml").write_text(
        "material: EN-GJS-400-18U-LT\namplitude_mpa: 9\nmean_mpa: 0\ncycles: 1e7\n"
        "radiograph: {files: [film.tif], width_mm: 15, thickness_mm: 15, metal_is: bright}\n"
    )
    code, out, _ = castproof("spot", "spot.yaml", "--json")
    assert (code, "uncalibrated_geometry" in [reason["code"] for reason in json.loads(out)["reasons"]]) == (11, True)


def test_validate_prints_its_table_with_limits_and_credit(castproof):
    code, out, _ = castproof("validate")
    assert code == 0
    assert all(words in out for words in ("53      24    0.64    1.04", "independent", "Bleicher"))


def test_fits_become_a_material_that_a_job_carries(castproof, tmp_path):
    for name in ("MWR10", "MWR09"):
        where = [word for pair in (f"series={name}", *AS_PUBLISHED) for word in ("--where", pair)]
        fitted = castproof("fit", "sn", SPECIMENS / "sound_sn_tests.csv", *where, "--knee-cycles", "1.58e6", "--json")[
            1
        ]
        (tmp_path / f"{name}.json").write_text(fitted, "utf-16")  # as PowerShell redirects it
    typed = ("--density-g-cm3", "7.1", "--yield-strength-mpa", "240", "--source", "Report 7")
    (tmp_path / "ours.json").write_text(castproof("material", "Ours", "--fit", "MWR10.json", *typed, "--json")[1])
    assert "it lacks" in castproof("material", "ours.json")[1]
    material = json.loads(castproof("material", "Ours", "--based-on", "ours.json", "--fit", "MWR09.json", "--json")[1])

    block.write_files(tmp_path)
    own, built_in = (
        local.assess(block.write_job(tmp_path, "1", material=m)).result for m in (material, "gjs 400-18 lt")
    )
    assert (own.material.name, own.material.revision, own.material.sources["density_g_cm3"]) == ("Ours", 2, "Report 7")
    assert own.utilisation.sound / built_in.utilisation.sound == pytest.approx(142 / 142.4, rel=3e-4)


@pytest.mark.parametrize(("required_j", "code"), [(10, 0), (12, 11)])
def test_a_missed_impact_requirement_does_not_exit_as_a_success(castproof, tmp_path, required_j, code):
    (tmp_path / "blows.csv").write_text("energy_j,temperature_c\n9,-20\n11,-20\n12,-20\n")
    ended = castproof("fit", "impact", "blows.csv", "--required-mean-j", required_j, "--required-temperature-c", -20)
    assert ended[0] == code
