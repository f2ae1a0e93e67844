"""The core in a firm's own script, with no server: python examples/library.py"""

from shearlag.core import aisc
from shearlag.core.errors import Refusal
from shearlag.core.member import Bolts, Demand, Section, Steel, check_aisc

brace = check_aisc(
    2022,
    units="us",
    section=Section("L5X5X3/8"),
    steel=Steel("A36"),
    connected="long_leg",
    bolts=Bolts(diameter=0.75, lines=1, per_line=4, pitch=3),
    demand=Demand(lrfd=100),
)
print(f"U = {brace.u:.4f} by Case {brace.governing_case}; passes: {brace.passes}")

for step in aisc.case4.explain(2022, length=16, width=8.01, x_bar=1.09).steps:
    print(f"{step.symbol} = {step.substituted} = {step.value:.3f}")

try:
    aisc.case8(2022, per_line=2)
except Refusal as refusal:
    print(f"{refusal.code}: {refusal.detail}")
