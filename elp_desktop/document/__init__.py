"""The open project, its undo history, and what is selected in it."""

from elp_desktop.document.document import Document
from elp_desktop.document.selection import Selection
