"""The window's frame, and the workspace through which each feature takes its place in it."""

from elp_desktop.shell.tasks import Task
from elp_desktop.shell.workspace import Workspace
