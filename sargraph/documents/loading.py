"""Loads a file that holds one document, such as a profile or a mission."""

from itertools import islice

from sargraph.documents.document import Document
from sargraph.documents.json_reader import json_document
from sargraph.documents.text import decode_text, within_limit
from sargraph.errors import InputError, Place


def load_document(content: bytes, name: str) -> Document:
    """Read JSON if the name ends in `.json`, and otherwise YAML."""
    text = unicode_lines(content, name)
    if name.lower().endswith(".json") and text.strip():
        return json_document(text, name)
    from sargraph.documents.yaml_reader import yaml_documents

    documents = []
    for each in islice(yaml_documents(text, name), 2):
        if isinstance(each, InputError):
            raise each
        documents.append(each)
    if not documents:
        raise InputError("this file is empty", Place(name))
    if len(documents) > 1:
        raise InputError("a second document starts here", documents[1].place(), "Give each its own file.")
    return documents[0]


def unicode_lines(content: bytes, name: str) -> str:
    """A file's text, with a line feed at the end of each line."""
    return decode_text(within_limit(content, name), name).replace("\r\n", "\n").replace("\r", "\n")
