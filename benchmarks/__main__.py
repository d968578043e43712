"""`make bench`. Fails if two answers disagree or a target is missed."""

import argparse
import platform
import sys
import tempfile
from pathlib import Path

import psutil

from benchmarks import hard_cases, load, memory, planes, ray_scaling, series, sn_fits, speed
from benchmarks.bench import Bench
from castproof.engine.executor import usable_cores
from castproof.engine.warm_up import warm_up
from examples.local_server import exit_on_termination

BENCHMARKS = {
    "speed": ("Speed", speed.run),
    "memory": ("Memory", memory.run),
    "hard": ("Hard cases", hard_cases.run),
    "series": ("Time series", series.run),
    "planes": ("Plane search", planes.run),
    "ray": ("Ray", ray_scaling.run),
    "sn": ("S-N fits", sn_fits.run),
    "load": ("Load", load.run),
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(BENCHMARKS)}; all by default")
    parser.add_argument("--quick", action="store_true", help="small inputs: checks the answers, but not the targets")
    parser.add_argument("--inputs", type=Path, metavar="DIR", help="keep the generated scans and jobs here, for reuse")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(BENCHMARKS):
        parser.error(f"there is no benchmark {', '.join(sorted(unknown))}: choose from {', '.join(BENCHMARKS)}")

    warm_up()  # no timed command may compile
    machine = f"{usable_cores()} cores ({platform.machine()}), {psutil.virtual_memory().total / 1e9:.0f} GB"
    print(f"{machine}, Python {platform.python_version()}, {'QUICK' if arguments.quick else 'full'} sizes\n")
    with tempfile.TemporaryDirectory(prefix="castproof-bench-") as folder:
        inputs = (arguments.inputs or Path(folder, "inputs")).resolve()
        inputs.mkdir(parents=True, exist_ok=True)
        bench = Bench(Path(folder), inputs, arguments.quick)
        for title, run in (BENCHMARKS[name] for name in arguments.names or BENCHMARKS):
            print(f"### {title}\n", flush=True)
            run(bench)
    if bench.failures:
        sys.exit("\n".join(["FAILED", *(f"- {failure}" for failure in bench.failures)]))
    print("All answers agree." if bench.quick else "All answers agree, and all targets are met.")


if __name__ == "__main__":
    exit_on_termination()
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
