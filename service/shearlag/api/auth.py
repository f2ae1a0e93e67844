"""API keys."""

import hashlib
import hmac
from collections.abc import Sequence
from typing import Any
from urllib.parse import parse_qsl

from litestar.connection import ASGIConnection
from litestar.types import Guard

from shearlag.api.errors import Unauthorized

KEY_PARAMETER = "key"


def require_key(keys: Sequence[str]) -> Guard:
    # Digests have one length, so the comparison does not even tell how long a key is.
    digests = [hashlib.sha256(key.encode()).digest() for key in keys]

    async def guard(connection: ASGIConnection[Any, Any, Any, Any], _: object) -> None:
        matches = 0
        for offered in _offered(connection):
            digest = hashlib.sha256(offered).digest()
            matches += sum(hmac.compare_digest(digest, known) for known in digests)
        if not matches:
            raise Unauthorized(
                "This service needs an API key. Send it as Authorization: Bearer KEY, or as "
                "X-API-Key: KEY."
            )

    return guard


def _offered(connection: ASGIConnection[Any, Any, Any, Any]) -> list[bytes]:
    scope = connection.scope
    headers = dict(scope["headers"])
    scheme, _, token = headers.get(b"authorization", b"").partition(b" ")
    offered = [
        headers.get(b"x-api-key", b""),
        token.strip() if scheme.lower() == b"bearer" else b"",
    ]
    if scope["path"] == "/value":
        # Excel's WEBSERVICE cannot send a header.
        query = dict(parse_qsl(scope["query_string"].decode("latin-1")))
        offered.append(query.get(KEY_PARAMETER, "").encode())
    return [key for key in offered if key]
