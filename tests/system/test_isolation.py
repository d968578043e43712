"""Tenants, roles and examples, for every route in the OpenAPI document.

A new route fails here until the gateway's examples/requests.yaml lets it be sent, and CHANGED_BY says who may.
"""

import json
import re
from functools import cache
from pathlib import Path

import pytest
from castproof_gateway import examples
from jsonschema_rs import Draft202012Validator

from tests.system.harness import body_of, detail_of
from tests.system.receiver import Receiver
from tests.system.tour import DOCUMENT, EXAMPLE_TENANT, EXAMPLES, ID, JSON, OPERATIONS, Tenant, write_example_files

ROLES = ["viewer", "inspector", "engineer", "admin"]
# Stated here a second time on purpose: the code's own roles cannot be their own test.
CHANGED_BY = {
    "admin": "keys webhooks",
    "engineer": "materials test-series fits stress-models load-files components dispositions checks",
    "inspector": "scans calibrations radiographs spot-assessments assessments inspection-maps known-files",
}
READ_BY_ADMINS = ("keys", "audit-events", "webhooks")
SHA256 = r"\b[0-9a-f]{64}\b"


def each(chosen):
    return pytest.mark.parametrize("example", list(chosen), ids=str)


@pytest.fixture(scope="module")
def new_tenant(server, tmp_path_factory):
    files = write_example_files(tmp_path_factory.mktemp("examples"))
    with Receiver() as receiver:
        yield cache(lambda name: Tenant(server, name, files, receiver.url))


@pytest.fixture(scope="module")
def owner(new_tenant):
    return new_tenant(EXAMPLE_TENANT).make_all()


@pytest.fixture(scope="module")
def rival(new_tenant, owner):
    return new_tenant("vale-foundry").make_all()


@pytest.fixture(scope="module")
def newcomer(new_tenant):
    return new_tenant("new-foundry")


def role_for(example):
    parts = example.template.split("/")
    if example.method == "GET":
        return "admin" if parts[2] in READ_BY_ADMINS and parts[-1] != "current" else "viewer"
    roles = [role for part in parts for role, resources in CHANGED_BY.items() if part in resources.split()]
    assert roles, f"Say in CHANGED_BY who may {example.method} {example.template}."
    return roles[-1]


def query_names(example):
    return [one["name"] for one in example.operation.get("parameters", []) if one["in"] == "query"]


def fields_of(schema, seen):
    """Each field with its own schema, at any depth."""
    if isinstance(schema, dict):
        if (name := schema.get("$ref")) and name not in seen:
            seen.add(name)
            yield from fields_of(DOCUMENT["components"]["schemas"][name.rpartition("/")[2]], seen)
        yield from schema.get("properties", {}).items()
        schema = [value for name, value in schema.items() if name != "examples"]
    for part in schema if isinstance(schema, list) else []:
        yield from fields_of(part, seen)


def faults_of(value, schema):
    validator = Draft202012Validator(schema | {"components": DOCUMENT["components"]}, validate_formats=True)
    return [error.message[:200] for error in validator.iter_errors(value)]


@pytest.mark.parametrize("operation", [one for *_, one in OPERATIONS], ids=lambda one: one["operationId"])
def test_a_route_has_a_summary_and_examples_that_fit_its_schema(operation):
    assert len(operation["summary"].split()) >= 2
    given = [(one.get("example"), one["schema"]) for one in operation.get("parameters", []) if one["in"] == "path"]
    for content in operation.get("requestBody", {}).get("content", {}).values():
        assert content.get("examples")
        given += [(one["value"], content["schema"]) for one in content["examples"].values()]
    answers = (response.get("content", {}).get(JSON) for response in operation["responses"].values())
    given += [(answer["example"], answer["schema"]) for answer in answers if answer]
    assert all(one.get("description") for one in operation.get("parameters", []) if one["in"] == "query")
    assert given
    assert not [fault for value, schema in given for fault in faults_of(value, schema)]


def shortened(value):
    if isinstance(value, dict):
        return {name: shortened(part) for name, part in value.items()}
    return [shortened(part) for part in value[: 6 if len(value) <= 6 else 3]] if isinstance(value, list) else value


def test_every_kind_of_answer_has_a_recorded_example(owner, tmp_path):
    recorded, sent = {}, [(one.operation, owner.made.get(str(one))) for one in EXAMPLES if one.step]
    reads = (one for one in EXAMPLES if one.method == "GET" and JSON in one.operation["responses"]["200"]["content"])
    sent += [(one.operation, owner.send(one)) for one in reads]
    sent += [(operation, owner.http.get(path)) for _, path, operation in OPERATIONS if not path.startswith("/v1")]
    for operation, answer in sent:
        assert answer.is_success, answer.text
        name, is_page = examples.answer_name(DOCUMENT, operation, str(answer.status_code))
        recorded.setdefault(name, shortened(answer.json()["items"][-1] if is_page else answer.json()))

    text = json.dumps(dict(sorted(recorded.items())), indent=1, ensure_ascii=False) + "\n"
    for shown, real in owner.ids.items():
        text = text.replace(real, shown)
    text = re.sub(r'"(cp|whsec)_[^"]+"', r'"\1_..."', text.replace(owner.receiver_url, "https://qa.example.com/hook"))
    (fresh := tmp_path / "answers.json").write_text(text)
    kept = Path(examples.__file__).with_name(fresh.name)
    is_complete = json.loads(kept.read_bytes()).keys() == recorded.keys()
    assert is_complete, f"cp {fresh} {kept}, and renew the OpenAPI document"


def test_every_field_that_takes_an_id_holds_one_in_an_example():
    """Otherwise the tests below would not try that reference."""
    untried, tried = [], 0
    for method, path, operation in OPERATIONS:
        bodies = " ".join(one.body for one in EXAMPLES if one.operation is operation)
        for name, schema in fields_of(operation.get("requestBody"), set()):
            if re.search(r"\bids?\b", json.dumps(schema)):
                tried += 1
                untried += [] if re.search(rf'"{name}": \[?"{ID}', bodies) else [f"{method} {path}: {name}"]
    assert tried
    assert untried == ["POST /v1/checks: file", "POST /v1/checks: tables"]  # of a file on disk, which a server refuses


@pytest.mark.parametrize("key", [None, "not-a-key"])
def test_every_route_needs_a_key(server, key):
    stranger = server.with_key(key)
    for example in EXAMPLES:
        answer = stranger.request(example.method, example.path)
        assert "key" in detail_of(answer, 401)
        assert answer.headers["WWW-Authenticate"] == "Bearer"


@each([one for one in EXAMPLES if one.named_ids()])
def test_another_tenants_id_is_a_404_like_one_that_never_was(owner, rival, example):
    """One id at a time, among the rival's own."""
    for id in set(example.named_ids()):
        foreign = detail_of(rival.send(example.naming(owner.ids[id], instead_of=id)), 404)
        never = owner.ids[id][:-12] + 12 * "0"
        assert detail_of(rival.send(example.naming(never, instead_of=id)), 404) == foreign.replace(owner.ids[id], never)


@each([one for one in EXAMPLES if one.method == "GET" and not one.named_ids()])
def test_no_list_filter_or_header_shows_another_tenants_records(http, owner, rival, example):
    def seen(answer):
        assert answer.is_success or answer.status_code == 422, answer.text
        return {item["tenant"] for item in answer.json().get("items", [answer.json()])} if answer.is_success else set()

    own = body_of(owner.send(example), 200)
    records = [item for item in own.get("items", [own]) if item["tenant"] == owner.name]
    assert records
    claims = dict.fromkeys(("Tenant", "X-Tenant", "X-Tenant-Id", "X-Castproof-Tenant"), owner.name)
    assert seen(rival.send(example, headers=claims)) - {"*"} == {rival.name}
    for name in query_names(example):
        if value := records[0]["id"] if name == "cursor" else records[0].get(name):
            assert owner.name not in seen(rival.send(example, **{name: value}))
    if example.template != "/v1/keys":
        assert owner.name not in seen(http.get(example.path)), "not even the operator reads a tenant's records"


@each([one for one in EXAMPLES if "sha256" in query_names(one) or re.search(SHA256, one.body)])
def test_a_content_hash_tells_nothing_of_another_tenants_files(owner, newcomer, example):
    def knows(tenant, sha256):
        if "sha256" in query_names(example):
            return sha256 in tenant.send(example, sha256=sha256).text
        answer = tenant.send(example.naming(sha256, instead_of=re.search(SHA256, example.body)[0]))
        return answer.is_success and sha256 in answer.text

    hashes = set(re.findall(SHA256, " ".join(answer.text for answer in owner.made.values())))
    assert any(knows(owner, sha256) for sha256 in hashes)
    assert not any(knows(newcomer, sha256) for sha256 in hashes)


@each({one.template: one for one in EXAMPLES if one.media_type == "multipart/form-data"}.values())
def test_a_content_hash_stands_for_a_file_in_its_own_tenant_alone(owner, newcomer, example):
    body_of(owner.send(example, headers={"Idempotency-Key": str(example)}, by_hash=True))
    assert "SHA-256" in detail_of(newcomer.send(example, by_hash=True), 404)


@each([one for one in EXAMPLES if one.creates])
def test_an_idempotency_key_counts_within_its_tenant(owner, rival, example):
    first, other = (tenant.made[str(example)].json() for tenant in (owner, rival))
    assert (first["tenant"], other["tenant"]) == (owner.name, rival.name)
    assert first["id"] != other["id"]
    assert owner.send(example, headers={"Idempotency-Key": str(example)}).json()["id"] == first["id"]


def test_a_name_is_no_way_to_another_tenants_material(owner, newcomer):
    name = body_of(owner.http.get("/v1/materials"), 200)["items"][0]["name"]
    spot = {"material": name, "amplitude_mpa": 20, "stress_ratio": -1, "cycles": 1e7, "cc_class": 2}
    body_of(owner.http.post("/v1/spot-assessments", json=spot))
    assert "not known" in detail_of(newcomer.http.post("/v1/spot-assessments", json=spot), 422)
    assert name not in detail_of(newcomer.http.get(f"/v1/materials/{name[:-1]}"), 404)


@each(sorted(EXAMPLES, key=lambda one: one.method == "DELETE"))
def test_a_route_serves_its_role_and_refuses_those_below(owner, example):
    """Last, since it deletes. It also shows that each 404 above is the tenant's doing."""
    role = role_for(example)
    assert example.operation["x-role"] == role
    for below in ROLES[: ROLES.index(role)]:
        assert role in detail_of(owner.send(example, below), 403)
    once = {"Idempotency-Key": str(example)} if "202" in example.operation["responses"] else {}  # spares the work
    answer = owner.send(example, role, once)
    if answer.status_code == 409 and example.method != "GET" and not example.body:
        assert "succeeded" in answer.json()["detail"]  # it was found, and a verdict is neither cancelled nor deleted
    else:
        assert str(answer.status_code) in example.operation["responses"], answer.text
        if content := example.operation["responses"][str(answer.status_code)].get("content", {}).get(JSON):
            assert not faults_of(answer.json(), content["schema"])
