import pytest

from tests.published import EXAMPLES, TOLERANCE
from tests.support import pick, run


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda e: f"{e.source}: {e.subject}")
def test_published_example(example):
    answer = run(example.path, **example.input)
    ours = {name: pick(answer, name) for name in example.figures}
    printed = {name: float(figure) for name, figure in example.figures.items()}
    assert ours == pytest.approx(printed, rel=TOLERANCE)
