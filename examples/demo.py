"""`make demo`: three castings of the torque arm, assessed over HTTP."""

import os
import subprocess
import sys

from rich.console import Console

from examples.local_server import CASTPROOF, Server, exit_on_termination, local_server
from examples.torque_arm import FOLDER
from examples.torque_arm.make_scans import make_scans

VERDICTS = {0: "release", 10: "reject", 11: "review"}  # by exit code; each has a job of its name

console = Console(markup=False, highlight=False, soft_wrap=True)


def assess(expected: str, server: Server) -> str:
    """Shows the result as a user would see it, and gives the verdict."""
    arguments = ["assess", os.path.relpath(FOLDER / f"{expected}.yaml"), "--server", server.url]
    console.print(f"\n$ castproof {' '.join(arguments)}\n", style="bold")
    code = subprocess.run([CASTPROOF, *arguments], env=server.client_environment).returncode
    return VERDICTS.get(code, f"exit code {code}")


def main() -> None:
    console.print("Making synthetic scans of three castings of a 640 kg gearbox torque arm")
    make_scans(FOLDER / "scans")
    console.print("Starting the services")
    with local_server() as server:
        verdicts = {expected: assess(expected, server) for expected in VERDICTS.values()}
    wrong = [f"{expected}.yaml ended with {verdict}" for expected, verdict in verdicts.items() if verdict != expected]
    if wrong:
        sys.exit(f"\nThe demo failed: {'; '.join(wrong)}.")
    console.print("\nOne release, one reject and one review, as expected. The services have stopped.", style="bold")
    console.print(f"A job also runs without them:\n  {os.path.relpath(CASTPROOF)} assess ", end="")
    console.print(os.path.relpath(FOLDER / "series.yaml"))


if __name__ == "__main__":
    exit_on_termination()
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
