"""What is typed into a form is what the server stores."""

import re

import numpy as np
import pytest
import tifffile
from playwright.sync_api import expect

from castproof.schemas.records import NewComponent
from tests.system import block
from tests.system.browser import alert, enter, entry, field, press, shown_id, sign_in
from tests.system.harness import WAIT, body_of, register, upload
from tests.system.ndt_inputs import SAMPLES


def test_a_component_with_every_kind_of_load_is_registered_as_typed(server, page, files):
    key = server.issue_key("pages-register", "engineer")
    sign_in(page, key, "/components/new")
    enter(page, {"FE result": files / "loads/calm.csv", "Length unit": "mm", "Stress unit": "MPa"})
    press(page, "Continue")
    expect(alert(page)).to_contain_text("calm.csv")
    enter(page, {"FE result": files / "block.vtu"})
    press(page, "Continue")
    expect(page.get_by_text("40 × 400 × 400 mm")).to_be_visible()

    enter(page, {"Part number": "BLOCK", "Material": "EN-GJS-400-18U-LT"})
    for _ in range(3):
        press(page, "Add load")
    constant, from_file, typed, series = (entry(page, f"Load {number}") for number in range(1, 5))
    names = ["constant", "from file", "typed", "series"]
    for load, name, kind in zip(
        (constant, from_file, typed, series), names, ("constant", "spectrum", "spectrum", "series"), strict=True
    ):
        enter(load, {"Name of the load": name, "Kind of load": kind})
    enter(constant, {"Load case": "1", "Stress ratio R": "−1", "Cycles": "1e7", "Scale": "1,500"})
    enter(from_file, {"Load case": "1", "Blocks": "file", "Spectrum file": files / "loads/blocks.csv"})
    enter(from_file, {"The file holds": "amplitudes"})
    expect(from_file).to_contain_text("3 rows of amplitude, mean, cycles")
    enter(typed, {"Load case": "2", "Blocks": "ranges", "Range": "2.5", "Cycles": "4e6"})
    enter(series, {"Add runs": [files / "loads/calm.csv", files / "loads/storm.csv"]})
    enter(entry(series, "Run 1"), {"Repeats": "1e6"})
    enter(entry(series, "Run 2"), {"Repeats": "10000"})
    press(series, "Add channel")
    enter(entry(series, "Channel 1"), {"Column": "pull", "Load case": "1"})
    enter(entry(series, "Channel 2"), {"Column": "2", "Load case": "2", "Scale": "0.5"})
    series.get_by_text("Static preload").click()
    press(series, "Add preload")
    enter(entry(series, "Preload 1"), {"Load case": "1", "Scale": "0.2"})
    page.get_by_text("Safety factors and limits").click()
    page.get_by_text("Exclusion zones").click()
    press(page, "Add zone")
    enter(page, {"Safety factor, indicated": "0.5", "Shape": "sphere", "Centre, mm": "1, -2 3.5", "Radius, mm": "9"})

    press(page, "Register")
    expect(field(constant, "Scale")).to_be_focused()
    assert "a point for decimals" in field(constant, "Scale").evaluate("input => input.validationMessage")
    enter(constant, {"Scale": "1.5"})
    press(page, "Register")
    expect(alert(page)).to_contain_text("safety_factor_indicated")
    enter(page, {"Safety factor, indicated": "2.5"})
    press(page, "Register")

    api = server.with_key(key)
    stored = api.get(f"/v1/components/{shown_id(page, 'components')}").json()
    ids = {record["name"]: record["id"] for record in api.get("/v1/load-files").json()["items"]}
    loads = [
        block.CONSTANT | {"scale": 1.5},
        block.SPECTRUM | {"file": ids["blocks.csv"]},
        {"kind": "spectrum", "case": 2, "blocks": [{"range": 2.5, "cycles": 4e6}]},
        block.SERIES
        | {
            "channels": [{"case": 1, "column": "pull"}, {"case": 2, "column": 2, "scale": 0.5}],
            "runs": [{"file": ids["calm.csv"], "repeats": 1e6}, {"file": ids["storm.csv"], "repeats": 1e4}],
        },
    ]
    expected = NewComponent(
        **block.design(load=None, stress_model=stored["stress_model"]),
        loads=[load | {"name": name} for load, name in zip(loads, names, strict=True)],
        policy={"safety_factor_indicated": 2.5},
        exclusion_zones=[{"shape": "sphere", "centre_mm": (1, -2, 3.5), "radius_mm": 9}],
    ).model_dump(mode="json", exclude={"material"})
    assert {name: stored[name] for name in expected} == expected
    expect(page.get_by_text("2 runs of pull × 1 × case 1 + 2 × 0.5 × case 2; static 0.2 × case 1")).to_be_visible()


def test_a_spectrum_file_is_registered_as_its_layout_was_stated(server, page, files, tmp_path):
    (tmp_path / "list.csv").write_text("level;middle;count\n1,5;3;2000\n1;2;300000\n")
    (tmp_path / "matrix.csv").write_text("0,10,5\n12,0,7\n3,4,0\n")
    api = server.with_key(key := server.issue_key("pages-spectra", "engineer"))
    model = body_of(upload(api, "stress-models", files / "block.vtu", **block.UNITS))
    sign_in(page, key, "/components/new")
    enter(page, {"Source": "stored", "Stored model": model["id"]})
    press(page, "Continue")
    enter(page, {"Part number": "BLOCK", "Material": "EN-GJS-450-18"})
    press(page, "Add load")
    listed, matrix = entry(page, "Load 1"), entry(page, "Load 2")
    for load, name, shown in ((listed, "list", "2 rows of level, middle"), (matrix, "matrix", "3 rows of 3 columns")):
        enter(load, {"Name of the load": name, "Kind of load": "spectrum", "Load case": "1", "Blocks": "file"})
        enter(load, {"Spectrum file": tmp_path / f"{name}.csv"})
        expect(load).to_contain_text(shown)
    enter(listed, {"The file holds": "ranges", "Layout": "columns", "Column of range": "level"})
    enter(listed, {"Column of mean": "middle", "Column of cycles": "3", "Means": "none"})
    expect(field(listed, "Column of mean")).to_have_count(0)
    enter(matrix, {"The file holds": "from_to", "Layout": "matrix", "Its rows are classes of": "to"})
    enter(matrix, {"Lower edge of the first class": "-1", "Width of a class": "2"})
    press(page, "Register")

    first, second = api.get(f"/v1/components/{shown_id(page, 'components')}").json()["loads"]
    assert (first["holds"], first["columns"]) == ("ranges", {"range": "level", "mean": None, "cycles": 3})
    assert (second["matrix_rows"], second["classes"]) == ("to", {"lower_edge": -1, "width": 2})
    expect(page.get_by_text("The ranges in list.csv, as multiples of 1 × case 1")).to_be_visible()


def test_an_uploaded_scan_gets_the_verdict_that_the_api_gives(page, key, api, part, assessed, tmp_path):
    block.write_volume(tmp_path / "shifted.nhdr", block.density(), origin_mm=(-9, 1, 1))
    sign_in(page, key, f"/components/{part['id']}")
    page.get_by_role("link", name="Assess a casting").click()
    enter(page, {"Serial": "=1+1", "Scan file": tmp_path / "shifted.nhdr", "The voxels hold": "density"})
    enter(page, {"Unit": "g/cm3", "Placement": "matrix"})
    enter(page, {"Matrix from scan to part, mm": "1 0 0 10\n0 1 0 0\n0 0 1 0\n0 0 0 1"})
    press(page, "Upload and assess")
    expect(alert(page)).to_contain_text("shifted.raw")
    enter(page, {"Scan file": sorted(tmp_path.glob("shifted.*"))})
    press(page, "Upload and assess")

    result = api.get(f"/v1/assessments/{shown_id(page, 'assessments')}", headers=WAIT).json()["result"]
    assert (result["serial"], result["utilisation"]) == ("=1+1", pytest.approx(assessed["result"]["utilisation"]))
    expect(page.get_by_role("region", name="Verdict").get_by_role("heading")).to_have_text("Reject")


@pytest.mark.slow
def test_slices_and_raw_echoes_are_read_as_stated_and_long_lists_page_on(server, page, files, tmp_path):
    density, mask = np.full((20, 30, 30), block.SOUND), np.zeros((20, 30, 30), np.uint8)
    mask[2::5, 2::5, 2::5] = 1
    block.write_volume(tmp_path / "mask.nhdr", mask)
    for number in range(30):
        tifffile.imwrite(tmp_path / f"hub_{number}.tif", np.full((30, 20), 31_000, np.uint16))
    (400 + 1500 * (density - 6.7)).astype(">u2").tofile(tmp_path / "echo.raw")
    api = server.with_key(key := server.issue_key("pages-scans", "engineer"))
    sign_in(page, key, f"/assessments/new?component={register(api, files)['id']}&serial=7")
    press(page, "Add scan")
    stack, echo = entry(page, "Scan 1"), entry(page, "Scan 2")
    for scan in (stack, echo):
        scan.get_by_text("What the file does not state").click()
        enter(scan, {"Voxel size, mm": "2", "First voxel's centre, mm": "1 1 1"})
    stack.get_by_text("Mask and tolerances").click()
    enter(stack, {"Scan file": list(tmp_path.glob("*.tif")), "Mask": list(tmp_path.glob("mask.*"))})
    enter(stack, {"The voxels hold": "grey", "Grey value of air": "1000", "Grey value of sound metal": "31000"})
    enter(echo, {"Scan file": tmp_path / "echo.raw", "The voxels hold": "backwall", "Calibration": "typed"})
    enter(echo, {"Voxels": "20 30 30", "Data type": "uint16", "Byte order": "big", "Placement": "points"})
    for number, (sample, x, y) in enumerate(zip(SAMPLES, (0, 40, 0), (0, 0, 50), strict=True), 1):
        values = dict(zip(("Signal", "Weighed density, g/cm³"), map(str, sample.values()), strict=True))
        enter(entry(echo, f"Sample {number}"), values)
        enter(entry(echo, f"Point {number}"), {"In the scan, mm": f"{x} {y} 0", "On the part, mm": f"{x} {y} 100"})
    press(page, "Upload and assess")

    record = api.get(f"/v1/assessments/{shown_id(page, 'assessments')}", headers=WAIT).json()
    read = [(scan["name"], round(scan["median_density_g_cm3"], 2)) for scan in record["result"]["scans"]]
    assert read == [("hub", 7.1), ("echo.raw", 7.1)]
    assert api.get(f"/v1/scans/{record['scans'][1]}").json()["placement"]["to_part"][2][3] == pytest.approx(100)
    press(page, "Show more")
    expect(page.locator(".finding-list tbody td:first-child")).to_have_text([str(n) for n in range(1, 145)])

    second = body_of(
        api.post("/v1/assessments", json={name: record[name] for name in ("component", "serial", "scans")}), 202
    )
    page.route(
        "**/v1/assessments?*", lambda route: route.continue_(url=route.request.url.replace("limit=50", "limit=1"))
    )
    page.get_by_role("link", name="Assessments").click()
    press(page, "Show older ones")
    links = page.locator("tbody a.name")
    expect(links).to_have_count(2)
    assert [link.get_attribute("href").split("/")[-1] for link in links.all()] == [second["id"], record["id"]]
    expect(page.get_by_role("button", name="Show older ones")).to_be_hidden()


def test_a_disposition_is_signed_and_shown_as_text(server, page, api, assessed):
    sign_in(page, server.issue_key("pages", "engineer"), f"/assessments/{assessed['id']}")
    enter(page, {"Decision": "scrap", "Your name": "<i>Jörg</i>", "Reason": "<script>1</script>\nand so"})
    press(page, "Sign")
    expect(page.locator("ol li")).to_have_text(re.compile("Scrap<i>Jörg</i>.*<script>1</script>\nand so"))
    (signed,) = api.get(f"/v1/assessments/{assessed['id']}/dispositions").json()["items"]
    assert (signed["decision"], signed["signed_by"]) == ("scrap", "<i>Jörg</i>")
