import pkgutil
import re

from sargraph.cli import commands


def test_the_help_lists_every_command_once_under_its_user_with_the_one_to_start_with_first(cli):
    listing = cli("--help").out.partition("Commands:")[2]
    groups = [re.findall(r"^  (\w+)", section, re.MULTILINE) for section in re.split("FOR A .*", listing)[1:]]
    assert [names[0] for names in groups] == ["check", "serve", "query"]
    listed = sorted(name for names in groups for name in names)
    assert listed == sorted(module.name for module in pkgutil.iter_modules(commands.__path__))
