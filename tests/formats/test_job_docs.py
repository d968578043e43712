import re
from pathlib import Path

import yaml

from castproof import read_job
from castproof.schemas.job import ScanFile
from castproof.schemas.loads import SpectrumLoad
from castproof.schemas.policy import Policy

PAGE = (Path(__file__).parents[2] / "docs/jobs.md").read_text(encoding="utf-8")


def test_every_example_makes_a_valid_job(tmp_path):
    whole, *parts = (yaml.safe_load(text) for text in re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL))

    assert parts
    for part in parts:
        (tmp_path / "job.yaml").write_text(yaml.safe_dump(whole | {"component": whole["component"] | part}))
        assert part.keys() <= read_job(tmp_path / "job.yaml").component.model_fields_set


def test_the_page_gives_every_default_of_the_policy():
    rows = re.findall(r"^\| `(\w+)` \| ([\d.e]+|false) \|", PAGE, re.MULTILINE)

    assert {field: text != "false" and float(text) for field, text in rows} == Policy().model_dump(exclude_none=True)


def test_the_page_names_every_field_of_a_scan_and_a_spectrum():
    assert [
        field for field in ScanFile.model_fields | SpectrumLoad.model_fields if not re.search(rf"\b{field}\b", PAGE)
    ] == []
