"""The web pages in Chromium. All are in one file, so that they share one browser and one assessed casting."""

import io
import re
import threading
import zipfile
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import numpy as np
import pytest
import tifffile
from PIL import Image
from playwright.sync_api import expect

from castproof.report import numbers
from castproof.schemas.records import NewComponent
from tests.system import block
from tests.system.browser import chromium, enter, entry, field, press, shown_id, sign_in, watched_context
from tests.system.harness import WAIT, body_of, register, start, upload, upload_scan
from tests.system.ndt_inputs import SAMPLES

SERIAL = "Güte <b>7</b> & Co"
PART = '=1+1 "><img src=x onerror=alert(1)>'
# Only the most porous of the scan's three shrinkage zones fails under this load.
LOAD = block.CONSTANT | {"scale": 1.5}
AROUND_THE_FIRST_ZONE = {"shape": "box", "min_mm": [0, 20, 40], "max_mm": [40, 110, 110]}


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="module")
def context(browser, server):
    with watched_context(browser, server.url) as context:
        yield context


@pytest.fixture
def page(context):
    yield context.new_page()
    for opened in context.pages:
        opened.close()


@pytest.fixture(scope="module")
def key(server):
    return server.issue_key("pages")


@pytest.fixture(scope="module")
def api(server, key):
    return server.with_key(key)


@pytest.fixture(scope="module")
def part(api, files):
    return register(api, files, part_number=PART, load=LOAD, exclusion_zones=[AROUND_THE_FIRST_ZONE])


@pytest.fixture(scope="module")
def own_scan(api, files):
    return upload_scan(api, files)


@pytest.fixture(scope="module")
def assessed(api, part, own_scan):
    return body_of(start(api, part, own_scan, SERIAL, WAIT))


def alert(page):
    return page.get_by_role("alert")


def title(page):
    return page.get_by_role("heading", level=1)


def pixels(element):
    return np.asarray(Image.open(io.BytesIO(element.screenshot())).convert("RGB")).astype(int)


def test_signing_in_and_out(server, context, page):
    issued = body_of(server.http.post("/v1/keys", json={"tenant": "pages-empty", "role": "viewer"}))
    page.goto("/")
    for wrong, cause in (("cp_wrong", "does not know this key"), ("schlüssel €", "not a key")):
        enter(page, {"Key": wrong})
        press(page, "Sign in")
        expect(alert(page)).to_contain_text(cause)
    sign_in(page, f" {issued['key']} ")
    expect(page.get_by_text("No casting has been assessed yet")).to_be_visible()
    assert context.cookies() == []
    assert page.evaluate("localStorage.length") == 0

    other = context.new_page()
    other.goto("/#/components")
    expect(other.get_by_text("No component is registered yet")).to_be_visible()
    press(other, "Sign out")
    expect(title(page)).to_have_text("Sign in")

    sign_in(page, issued["key"])
    expect(page.get_by_text("No casting has been assessed yet")).to_be_visible()
    server.http.delete(f"/v1/keys/{issued['id']}")
    page.evaluate("location.hash = '/components'")
    expect(alert(page)).to_contain_text("revoked")
    expect(title(page)).to_have_text("Sign in")


def test_a_viewer_is_told_what_the_role_lacks(server, page, assessed):
    sign_in(page, server.issue_key("pages", "viewer"), "/components/new")
    expect(alert(page)).to_contain_text("needs the role engineer or above, and yours is viewer")
    page.goto(f"/#/assessments/{assessed['id']}")
    expect(page.get_by_text("Signing needs an engineer's key")).to_be_visible()
    expect(page.get_by_text("Sign a disposition")).to_have_count(0)
    page.goto("/#/assessments/none")
    expect(alert(page)).to_contain_text("Not found")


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


def test_work_shows_its_progress_and_can_be_cancelled(server, page, key, api, part, own_scan, assessed):
    with server.stalling(own_scan):
        sign_in(page, key, f"/assessments/{body_of(start(api, part, own_scan, 'stalled'), 202)['id']}")
        expect(page.get_by_role("status")).to_have_text(re.compile(r"Assessing the voxels: \d+ %"))
        press(page, "Cancel")
        expect(page.get_by_text("No verdict: this assessment releases nothing")).to_be_visible()

    page.get_by_role("link", name="Assessments").click()
    serials = page.locator("tbody td:first-child")
    enter(page, {"Status": "cancelled"})
    expect(serials).to_have_text(["stalled"])
    enter(page, {"Status": "", "Serial": SERIAL, "Part number": PART, "Verdict": "reject"})
    expect(serials).to_have_text([SERIAL])
    page.reload()
    expect(serials).to_have_text([SERIAL])
    enter(page, {"Verdict": "release"})
    expect(page.get_by_text("No assessment matches")).to_be_visible()


def test_the_part_turns_and_a_finding_opens_its_slices(page, key, api, assessed):
    findings = assessed["result"]["findings"]
    sign_in(page, key, f"/assessments/{assessed['id']}")
    expect(title(page)).to_have_text(SERIAL)
    expect(page.get_by_role("link", name=PART)).to_be_visible()
    expect(page.get_by_role("region", name="Verdict")).to_contain_text(assessed["result"]["reasons"][0]["detail"])

    # Seen from x the block is a square: its pins must lie as the findings do, with z across and y upwards.
    press(page, "From x")
    canvas, pins = field(page, "The part in 3D"), [field(page, f"Finding {number} on the part") for number in (1, 2)]
    picture, frame = pixels(canvas), canvas.bounding_box()
    metal = np.abs(picture - picture[0, 0]).sum(axis=2) > 60
    side = metal[len(metal) // 2].sum()
    first, second = (pin.bounding_box() for pin in pins)
    _, dy_mm, dz_mm = np.subtract(findings[0]["position_mm"], findings[1]["position_mm"])
    apart_mm = np.array([second["x"] - first["x"], second["y"] - first["y"]]) * 400 / side
    assert apart_mm == pytest.approx([dz_mm, dy_mm], abs=12)

    page.mouse.move(frame["x"] + 20, frame["y"] + 20)
    page.mouse.down()
    page.mouse.move(frame["x"] + 70, frame["y"] + 40)
    page.mouse.up()
    assert (pixels(canvas) != picture).any(axis=2).mean() > 0.1

    pins[1].click()
    reading = page.get_by_role("status")
    expect(reading).to_contain_text(f"indicated, {findings[1]['density_g_cm3']:.3f} g/cm³")
    expect(reading).to_contain_text("At {:.1f}, {:.1f}, {:.1f} mm".format(*findings[1]["position_mm"]))
    section = field(page, "Section across x")
    through_the_zone = pixels(section)
    field(page, "Slice along x").fill("0")
    expect(reading).to_contain_text(re.compile("sound|outside"))
    assert (pixels(section) != through_the_zone).any(axis=2).mean() > 0.1

    press(page, "In exclusion zones (1)")
    press(page, "Finding E1")
    expect(reading).to_contain_text("indicated in an exclusion zone")


def test_the_reports_are_read_and_downloaded(page, key, assessed):
    sign_in(page, key, f"/assessments/{assessed['id']}")
    with page.expect_download() as export:
        press(page, "Export the record")
    assert "job.json" in zipfile.ZipFile(export.value.path()).namelist()
    with page.expect_download() as pdf:
        press(page, "PDF")
    assert pdf.value.path().read_bytes().startswith(b"%PDF")
    assert re.fullmatch(r"report-[^<>&/]*Güte[^<>&/]*\.pdf", pdf.value.suggested_filename)
    page.get_by_role("link", name="Read the report").click()
    expect(page.frame_locator("iframe").locator("header")).to_contain_text(SERIAL)


def test_a_disposition_is_signed_and_shown_as_text(server, page, api, assessed):
    sign_in(page, server.issue_key("pages", "engineer"), f"/assessments/{assessed['id']}")
    enter(page, {"Decision": "scrap", "Your name": "<i>Jörg</i>", "Reason": "<script>1</script>\nand so"})
    press(page, "Sign")
    expect(page.locator("ol li")).to_have_text(re.compile("Scrap<i>Jörg</i>.*<script>1</script>\nand so"))
    (signed,) = api.get(f"/v1/assessments/{assessed['id']}/dispositions").json()["items"]
    assert (signed["decision"], signed["signed_by"]) == ("scrap", "<i>Jörg</i>")


def test_a_component_shows_its_map_and_its_castings(page, key, api, part, assessed):
    page.set_viewport_size({"width": 360, "height": 700})
    sign_in(page, key, "/components")
    page.get_by_role("link", name=PART).click()
    expect(page.get_by_role("row", name=SERIAL)).to_contain_text("reject")
    press(page, "Make the map")
    red, _, blue = np.moveaxis(pixels(field(page, "The part in 3D")), 2, 0)
    assert (red > blue + 60).mean() > 0.03  # the zones to inspect have warm colours
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    (made,) = api.get("/v1/inspection-maps").json()["items"]
    zones = api.get(f"/v1/inspection-maps/{made['id']}").json()["result"]["zones"]
    expect(page.get_by_role("row", name="Limited shrinkage")).to_contain_text(f"{zones[1]['min_density_g_cm3']:.3f}")
    surface = api.get(f"/v1/inspection-maps/{made['id']}/surface").json()
    zone_at = dict(zip(map(tuple, np.reshape(surface["vertices_mm"], (-1, 3))), surface["zones"], strict=True))
    assert (zone_at[0, 0, 0], zone_at[0, 100, 100]) == (0, 4)  # the least stressed corner; the exclusion zone
    assert zone_at[40, 400, 400] == 1


def test_the_pages_carry_a_strict_content_policy(page):
    policy = page.goto("/").headers["content-security-policy"]
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy.split("; "))
    assert "unsafe" not in policy


def test_another_site_can_neither_act_for_a_user_nor_frame_the_pages(browser, server, key, tmp_path):
    (tmp_path / "index.html").write_text(
        f'<iframe src="{server.url}/"></iframe>'
        f'<form method="post" action="{server.url}/v1/inspection-maps"><button>Send</button></form>'
    )
    with HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as site:
        threading.Thread(target=site.serve_forever, args=[0.01], daemon=True).start()
        with browser.new_context(base_url=server.url) as context:
            page = context.new_page()
            sign_in(page, key)
            with pytest.raises(Exception, match="TrustedHTML"):
                page.evaluate("document.body.innerHTML = '<b>text</b>'")
            page.goto(f"http://127.0.0.1:{site.server_port}/")
            assert page.frames[1].url.startswith("chrome-error:")
            with pytest.raises(Exception, match="Failed to fetch"):
                page.evaluate("url => fetch(url, {headers: {Authorization: 'Bearer x'}})", f"{server.url}/v1/scans")
            with page.expect_response("**/v1/inspection-maps") as answer:
                press(page, "Send")
            assert answer.value.status == 401
        site.shutdown()


def test_only_the_assets_are_served(server):
    http = server.with_key(None)
    assert "MIT License" in http.get("/ui/vendor/three-LICENSE.txt").text
    for name in ("%2e%2e/pages.py", "vendor", "main.js%00"):
        assert http.get(f"/ui/{name}").status_code == 404


def test_the_pages_round_as_the_reports_do(page):
    values = [0.8355, 0.8125, 1.0000001, 1, 7.0995, 12.5, 13.5, 999.5, 9_999.4, 12_345.6, 2.5e7]
    page.goto("/")
    shown = page.evaluate(
        "values => import('/ui/words.js').then(w => values.map(v => [w.utilisation(v), w.volume(v), w.count(v)]))",
        values,
    )
    printed = [[numbers.utilisation(value), numbers.volume(value), f"{value:.0f}"] for value in values]
    assert re.sub(r"[, ]|\\u202f|\\xa0", "", repr(shown)) == re.sub(r"[, ]|\\xa0", "", repr(printed))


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
