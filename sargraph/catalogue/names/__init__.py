"""From a name as someone typed it to the terms that it stands for.

`index`, which `indexing` builds, finds exact spellings. Any other name is cut into `tokens`, divided into the
phrases of a `lexicon` (which `compiler` makes from `ontology/names`), and given a `reading` by the `reader`:
as a `single` thing whose every word passes `accounting`, or as a list of them.
"""

from sargraph.catalogue.names.courses import expand_course_list, is_course
from sargraph.catalogue.names.index import NameIndex, plain_words
from sargraph.catalogue.names.reading import NameReading

__all__ = ["NameIndex", "NameReading", "expand_course_list", "is_course", "plain_words"]
