"""How the services prove themselves, and the caller, to each other. Users' keys never get past the gateway."""

import fcntl
import hmac
import json
import os
import secrets
import time
from base64 import urlsafe_b64decode, urlsafe_b64encode
from pathlib import Path
from typing import Any

from castproof.service.settings import MIN_SERVICE_KEY_LENGTH, Settings

LIFETIME_SECONDS = 24 * 3600  # a service may pass it on after an upload of many hours
KEY_FILE = "service.key"


class Passes:
    """A pass is a JSON object with an end date, signed with the key that all four services share."""

    def __init__(self, settings: Settings) -> None:
        given = settings.service_key
        self._key = (given.get_secret_value() if given else _shared_key(settings.data / KEY_FILE)).encode()

    def issue(self, **claims: Any) -> str:
        text = urlsafe_b64encode(json.dumps([int(time.time()) + LIFETIME_SECONDS, claims]).encode()).decode()
        return f"{text}.{self._signature(text)}"

    def read(self, given: str) -> dict[str, Any] | None:
        """The claims, or None for anything but a valid pass."""
        text, _, signature = given.rpartition(".")
        if not given.isascii() or not hmac.compare_digest(signature, self._signature(text)):
            return None
        ends_s, claims = json.loads(urlsafe_b64decode(text))
        return claims if time.time() < ends_s else None

    def _signature(self, text: str) -> str:
        return hmac.new(self._key, text.encode(), "sha256").hexdigest()


def _shared_key(path: Path) -> str:
    """Services that share a data directory need no setting: the first to start makes the key."""
    with open(path, "a+", errors="replace", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        file.seek(0)
        if len(key := file.read().strip()) < MIN_SERVICE_KEY_LENGTH:
            file.truncate(0)
            file.write(key := secrets.token_hex(32))
        return key
