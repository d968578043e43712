"""The four services as processes of their own, each with its own data directory, as on a cluster."""

import secrets
import subprocess
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

import httpx

from benchmarks.local_parts import await_start, free_port
from benchmarks.relay import Relay
from castproof.service.context import ADDRESS_SETTINGS
from castproof.service.hosting import DEFAULT_PORTS
from examples.local_server import CASTPROOF, clean_environment


class Replica:
    def __init__(self, service: str, data: Path) -> None:
        self.service, self.data, self.port = service, data, free_port()
        self.log = data.with_suffix(".log")
        self.environment: dict[str, str] = {}

    def start(self) -> None:
        command = [str(CASTPROOF), "serve", self.service, "--port", str(self.port), "--data", str(self.data)]
        with self.log.open("ab") as log:
            self._logged_bytes = log.tell()
            self.process = subprocess.Popen(command, env=self.environment, stdout=log, stderr=log)

    def await_ready(self) -> None:
        await_start(self.process, self.log, lambda: b"is ready at" in self.log.read_bytes()[self._logged_bytes :])

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()


@dataclass(frozen=True)
class Installation:
    url: str
    key: str
    replicas: dict[str, list[Replica]]

    def http(self, timeout_seconds: float = 320) -> httpx.Client:
        headers = {"Authorization": f"Bearer {self.key}"}
        return httpx.Client(base_url=self.url, headers=headers, trust_env=False, verify=False, timeout=timeout_seconds)


@contextmanager
def installation(folder: Path, given: Mapping[str, str], replicas: int = 1) -> Iterator[Installation]:
    """`given` is added to the environment, and must name a store. Several replicas get a relay before them."""
    folder.mkdir(parents=True, exist_ok=True)
    key = secrets.token_hex(16)
    services = {name: [Replica(name, folder / f"{name}-{n}") for n in range(replicas)] for name in DEFAULT_PORTS}
    environment = clean_environment(folder / "cache") | {
        "CASTPROOF_ADMIN_KEY": key,
        "CASTPROOF_SERVICE_KEY": secrets.token_hex(32),
        "CASTPROOF_WEBHOOK_TARGETS": "none",
        **given,
    }
    with ExitStack() as stack:
        urls = {}
        for name, group in services.items():
            urls[name] = f"http://127.0.0.1:{group[0].port}"
            if replicas > 1:
                relay = Relay([replica.port for replica in group])
                stack.callback(relay.close)
                urls[name] = relay.url
        environment |= {f"CASTPROOF_{setting.upper()}": urls[name] for name, setting in ADDRESS_SETTINGS.items()}
        everyone = [replica for group in services.values() for replica in group]
        for replica in everyone:
            replica.environment = environment
            replica.start()
            stack.callback(replica.kill)
        for replica in everyone:
            replica.await_ready()
        yield Installation(urls["gateway"], key, services)
