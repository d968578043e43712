"""ndt-svc's wiring."""

from fastapi import FastAPI

from castproof.service.app import service_app
from castproof.service.context import Context
from castproof.service.settings import Settings
from castproof.service.uploads import sweep_uploads
from castproof_ndt import calibrations, known_files, radiographs, scans


def create_app(settings: Settings) -> FastAPI:
    context = Context("ndt-svc", settings)
    sweep_uploads(context, scans.FORM, calibrations.FORM, radiographs.FORM)
    return service_app(context, [scans.router, calibrations.router, radiographs.router, known_files.router])
