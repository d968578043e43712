"""`make demo`: three castings of the torque arm, assessed over HTTP."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

from rich.console import Console

from examples.local_server import CASTPROOF, Server, exit_on_termination, local_server
from examples.torque_arm import FOLDER
from examples.torque_arm.make_scans import make_scans

VERDICTS = {0: "release", 10: "reject", 11: "review"}  # by exit code; each has a job of its name
KEPT = Path("demo")
DATA, REPORTS = KEPT / "data", KEPT / "reports"

console = Console(markup=False, highlight=False, soft_wrap=True)


def run(server: Server, command: str, job: str, out: Path) -> int:
    """Shows a command and its output as a user would see them."""
    arguments = [command, os.path.relpath(FOLDER / f"{job}.yaml"), "--out", str(out), "--server", server.url]
    console.print(f"\n$ castproof {shlex.join(arguments)}\n", style="bold")
    return subprocess.run([CASTPROOF, *arguments], env=server.client_environment).returncode


def assess(expected: str, server: Server) -> str:
    code = run(server, "assess", expected, REPORTS / expected)
    return VERDICTS.get(code, f"exit code {code}")


def show_what_is_kept(key: str) -> None:
    console.print("\nOne release, one reject and one review, as expected. The services have stopped.", style="bold")
    console.print("\nThe reports, each with report.pdf beside it:")
    for verdict in VERDICTS.values():
        console.print(f"  {REPORTS / verdict / 'report.html'}")
    console.print("\nTo see these castings in the web pages, run")
    console.print(f"  {shlex.quote(os.path.relpath(CASTPROOF))} serve --data {DATA}", style="bold")
    console.print("then open http://127.0.0.1:8000/ and sign in with the key")
    console.print(f"  {key}", style="bold")


def main() -> None:
    console.print("Making synthetic scans of three castings of a 640 kg gearbox torque arm")
    make_scans(FOLDER / "scans")
    console.print("Starting the services")
    with local_server(DATA) as server:
        map_code = run(server, "map", "release", KEPT / "map")
        verdicts = {expected: assess(expected, server) for expected in VERDICTS.values()}
    wrong = [f"{expected}.yaml ended with {verdict}" for expected, verdict in verdicts.items() if verdict != expected]
    wrong += [f"the map ended with exit code {map_code}"] if map_code else []
    if wrong:
        sys.exit(f"\nThe demo failed: {'; '.join(wrong)}.")
    show_what_is_kept(server.client_environment["CASTPROOF_API_KEY"])


if __name__ == "__main__":
    exit_on_termination()
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
