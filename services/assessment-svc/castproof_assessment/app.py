"""assessment-svc's wiring."""

import threading

from fastapi import FastAPI

from castproof.service.app import service_app
from castproof.service.context import Context
from castproof.service.settings import Settings
from castproof.service.uploads import sweep_uploads
from castproof_assessment import assessments, checks, components, dispositions, export, files, inspection_maps, reports
from castproof_assessment.errands import Errands
from castproof_assessment.metrics import set_up_metrics
from castproof_assessment.sources import drop_caches_of_other_releases
from castproof_assessment.supervisor import Supervisor
from castproof_assessment.webhooks import routes as webhooks


def create_app(settings: Settings) -> FastAPI:
    context = Context("assessment-svc", settings)
    sweep_uploads(context, files.STRESS_MODEL_FORM, files.LOAD_FILE_FORM)
    threading.Thread(target=drop_caches_of_other_releases, args=(context.store,), daemon=True).start()
    set_up_metrics(context.database)
    supervisor = Supervisor(context)
    routers = [files.stress_models, files.load_files, components.router, assessments.router, inspection_maps.router]
    routers += [dispositions.router, export.router, webhooks.router, checks.router]
    app = service_app(context, [*routers, reports.router], background=supervisor)
    app.state.supervisor = supervisor
    app.state.errands = Errands()
    return app
