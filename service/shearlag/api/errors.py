"""Every failure, the framework's own too, as application/problem+json."""

import logging
from typing import Any

import msgspec
from litestar import Request, Response
from litestar.exceptions import HTTPException

from shearlag.core.errors import InvalidInput, Refusal
from shearlag.operations.batch import InternalError
from shearlag.operations.catalogue import no_such_route
from shearlag.operations.problems import problem_of

PROBLEM = "application/problem+json"


class Unauthorized(Refusal):
    code = "unauthorized"


class Timeout(Refusal):
    code = "timeout"


class Busy(Refusal):
    code = "busy"


class WrongMethod(Refusal):
    code = "method_not_allowed"

    def __init__(self, allowed: str) -> None:
        super().__init__(f"This route answers only to {allowed}.")
        self.allowed = allowed


_HEADERS = {"unauthorized": {"www-authenticate": "Bearer"}, "busy": {"retry-after": "5"}}


def failure(error: Exception, path: str) -> tuple[int, dict[str, str], bytes]:
    """The status, headers and body that answer any exception."""
    refusal = _as_refusal(error, path)
    problem = problem_of(refusal)
    headers = _HEADERS.get(refusal.code, {})
    if isinstance(refusal, WrongMethod):
        headers = {"allow": refusal.allowed}
    return problem.status, headers, msgspec.json.encode(problem)


def answer_failure(request: Request[Any, Any, Any], error: Exception) -> Response[bytes]:
    status, headers, body = failure(error, request.scope["path"])
    return Response(body, status_code=status, media_type=PROBLEM, headers=headers)


def _as_refusal(error: Exception, path: str) -> Refusal:
    if isinstance(error, Refusal):
        return error
    if isinstance(error, HTTPException) and error.status_code < 500:
        if error.status_code == 404:
            return no_such_route(path)
        if error.status_code == 405:
            return WrongMethod((error.headers or {}).get("Allow", "GET"))
        return InvalidInput(error.detail)
    logging.getLogger(__name__).error("A request failed", exc_info=error)
    return InternalError()
