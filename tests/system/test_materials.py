"""From a lab's tables to a verdict, over HTTP."""

import json
import shlex

import pytest

from castproof.cli.main import app
from castproof.errors import InputError
from castproof.formats.job_file import read_job
from tests.lab.series import AS_PUBLISHED, SPECIMENS, fit
from tests.system import block
from tests.system.harness import WAIT, body_of, detail_of, start, upload
from tests.system.ndt_inputs import GAUGE, film

SPOT = {"material": "gjs 400-18 lt", "amplitude_mpa": 20, "stress_ratio": -1, "cycles": 1e7}


def series_of(http, kind, table, *where):
    return body_of(upload(http, "test-series", SPECIMENS / table, kind=kind, where=json.dumps(where)))


def fitted(http, series, **settings):
    return body_of(http.post("/v1/fits", json={"test_series": series["id"], "settings": settings}))


@pytest.fixture(scope="module")
def sn_series(http):
    return {
        name: series_of(http, "sn", "sound_sn_tests.csv", f"series={name}", *AS_PUBLISHED)
        for name in ("MWR10", "MWR09")
    }


def test_fits_become_a_revision_that_an_assessment_uses_and_keeps(http, component, scan, sn_series):
    fits = [fitted(http, series, knee_cycles=1.58e6) for series in sn_series.values()]
    fits.append(fitted(http, series_of(http, "modulus-line", "modulus_density.csv", "diameter_mm=15")))
    fits.append(fitted(http, series_of(http, "notch-line", "shrinkage_specimens.csv"), lowest_modulus_gpa=135))
    new = {"name": "Heat 12-A", "based_on": "gjs 400-18 lt", "fits": [found["id"] for found in fits]}
    first = body_of(http.post("/v1/materials", json=new))
    assert (first["revision"], first["missing_for_release"]) == (1, [])
    assert fits[0]["id"] in first["sources"]["reversed_curve"]
    assert sn_series["MWR10"]["sha256"] in first["sources"]["reversed_curve"]

    design = block.design(material="heat 12 a", stress_model=component["stress_model"])
    registered = body_of(http.post("/v1/components", json=design))
    weaker = {"name": "HEAT 12A", "based_on": "Heat 12-A", "yield_strength_mpa": 10, "source": "Report 9"}
    second = body_of(http.post("/v1/materials", json=weaker))
    assert (second["name"], second["revision"], second["based_on"]) == ("Heat 12-A", 2, first["id"])
    assert body_of(http.get(f"/v1/materials/{first['id']}"), 200) == first

    result = body_of(start(http, registered, scan, headers=WAIT))["result"]
    assert (result["verdict"], result["material"]["revision"], registered["material_id"]) == ("release", 1, first["id"])
    curve, _, modulus, notch = (found["result"] for found in fits)
    worst = result["findings"][0]
    modulus_gpa = modulus["slope_gpa_per_g_cm3"] * worst["density_g_cm3"] + modulus["intercept_gpa"]
    notch_factor = notch["slope_per_gpa"] * modulus_gpa + notch["intercept"]
    expected = worst["amplitude_mpa"] / curve["amplitude_at_1e7_mpa"] * notch_factor * 2
    assert worst["utilisation"] == pytest.approx(expected, rel=1e-3)


def test_a_fit_is_the_commands_and_has_its_plot(http, sn_series):
    record = fitted(http, sn_series["MWR09"], knee_cycles=1.58e6)
    local = fit("sn", "sound_sn_tests.csv", ["series=MWR09", *AS_PUBLISHED], knee_cycles=1.58e6)
    assert record["result"] == local.model_dump(mode="json")
    assert body_of(http.get(f"/v1/fits/{record['id']}"), 200) == record
    assert (
        body_of(http.get("/v1/fits", params={"test_series": record["test_series"], "limit": 1}), 200)["items"][0]["id"]
        == record["id"]
    )
    plot = http.get(f"/v1/fits/{record['id']}/plot")
    assert (plot.headers["content-type"], plot.content[:4]) == ("image/png", b"\x89PNG")


def test_what_cannot_be_fitted_or_released_is_refused(http, component, sn_series):
    def refusal(resource, status=422, **body):
        return detail_of(http.post(f"/v1/{resource}", json=body), status)

    assert "no column for" in detail_of(upload(http, "test-series", SPECIMENS / "modulus_density.csv", kind="sn"), 422)
    assert "only run-outs" in refusal(
        "fits", test_series=series_of(http, "sn", "sound_sn_tests.csv", "series=SR04", "outcome=runout")["id"]
    )
    assert "settings.step_mpa" in refusal("fits", test_series=sn_series["MWR10"]["id"], settings={"step_mpa": 15})
    assert "taken" in refusal("materials", 409, name="gjs 700 2", density_g_cm3=7.1)
    assert "no fit" in refusal("materials", name="Ours", fits=["fit_1"])
    assert "lacks density" in refusal(
        "components", **block.design(material="gjs 800-8", stress_model=component["stress_model"])
    )
    body_of(http.post("/v1/materials", json={"name": "Hub iron", "density_g_cm3": 7.1}))
    assert "nearest names: Hub iron" in refusal("components", **block.design(material="Hub irn", stress_model="none"))
    assert "nearest names: Hub iron" in detail_of(http.get("/v1/materials/Hub irn"), 404)


def test_a_spot_by_its_density_and_by_a_radiograph(http):
    record = body_of(http.post("/v1/spot-assessments", json=SPOT | {"density_g_cm3": 6.9, "cc_class": 3}))
    assert (record["verdict"], record["result"]["methods"][0]["utilisation"]) == (
        "release",
        pytest.approx(0.747, abs=1e-4),
    )
    assert record["material_id"] == body_of(http.get("/v1/materials/EN-GJS-400-18U-LT"), 200)["id"]

    radiograph = body_of(http.post("/v1/radiographs", data=GAUGE, files={"file": film(90)}))
    by_film = body_of(http.post("/v1/spot-assessments", json=SPOT | {"radiograph": radiograph["id"]}))
    assert by_film["result"]["density_g_cm3"] == radiograph["result"]["density_g_cm3"] < 7
    assert "no radiograph" in detail_of(http.post("/v1/spot-assessments", json=SPOT | {"radiograph": "../keys"}), 422)


def test_a_jobs_impact_test_reaches_the_verdict(server, files):
    path = block.write_job(files, "brittle", policy={"impact_requirement": {"temperature_c": -20, "mean_j": 12}})
    job = json.loads(path.read_text())
    job["casting"]["impact_test"] = {"temperature_c": -20, "energies_j": [9, 11, 10]}
    path.write_text(json.dumps(job))
    with server.client() as client:
        result = client.assess(read_job(path), files).result
    assert ([reason.code for reason in result.reasons], result.impact_checks[0].mean_j) == (
        ["impact_requirement_failed"],
        10,
    )


@pytest.fixture
def command(server, tmp_path, monkeypatch, capsys):
    """Runs one in this process, to spare its imports. Gives its JSON, and the id that it names."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CASTPROOF_API_KEY", server.issue_key(tmp_path.name[:40], "engineer"))

    def run(line, served=True):
        with pytest.raises(SystemExit) as ended:
            app([*shlex.split(line), "--json", *(["--server", f"{server.url}/v1/"] if served else [])])
        assert ended.value.code in (0, 10, 11)
        printed = capsys.readouterr()
        return json.loads(printed.out), printed.err.removeprefix("Stored as ").strip()

    return run


def test_the_command_line_puts_a_fitted_material_on_a_server(command, tmp_path):
    table = shlex.quote(str(SPECIMENS / "sound_sn_tests.csv"))
    fitting = f"fit sn {table} --knee-cycles 1.58e6 --where series=MWR10 --where {' --where '.join(AS_PUBLISHED)}"
    (served, fit_id), (local, _) = command(fitting), command(fitting, served=False)
    assert served == local
    (tmp_path / "fit.json").write_text(json.dumps(local))

    making = "material 'Heat 1/2' --based-on gjs-400-18-lt --mean-stress-sensitivity 0.5 --source Lab --fit "
    sheet, _ = command(making + "fit.json", served=False)
    assert command(making + "fit.json")[0] == sheet
    by_id, material_id = command(making + fit_id)
    assert (by_id["revision"], by_id["reversed_curve"]) == (2, sheet["reversed_curve"])
    assert fit_id in by_id["sources"]["reversed_curve"]
    assert command("material 'heat 1/2'") == (by_id, material_id)
    with pytest.raises(InputError, match="cannot be mixed"):
        command(f"{making}{fit_id} --fit fit.json")

    (tmp_path / "heat.json").write_text(json.dumps(sheet))
    for _ in range(2):  # the second time adds no revision
        assert command("material heat.json")[0] == sheet | {"revision": 3}


def test_a_fits_file_is_checked_against_the_base_on_the_server(command, tmp_path):
    stiffer = {"slope_gpa_per_g_cm3": 65.2, "intercept_gpa": -288.4, "valid_density_g_cm3": (6.5, 7.1)}
    sheet, _ = command("material Stiff --based-on gjs-400-18-lt", served=False)
    (tmp_path / "stiff.json").write_text(json.dumps(sheet | {"modulus_line": stiffer}))
    command("material stiff.json")
    (tmp_path / "t.csv").write_text("density,amplitude,cycles,outcome\n6.7,45,1e6,x\n6.85,55,1e6,x\n7.0,75,1e6,x\n")
    notch_line, _ = command("fit notch-line t.csv --material gjs-400-18-lt", served=False)
    (tmp_path / "fit.json").write_text(json.dumps(notch_line))
    with pytest.raises(InputError, match="too stiff"):
        command("material Stiff --based-on Stiff --fit fit.json")


def test_the_command_line_assesses_a_spot_on_a_server_as_it_does_here(command, tmp_path):
    for name, first_row in (("front.tif", 90), ("side.tif", 95)):
        (tmp_path / name).write_bytes(film(first_row)[1])
    samples = [{"signal": signal, "density_g_cm3": rho} for signal, rho in ((4, 6.2), (5.5, 6.8), (7.1, 7.1))]
    calibration = {"quantity": "radiograph", "samples": samples}
    radiograph = {"files": ["front.tif", "side.tif"], "diameter_mm": 15, "calibration": calibration}
    (tmp_path / "iron.json").write_text(json.dumps(command("material gjs-450-18", served=False)[0]))
    for material in (SPOT["material"], "iron.json"):
        (tmp_path / "spot.json").write_text(json.dumps(SPOT | {"material": material, "radiograph": radiograph}))
        served, id = command("spot spot.json")
        assert (served, id[:5]) == (command("spot spot.json", served=False)[0], "spot_")
