"""Design checks through the command and through a server."""

import json
import subprocess

import yaml

from tests.checks.sheets import EXAMPLES
from tests.system import block
from tests.system.harness import CASTPROOF, body_of, detail_of, upload

ROLLING = "treatment,amplitude_mpa,outcome\n" + "".join(
    f"{treatment},{scale * level},{outcome}\n"
    for treatment, scale in (("0", 1), ("12", 1.3))
    for level, outcome in ((200, "runout"), (220, "fracture"), (200, "fracture"), (180, "runout"), (200, "runout"))
)


def castproof(*arguments):
    return subprocess.run([CASTPROOF, *arguments], capture_output=True, text=True)


def stated(name, **changes):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text()) | changes


def saved(folder, check):
    (folder / "check.json").write_text(json.dumps(check))
    return folder / "check.json"


def test_the_command_prints_the_steps_and_writes_the_sheet(tmp_path):
    done = castproof("check", "fkm", EXAMPLES / "adi-local.yaml", "--out", tmp_path)

    assert (done.returncode, done.stderr) == (0, "")
    assert ["σ_WK", "520.0", "MPa", "component", "strength:", "σ_W", "/", "K_WK"] in map(
        str.split, done.stdout.split("\n")
    )
    assert sorted(path.name for path in tmp_path.iterdir()) == ["report.html", "report.pdf", "result.json"]


def test_exit_codes_tell_a_failure_from_a_review_and_from_bad_input(tmp_path):
    failed = castproof("check", "fkm", saved(tmp_path, stated("adi-local", required_safety=4)), "--json")
    coarse = castproof("check", "fkm", EXAMPLES / "torque-arm-hot-spot.yaml", "--json")
    other = castproof("check", "fkm", EXAMPLES / "gear-shaft.yaml", "--json")

    assert (failed.returncode, json.loads(failed.stdout)["outcome"]) == (10, "failed")
    assert (coarse.returncode, json.loads(coarse.stdout)["flags"][0]["code"]) == (11, "coarse_mesh")
    assert (other.returncode, other.stdout) == (2, "")
    assert "castproof check shaft FILE" in other.stderr


def test_a_server_gives_the_same_result_from_an_uploaded_model(server, files, tmp_path):
    spot = {"stress_model": {"file": str(files / "block.vtu"), **block.UNITS}, "case": 1, "stress_ratio": 0}
    path = saved(tmp_path, {"material": "EN-GJS-450-18", "as_cast": True, "local": {"hot_spot": spot}})

    output, errors = server.command("check", "fkm", path, "--json").communicate()

    assert errors.startswith("Stored as check_")
    assert json.loads(output) == json.loads(castproof("check", "fkm", path, "--json").stdout)
    assert json.loads(output)["inputs"][0]["name"] == "block.vtu"


def test_a_surface_factor_from_a_fit_on_a_server_and_in_a_file(http, tmp_path):
    (tmp_path / "rolling.csv").write_text(ROLLING)
    series = body_of(upload(http, "test-series", tmp_path / "rolling.csv", kind="surface-factor"))
    fit = body_of(http.post("/v1/fits", json={"test_series": series["id"]}))
    (tmp_path / "fit.json").write_text(json.dumps(fit["result"]))

    served = body_of(http.post("/v1/checks", json=stated("adi-local", surface_factor={"fit": fit["id"]})))["result"]
    local = castproof(
        "check", "fkm", saved(tmp_path, stated("adi-local", surface_factor={"fit": "fit.json"})), "--json"
    )

    assert round(served["stresses"][0]["strength_mpa"], 1) == 520.0
    assert json.loads(local.stdout)["stresses"] == served["stresses"]


def test_checks_are_stored_once_and_per_tenant(server):
    own, other = (server.with_key(server.issue_key(tenant, "engineer")) for tenant in ("shafts", "no-shafts"))
    viewer = server.with_key(server.issue_key("shafts", "viewer"))
    first, again = (
        body_of(own.post("/v1/checks", json=stated("pendulum-shaft"), headers={"Idempotency-Key": "1"})) for _ in "ab"
    )
    body_of(own.post("/v1/checks", json=stated("notched-bar")))
    path = f"/v1/checks/{first['id']}"

    assert first == again == body_of(viewer.get(path), 200)
    assert first["material_id"]
    assert [each["id"] for each in own.get("/v1/checks?kind=shaft&outcome=passed").json()["items"]] == [first["id"]]
    assert other.get("/v1/checks").json()["items"] == []
    assert [other.get(each).status_code for each in (path, f"{path}/report")] == [404, 404]
    assert viewer.post("/v1/checks", json=stated("pendulum-shaft")).status_code == 403
    assert first["id"] in viewer.get(f"{path}/report").text
    assert viewer.get(f"{path}/report?format=pdf").content.startswith(b"%PDF")


def test_a_server_names_the_field_and_reads_none_of_its_own_files(http, files):
    def refusal(check):
        return detail_of(http.post("/v1/checks", json=check), 422)

    spot = {"stress_model": {"file": str(files / "block.vtu"), **block.UNITS}, "case": 1}

    assert refusal(stated("adi-local", required_savety=2)).startswith("required_savety: this field is not known. Did")
    assert "fkm or notch-strain or shaft" in refusal({"material": "S235JR"})
    assert "upload the file" in refusal(stated("adi-local", stressed_surface_mm2=None, local={"hot_spot": spot}))
    assert "no fit with the id" in refusal(stated("adi-local", surface_factor={"fit": "../materials"}))
    assert "is not known" in refusal(stated("pendulum-shaft", material="steel.json"))
