"""Every command, flag, route and environment variable is documented, and every link leads somewhere."""

import re
from pathlib import Path

import click

from portal.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MANUAL = "\n".join(page.read_text() for page in PAGES)


def commands(group, name):
    context = click.Context(group)
    for word in group.list_commands(context):
        command = group.get_command(context, word)
        yield f"{name} {word}", command
        if isinstance(command, click.Group):
            yield from commands(command, f"{name} {word}")


def test_commands_and_flags():
    found = dict(commands(main, "nuskha"))
    options = [
        option for command in found.values() for option in command.params if isinstance(option, click.Option)
    ]
    assert [name for name in found if name not in MANUAL] == []
    assert [option.opts for option in options if not any(flag in MANUAL for flag in option.opts)] == []


def test_routes(embedded):
    rules = [rule.rule for rule in embedded.client().application.url_map.iter_rules()]
    starts = {re.split(r"[<-]", rule)[0] for rule in rules if not rule.startswith("/admin/")}
    assert [start for start in starts if start not in MANUAL] == []


def test_environment_variables():
    sources = (
        path.read_text() for package in ("indexer", "portal") for path in (ROOT / package).rglob("*.py")
    )
    names = {name for source in sources for name in re.findall(r"NUSKHA_[A-Z_]+", source)}
    assert len(names) > 5 and [name for name in names if name not in MANUAL] == []


def test_links_between_pages():
    links = [
        (page, target)
        for page in PAGES
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())
    ]
    assert [(page.name, target) for page, target in links if not (page.parent / target).exists()] == []
    assert {target for page, target in links if page == PAGES[0]} >= {
        f"docs/{page.name}" for page in PAGES[1:]
    }
