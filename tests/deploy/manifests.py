"""The files under deploy/ as a cluster or a Docker engine would get them."""

import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

ROOT = Path(__file__).parents[2]
DEPLOY = ROOT / "deploy"
KUBECTL = Path(sys.executable).with_name("kubectl")
SERVICES = ("gateway", "materials-svc", "ndt-svc", "assessment-svc")


def load(path):
    return yaml.safe_load(path.read_text())


@cache
def rendered(overlay):
    """The overlay "own" is deploy/k8s with the lines that it offers switched on."""
    with TemporaryDirectory() as copy:
        top = shutil.copytree(DEPLOY / "k8s", Path(copy, "k8s")) / "kustomization.yaml"
        top.write_text(top.read_text().replace("# components", "components").replace("# - AWS", "- AWS"))
        folder = top.parent if overlay == "own" else DEPLOY / "k8s" / overlay
        done = subprocess.run([KUBECTL, "kustomize", folder], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    return {(one["kind"], one["metadata"]["name"]): one for one in yaml.load_all(done.stdout, yaml.CSafeLoader)}


def of_kind(objects, *kinds):
    return [one for (kind, _), one in objects.items() if kind in kinds]


def pods(objects):
    """Every pod template by name. Ray's have the labels that KubeRay gives them."""
    found = {one["metadata"]["name"]: one["spec"]["template"] for one in of_kind(objects, "Deployment", "StatefulSet")}
    [cluster] = of_kind(objects, "RayCluster")
    [workers] = cluster["spec"]["workerGroupSpecs"]
    for role, group in (("head", cluster["spec"]["headGroupSpec"]), ("worker", workers)):
        labels = {"ray.io/cluster": cluster["metadata"]["name"], "ray.io/node-type": role}
        found[f"ray-{role}"] = group["template"] | {"metadata": {"labels": labels}}
    return found


def containers(pod):
    return [*pod["spec"].get("initContainers", []), *pod["spec"]["containers"]]


def port_of(pod, port):
    """The number of a port that may be given by its name."""
    named = {one["name"]: one["containerPort"] for one in pod["spec"]["containers"][0].get("ports", [])}
    return named.get(port, port)


def selects(selector, pod):
    labels = pod["metadata"]["labels"]
    expressions = selector.get("matchExpressions", [])
    assert all(one["operator"] == "In" for one in expressions)
    return selector.get("matchLabels", {}).items() <= labels.items() and all(
        labels.get(one["key"]) in one["values"] for one in expressions
    )


def behind(objects, host, port):
    """The name of the pod that a Service leads to, and the port there."""
    if ("RayCluster", host.removesuffix("-head-svc")) in objects and host.endswith("-head-svc"):
        assert port in [one["containerPort"] for one in pods(objects)["ray-head"]["spec"]["containers"][0]["ports"]]
        return "ray-head", port
    service = objects["Service", host]["spec"]
    [(name, pod)] = [item for item in pods(objects).items() if selects({"matchLabels": service["selector"]}, item[1])]
    [target] = [one["targetPort"] for one in service["ports"] if port in (one["port"], one["name"])]
    return name, port_of(pod, target)


@cache
def made_secrets():
    with TemporaryDirectory() as folder:
        subprocess.run([shutil.copy(DEPLOY / "make-secrets.sh", folder)], check=True, capture_output=True)
        assert os.stat(f"{folder}/.env").st_mode & 0o077 == 0
        lines = Path(folder, ".env").read_text().splitlines()
    return dict(line.split("=", 1) for line in lines if not line.startswith("#"))


def environment_of(objects, container):
    """As the kubelet makes it. A reference to something that is missing raises KeyError."""
    found = {}
    for source in container.get("envFrom", []):
        found |= objects["ConfigMap", source["configMapRef"]["name"]]["data"]
    for entry in container.get("env", []):
        if "value" in entry:
            found[entry["name"]] = entry["value"]
        else:
            reference = entry["valueFrom"]["secretKeyRef"]
            found[entry["name"]] = {"castproof": made_secrets()}[reference["name"]][reference["key"]]
    return found
