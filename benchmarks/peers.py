"""Case 4 of 2016 as a firm would serve it, and as fast as ASGI allows. Neither logs nor counts."""

import msgspec
from fastapi import FastAPI
from pydantic import BaseModel, ConfigDict, Field

REFERENCE = "AISC 360-16, Table D3.1, Case 4"


def case4(joint):
    length = (joint.length + (joint.length_2 or joint.length)) / 2
    in_plane = 3 * length**2 / (3 * length**2 + joint.width**2)
    out_of_plane = 1 - joint.x_bar / length
    return {
        "u": in_plane * out_of_plane,
        "length": length,
        "u_in_plane": in_plane,
        "u_out_of_plane": out_of_plane,
        "reference": REFERENCE,
        "warnings": [],
    }


class JointModel(BaseModel):
    model_config = ConfigDict(extra="forbid")
    length: float = Field(gt=0, le=1e6)
    length_2: float | None = Field(None, gt=0, le=1e6)
    width: float = Field(gt=0, le=1e6)
    x_bar: float = Field(ge=0, le=1e6)


class ResultModel(BaseModel):
    u: float
    length: float
    u_in_plane: float
    u_out_of_plane: float
    reference: str
    warnings: list[str]


fastapi_app = FastAPI()


@fastapi_app.post("/aisc/2016/case4", response_model=ResultModel)
async def fastapi_case4(joint: JointModel):
    return case4(joint)


class JointStruct(msgspec.Struct, forbid_unknown_fields=True):
    length: float
    width: float
    x_bar: float
    length_2: float | None = None


_decode, _encode = msgspec.json.Decoder(JointStruct).decode, msgspec.json.Encoder().encode


async def bare_app(scope, receive, send):
    body = _encode(case4(_decode((await receive())["body"])))
    headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
    await send({"type": "http.response.start", "status": 200, "headers": headers})
    await send({"type": "http.response.body", "body": body})
