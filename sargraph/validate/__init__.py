"""Runs SHACL on a prepared graph, with either engine."""
