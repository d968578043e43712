"""Every command's --help."""

import json
import subprocess
import sys
import textwrap

import pytest

from castproof.local.checks import read_check, run_check_file
from castproof.schemas.checks import CHECKS

HEAVY = {"numpy", "numba", "scipy", "vtkmodules", "h5py", "matplotlib", "reportlab", "httpx", "fastapi", "sqlalchemy"}

# In a process of its own, which has imported nothing yet.
WALK = """
import contextlib, io, json, re, sys
from castproof.cli.main import app

pages, waiting = {}, [[]]
while waiting:
    words = waiting.pop()
    with contextlib.redirect_stdout(io.StringIO()) as page, contextlib.suppress(SystemExit):
        app([*words, "--help"], prog_name="castproof")
    pages[" ".join(words)] = page.getvalue()
    waiting += [[*words, word] for word in re.findall(r"(?m)^  ([a-z-]+)", page.getvalue().partition("Commands:")[2])]
print(json.dumps([pages, list(sys.modules)]))
"""


@pytest.fixture(scope="module")
def walked():
    pages, modules = json.loads(subprocess.run([sys.executable, "-c", WALK], capture_output=True, check=True).stdout)
    assert {"assess", "serve", "fit sn", "check shaft"} < pages.keys()
    return pages, modules


def test_no_help_imports_anything_heavy(walked):
    assert not HEAVY.intersection(walked[1])


def test_every_flag_is_explained_and_no_summary_is_cut(walked):
    for command, page in walked[0].items():
        assert page.startswith(f"Usage: castproof {command}".strip())
        assert "..." not in page.partition("Commands:")[2]
        for entry in page.partition("Options:")[2].partition("Commands:")[0].split("\n  -")[1:]:
            assert "  " in entry.strip(), f"castproof {command}: -{entry}"


@pytest.mark.parametrize("kind", CHECKS)
def test_the_file_in_a_checks_help_passes(walked, tmp_path, kind):
    example = walked[0][f"check {kind}"].partition("A file to start from:\n")[2].partition("\n\n")[0]
    (path := tmp_path / "check.yaml").write_text(textwrap.dedent(example))
    assert run_check_file(read_check(kind, path)).outcome == "passed"
