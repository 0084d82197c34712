"""Records to fill in."""

from sargraph.api.options import Profiles
from sargraph.api.settings import catalogue_for
from sargraph.reports.template.record import record_template


def template(type_id: str, *, profiles: Profiles = ()) -> str:
    """Return commented YAML that lists what a type asks for. Untouched, it is valid and meets nothing."""
    catalogue = catalogue_for(profiles)
    return record_template(catalogue.type(type_id), catalogue)


def template_workbook(type_id: str, *, profiles: Profiles = ()) -> bytes:
    """Return an xlsx workbook to fill in for a type, with instructions and drop-down lists."""
    from sargraph.reports.template.workbook import workbook_template

    catalogue = catalogue_for(profiles)
    return workbook_template(catalogue.type(type_id), catalogue)
