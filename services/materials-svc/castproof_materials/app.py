"""materials-svc's wiring."""

from fastapi import FastAPI

from castproof.service.app import service_app
from castproof.service.context import Context
from castproof.service.settings import Settings
from castproof.service.uploads import sweep_uploads
from castproof_materials import catalogue, fits, materials, series, spots


def create_app(settings: Settings) -> FastAPI:
    context = Context("materials-svc", settings)
    sweep_uploads(context, series.SERIES_FORM)
    catalogue.add_built_in_materials(context)
    return service_app(context, [materials.router, series.router, fits.router, spots.router])
