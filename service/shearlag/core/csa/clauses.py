"""How a clause of CSA S16 is cited."""


def clause(number: str) -> str:
    return f"CSA S16-14, {number}"
