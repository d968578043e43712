"""castproof migrate"""

from pathlib import Path
from typing import Annotated

import typer

from castproof.cli.options import ServiceName


def migrate(
    service: ServiceName = None,
    data: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where the SQLite files are; ./castproof-data if not given.")
    ] = None,
) -> None:
    """Bring the services' tables up to date, and exit.

    The database is the one in CASTPROOF_DATABASE_URL, or else the SQLite files of --data. A service does this by
    itself at its start, unless CASTPROOF_MIGRATE is false.
    """
    from castproof.service.database import open_database, place_of_records
    from castproof.service.hosting import named_services
    from castproof.service.settings import read_settings

    names, settings = named_services(service), read_settings(data=data, migrate=True)
    if settings.database_url is None:
        settings.data.mkdir(mode=0o700, parents=True, exist_ok=True)
    for name in names:
        open_database(name, settings).dispose()
        print(f"The tables of {name} in {place_of_records(settings)} are up to date.")
