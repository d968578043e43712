"""`castproof serve` on a free loopback port, for as long as a `with` block lasts."""

import os
import secrets
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import httpx

CASTPROOF = Path(sys.executable).with_name("castproof")
START_SECONDS = 120
STOP_SECONDS = 20


@dataclass(frozen=True)
class Server:
    url: str
    pid: int
    client_environment: dict[str, str]


def clean_environment(cache: Path) -> dict[str, str]:
    """This environment without the user's castproof settings, which may name a real database or cluster."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("CASTPROOF_")}
    return kept | {"CASTPROOF_CACHE_DIR": str(cache), "NO_PROXY": "127.0.0.1", "no_proxy": "127.0.0.1"}


def exit_on_termination() -> None:
    """Makes `kill` and a closed terminal unwind the `with` blocks, as Ctrl-C does."""
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda received, _: sys.exit(128 + received))


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def _wait_until_ready(process: subprocess.Popen[bytes], url: str, log: Path) -> None:
    deadline = time.monotonic() + START_SECONDS
    with httpx.Client(base_url=url, trust_env=False) as client:
        while process.poll() is None and time.monotonic() < deadline:
            with suppress(httpx.TransportError):
                if client.get("/readyz").is_success:
                    return
            time.sleep(0.1)
    raise SystemExit(f"castproof serve did not start:\n{log.read_text()}")


def _stop(process: subprocess.Popen[bytes]) -> None:
    try:
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(STOP_SECONDS)
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@contextmanager
def local_server(data: Path | None = None) -> Iterator[Server]:
    """Its key is made up here. Its data directory is temporary, unless one is given."""
    with tempfile.TemporaryDirectory(prefix="castproof-server-") as temporary:
        folder, port, key = Path(temporary), _free_port(), secrets.token_urlsafe(32)
        environment = clean_environment(folder / "cache")
        log = folder / "server.log"
        with log.open("wb") as output:
            process = subprocess.Popen(
                [CASTPROOF, "serve", "--port", str(port), "--data", data or folder / "data"],
                env=environment | {"CASTPROOF_ADMIN_KEY": key},
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )
        try:
            url = f"http://127.0.0.1:{port}"
            _wait_until_ready(process, url, log)
            yield Server(url, process.pid, environment | {"CASTPROOF_API_KEY": key})
        finally:
            _stop(process)
