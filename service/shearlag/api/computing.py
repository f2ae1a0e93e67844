"""The POST routes: single operations, batches, reports and schedules."""

import asyncio
from functools import partial

import msgspec

from shearlag import report
from shearlag.api import projects
from shearlag.api.analyses import Analyses
from shearlag.api.drawing import draw_joint
from shearlag.api.exchange import JSON, Endpoint, Exchange
from shearlag.api.faults import query_of
from shearlag.api.project_import import import_project
from shearlag.api.project_report import report_project
from shearlag.api.queries import NoQuery, StepsQuery
from shearlag.api.schedules import check_schedule
from shearlag.api.sheets import HTML, send_sheet, wants_pdf
from shearlag.api.starting import start
from shearlag.api.values import read_values
from shearlag.api.workers import Workers
from shearlag.operations import ROUTES, Route, batch
from shearlag.report import pdf
from shearlag.report.request import MAX_ITEMS, PreviewQuery, ReportInput, ReportItem

_encode = msgspec.json.Encoder().encode


def endpoints(analyses: Analyses, typesetters: Workers) -> dict[str, Endpoint]:
    return {
        path: partial(_heavy, analyses, route)
        if route.operation.is_heavy
        else partial(_single, route)
        for path, route in ROUTES.items()
    } | {
        "/batch": partial(_batch, analyses),
        "/report": partial(_report, analyses, typesetters),
        "/report/preview": partial(_preview, analyses),
        "/project/report": partial(report_project, typesetters),
        "/schedule": check_schedule,
        "/project/import": import_project,
        "/project/check": projects.check,
        "/project/design": projects.design,
        "/project/inputs": projects.inputs,
        "/project/workbook": projects.workbook,
        "/values/read": read_values,
        "/design/start": start,
        "/drawing": draw_joint,
    }


async def _single(route: Route, exchange: Exchange) -> None:
    query = exchange.scope["query_string"]
    steps = bool(query) and (await query_of(exchange, StepsQuery, route.read)).steps
    result = route.run(route.read(await exchange.body()), steps)
    await exchange.reply(_encode(result), JSON)


async def _heavy(analyses: Analyses, route: Route, exchange: Exchange) -> None:
    steps = (await query_of(exchange, StepsQuery, route.read)).steps
    checked = route.read(await exchange.body())
    result = await exchange.unless_left(analyses.run(route, checked, steps))
    await exchange.reply(_encode(result), JSON)


async def _batch(analyses: Analyses, exchange: Exchange) -> None:
    read = partial(batch.read_envelope, envelope=batch.BatchInput, limit=batch.MAX_ITEMS)
    steps = (await query_of(exchange, StepsQuery, read)).steps
    calls = read(await exchange.body())
    pieces = batch.answers(calls.items, steps)
    await exchange.stream(
        (piece if isinstance(piece, bytes) else analyses.settle(piece, steps) for piece in pieces),
        JSON,
    )


async def _report(analyses: Analyses, typesetters: Workers, exchange: Exchange) -> None:
    is_pdf = wants_pdf(exchange)
    read = partial(batch.read_envelope, envelope=ReportInput, limit=MAX_ITEMS)
    await query_of(exchange, NoQuery, read)
    wanted = read(await exchange.body())
    if is_pdf:
        pdf.check_installed()
    calls = []
    for raw in wanted.items:
        calls.append(batch.read_call(raw, ReportItem))
        await asyncio.sleep(0)
    await _settle(analyses, exchange, calls)
    sheet = report.describe(wanted, lambda: calls, wanted.notes)
    await send_sheet(typesetters, exchange, sheet, is_pdf)


async def _preview(analyses: Analyses, exchange: Exchange) -> None:
    query = await query_of(exchange, PreviewQuery, batch.read_item)
    call = batch.read_item(await exchange.body()).call()
    await _settle(analyses, exchange, [call])
    part = report.part_of(call, every_step=query.working != "governing")
    await exchange.reply(report.fragment(part).encode(), HTML)


async def _settle(analyses: Analyses, exchange: Exchange, calls: list[batch.Call]) -> None:
    for call in [call for call in calls if call.is_waiting][: batch.MAX_HEAVY_ITEMS]:
        await exchange.unless_left(analyses.settle(call, steps=True))
