"""A joint that is converted at full precision keeps its verdict, even on a rule's very limit."""

import random

import pytest

from shearlag.core.calc.describe import fields_of
from shearlag.core.errors import Refusal
from shearlag.operations import CHECKS
from tests.core.generators import real_brace

SI_PER_US = {"length": 25.4, "force": 4.4482216152605, "stress": 6.894757293168361}


def in_si(values, struct):
    converted = {}
    for name, value in values.items():
        field = fields_of(struct)[name]
        if field.nested:
            value = in_si(value, field.nested)
        elif field.quantity in SI_PER_US:
            value *= SI_PER_US[field.quantity]
        converted[name] = value
    return converted


def on_each_limit(body, check):
    for rule in check.detailing:
        if rule.rule == "largest_edge_distance":
            continue  # AISC's limit is 6 in or 150 mm, which are not the same.
        for word, field in (("edge", "edge_distance"), ("end", "end_distance"), ("pitch", "pitch")):
            if word in rule.rule and rule.required and field in body["bolts"]:
                yield body | {"bolts": body["bolts"] | {field: rule.required}}


@pytest.mark.parametrize("standard", ["aisc-2022", "csa-s16", "en-1993"])
def test_a_bolted_joint_has_one_verdict_in_both_systems(standard):
    route, chance, passed = CHECKS[standard], random.Random(22), 0

    def checked(body):
        try:
            return route.run(route.accept(body))
        except Refusal:
            return None

    for _ in range(80):
        body = real_brace(standard, chance)
        # A plate's name depends on the units, and the least fillet has a metric table of its own.
        if "bolts" not in body or body["section"]["designation"].startswith("PL"):
            continue
        first = checked(body)
        for each in on_each_limit(body, first) if first else ():
            us, si = (
                checked(each),
                checked(in_si(each, route.operation.input_type) | {"units": "si"}),
            )
            assert (us and us.verdict) == (si and si.verdict), each
            passed += bool(us) and us.verdict == "pass"
    assert passed > 15
