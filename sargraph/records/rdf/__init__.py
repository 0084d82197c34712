"""Reads team records from RDF. Only the record vocabulary is read, and nothing is ever fetched."""
