"""Cuts a connection's bytes into pieces for the parser, none of which runs past a request's end.

The parser cannot stop between two requests, and keeps headers and trailers of any length. It
remains the one judge of what is valid.
"""

import re

# The most that a request's line and headers may take, and likewise its trailers.
MAX_HEAD = 128 * 1024
_BLANK_LINE = b"\r\n\r\n"
# We take up no upgrade, such as Java's offer of h2c, and the parser would drop the body after one.
_UPGRADE = re.compile(rb"\r\nupgrade:[^\r]*", re.IGNORECASE)
# Small, because the parser may find a chunk in every six bytes.
_CHUNKED_PIECE = 8192
# A byte of body pays for itself and for the framing of a chunk that holds nothing else.
_ALLOWED_PER_BYTE = 16


class TooLong(Exception):
    """A head, or the trailers or extensions of a chunked body, passed the limit."""


class Framing:
    def __init__(self) -> None:
        self.unread = b""
        self.in_head = True
        self._allowance = MAX_HEAD
        self._headers: list[tuple[bytes, bytes]] = []
        # What is left of a body of declared length, once looked up. A chunked body has none.
        self._declared: int | None = None
        # The end of the last piece, in case it began a blank line.
        self._tail = b""

    def is_between_requests(self) -> bool:
        # Some clients end a body with a line break, which begins no request.
        return self.in_head and self._allowance == MAX_HEAD and self.unread in (b"", b"\r\n")

    def is_one_request(self, data: bytes) -> bool:
        """Whether this is plainly one whole request, as most packets are. It needs no cutting."""
        if self.unread or not self.in_head or self._allowance < MAX_HEAD:
            return False
        end = data.find(_BLANK_LINE, 0, MAX_HEAD)
        head, rest = data[: end + 2].lower(), len(data) - end - len(_BLANK_LINE)
        if end <= 0 or head.find(b"\nupgrade:") >= 0:
            return False
        return head.find(b"\ncontent-length: %d\r" % rest) >= 0

    def next_piece(self) -> bytes:
        """Empty if more must arrive first."""
        if self.in_head:
            return self._of_head()
        if self._declared is None:
            # The parser has checked the number, but allows more leading zeros than int does.
            self._declared = int(dict(self._headers).get(b"content-length", b"").lstrip(b"0") or 0)
        if not self._declared:
            return self._of_chunks()
        piece, self.unread = self.unread[: self._declared], self.unread[self._declared :]
        self._declared -= len(piece)
        return piece

    def head_ended(self, headers: list[tuple[bytes, bytes]]) -> None:
        self.in_head, self._allowance = False, MAX_HEAD
        self._headers, self._declared = headers, None

    def body_came(self, length: int) -> None:
        if self._allowance < MAX_HEAD:
            self._allowance = min(MAX_HEAD, self._allowance + _ALLOWED_PER_BYTE * length)

    def request_ended(self) -> None:
        self.in_head, self._allowance, self._tail = True, MAX_HEAD, b""

    def _of_head(self) -> bytes:
        unread = self.unread
        end = unread.find(_BLANK_LINE)
        if end >= 0:
            end = size = end + len(_BLANK_LINE)
        else:
            # The last line waits until it is whole, since it may turn out to be an upgrade.
            end, size = unread.rfind(b"\r\n"), len(unread)
            end = end if end >= 0 else len(unread.removesuffix(b"\r"))
        if size > self._allowance:
            raise TooLong
        self._allowance -= end
        self.unread = unread[end:]
        return _UPGRADE.sub(b"", unread[:end])

    def _of_chunks(self) -> bytes:
        """A chunked body can end only at a blank line, so a piece stops at each."""
        if self._allowance <= 0:
            raise TooLong
        piece = self.unread[:_CHUNKED_PIECE]
        blank = (self._tail + piece).find(_BLANK_LINE)
        if blank >= 0:
            piece = piece[: blank + len(_BLANK_LINE) - len(self._tail)]
        self._tail = (self._tail + piece[-3:])[-3:]
        self._allowance -= len(piece)
        self.unread = self.unread[len(piece) :]
        return piece
