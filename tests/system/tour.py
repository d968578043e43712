"""Every request of the OpenAPI document, and a tenant that has sent them. Nothing here names a route."""

import hashlib
import json
import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from castproof.service.transport import REFERENCE_TYPE
from tests.lab.series import SPECIMENS
from tests.system import block
from tests.system.harness import WAIT
from tests.system.ndt_inputs import film

DOCUMENT = json.loads((Path(__file__).parents[2] / "openapi/castproof.json").read_bytes())
ID = r"\b[a-z]+_[0-9a-f]{26}\b"
EXAMPLE_TENANT = "hill-foundry"
EXAMPLE_URL = r"https?://[^\"]+"
JSON = "application/json"
OPERATIONS = [
    (method.upper(), path, operation) for path, item in DOCUMENT["paths"].items() for method, operation in item.items()
]


def write_example_files(folder):
    block.write_model(folder / "block.vtu")
    density = np.full(block.SHAPE, block.SOUND, np.float32)
    density[6:12, 20:28, 30:36] -= 0.15
    block.write_volume(folder / "density.nrrd", density, encoding="gzip")
    block.write_volume(folder / "backwall.nrrd", np.full((9, 9, 9), 900, np.uint16))
    (folder / "film.tif").write_bytes(film(90)[1])
    (folder / "blocks.csv").write_text("amplitude,mean,cycles\n1.5,0.5,2000\n1,0.2,300000\n")
    (folder / "samples.csv").write_text("signal,density_g_cm3\n4,6.2\n5.5,6.8\n7.1,7.1\n")
    (folder / "shrinkage-specimens.csv").write_bytes((SPECIMENS / "shrinkage_specimens.csv").read_bytes())
    stairs = ((200, "runout"), (220, "fracture"), (200, "fracture"), (180, "runout"), (200, "runout"))
    rows = "".join(f"{force},{level + 5 * force},{outcome}\n" for force in (0, 12) for level, outcome in stairs)
    (folder / "rolling-tests.csv").write_text(f"treatment,amplitude_mpa,outcome\n{rows}")
    lives = {220: 9e4, 205: 1.7e5, 190: 2.2e5, 180: 4.1e5, 170: 5.2e5, 160: 9.5e5, 150: 1.2e6}
    rows = "".join(f"{amplitude},{cycles},fracture,-1\n" for amplitude, cycles in lives.items())
    (folder / "sn-tests.csv").write_text(f"amplitude_mpa,cycles,outcome,stress_ratio\n{rows}130,1e7,runout,-1\n")
    return folder


@dataclass(frozen=True)
class Example:
    """One request, with the document's example ids in it."""

    method: str
    template: str
    operation: dict
    path: str
    media_type: str | None = None
    body: str = ""
    step: int = 0
    makes: str | None = None

    def __str__(self):
        return self.operation["operationId"] + (f"-{self.step}" if self.step else "")

    @property
    def creates(self):
        return "201" in self.operation["responses"]

    def named_ids(self):
        return re.findall(ID, self.path + self.body)

    def naming(self, id, instead_of):
        return replace(self, path=self.path.replace(instead_of, id), body=self.body.replace(instead_of, id))


def _examples():
    """An operation that lacks an example is kept, so that it fails wherever it is sent."""
    for method, template, operation in OPERATIONS:
        if not template.startswith("/v1"):
            continue
        parameters = [one for one in operation.get("parameters", []) if one["in"] == "path"]
        path = template.format(**{one["name"]: one.get("example", "no-example") for one in parameters})
        plain = Example(method, template, operation, path)
        yield from [
            replace(plain, media_type=kind, body=json.dumps(one["value"]), step=int(name[5:]), makes=one.get("x-makes"))
            for kind, content in operation.get("requestBody", {}).get("content", {}).items()
            for name, one in content.get("examples", {}).items()
        ] or [plain]


EXAMPLES = list(_examples())


class Tenant:
    """A tenant with a key for each role. Each URL in an example is replaced by the receiver's, on loopback."""

    def __init__(self, server, name, files, receiver_url):
        self.name, self.files, self.receiver_url = name, files, receiver_url
        self.keys = {role: server.issue_key(name, role) for role in ("viewer", "inspector", "engineer", "admin")}
        self.http = server.with_key(self.keys["admin"])
        self.ids, self.made = {}, {}

    def own(self, text):
        text = re.sub(EXAMPLE_URL, self.receiver_url, text).replace(EXAMPLE_TENANT, self.name)
        return re.sub(ID, lambda found: self.ids.get(found[0], found[0]), text)

    def send(self, example, role="admin", headers=None, by_hash=False, **query):
        options = {}
        if example.media_type == JSON:
            options = {"json": json.loads(self.own(example.body))}
        elif example.media_type:
            fields = json.loads(self.own(example.body))
            name = fields.pop("file")
            content = (self.files / name).read_bytes()
            part = (name, hashlib.sha256(content).hexdigest(), REFERENCE_TYPE) if by_hash else (name, content)
            options = {"data": fields, "files": {"file": part}}
        headers = {"Authorization": f"Bearer {self.keys[role]}"} | (headers or {})
        return self.http.request(example.method, self.own(example.path), headers=headers, params=query, **options)

    def make_all(self):
        """Every tenant uses the same idempotency keys, names and files."""
        for example in sorted((one for one in EXAMPLES if one.step), key=lambda one: one.step):
            answer = self.send(example, headers={"Idempotency-Key": str(example)})
            assert answer.is_success, f"{example}: {answer.text}"
            self.made[str(example)] = answer
            if example.makes:
                self.ids[example.makes] = answer.json()["id"]
            if answer.status_code == 202:
                assert self.http.get(answer.headers["Location"], headers=WAIT).json()["status"] == "succeeded"
        for example in EXAMPLES:  # what the server makes by itself is found in its list
            for id in re.findall(ID, example.path):
                if id not in self.ids:
                    items = self.http.get(self.own(example.path.partition(f"/{id}")[0])).json()["items"]
                    self.ids[id] = items[-1]["id"]
        return self
