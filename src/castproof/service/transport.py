"""How castproof speaks HTTP, in the client and between the services."""

import re
import ssl
import time
from email.utils import parsedate_to_datetime
from functools import cache
from typing import Any

import httpx

KEY_PATTERN = r"[!-~]{1,500}"
NO_SUCH_ROUTE = "There is no such route. /openapi.json lists them all."
PROBLEM_TYPE = "application/problem+json"
REFERENCE_TYPE = "application/vnd.castproof.sha256"  # of a form's part that holds a file's hash in its place
CONNECT_SECONDS = 10.0
UPLOAD_TIMEOUT = httpx.Timeout(3600.0, connect=CONNECT_SECONDS)  # the answer to an upload comes after its conversion


@cache
def system_certificates() -> ssl.SSLContext:
    return ssl.create_default_context()


def client_options(answer_seconds: float) -> dict[str, Any]:
    """For an httpx client that takes no proxy from the environment: keys and scans go only where they are sent."""
    return {
        "trust_env": False,
        "verify": system_certificates(),
        "timeout": httpx.Timeout(answer_seconds, connect=min(answer_seconds, CONNECT_SECONDS)),
        "limits": httpx.Limits(max_connections=None, max_keepalive_connections=20),
    }


def http_address(text: str) -> str:
    try:
        url = httpx.URL(text)
    except httpx.InvalidURL as error:
        raise ValueError(str(error)) from None
    if url.scheme not in ("http", "https") or not url.host:
        raise ValueError("give an address such as http://host:port")
    return text.rstrip("/")


def bearer(key: str) -> dict[str, str]:
    return {"Authorization": f"Bearer {key}"}


def retry_after_seconds(response: httpx.Response) -> float:
    """From a number of seconds or a date (RFC 9110, 10.2.3); 0 without either."""
    asked = response.headers.get("retry-after", "").strip()
    if re.fullmatch("[0-9]{1,18}", asked):
        return float(asked)
    try:
        return max(0.0, parsedate_to_datetime(asked).timestamp() - time.time())
    except (ValueError, OverflowError):
        return 0.0


def problem_detail(response: httpx.Response) -> str | None:
    """The detail of a problem, or None where the response is something else."""
    if not response.headers.get("content-type", "").startswith(PROBLEM_TYPE):
        return None
    try:
        return str(response.json()["detail"])
    except (ValueError, KeyError, TypeError):
        return None
