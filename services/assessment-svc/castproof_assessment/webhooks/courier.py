"""One attempt at a delivery: signed as Standard Webhooks specifies, and only to an address that is allowed."""

import base64
import hmac
import json
import re
import secrets
import socket
import time
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from ipaddress import ip_address

import anyio
import httpx

from castproof.errors import InputError
from castproof.service.records import Document
from castproof.service.targets import Address, Targets
from castproof.service.transport import retry_after_seconds, system_certificates
from castproof.version import __version__
from castproof_assessment.webhooks.outbox import Reply

SECRET_PREFIX = "whsec_"
ATTEMPT_SECONDS = 15.0
CONNECT_SECONDS = 4.0  # for each address of a name
NOT_ALLOWED = (
    "has no address that webhooks may reach. Private, loopback and link-local ones are refused, "
    "unless the operator lists them in CASTPROOF_WEBHOOK_TARGETS."
)


def new_secret() -> str:
    return SECRET_PREFIX + base64.b64encode(secrets.token_bytes(32)).decode()


def _signed_headers(secret: str, id: str, body: bytes) -> dict[str, str]:
    timestamp, key = str(int(time.time())), base64.b64decode(secret.removeprefix(SECRET_PREFIX))
    signature = base64.b64encode(hmac.digest(key, f"{id}.{timestamp}.".encode() + body, "sha256")).decode()
    return {"webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": f"v1,{signature}"}


def check_url(text: str, targets: Targets) -> None:
    """Refuses what is wrong whatever DNS may say. A name is judged at each attempt, since its address may change."""
    try:
        url = httpx.URL(text)
        host = url.raw_host.decode("ascii")
    except (httpx.InvalidURL, ValueError) as error:
        raise InputError(f"url: {error}. Give an address such as https://host/path.") from None
    has_place = re.fullmatch(r"[\w.:-]{1,254}", host) and (url.port is None or 0 < url.port < 2**16)
    if url.scheme not in ("http", "https") or not has_place:
        raise InputError("url: give an address such as https://host/path.")
    if url.userinfo:
        raise InputError("url: leave the name and password out. The signature tells the receiver who calls.")
    if (known := targets.known_addresses(host)) is not None and not any(map(targets.allow, known)):
        raise InputError(f"url: {host} {NOT_ALLOWED}")


async def _ask_dns(host: str) -> Sequence[Address]:
    return [ip_address(found[4][0]) for found in await anyio.getaddrinfo(host, None, type=socket.SOCK_STREAM)]


def _new_transport() -> httpx.AsyncBaseTransport:
    """A bare transport follows no redirect, takes no proxy, keeps no cookie and logs no URL."""
    return httpx.AsyncHTTPTransport(verify=system_certificates(), trust_env=False)


@dataclass(frozen=True)
class Courier:
    targets: Targets
    resolve: Callable[[str], Awaitable[Sequence[Address]]] = _ask_dns
    new_transport: Callable[[], httpx.AsyncBaseTransport] = _new_transport

    async def deliver(self, url: str, secret: str, id: str, event: Document) -> Reply:
        body = json.dumps(event, separators=(",", ":")).encode()
        headers = {"Content-Type": "application/json", "User-Agent": f"castproof/{__version__}"}
        try:
            with anyio.fail_after(ATTEMPT_SECONDS):
                return await self._post(httpx.URL(url), headers | _signed_headers(secret, id, body), body)
        except (TimeoutError, httpx.TimeoutException):
            return Reply(error="The receiver did not answer in time.")
        except (socket.gaierror, UnicodeError):
            return Reply(error="The host's name is not found.")
        except httpx.ProtocolError:  # its message may quote the answer
            return Reply(error="The receiver gave no valid HTTP answer.")
        except (httpx.HTTPError, OSError) as error:
            return Reply(error=f"The connection failed: {str(error)[:200] or type(error).__name__}")

    async def _post(self, url: httpx.URL, headers: dict[str, str], body: bytes) -> Reply:
        """The name is resolved once, and the address that was judged is dialled, so DNS cannot swap it in between."""
        host = url.raw_host.decode("ascii")
        known = self.targets.known_addresses(host)
        addresses = list(filter(self.targets.allow, await self.resolve(host) if known is None else known))
        # The receiver and its certificate still go by the name.
        headers = headers | {"Host": url.netloc.decode("ascii")}
        extensions = {"sni_hostname": host, "timeout": {"connect": CONNECT_SECONDS}}
        for left, address in zip(reversed(range(len(addresses))), addresses, strict=True):
            dialled = url.copy_with(host=str(address))
            request = httpx.Request("POST", dialled, headers=headers, content=body, extensions=extensions)
            try:
                async with self.new_transport() as transport:
                    answer = await transport.handle_async_request(request)
                    await answer.aclose()
                return Reply(answer.status_code, retry_after_s=retry_after_seconds(answer))
            except (httpx.ConnectError, httpx.ConnectTimeout):
                if not left:
                    raise
        return Reply(error=f"{host} {NOT_ALLOWED}")
