"""Local profiles. Whatever form one is written in, it is compiled as Turtle with the built-in standards."""

from sargraph.catalogue.profiles.reading import read_profiles

__all__ = ["read_profiles"]
