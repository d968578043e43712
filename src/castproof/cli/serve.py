"""castproof serve"""

from pathlib import Path
from typing import Annotated

import typer

from castproof.cli.options import ServiceName


def serve(
    service: ServiceName = None,
    port: Annotated[
        int | None,
        typer.Option(
            min=0, max=65535, metavar="N", help="8000, or 8001 to 8003 for the other services; 0 takes a free one."
        ),
    ] = None,
    data: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Where records and files are kept; ./castproof-data if not given."),
    ] = None,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="The address to listen on.")] = "127.0.0.1",
) -> None:
    """Run the HTTP services until Ctrl-C.

    The first start prints a key that can do everything; set CASTPROOF_ADMIN_KEY to choose it. The running server
    describes its API at /docs.
    """
    from castproof.service.hosting import host_services
    from castproof.service.settings import read_settings

    host_services(service, host, port, read_settings(data=data))
