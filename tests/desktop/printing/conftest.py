import re
from datetime import datetime

import pytest
from pypdf import PdfReader

from elp_desktop.printing.job import KINDS, Job, Press, all_entries
from elp_desktop.printing.output import write_pdf
from elp_desktop.printing.page.typesetter import load_fonts
from elp_engine.plan.orders import Orders


@pytest.fixture
def read_pdf():
    """The text of each page, on one line."""
    return lambda path: [
        re.sub("[ \n\xa0]+", " ", page.extract_text()).strip() for page in PdfReader(path).pages
    ]


@pytest.fixture
def job_of(qapp):
    load_fonts()

    def make(replay, *kinds, **options):
        orders = Orders(replay)
        entries = tuple(entry for entry in all_entries(orders) if entry.kind in (kinds or KINDS))
        return Job(orders, entries, printed=datetime(2027, 3, 1, 7, 45), **options)

    return make


@pytest.fixture
def printed(job_of, read_pdf, tmp_path):
    """Writes a replay's sheets of some kinds to a PDF, and reads its pages back."""

    def print_(replay, *kinds, **options):
        job, path = job_of(replay, *kinds, **options), tmp_path / "sheets.pdf"
        with Press(job) as press:
            write_pdf(job, press.sheets(), press.setter, path)
        return read_pdf(path)

    return print_
