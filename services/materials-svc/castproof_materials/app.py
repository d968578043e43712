"""materials-svc's wiring."""

from pathlib import Path

from fastapi import FastAPI

from castproof.service.app import service_app
from castproof.service.context import Context
from castproof.service.settings import Settings
from castproof_materials import materials


def create_app(settings: Settings) -> FastAPI:
    context = Context("materials-svc", Path(__file__).with_name("migrations"), settings)
    list(context.scratch.sweep())
    materials.add_built_in_irons(context)
    return service_app(context, [materials.router])
