"""From whatever a user gives to team records. `reading` is the way in.

`finding` opens files and folders, `detecting` tells each file's format, and `batching` cuts it into pieces of
`unread_records`. All three are lazy and cheap, so that the pieces can be streamed or shared among processes.
"""
