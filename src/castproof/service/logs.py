"""The log: one JSON object a line, with the id of the request that caused it, and never a key."""

import json
import logging
import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import Any

from pydantic import SecretStr

from castproof.service.settings import Settings

REQUEST_ID = "X-Request-Id"
REQUEST_ID_PATTERN = r"[A-Za-z0-9._:=-]{1,128}"
ISSUED_PATTERN = r"cp_[0-9a-f]{48}|whsec_(?:[A-Za-z0-9+/]|%2[BbFf]){43}"  # keys, and the secrets of webhooks
SHORTEST_HIDDEN = 8  # hiding a shorter secret would garble ordinary words

_cause: ContextVar[dict[str, str]] = ContextVar("cause")


@contextmanager
def caused_by(request_id: str | None, component: str) -> Iterator[None]:
    """Whatever is logged or asked of another service meanwhile carries the id."""
    token = _cause.set({"component": component, "request_id": request_id or secrets.token_hex(16)})
    try:
        yield
    finally:
        _cause.reset(token)


def request_id() -> str | None:
    return _cause.get({}).get("request_id")


def request_id_header() -> dict[str, str]:
    known = request_id()
    return {REQUEST_ID: known} if known else {}


def without_secrets(text: str, settings: Settings) -> str:
    """People paste a key where an id belongs."""
    for _, value in settings:
        if isinstance(value, SecretStr) and len(value) >= SHORTEST_HIDDEN:
            text = text.replace(value.get_secret_value(), "[hidden]")
    return re.sub(ISSUED_PATTERN, "[hidden]", text)


class JsonLines(logging.Formatter):
    """A record's extra `fields` become fields of the line."""

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.settings = settings

    def format(self, record: logging.LogRecord) -> str:
        moment = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        line: dict[str, Any] = {
            "time": moment.replace("+00:00", "Z"),
            "level": record.levelname.lower(),
            "message": record.getMessage(),
            **_cause.get({}),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            line["exception"] = self.formatException(record.exc_info)
        for name, value in line.items():
            if isinstance(value, str):
                line[name] = without_secrets(value, self.settings)
        return json.dumps(line, default=str)


def set_up_logging(settings: Settings) -> None:
    """Libraries stay at warnings whatever the level: their debug lines hold headers."""
    handler = logging.StreamHandler()
    handler.setFormatter(JsonLines(settings))
    level = logging.getLevelNamesMapping()[settings.log_level.upper()]
    logging.basicConfig(level=max(level, logging.WARNING), handlers=[handler], force=True)
    logging.getLogger("castproof").setLevel(level)
    logging.captureWarnings(True)
