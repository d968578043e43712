"""Files that other programs wrote, against the figures that other readers gave."""

import csv
import json

import numpy as np
import pytest

from castproof import InputError
from castproof.formats.summary import summarise
from castproof.formats.tables.reading import read_table


def samples(shared, *suffixes):
    with (shared / "data/public/manifest.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["file"].endswith(suffixes)]
    assert rows
    return [(shared / "data/public" / row["file"], json.loads(row["reference_facts_json"])) for row in rows]


@pytest.mark.parametrize("suffix", [".frd", ".vtu"])
def test_fe_results(shared, suffix):
    for path, facts in samples(shared, suffix):
        seen = summarise(path)

        assert seen["nodes"] == facts["nodes"], path
        assert seen["cells"].items() <= facts["cells"].items(), path
        assert sum(seen["cells"].values()) + seen["skipped_cells"] == sum(facts["cells"].values()), path
        assert np.subtract(seen["bounds"]["max"], seen["bounds"]["min"]) == pytest.approx(facts["extent"]), path
        expected = facts.get("max_s1_per_step") or [facts["max_s1"]]
        assert [case["max_principal"] for case in seen["cases"]] == pytest.approx(expected, rel=1e-6), path


def test_nrrd_volumes(shared):
    for path, facts in samples(shared, ".nrrd", ".nhdr"):
        if "size_xyz" not in facts:
            with pytest.raises(InputError, match="4-D"):
                summarise(path)
            continue
        seen = summarise(path)

        assert seen["shape"] == facts["size_xyz"], path
        for figure in ("spacing", "origin", "min", "max", "mean"):
            assert seen[figure] == pytest.approx(facts[figure], rel=1e-6), path
        directions = (np.array(seen["steps"]).T / seen["spacing"]).ravel()
        assert directions == pytest.approx(facts["direction"], abs=1e-6), path


def test_a_series_without_headings(shared):
    [(path, facts)] = samples(shared, "long_series.csv")

    seen = summarise(path)

    assert (seen["rows"], seen["channels"][0]["min"], seen["channels"][0]["max"]) == (
        facts["rows"],
        facts["min"],
        facts["max"],
    )


@pytest.mark.usefixtures("in_process")
def test_ansys_results(shared):
    (static, facts), (modal, _) = samples(shared, ".rst")

    seen = summarise(static)

    assert (seen["nodes"], seen["cells"], seen["bounds"]["max"]) == (facts["nodes"], facts["cells"], facts["extent"])
    assert [case["max_principal"] for case in seen["cases"]] == pytest.approx(facts["max_s1_per_set"], rel=1e-6)
    assert seen["cases"][0]["missing"] == 0
    with pytest.raises(InputError, match="mode shapes"):
        summarise(modal)


def test_ansys_listings(shared):
    (_, _), (elements, _), (nodes, _), (stresses, facts) = listings = samples(shared, ".txt")

    for path, its_facts in listings:
        seen = summarise(path)
        assert seen["rows"] == its_facts.get("rows", 9599), path
        if "max_s1" in its_facts:
            assert seen["cases"][0]["max_principal"] == pytest.approx(its_facts["max_s1"], rel=1e-6), path
    seen = summarise(elements, tables=[nodes, stresses])
    assert (seen["nodes"], seen["cells"]) == (facts["rows"], {"tet4": 9599})
    assert seen["cases"][0]["max_principal"] == pytest.approx(facts["max_s1"], rel=1e-6)


@pytest.mark.usefixtures("in_process")
def test_vmap(shared):
    [(path, facts)] = samples(shared, ".vmap")

    seen = summarise(path)

    assert (seen["nodes"], seen["cells"]) == (facts["nodes"], {"tet10": facts["cells"]["tet_quad"]})
    assert [case["name"] for case in seen["cases"]] == facts["states"]
    assert seen["cases"][1]["max_principal"] == pytest.approx(facts["max_s1_as_xy_yz_xz"], rel=1e-6)


def test_runs(shared):
    for path, facts in samples(shared, ".$41", ".sel", ".out", ".outb", ".rsp"):
        seen = summarise(path)
        channel = seen["channels"][read_table(path).column(2 if path.suffix == ".sel" else facts["channel"])]

        assert (seen["rows"], len(seen["channels"])) == (
            facts["rows"],
            facts.get("channels") or facts["channels_incl_time"],
        )
        assert (channel["min"], channel["max"]) == pytest.approx((facts["min"], facts["max"]), rel=1e-6, abs=5e-4), path
        if "t_first" in facts:
            time = seen["channels"][0]
            assert (time["min"], time["max"]) == pytest.approx((facts["t_first"], facts["t_last"])), path
