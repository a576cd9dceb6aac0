"""How the window looks: its colours, icons, and widgets that show users' text as typed."""

from elp_desktop.look.icons import icon
from elp_desktop.look.text import Banner, ask, label, menu_text, tell, tooltip
from elp_desktop.look.theme import Colours, colours
