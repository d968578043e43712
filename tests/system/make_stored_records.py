"""Keeps what this release stores, for every later one to open: python -m tests.system.make_stored_records

Run it once for a release. test_stored_records.py opens all that are kept, and a released one is never made again.
"""

import argparse
import json
import tempfile
import zipfile
from pathlib import Path

from benchmarks.local_parts import local_postgres
from castproof.version import __version__
from tests.system.harness import Server, body_of
from tests.system.receiver import Receiver
from tests.system.snapshots import snapshot
from tests.system.tour import EXAMPLE_TENANT, Tenant, write_example_files

STORED = Path(__file__).with_name("stored")
DUMP, MANIFEST = "postgresql.sql", "manifest.json"


def fill(data, files, **settings):
    """Sends every example of the OpenAPI document, and leaves one assessment unfinished."""
    with Receiver() as receiver, Server(data, webhook_targets="127.0.0.1", **settings) as server:
        tenant = Tenant(server, EXAMPLE_TENANT, files, receiver.url).make_all()
        answers = snapshot(tenant.http)
        finished = body_of(tenant.http.get("/v1/assessments"), 200)["items"][-1]
        with server.stalling(answers[f"/v1/scans/{finished['scans'][0]}"]):
            order = {name: finished[name] for name in ("component", "serial", "scans")}
            unfinished = body_of(tenant.http.post("/v1/assessments", json=order), 202)
            assert server.stop() == 0
    manifest = {"key": tenant.keys["admin"], "finished": finished["id"], "unfinished": unfinished["id"]}
    (data / MANIFEST).write_text(json.dumps(manifest | {"answers": answers}))


def pack(data, path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_LZMA) as archive:
        for file in sorted([*data.glob("*.sql*"), data / MANIFEST, *data.glob("store/**/*")]):
            name = file.relative_to(data).as_posix()
            if file.is_file() and not name.startswith("store/cache/") and file.suffix != ".lock":
                archive.write(file, name)
    print(f"{path.name}: {path.stat().st_size:,} bytes")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replace", action="store_true", help="for a version that has not been released yet")
    target = STORED / __version__
    if not parser.parse_args().replace and target.exists():
        parser.error(f"the records of {__version__} are kept already")
    target.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as temporary, local_postgres() as postgres:
        folder, url = Path(temporary), postgres.new_database()
        files = write_example_files(folder)
        fill(folder / "sqlite", files)
        fill(folder / "postgresql", files, database_url=url)
        postgres.run("pg_dump", "--no-owner", f"--file={folder / 'postgresql' / DUMP}", url)
        for name in ("sqlite", "postgresql"):
            pack(folder / name, target / f"{name}.zip")


if __name__ == "__main__":
    main()
