"""The most that the program takes on. Input past a limit is refused before any long work starts."""

FILE_BYTES = 256 * 2**20
FILE_VALUES = 15_000_000
"""The commas and opening brackets of a JSON file, each of which costs memory however short it is."""

NESTING = 32
STOPS = 2_500
NODES = 600_000
ARCS = 600_000
VEHICLES = 6_000
VEHICLE_TYPES = 50
ITEMS = 100
PERIODS = 1_000
AMOUNT = 10**12
TOTAL_AMOUNT = 10**15
"""One item's rows of one table, added up. Times the periods, it still fits in 64 bits."""

DRAWS = 100_000
DELAY = 10
"""The stress test's draws, and its longest road delay as a multiple of the driving time."""

PICTURE_SIDE = 5_000
"""A larger background picture is scaled down to this many pixels."""

LEDGER_CELLS = 8_000_000
"""Items × stops × periods."""

FLEET_CELLS = 20_000_000
"""Items × vehicles × periods."""

TRAVEL_CELLS = 150_000_000
"""Stops × stops × travel tables: one table per vehicle type, and more as roads close and open."""

MODEL_COLUMNS = 500_000
"""Variables in the model of `exact` or `elp model`. A machine with little memory takes fewer."""

VEHICLE_MODEL_COLUMNS = 200_000
"""Variables in the model of `exact-vehicle`."""

TRAIL_CELLS = 40_000_000
"""Vehicle types × stops × periods × the ways on from a stop, for `aco-classic`."""

UNPACKED_BYTES = 512 * 2**20
"""What a compressed file may hold."""

ARCHIVE_MEMBERS = 10_000
XML_NESTING = 100
"""Elements within elements of an XML file."""

TABLE_ROWS = 1_000_000
"""Rows of a sheet, features of a GIS layer, or roads of an OpenStreetMap file."""

TABLE_CELLS = 20_000_000
SHAPE_POINTS = 8_000_000
"""The points of all the lines of one import."""
