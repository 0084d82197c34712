"""From a user's file to a team record, and from a record to a team graph."""
