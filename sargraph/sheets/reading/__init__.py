"""From grids to tables that are understood. Only this step guesses, and answers overrule it.

layout (headers and body) -> kinds -> columns -> rows -> columns.unread -> belonging -> calendar
"""
