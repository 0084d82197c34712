"""Reads users' YAML and JSON as plain data, within limits, and says where a fault in it lies."""

from sargraph.documents.document import Document
from sargraph.documents.loading import load_document
from sargraph.documents.text import decode_text, read_bytes
from sargraph.documents.validation import input_error, validated

__all__ = ["Document", "decode_text", "input_error", "load_document", "read_bytes", "validated"]
