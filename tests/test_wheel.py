"""The wheel must work without the repository."""

import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parents[1]


def test_the_wheel_holds_every_module_template_migration_asset_and_data_file(tmp_path):
    """The builder leaves out whatever a .gitignore names, and any package that pyproject.toml does not."""
    sources = {
        path.relative_to(package.parent).as_posix()
        for package in [ROOT / "src/castproof", *ROOT.glob("services/*/castproof_*")]
        for path in package.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }

    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info/" not in name}

    assert packed == sources
    assert {"castproof/cli/starter/job.yaml", "castproof_gateway/migrations/0001_first_tables.py"} <= packed
