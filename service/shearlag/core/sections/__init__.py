"""Cross-sections and steels: the AISC v16 shapes, their names, and sections by dimension."""

from shearlag.core.sections.grades import GRADES, Grade, Steel
from shearlag.core.sections.resolve import Section, lookup
from shearlag.core.sections.search import search
from shearlag.core.sections.shape import Shape

__all__ = ["GRADES", "Grade", "Section", "Shape", "Steel", "lookup", "search"]
