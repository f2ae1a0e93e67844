"""Write the manual's computed pages: python -m scripts.make_docs"""

from pathlib import Path

from msgspec.structs import replace

from scripts.evidence_plot import plot
from shearlag.core import evidence
from shearlag.core.evidence.scoring import scores
from tests.published import EXAMPLES, TOLERANCE
from tests.support import pick, run

DOCS = Path(__file__).parent.parent / "docs"
_MADE = "<!-- Made by `python -m scripts.make_docs`. Edit the script, not this file. -->"

_VALIDATION = """\
{made}
# Validation

{figures} published figures from {examples} worked examples, against shearlag's answers. The
largest difference is {largest:.2%}. The tests hold each to {tolerance:.1%}, because sources round
their intermediate values. The inputs are in `tests/published.py`, and `python -m scripts.make_docs`
remakes this page. Figures are in each example's own units.

The figures of the AISC publications, and of Holtz's T03 and slotted HSS, are quoted at second hand
or from machine transcriptions, and were not read against the originals.
So are those of NUS, Chalmers, ASI and the Design Manual. The Orange Book's bolt class and the slip
example's μ are inferred from their figures.
[Provisions](provisions.md#sources) and [Eurocode](eurocode.md#sources) list the sources.

| Source | Example | Route | Figure | Published | Ours | Difference |
|---|---|---|---|---|---|---|
{rows}
"""

_EVIDENCE = """\
{made}
# How far each method can be trusted

This page sets each method against published tests. For example, the box joint {example.id} measured
η = {example.measured:.2f} where the default method predicts {predicted:.2f}.
Its ratio of measured over predicted is {ratio:.2f}. Each table sums up those ratios for all the
tests of one kind. COV is their sample standard deviation over their mean.

The predictions come from the same functions that answer requests, and include no resistance factor.
`GET /evidence/{{id}}` lists every specimen, and `python -m scripts.make_docs` remakes this page.

![Measured against predicted, one panel for each method](images/evidence.svg)

## Welded members

The shear lag factor U measures a strength, so a ratio **below 1 is unsafe**.

{members}

- Every method overestimates some of the double angles, channels and tees. The {failed_welds} tests
  that ended in a weld, and the {ruptured} that ruptured outside the joint, give only a lower bound
  on U. They are kept, with their notes.
- The means owe much to the four single angles, which measured U above 1.2 against mill-certificate
  strengths. Without them the mean is {paired_2010:.2f} for `aisc-2010-mean` and {paired_2016:.2f}
  for `aisc-2016`.
- The source gives l/w and 1 − x̄/l but no dimensions, so the CSA methods and Hsiao and Shrestha's
  cannot be scored here. Its 158 plate tests appear only in figures and are not included.

## The models of Hsiao and Shrestha

The paper reports U = 0.90 from three finite element models of double angles with balanced welds.
**That is no measured U, so no method is scored against it here.** It is on another scale,
P/(0.75·Fu·Ag), and P is read from the principal stress at a weld's end. The stress there is
singular, so the figure follows the mesh. `GET /evidence/welded-angles-fe` lists the three with each
method's U, under the warning `other_scale`. [Our own analysis](analysis.md) gives P/(Fu·A).

## Box piers

The shear lag parameter η measures a stress, so a ratio **above 1 is unsafe**.

{boxes}

The paper offers order 4, the default here, as an upper bound, yet {above} of its {tests} tests lie
above it, by up to {excess:.0%}.

The two older methods give about half of what was measured, if they are used as the paper prints
them. For Okumura's method the cause is the load. Its series takes the flange force F as a load at
the middle of a simple beam, where the shear is F/2, but the cantilever carries all of F as shear.
[Box piers](box-piers.md#why-the-older-methods-give-half) has the derivation. The paper does not
derive Nakai's formula, so the same cause is likely there but not shown. The next table doubles both
methods, which gives Okumura's beam the cantilever's shear.

{doubled}

With the same shear, Okumura's series fits the tests about as well as order 5. `/box/eta` answers
with both methods as they are printed, and warns that they are unconservative.
"""


def validation():
    rows, differences = [], []
    for example in EXAMPLES:
        answer = run(example.path, **example.input)
        lead = f"{example.source} | {example.subject} | `{example.path}`"
        for name, printed in example.figures.items():
            ours = pick(answer, name)
            differences.append(round(ours / float(printed) - 1, 4) + 0.0)
            rows.append(f"| {lead} | `{name}` | {printed} | {ours:.5g} | {differences[-1]:+.2%} |")
            lead = " | | "
    return _VALIDATION.format(
        made=_MADE,
        figures=len(rows),
        examples=len(EXAMPLES),
        largest=max(map(abs, differences)),
        tolerance=TOLERANCE,
        rows="\n".join(rows),
    )


def _scores(dataset):
    named = {f"`{score.method}`": score for score in dataset.methods}
    return f"**{dataset.title}.** The tests are those of {dataset.reference}.\n\n{_table(named)}"


def _table(by_name):
    rows = [
        f"| {name} | {s.mean:.2f} | {s.cov:.2f} | {s.minimum:.2f} | {s.maximum:.2f} "
        f"| {s.unsafe} of {s.count} |"
        for name, s in by_name.items()
    ]
    head = "| Method | Mean | COV | Least | Greatest | Unsafe |\n|---|---|---|---|---|---|"
    return "\n".join([head, *rows])


def _older_methods_doubled(boxes):
    def doubled(test):
        predicted = {name: 2 * test.predicted[name] for name in ("okumura", "nakai")}
        return replace(test, predicted=predicted)

    found = scores([doubled(test) for test in boxes.specimens], boxes.measure)
    return _table({f"Twice `{score.method}`": score for score in found})


def evidence_page(members, boxes):
    paired = [test for test in members.specimens if test.section != "single angle"]

    def paired_mean(method):
        return sum(test.measured / test.predicted[method] for test in paired) / len(paired)

    notes = [test.note or "" for test in members.specimens]
    default = next(score for score in boxes.methods if score.method == "cantilever-4")
    example = boxes.specimens[0]
    predicted = example.predicted[default.method]
    return _EVIDENCE.format(
        made=_MADE,
        example=example,
        predicted=predicted,
        ratio=example.measured / predicted,
        members=_scores(members),
        boxes=_scores(boxes),
        doubled=_older_methods_doubled(boxes),
        failed_welds=sum("weld" in note for note in notes),
        ruptured=sum("ruptured" in note for note in notes),
        paired_2010=paired_mean("aisc-2010-mean"),
        paired_2016=paired_mean("aisc-2016"),
        above=default.unsafe,
        tests=default.count,
        excess=default.maximum - 1,
    )


def pages():
    datasets = [evidence.dataset(name) for name in ("welded-members", "box-piers")]
    return {
        "validation.md": validation(),
        "evidence.md": evidence_page(*datasets),
        "images/evidence.svg": plot(datasets),
    }


if __name__ == "__main__":
    for name, text in pages().items():
        (DOCS / name).write_text(text, encoding="utf-8", newline="\n")
