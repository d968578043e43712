"""The entry point of a Ray job."""

import sys

import ray

from castproof.service.store import Store
from castproof.version import __version__
from castproof_assessment.driver import carry_out
from castproof_assessment.ray_executor import RayTasks


def main(location: str, folder: str, service_version: str) -> None:
    if service_version != __version__:
        sys.exit(f"The cluster has castproof {__version__}, and the service {service_version}. Install one release.")
    ray.init(address="auto")  # joins the job's cluster, and never starts one
    carry_out(Store(location), folder, RayTasks())


if __name__ == "__main__":
    main(*sys.argv[1:])
