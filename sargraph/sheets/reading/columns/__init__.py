"""Gives each column its role: by its header, by the term that it names, by its values, and last by an answer.

What is then left is `unread`: shown to be harmless, or asked about.
"""
