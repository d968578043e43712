"""The try-out overlay's pods as processes: their commands, ports, settings and probes as rendered.

Only the host names, the addresses of PostgreSQL and S3, the data folder and Ray's token are exchanged.
"""

import json
import os
import re
import subprocess
from contextlib import ExitStack, suppress

import httpx

from benchmarks.local_parts import local_s3
from benchmarks.local_ray import is_isolated, local_ray
from castproof.cli.init import STARTER
from castproof.client import Client
from castproof.formats.job_file import read_job
from tests.deploy import manifests
from tests.deploy.manifests import SERVICES
from tests.system.harness import CASTPROOF, eventually

OBJECTS = manifests.rendered("try-out")
PODS = manifests.pods(OBJECTS)
INHERITED = dict(os.environ)


def settings_of(container, stand_ins):
    def local(address):
        return f"http://127.0.0.1:{manifests.behind(OBJECTS, address[1], int(address[2]))[1]}"

    return {
        name: stand_ins.get(name) or re.sub(r"^http://([\w-]+):(\d+)", local, value)
        for name, value in manifests.environment_of(OBJECTS, container).items()
    }


def start(stack, container, stand_ins, data):
    program, *arguments = container["command"]
    assert program == "castproof"
    environment = INHERITED | {"CASTPROOF_DATA": str(data), "NO_PROXY": "*"} | settings_of(container, stand_ins)
    process = stack.enter_context(subprocess.Popen([CASTPROOF, *arguments], env=environment))
    stack.callback(process.kill)
    return process


def get(name, request, **options):
    url = f"http://127.0.0.1:{manifests.port_of(PODS[name], request['port'])}{request['path']}"
    return httpx.get(url, trust_env=False, verify=False, timeout=60, **options)


def await_probes(name, process):
    [container] = PODS[name]["spec"]["containers"]

    def has_started():
        assert process.poll() is None
        with suppress(httpx.TransportError):
            return get(name, container["startupProbe"]["httpGet"]).is_success

    eventually(has_started)
    for probe in ("readinessProbe", "livenessProbe"):
        assert get(name, container[probe]["httpGet"]).status_code == 200


def scraped():
    """As the PodMonitor says."""
    [endpoint] = manifests.rendered("own")["PodMonitor", "castproof"]["spec"]["podMetricsEndpoints"]
    key = manifests.made_secrets()[endpoint["authorization"]["credentials"]["key"]]
    assert get("gateway", endpoint).status_code == 401  # the Ingress leads here too
    return "".join(get(name, endpoint, headers={"Authorization": f"Bearer {key}"}).text for name in SERVICES)


def series_of_the_alerts():
    rules = manifests.rendered("own")["PrometheusRule", "castproof"]["spec"]["groups"][0]["rules"]
    return re.findall(r"(castproof_\w+)(?:\{(.*?)\})?", " ".join(rule["expr"] for rule in rules))


def test_it_migrates_starts_assesses_on_ray_is_scraped_and_stops(tmp_path, monkeypatch):
    assert is_isolated()
    with ExitStack() as stack:
        endpoint = stack.enter_context(local_s3()).environment["AWS_ENDPOINT_URL"]
        stand_ins = {"AWS_ENDPOINT_URL": endpoint, "CASTPROOF_DATABASE_URL": os.environ["DATABASE_BY_SOCKET"]}
        [bucket] = re.findall(r"-bucket=([\w-]+)", json.dumps(PODS["s3"]))
        httpx.put(f"{endpoint}/{bucket}", trust_env=False, timeout=60).raise_for_status()
        inits = [{one["name"]: one for one in PODS[name]["spec"]["initContainers"]} for name in SERVICES]
        migrations = [start(stack, init["migrate"], stand_ins, tmp_path / "migrate") for init in inits]

        # One node stands for the head and the workers.
        head, worker = (settings_of(PODS[name]["spec"]["containers"][0], stand_ins) for name in PODS if "ray" in name)
        assert head == worker
        for name, value in head.items():
            monkeypatch.setenv(name, value)
        ray = stack.enter_context(local_ray(workers=1))
        stand_ins["RAY_AUTH_TOKEN"] = ray.environment["RAY_AUTH_TOKEN"]

        assert [process.wait() for process in migrations] == [0] * 4
        running = {
            name: start(stack, PODS[name]["spec"]["containers"][0], stand_ins, tmp_path / name) for name in SERVICES
        }
        for name, process in running.items():
            await_probes(name, process)

        key = manifests.made_secrets()["CASTPROOF_ADMIN_KEY"]
        gateway = {"port": manifests.behind(OBJECTS, "gateway", "http")[1], "path": "/v1/assessments"}
        with Client(f"http://127.0.0.1:{gateway['port']}", key) as client:
            assert client.assess(read_job(STARTER / "job.yaml"), STARTER).result.verdict == "release"
        assert len(get("gateway", gateway, headers={"Authorization": f"Bearer {key}"}).json()["items"]) == 1
        assert len(ray.ask("/api/jobs/")) == 1

        lines = scraped().splitlines()
        for name, labels in series_of_the_alerts():
            wanted = re.findall(r'\w+="[^"]*"', labels)
            assert any(line.startswith(name + "{") and all(one in line for one in wanted) for line in lines), name

        for process in running.values():
            process.terminate()
        assert [process.wait(60) for process in running.values()] == [0] * 4
