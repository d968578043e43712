"""The pages show what the API holds."""

import re
import zipfile

import numpy as np
import pytest
from playwright.sync_api import expect

from castproof.report import numbers
from tests.system.browser import enter, field, pixels, press, sign_in, title
from tests.system.harness import body_of, start
from tests.system.pages.casting import PART, SERIAL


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


def test_the_pages_round_as_the_reports_do(page):
    values = [0.8355, 0.8125, 1.0000001, 1, 7.0995, 12.5, 13.5, 999.5, 9_999.4, 12_345.6, 2.5e7]
    page.goto("/")
    shown = page.evaluate(
        "values => import('/ui/words.js').then(w => values.map(v => [w.utilisation(v), w.volume(v), w.count(v)]))",
        values,
    )
    printed = [[numbers.utilisation(value), numbers.volume(value), f"{value:.0f}"] for value in values]
    assert re.sub(r"[, ]|\\u202f|\\xa0", "", repr(shown)) == re.sub(r"[, ]|\\xa0", "", repr(printed))
