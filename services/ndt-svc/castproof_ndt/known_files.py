"""The route that tells which files need not be sent again, to any service."""

from typing import Annotated

from castproof.schemas.records import Digests
from castproof.service.access import Call, needs
from castproof.service.known_files import KnownFiles
from castproof.service.routing import resource

router = resource("known-files")


@router.post("")
def find_known_files(call: Annotated[Call, needs("inspector")], asked: Digests) -> Digests:
    """Answers those that the tenant has uploaded, and creates nothing.

    In a form, a part of the type `application/vnd.castproof.sha256` that holds one of them stands for that file.
    """
    known = KnownFiles(call.context.store, call.caller.tenant)
    return Digests(sha256=list(filter(known.has, dict.fromkeys(asked.sha256))))
