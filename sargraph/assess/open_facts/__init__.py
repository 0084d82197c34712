"""Finds the open facts that matter, and has `questions` word them. Nothing here changes a verdict.

1. `selecting`: a doubt or a name is asked about if a criterion that is short mentions it. `shortages` says
   which people are short.
2. `unlisted`: what the files do not list is asked about next.
3. `listing` puts them in order.
"""
