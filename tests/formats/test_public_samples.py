"""Files that other programs wrote, against the figures that other readers gave."""

import csv
import json

import numpy as np
import pytest

from castproof import InputError
from castproof.formats.summary import summarise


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
