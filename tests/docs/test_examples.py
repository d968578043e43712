"""The manual's examples hold. Those that need a server run in tests/system."""

import csv
import os
import re
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
import yaml

from castproof import read_job
from castproof.cli.main import app
from castproof.schemas.job import Casting, Component, Job, ScanFile
from tests.docs.pages import PAGES, ROOT, blocks, prose, spans
from tests.lab.series import published
from tests.system.harness import CASTPROOF

JOB = yaml.safe_load(blocks("docs/jobs.md", "yaml")[0])
YAML = [
    pytest.param(text, id=f"{page}-{number}") for page in PAGES for number, text in enumerate(blocks(page, "yaml"), 1)
]
# Blocks of nothing but commands that need no scan and no server.
QUICK = re.compile(r"(castproof (check|fit|material|spot|validate)\b(.*\\\n)*.*\n)+")
SCRIPTS = [pytest.param(text, id=page) for page in PAGES for text in blocks(page, "sh") if QUICK.fullmatch(text)]


def as_job(part):
    """A part of a job, among the other fields of the first example."""
    if part.keys() <= Job.model_fields.keys():
        return {name: JOB[name] | part.get(name, {}) for name in JOB}
    if part.keys() <= Component.model_fields.keys():
        return JOB | {"component": JOB["component"] | part}
    if part.keys() <= Casting.model_fields.keys():
        return as_job({"casting": part})
    assert part.keys() <= ScanFile.model_fields.keys()
    return as_job({"scans": [{"file": "scan.nrrd"} | part]})


@pytest.mark.parametrize("text", YAML)
def test_every_yaml_example_makes_a_valid_job(tmp_path, text):
    job = as_job(yaml.safe_load(text))
    (tmp_path / "job.yaml").write_text(yaml.safe_dump(job))
    assert read_job(tmp_path / "job.yaml").component.model_fields_set == job["component"].keys()


def commands_of(page):
    indented = re.findall(r"(?m)^    (.*)", prose(page))
    lines = [line for text in blocks(page, "sh", "console") for line in text.replace("\\\n", " ").splitlines()]
    found = (re.search(r"(?:^|\$ |do |&& )castproof ([^#;&|>]*)", line) for line in (*lines, *indented, *spans(page)))
    return [command[1].split() for command in found if command]


@pytest.mark.parametrize("page", PAGES)
def test_every_command_and_flag_exists(page, capsys):
    def help_of(*words):
        with suppress(SystemExit):
            app([*words, "--help"], prog_name="castproof")
        return capsys.readouterr().out

    for words in commands_of(page):
        path = []
        while (offered := re.findall(r"(?m)^  ([a-z-]+)", (text := help_of(*path)).partition("Commands:")[2])) and (
            rest := [word for word in words[len(path) :][:1] if not word.startswith("-")]
        ):
            assert rest[0] in (*offered, "KIND", "COMMAND"), words
            path.append(offered[0] if rest[0].isupper() else rest[0])
        assert set(re.findall(r"--[\w-]+", " ".join(words))) <= set(re.findall(r"--[\w-]+", text)), words


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CASTPROOF_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setenv("PATH", f"{Path(CASTPROOF).parent}{os.pathsep}{os.environ['PATH']}")
    return tmp_path


@pytest.mark.parametrize("script", SCRIPTS)
def test_the_quick_commands_run(folder, script):
    shutil.copytree(ROOT / "examples/checks", folder / "examples/checks")
    for name, series in (("reversed.csv", "MWR03"), ("pulsating.csv", "MWR08")):
        with (folder / name).open("w", newline="") as file:
            tests = csv.DictWriter(file, ("amplitude_mpa", "cycles", "outcome"), extrasaction="ignore")
            tests.writeheader()
            tests.writerows(row for row in published("sound_sn_tests.csv") if row["series"] == series)
    done = subprocess.run(["sh", "-ec", script], capture_output=True, text=True)
    assert done.returncode in (0, 10, 11), done.stderr  # the last two are verdicts
    assert done.stdout or list(folder.glob("*.json"))


def test_the_python_example_assesses_the_job_of_init(folder):
    subprocess.run([CASTPROOF, "init", "."], check=True, capture_output=True)
    done = subprocess.run([sys.executable, "-c", blocks("docs/python.md", "python")[0]], capture_output=True, text=True)
    assert (done.returncode, done.stdout.split()[:1]) == (0, ["release"]), done.stderr
    assert (folder / "map.vtu").is_file()
