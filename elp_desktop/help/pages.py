"""The manual's pages, as text."""

import re
from dataclasses import dataclass
from pathlib import Path

from elp_engine.resources import MANUAL

CONTENTS = "index.md"


@dataclass(frozen=True, slots=True)
class Page:
    path: Path
    text: str

    @property
    def title(self) -> str:
        heading = re.search(r"^# (.+)", self.text, re.MULTILINE)
        return heading[1].replace("`", "") if heading else self.path.stem

    def mentions(self, words: str) -> bool:
        return " ".join(words.casefold().split()) in " ".join(self.text.casefold().split())


def read_pages(folder: Path = MANUAL) -> list[Page]:
    """The contents page, the pages in the order in which it links to them, and then any others."""
    pages = {path.name: Page(path, path.read_text(encoding="utf-8")) for path in sorted(folder.glob("*.md"))}
    linked = re.findall(r"\]\(([\w-]+\.md)", pages[CONTENTS].text)
    return [pages[name] for name in dict.fromkeys([CONTENTS, *linked, *pages]) if name in pages]


def anchor_of(heading: str) -> str:
    """What follows `#` in a link to the heading, by GitHub's rule."""
    return re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", "-")
