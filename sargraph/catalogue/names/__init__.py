"""From a name as someone typed it to the terms that it stands for."""

from sargraph.catalogue.names.index import NameIndex, expand_course_list, is_course, plain_words
from sargraph.catalogue.names.reading import NameReading

__all__ = ["NameIndex", "NameReading", "expand_course_list", "is_course", "plain_words"]
