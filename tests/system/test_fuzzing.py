"""schemathesis over the whole API: no 5xx, and no answer outside the schema.

This run is seeded and short. FUZZ_OPTIONS adds options for a deeper one; docs/access.md has an example.
"""

import json
import os
import re
import shlex
import subprocess

import pytest

from tests.system.harness import CASTPROOF, KEY, Server
from tests.system.receiver import Receiver
from tests.system.tour import DOCUMENT, OPERATIONS, Tenant, write_example_files

CHECKS = (
    "not_a_server_error,status_code_conformance,content_type_conformance,response_headers_conformance,"
    "response_schema_conformance"
)
SHORT = "--seed 1 --phases fuzzing --max-examples 4"


@pytest.mark.slow
def test_no_request_gets_a_server_error_or_an_answer_outside_the_schema(tmp_path):
    files, data = write_example_files(tmp_path), tmp_path / "data"
    with Receiver() as receiver:
        with Server(data, webhook_targets="127.0.0.1") as first:
            tenant = Tenant(first, "default", files, receiver.url).make_all()
        # With real ids in the examples, requests get past the 404s.
        paths = json.loads(tenant.own(json.dumps(DOCUMENT["paths"])))
        (document := tmp_path / "openapi.json").write_text(json.dumps(DOCUMENT | {"paths": paths}))

        # `none`: whatever URL is made up, the server neither resolves nor dials it.
        with Server(data, webhook_targets="none", max_requests_per_second=1e6) as server:
            run = subprocess.run(
                [
                    *(CASTPROOF.with_name("schemathesis"), "run", document, "--url", server.url),
                    *("--header", f"Authorization: Bearer {KEY}", "--checks", CHECKS, "--no-color"),
                    *shlex.split("--max-redirects 0 --request-timeout 600 --suppress-health-check all"),
                    *shlex.split(f"{SHORT} {os.environ.get('FUZZ_OPTIONS', '')}"),
                ],
                cwd=tmp_path,
                env=os.environ | {"NO_PROXY": "*", "no_proxy": "*"},
                capture_output=True,
                text=True,
                check=False,
            )
    print(run.stdout, run.stderr)
    assert run.returncode == 0
    assert re.search(rf"Tested: {len(OPERATIONS)}\b", run.stdout)
    assert "Traceback" not in server.log.read_text()
