"""One declared operation, and each path at which it answers."""

import inspect
from collections.abc import Iterable
from functools import cached_property
from typing import Any

import msgspec

from shearlag.core.aisc import EDITIONS
from shearlag.core.calc.fields import Input
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.validation import validate
from shearlag.core.calc.work import Result
from shearlag.core.check.standard import Standard
from shearlag.operations.decoding import decode
from shearlag.operations.effort import has_many_parts


class Operation:
    """`id` is permanent: generated clients name their methods after it."""

    # Whether it takes so long that a server must run it in another process.
    is_heavy = False

    def __init__(
        self, path: str, id: str, title: str, provision: Provision[..., Any], **example: object
    ) -> None:
        self.path, self.id, self.title = path, id, title
        self.provision, self.example = provision, example
        self.group = path.split("/")[1]
        self.input_type = provision.input_type(id.title().replace("_", "") + "Input")
        self.result_type: type[Result] = provision.result_type
        self.decoder = msgspec.json.Decoder(self.input_type)

    @cached_property
    def description(self) -> str:
        """The provision's docstring, up to its Python example."""
        return (inspect.getdoc(self.provision.compute) or "").split(">>>")[0].strip()

    def is_lengthy(self, checked: Input) -> bool:
        """Whether this input takes so long that a server must run it in a thread."""
        return has_many_parts(checked)

    def routes(self) -> list["Route"]:
        if "{edition}" not in self.path:
            return [Route(self.path, self, ())]
        return [Route(self.path.format(edition=year), self, (year,)) for year in EDITIONS]


class HeavyOperation(Operation):
    is_heavy = True


class SearchOperation(Operation):
    """It checks one joint after another, up to some hundreds."""

    def is_lengthy(self, checked: Input) -> bool:
        return True


class MemberOperation(Operation):
    """A member check. `standards` are those of its routes, in their order."""

    def __init__(
        self,
        path: str,
        id: str,
        title: str,
        provision: Provision[..., Any],
        standards: Iterable[Standard[Any]],
        **example: object,
    ) -> None:
        super().__init__(path, id, title, provision, **example)
        self.standards = list(standards)

    def routes(self) -> list["Route"]:
        routes = super().routes()
        for route, standard in zip(routes, self.standards, strict=True):
            route.standard = standard
        return routes


class Route:
    """An operation with its edition, if it has one, filled in."""

    __slots__ = ("bound", "operation", "path", "standard")

    def __init__(self, path: str, operation: Operation, bound: tuple[int, ...]) -> None:
        self.path, self.operation, self.bound = path, operation, bound
        self.standard: Standard[Any] | None = None

    def read(self, body: bytes | msgspec.Raw) -> Input:
        return decode(body, self.operation.decoder)

    def accept(self, data: object) -> Input:
        return validate(data, self.operation.input_type)

    def run(
        self, checked: Input, steps: bool = False, exhibits: list[object] | None = None
    ) -> Result:
        result: Result = self.operation.provision.run(checked, self.bound, steps, exhibits)
        return result
