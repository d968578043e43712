"""All that can be checked of deploy/ without starting anything."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

import jsonschema
import kubernetes_validate
import pytest

from castproof import __version__
from castproof.service.settings import Settings
from tests.deploy import manifests
from tests.deploy.manifests import DEPLOY, ROOT, SERVICES, behind, containers, environment_of, load, of_kind, pods

OVERLAYS = (".", "own", "try-out")
OLDEST_KUBERNETES = "1.30"


@pytest.fixture(params=OVERLAYS)
def objects(request):
    return manifests.rendered(request.param)


def test_every_object_and_every_ray_pod_fits_the_strict_schemas_of_kubernetes():
    distinct = set()
    for objects in map(manifests.rendered, OVERLAYS):
        built_in = [one for one in objects.values() if not re.match("ray.io|monitoring.coreos", one["apiVersion"])]
        ray_pods = [{"apiVersion": "v1", "kind": "Pod"} | pods(objects)[name] for name in ("ray-head", "ray-worker")]
        distinct |= {json.dumps(one) for one in built_in + ray_pods}

    for one in distinct:
        assert kubernetes_validate.validate(json.loads(one), OLDEST_KUBERNETES, strict=True)
    with pytest.raises(kubernetes_validate.ValidationError):
        kubernetes_validate.validate(ray_pods[0] | {"sepc": {}}, OLDEST_KUBERNETES, strict=True)


def test_the_ray_cluster_fits_kuberays_fields_and_rays_own_autoscaler(objects):
    from ray.autoscaler._private.kuberay.autoscaling_config import _derive_autoscaling_config_from_ray_cr

    cluster = objects["RayCluster", "castproof"]
    spec = cluster["spec"]
    jsonschema.validate(spec, load(Path(__file__).with_name("raycluster-fields.yaml")))
    kinds = _derive_autoscaling_config_from_ray_cr(cluster)["available_node_types"]

    assert f"\nray=={spec['rayVersion']}\n" in (ROOT / "constraints.txt").read_text()
    assert [kind["resources"]["CPU"] > 0 for kind in kinds.values()] == [False, True]  # tiles run on workers alone
    assert kinds["tiles"]["max_workers"] > kinds["tiles"]["min_workers"]
    service = environment_of(objects, pods(objects)["assessment-svc"]["spec"]["containers"][0])
    assert (spec["authOptions"]["secretName"], service["RAY_AUTH_TOKEN"]) == (
        "castproof",
        manifests.made_secrets()["auth_token"],
    )


def test_one_image_runs_confined_with_resources_and_known_settings(objects):
    known = {f"CASTPROOF_{name.upper()}" for name in Settings.model_fields}
    images = set()
    for name, pod in pods(objects).items():
        assert pod["spec"]["securityContext"]["runAsNonRoot"]
        volumes = {volume["name"] for volume in pod["spec"].get("volumes", [{"name": "data"}])}
        for container in containers(pod):
            assert container["securityContext"]["allowPrivilegeEscalation"] is False
            assert container["resources"]["requests"].keys() == {"cpu", "memory"}
            assert {mount["name"] for mount in container.get("volumeMounts", [])} <= volumes
            assert {one for one in environment_of(objects, container) if one.startswith("CASTPROOF_")} <= known
            images |= set() if name in ("postgres", "s3") else {container["image"]}

    assert images in ({f"castproof:{__version__}"}, {"castproof:try-out"})
    assert not of_kind(objects, "Secret")


@pytest.mark.parametrize("name", SERVICES)
def test_a_service_is_scaled_guarded_and_given_time_to_drain(objects, name):
    pod = pods(objects)[name]
    [container] = pod["spec"]["containers"]
    drain_seconds = int(environment_of(objects, container)["CASTPROOF_DRAIN_SECONDS"])
    pause_seconds = container["lifecycle"]["preStop"]["sleep"]["seconds"]

    assert behind(objects, name, "http") == (name, int(container["command"][-1]))
    assert objects["HorizontalPodAutoscaler", name]["spec"]["scaleTargetRef"]["name"] == name
    for kind in ("Deployment", "PodDisruptionBudget"):
        selector = objects[kind, name]["spec"]["selector"]
        assert [other for other, one in pods(objects).items() if manifests.selects(selector, one)] == [name]
    assert pod["spec"]["terminationGracePeriodSeconds"] >= pause_seconds + drain_seconds + 10


def may_call(objects, caller, target, port):
    """By the rules of NetworkPolicy. The caller None is a pod of another namespace, without labels."""
    everyone = pods(objects)
    specs = [one["spec"] for one in of_kind(objects, "NetworkPolicy")]
    applying = [spec for spec in specs if manifests.selects(spec["podSelector"], everyone[target])]

    def admits(rule):
        peers = [peer["podSelector"] for peer in rule.get("from", []) if "podSelector" in peer]
        known = "from" not in rule or (caller and any(manifests.selects(peer, everyone[caller]) for peer in peers))
        ports = [manifests.port_of(everyone[target], one["port"]) for one in rule.get("ports", [{"port": port}])]
        return known and port in ports

    return not applying or any(admits(rule) for spec in applying for rule in spec.get("ingress", []))


def test_the_network_policies_let_through_the_calls_that_are_made_and_no_others():
    objects = manifests.rendered("try-out")
    everyone, ray = pods(objects), {"ray-head", "ray-worker"}
    settings = environment_of(objects, everyone["gateway"]["spec"]["containers"][0])
    addresses = [urlsplit(value) for value in settings.values() if re.match("(http|postgresql)://", value)]
    targets = [behind(objects, one.hostname, one.port) for one in addresses] + [("gateway", 8000), ("ray-worker", 1)]

    callers = {
        target: {caller for caller in [*everyone, None] if may_call(objects, caller, target, port)}
        for target, port in targets
    }

    assert callers == {
        "gateway": {*everyone, None},
        "materials-svc": {"gateway", "assessment-svc"},
        "ndt-svc": {"gateway", "assessment-svc", "materials-svc"},
        "assessment-svc": {"gateway"},
        "ray-head": {"assessment-svc", *ray},
        "ray-worker": ray,
        "postgres": set(SERVICES),
        "s3": {*SERVICES, *ray},
    }


def test_the_ingress_leads_to_the_gateway_alone():
    objects = manifests.rendered(".")
    [rule] = objects["Ingress", "castproof"]["spec"]["rules"]
    [service] = [path["backend"]["service"] for path in rule["http"]["paths"]]

    assert behind(objects, service["name"], service["port"]["name"]) == ("gateway", 8000)


def test_the_compose_file_fits_its_schema_and_starts_what_the_try_out_overlay_starts():
    check = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "compose-spec", DEPLOY / "compose.yaml"]
    assert subprocess.run(check).returncode == 0
    objects, services = manifests.rendered("try-out"), load(DEPLOY / "compose.yaml")["services"]

    for name in (*SERVICES, "s3"):
        [container] = pods(objects)[name]["spec"]["containers"]
        settings = {
            setting: re.sub(r"\$\{(\w+):\?.*\}", lambda found: manifests.made_secrets()[found[1]], value)
            for setting, value in services[name]["environment"].items()
        }
        assert services[name]["command"] == container.get("command", container.get("args"))
        assert settings == {key: value for key, value in environment_of(objects, container).items() if "RAY" not in key}
    for name in SERVICES:
        assert services[name]["healthcheck"]["test"][-1] == f"http://127.0.0.1:{services[name]['command'][-1]}/readyz"


def test_the_pods_agree_with_the_image_on_its_user_and_folders():
    dockerfile = (DEPLOY / "Dockerfile").read_text()
    user, data, kernels = (
        re.search(pattern, dockerfile)[1]
        for pattern in (r"\nUSER (\d+)", r"CASTPROOF_DATA=(\S+)", r"NUMBA_CACHE_DIR=(\S+)")
    )
    pod = pods(manifests.rendered("."))["assessment-svc"]
    copying, *others = containers(pod)

    assert pod["spec"]["securityContext"]["runAsUser"] == int(user) > 0
    assert copying["command"][-2:] == [f"{kernels}/.", copying["volumeMounts"][0]["mountPath"]]
    assert all({mount["mountPath"] for mount in one["volumeMounts"]} == {data, kernels, "/tmp"} for one in others)
    assert all((ROOT / name).exists() for name in re.findall("!(.+)", (DEPLOY / "Dockerfile.dockerignore").read_text()))


def test_secrets_are_made_once(tmp_path):
    script = shutil.copy(DEPLOY / "make-secrets.sh", tmp_path)
    subprocess.run([script], check=True)
    first = (tmp_path / ".env").read_text()

    assert subprocess.run([script]).returncode == 1
    assert (tmp_path / ".env").read_text() == first
    assert manifests.made_secrets()["CASTPROOF_SERVICE_KEY"] not in first
