"""Reads team records from the spreadsheets that units keep, in four steps that `steps` runs.

bytes -> grid -> reading -> facts -> record, with its doubts
All the words that it knows are in words.toml.
"""
