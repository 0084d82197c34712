"""The standards: read from Turtle, compiled once, and looked up by every later stage."""

from sargraph.catalogue.loading import load_catalogue
from sargraph.catalogue.model import Catalogue, CriteriaSet, Criterion, Definition

__all__ = ["Catalogue", "CriteriaSet", "Criterion", "Definition", "load_catalogue"]
