"""This release opens what every release has stored. If it fails, add a migration: never make the records again."""

import json
import shutil
import zipfile
from io import BytesIO

import pytest

from castproof.service.store import Store
from castproof.version import __version__
from tests.system.harness import Server, body_of, ended
from tests.system.make_stored_records import DUMP, MANIFEST, STORED


def part_of(new, old):
    """What new has of old's fields: a later release may add some."""
    if isinstance(new, dict) and isinstance(old, dict):
        return {name: part_of(new[name], old[name]) for name in old if name in new}
    if isinstance(new, list) and isinstance(old, list) and len(new) == len(old):
        return list(map(part_of, new, old))
    return new


def test_this_release_has_kept_its_own():
    assert sorted(path.name for path in (STORED / __version__).iterdir()) == ["postgresql.zip", "sqlite.zip"]


@pytest.mark.parametrize("kept", sorted(STORED.glob("*/*.zip")), ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_records_read_as_they_did_and_unfinished_work_ends(request, tmp_path, kept):
    shutil.unpack_archive(kept, data := tmp_path / "data")
    manifest, settings = json.loads((data / MANIFEST).read_text()), {}
    if kept.stem == "postgresql":
        postgres, bucket = request.getfixturevalue("postgres"), Store(request.getfixturevalue("bucket"))
        settings = {"database_url": postgres.new_database(), "store_url": bucket.location}
        postgres.run("psql", "--quiet", "--set=ON_ERROR_STOP=1", f"--file={data / DUMP}", settings["database_url"])
        for file in (file for file in data.glob("store/**/*") if file.is_file()):
            bucket.write_file(file.relative_to(data / "store").as_posix(), file)
        shutil.rmtree(data / "store")

    with Server(data, **settings) as server:
        http, path = server.with_key(manifest["key"]), f"/v1/assessments/{manifest['finished']}"
        for record, answer in manifest["answers"].items():
            assert part_of(body_of(http.get(record), 200), answer) == answer

        # It needs the old order, the old array and the old originals.
        then, now = manifest["answers"][path]["result"], ended(http, {"id": manifest["unfinished"]})["result"]
        assert (now["verdict"], now["voxels"], now["inputs"]) == (then["verdict"], then["voxels"], then["inputs"])
        assert now["findings"][0]["utilisation"] == pytest.approx(then["findings"][0]["utilisation"], rel=1e-3)
        assert http.get(f"{path}/surface").json()["triangles"]
        assert zipfile.ZipFile(BytesIO(http.get(f"{path}/export").content)).testzip() is None
