"""The Litestar application."""

import os
from typing import Any, cast

from litestar import Litestar, Router
from litestar.config.cors import CORSConfig

from shearlag.api import computing, logs, lookups, pages
from shearlag.api.admission import Admission
from shearlag.api.auth import require_key
from shearlag.api.errors import answer_failure
from shearlag.api.exchange import post
from shearlag.api.metrics import Metrics
from shearlag.api.observe import observed
from shearlag.api.settings import Settings, read_settings
from shearlag.core.sections.names import families


def create_app(settings: Settings | None = None) -> Litestar:
    settings = settings or read_settings(os.environ)
    logs.configure(settings.log_level)
    families()  # Read the shape table now, not during the first request.
    metrics, admission = Metrics(), Admission(settings.large_jobs, settings.queued_jobs)
    raw_routes = [
        post(path, endpoint, admission, settings.stall_seconds)
        for path, endpoint in computing.endpoints().items()
    ]
    guarded = Router(
        "/",
        route_handlers=[*raw_routes, *lookups.HANDLERS],
        guards=[require_key(settings.api_keys)] if settings.api_keys else None,
    )
    app = Litestar(
        [guarded, *pages.handlers(metrics, bool(settings.api_keys))],
        exception_handlers={Exception: answer_failure},
        cors_config=_cors(settings),
        on_shutdown=[logs.flush],
        # Litestar's own schema drops bounds, and its pages load scripts from outside.
        openapi_config=None,
        logging_config=None,
        debug=False,
    )
    # Outside the router, where middleware would not see the requests that match no route.
    log_requests = settings.log_level in ("debug", "info")
    app.asgi_handler = cast(Any, observed(cast(Any, app.asgi_handler), metrics, log_requests))
    return app


def _cors(settings: Settings) -> CORSConfig | None:
    if not settings.cors_origins:
        return None
    return CORSConfig(
        allow_origins=list(settings.cors_origins),
        allow_methods=["GET", "POST"],
        allow_headers=["Authorization", "Content-Type", "X-API-Key", "X-Request-ID"],
        expose_headers=["X-Request-ID", "X-Warnings", "Retry-After"],
    )
