"""Types come in, and an invented record that just meets them goes out.

`drafts` builds a team, `draft_records` writes it down, and `minimal_records` has the shapes judge it.
"""
