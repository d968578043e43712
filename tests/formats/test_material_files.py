import json

import pytest

from castproof import InputError, read_job
from castproof.local.lab import make_material
from castproof.schemas.built_in import built_in_material
from castproof.schemas.material import NewMaterial

JOB = {
    "component": {
        "part_number": "P",
        "material": "irons/Heat 12.json",
        "stress_model": {"file": "a.frd", "length_unit": "mm", "stress_unit": "MPa"},
        "load": {"kind": "constant", "case": 1, "stress_ratio": -1, "cycles": 1e7},
    }
}


def test_a_job_names_a_material_by_its_file(tmp_path):
    (job := tmp_path / "job.json").write_text(json.dumps(JOB))
    with pytest.raises(InputError, match=r"Heat 12\.json was not found"):
        read_job(job)
    (tmp_path / "irons").mkdir()
    (file := tmp_path / "irons/Heat 12.json").write_text(built_in_material("EN-GJS-450-18").model_dump_json())
    assert read_job(job).component.material.reversed_curve.knee_amplitude_mpa == 166
    file.write_text(built_in_material("S235JR").model_dump_json())
    with pytest.raises(InputError, match="It lacks density"):
        read_job(job)


def test_no_advice_overwrites_a_table_that_was_given_as_a_fit(tmp_path):
    (table := tmp_path / "tests.csv").write_text("amplitude_mpa,cycles,outcome\n")
    with pytest.raises(InputError, match="is no fit") as refusal:
        make_material(NewMaterial(name="Ours"), [table])
    assert "tests.csv" not in str(refusal.value).partition(">")[2]
