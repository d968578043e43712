"""The settings of all four services. Each is an environment variable that starts with CASTPROOF_."""

import difflib
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from castproof import limits
from castproof.errors import InputError
from castproof.service.targets import Targets
from castproof.service.transport import KEY_PATTERN, http_address

Address = Annotated[str, AfterValidator(http_address)]
PREFIX = "CASTPROOF_"
OF_THE_COMMAND_LINE = ("API_KEY", "CACHE_DIR", "TRACEBACK")
LIMITS = [limit for limit in vars(limits).values() if isinstance(limit, limits.Limit)]
MISTYPED = 0.87  # difflib's likeness of two names that differ in a letter or two
MIN_SERVICE_KEY_LENGTH = 32
SAFE_KEY_LENGTH = 16
DATABASE_URL = r"postgres(ql)?(\+psycopg)?://([^@/]*@)?([^@/:]*|\[[^]]*])(:\d+)?([/?][^@]*)?"


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    data: Path = Path("castproof-data")
    database_url: SecretStr | None = None
    store_url: str | None = None
    migrate: bool = True
    admin_key: SecretStr | None = None
    service_key: SecretStr | None = None
    metrics_key: SecretStr | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    materials_url: Address | None = None
    ndt_url: Address | None = None
    assessment_url: Address | None = None
    ray_address: Address | None = None

    parallel_assessments: Annotated[int, Field(ge=1, le=64)] = 2
    lease_seconds: Annotated[float, Field(ge=1, le=3600)] = 10
    drain_seconds: Annotated[int, Field(ge=0, le=86400)] = 20
    max_queued: Annotated[int, Field(ge=1)] = 1000
    max_requests_per_second: Annotated[float, Field(ge=0.1, le=1e9)] = 200
    webhook_targets: str = "public"

    @property
    def store_location(self) -> str:
        return self.store_url or str(self.data.absolute() / "store")

    @field_validator("database_url")
    @classmethod
    def _names_a_database(cls, url: SecretStr | None) -> SecretStr | None:
        if url and not re.fullmatch(DATABASE_URL, url.get_secret_value()):
            raise ValueError("give postgresql://USER:PASSWORD@HOST:PORT/NAME, and percent-encode the password's signs")
        return url

    @field_validator("store_url")
    @classmethod
    def _names_a_store(cls, url: str | None) -> str | None:
        if url and not re.fullmatch(r"/.*|s3://[\w.-]+(/[\w./=-]*)?", url := url.removeprefix("file://")):
            raise ValueError("give s3://BUCKET, s3://BUCKET/PREFIX or an absolute path")
        return url

    @field_validator("webhook_targets")
    @classmethod
    def _names_networks(cls, text: str) -> str:
        Targets.parse(text)
        return text

    @field_validator("log_level", mode="before")
    @classmethod
    def _in_either_case(cls, level: str) -> str:
        return level.lower()

    @field_validator("service_key")
    @classmethod
    def _cannot_be_guessed(cls, key: SecretStr | None) -> SecretStr | None:
        if key and len(key) < MIN_SERVICE_KEY_LENGTH:
            raise ValueError(f"give at least {MIN_SERVICE_KEY_LENGTH} characters, as `openssl rand -hex 32` makes")
        return key

    @field_validator("admin_key", "metrics_key")
    @classmethod
    def _fits_in_a_header(cls, key: SecretStr | None) -> SecretStr | None:
        if key and not re.fullmatch(KEY_PATTERN, key.get_secret_value()):
            raise ValueError("a key has up to 500 ASCII letters, digits and signs, and no spaces")
        return key


def _known_names() -> list[str]:
    of_limits = (limit.variable.removeprefix(PREFIX) for limit in LIMITS)
    return [*map(str.upper, Settings.model_fields), *of_limits, *OF_THE_COMMAND_LINE]


def _unknown_names() -> list[str]:
    given = (name.removeprefix(PREFIX) for name, value in os.environ.items() if value and name.startswith(PREFIX))
    return sorted(set(given).difference(_known_names()))


def doubts_about(settings: Settings) -> Iterator[str]:
    """What the operator should hear of, although it may be meant: a script may have its own CASTPROOF_URL."""
    for name in _unknown_names():
        yield f"{PREFIX}{name} is not a setting, and has no effect. docs/running.md#settings lists them."
    if settings.admin_key and len(settings.admin_key) < SAFE_KEY_LENGTH:
        yield f"{PREFIX}ADMIN_KEY is short enough to be guessed. Give one from `openssl rand -hex 32`."


def read_settings(**given: Any) -> Settings:
    """The environment's settings, overruled by the given ones that are not None."""
    # Beside DATABASE_URL, a DATABASE_USER is meant as it stands.
    unset = [name for name in _known_names() if name not in OF_THE_COMMAND_LINE and not os.environ.get(PREFIX + name)]
    for name in _unknown_names():
        if meant := difflib.get_close_matches(name.upper(), unset, 1, MISTYPED):
            raise InputError(f"{PREFIX}{name} is not a setting. Did you mean {PREFIX}{meant[0]}?")
    for limit in LIMITS:
        _ = limit.value  # refuses now what would otherwise be blamed on an upload
    try:
        return Settings(**{name: value for name, value in given.items() if value is not None})
    except ValidationError as error:
        faults = (
            f"{PREFIX}{str(fault['loc'][0]).upper()}: {fault['msg'].removeprefix('Value error, ')}."
            for fault in error.errors()
        )
        raise InputError("\n".join(faults)) from None
