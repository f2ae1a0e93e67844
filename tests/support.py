"""Calling operations in process, and building members."""

import msgspec
import pytest

from shearlag.core.errors import Refusal
from shearlag.operations import ROUTES

AISC, CSA = "/aisc/2022/check", "/csa/s16/check"


def run(path, steps=False, **body):
    """The answer as a caller would read it."""
    route = ROUTES[path]
    return msgspec.json.decode(msgspec.json.encode(route.run(route.accept(body), steps)))


def refusal(path, **body):
    with pytest.raises(Refusal) as caught:
        run(path, **body)
    return caught.value


def member(designation, connected, grade="A36", units="us", **rest):
    section = {"designation": designation} if isinstance(designation, str) else designation
    steel = {"grade": grade} if isinstance(grade, str) else grade
    return {"units": units, "section": section, "steel": steel, "connected": connected, **rest}


def grid(lines, per_line, pitch=3, diameter=0.75, **rest):
    return {"diameter": diameter, "lines": lines, "per_line": per_line, "pitch": pitch, **rest}


def holes(*points):
    return [{"x": x, "y": y} for x, y in points]


def pick(answer, path):
    """`a.b`, and in a list of cases or methods the one of that name: `cases.8.u`."""
    for part in path.split("."):
        if isinstance(answer, list):
            answer = next(item for item in answer if part in (item.get("case"), item.get("method")))
        else:
            answer = answer[part]
    return answer


def warnings(answer):
    return [warning["code"] for warning in answer["warnings"]]
