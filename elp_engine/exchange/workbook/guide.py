"""The workbook's first sheet, which says how to fill in the others."""

from elp_engine.exchange.spreadsheets import Sheet
from elp_engine.exchange.workbook import layout

_GENERAL = (
    "This workbook holds a whole scenario. Fill in or change its sheets, and bring it into ELP with File > "
    "Import. Keep the names of the sheets and their headers. Only the columns listed as needed must be "
    "filled: an empty cell takes the usual value. Write yes or no for a switch. Things refer to each other "
    "by id, which is any text."
)
_ABOUT = {
    "scenario": (
        "Time runs in horizon.periods steps of horizon.period_minutes each, from horizon.start (such as "
        "2030-02-06 08:00). With coordinates lonlat, x is the longitude and y the latitude; with plane, "
        "they are kilometres east and north."
    ),
    "commodities": (
        "The goods. weight is that of one unit. priority is how bad it is for one unit of need to wait one "
        "period."
    ),
    "casualty_classes": (
        "The kinds of casualty. weight is how much of a vehicle's capacity one takes, and priority is how "
        "bad it is for one to wait one period."
    ),
    "vehicle_types": (
        "carries lists the ids of goods and casualty classes, with commas between. mode is road, rail, "
        "water or air."
    ),
    "nodes": (
        "The places, and the junctions between them. Under 'service_rates: CLASS', write how many "
        "casualties of that class a hospital treats in a period. roles lists any of depot, affected and "
        "hospital."
    ),
    "arcs": (
        "The roads, each between two nodes. Give minutes, or length_km, or neither to use the length on the"
        " map. Add a column 'minutes: TYPE' for a time that holds for one vehicle type."
    ),
    "zones": (
        "Hazard areas, which close or slow what crosses them. outline is a list such as [[0, 0], [4, 0], "
        "[4, 3]]."
    ),
    "fleet": "How many vehicles of a type are at a place, from a period on.",
    "supplies": (
        "The stock that appears at a place in a period. low and high give an uncertain figure a range."
    ),
    "demands": "The need that arises at a place in a period.",
    "casualties": "The people at a place who need a hospital, from a period on.",
    "vehicle_reports": "Delays and breakdowns during an operation. They are easier to enter in the window.",
    "corrections": "Counts in the field that differ from the plan. They are easier to enter in the window.",
    "backdrops": "The map's backgrounds. Leave these as they are.",
}


def notes_sheet() -> Sheet:
    parts = {layout.SETTINGS.lower(): layout.settings(), **layout.tables()}
    rows = [
        (
            layout.sheet_title(name),
            _ABOUT.get(name, ""),
            ", ".join(column.name for column in columns if column.required),
        )
        for name, columns in parts.items()
    ]
    plans = ("Plan …", "Sheets whose names start with Plan are for reading. They are not imported.", "")
    return Sheet(
        layout.NOTES,
        ("Sheet", "What it holds", "Needed"),
        [("All", _GENERAL, ""), *rows, plans],
        wrapped=True,
    )
