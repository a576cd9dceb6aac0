"""The first guess at what a file is for and what its columns mean. The user sees it and can change it."""

from dataclasses import replace

from elp_engine.cells.words import fold
from elp_engine.exchange.places.matching import Gazetteer
from elp_engine.exchange.recipes.figures import guess_figures, is_numeric
from elp_engine.exchange.recipes.recipe import MEANINGS, ROLE_OF_FIGURE, Purpose, Recipe
from elp_engine.exchange.roads.distances import COSTS, matrix_labels
from elp_engine.exchange.roads.joints import share_their_points
from elp_engine.exchange.roads.tags import class_column
from elp_engine.exchange.sources.table import Source, Table
from elp_engine.exchange.vocabulary import Meaning, Role, header_words, meaning_of, role_of
from elp_engine.scenario import Scenario

_PLAIN_HEADERS = {
    "name",
    "ad",
    "adi",
    "nom",
    "nombre",
    "id",
    "code",
    "highway",
    "fclass",
    "maxspeed",
    "oneway",
}
_DAMAGE_WORDS = ("damage", "affected", "flood", "closed", "closure", "blocked", "hasar", "kapali", "slide")
_WATER_WORDS = ("water", "lake", "river", "hydro", "coast")
_SAMPLE_ROWS = 500


def purposes_for(source: Source, table: Table | None) -> tuple[Purpose, ...]:
    """What the table can be imported as, the likeliest first."""
    if table is None:
        return ("tiles",) if source.kind == "tiles" else ("scenario",)
    title = fold(f"{source.path.stem} {table.name}")
    if not table.dimensions:
        meanings = {meaning_of(header) for header in table.columns}
        links = {"from", "to"} <= meanings or meanings & set(COSTS) or matrix_labels(table)
        return ("roads", "places") if links and "latitude" not in meanings else ("places", "roads")
    if source.kind in ("osm", "graph"):
        return ("roads",) if table.dimensions[0] else ("places",)
    possible: tuple[tuple[Purpose, ...], ...] = (
        ("places", "damage"),
        ("roads", "damage", "boundaries", "water"),
        ("places", "damage", "boundaries", "water"),
    )
    hinted = "damage" if any(word in title for word in _DAMAGE_WORDS) else ""
    hinted = hinted or ("water" if any(word in title for word in _WATER_WORDS) else "")
    purposes = dict.fromkeys(purpose for dimension in table.dimensions for purpose in possible[dimension])
    return tuple(sorted(purposes, key=lambda purpose: not table.dimensions[0] or purpose != hinted))


def table_for(source: Source, purpose: Purpose | None) -> Table | None:
    """The first sheet or layer that suits the purpose best."""

    def misfit(table: Table) -> tuple[int, int]:
        purposes = purposes_for(source, table)
        known = any(meaning_of(header) for header in table.columns) or table.shapes is not None
        return purposes.index(purpose) if purpose in purposes else 9 * bool(purpose), not known

    return min(source.tables, key=misfit, default=None)


def guess_recipe(
    source: Source, table: Table | None, scenario: Scenario, purpose: Purpose | None = None
) -> Recipe:
    if purpose is None:
        purposes = purposes_for(source, table)
        purpose = purposes[purposes[0] == "damage" and not scenario.arcs]
    if table is None:
        return Recipe(purpose=purpose)
    recipe = Recipe(purpose=purpose, sheet=table.name, columns=_guess_columns(table, purpose))
    if purpose == "roads":
        return _for_roads(source, table, recipe, scenario)
    return _for_places(source, table, recipe, scenario) if purpose == "places" else recipe


def _guess_columns(table: Table, purpose: Purpose) -> dict[Meaning, str]:
    found: dict[Meaning, list[str]] = {}
    tags = table.tags or {}
    for header in table.columns:
        meaning = meaning_of(header, tags.get(header, ""))
        drawn = table.shapes is not None and meaning in ("latitude", "longitude", "position")
        if meaning and meaning in MEANINGS.get(purpose, ()) and not drawn:
            found.setdefault(meaning, []).append(header)

    def merit(meaning: Meaning, header: str) -> tuple[bool, bool, int]:
        cells = table.columns[header][:_SAMPLE_ROWS]
        variety = len(set(cells)) if meaning in ("name", "code") else 0
        plain = header_words(header) in _PLAIN_HEADERS or tags.get(header, "").startswith(("#loc", "#geo"))
        return plain, meaning != "name" or not is_numeric(table, header), variety

    columns = {meaning: max(headers, key=lambda h: merit(meaning, h)) for meaning, headers in found.items()}
    if "latitude" in columns and "longitude" in columns:
        columns.pop("position", None)
    return columns


def _for_roads(source: Source, table: Table, recipe: Recipe, scenario: Scenario) -> Recipe:
    if table.shapes is not None:
        unused = ("from", "to") if table.joints != "ends" else ()
        columns = {meaning: header for meaning, header in recipe.columns.items() if meaning not in unused}
        # OpenStreetMap's roads share a point wherever they meet, so those that only cross are bridges.
        # That no longer holds once a program has simplified them.
        if table.joints == "anywhere" and not (class_column(table) and share_their_points(table.shapes)):
            return replace(recipe, columns=columns)
        return replace(recipe, columns=columns, join_crossings=False, snap_metres=0.5)
    if labels := matrix_labels(table) or _labels_beside_places(table, scenario):
        said = (
            meaning_of(text)
            for text in (labels, table.name, source.path.stem, *(n.text for n in table.notes))
        )
        unit = next((cost for meaning in said for cost in COSTS if cost == meaning), None)
        return replace(recipe, columns={"from": labels}, matrix=unit)
    columns = dict(recipe.columns)
    if "from" not in columns or "to" not in columns:
        taken = [header for meaning, header in columns.items() if meaning not in ("name", "from", "to")]
        ends = [header for header in table.columns if header not in taken][:2]
        if len(ends) == 2:
            columns |= {"from": ends[0], "to": ends[1]}
            columns.pop("name", None)
    return replace(recipe, columns=columns)


def _labels_beside_places(table: Table, scenario: Scenario) -> str | None:
    """The first column, if most other headers are places: a matrix such as depots by villages."""
    places, headers = Gazetteer(scenario), list(table.columns)
    return headers[0] if 2 * sum(bool(places.called(h)) for h in headers[1:]) >= len(headers) else None


def _for_places(source: Source, table: Table, recipe: Recipe, scenario: Scenario) -> Recipe:
    columns, title = dict(recipe.columns), f"{table.name} {source.path.stem}"
    role = _guess_role(source, table, columns)
    figures = guess_figures(table, title, columns, role, scenario)
    counted_columns = {figure.column for figure in figures}
    columns = {meaning: header for meaning, header in columns.items() if header not in counted_columns}
    located = table.shapes is not None or bool({"latitude", "position"} & set(columns))
    vehicles = any(figure.kind == "fleet" and figure.column is None for figure in figures)
    if vehicles and "code" in columns and ("name" in columns or located):
        columns.setdefault("call_sign", columns.pop("code"))
    if "name" not in columns:
        spare = (h for h in table.columns if h not in {*columns.values(), *counted_columns})
        if name := next((header for header in spare if _reads_like_names(table, header)), None):
            columns["name"] = name
    by_district = not located and _joins_by_district(table, columns, scenario)
    if "name" not in columns and "district" in columns and not by_district:
        columns["name"] = columns.pop("district")
    if role is None and not vehicles:
        roles = {ROLE_OF_FIGURE[figure.kind] for figure in figures} - {None}
        role = roles.pop() if len(roles) == 1 else None
    return replace(recipe, columns=columns, figures=figures, role=role, by_district=by_district)


def _guess_role(source: Source, table: Table, columns: dict[Meaning, str]) -> Role | None:
    if source.kind == "osm":
        return None
    kinds = {role_of(text) for text in table.texts(columns.get("kind"))[:_SAMPLE_ROWS]}
    if len(kinds) == 1 and None not in kinds:
        return kinds.pop()
    return role_of(table.name) or role_of(source.path.stem)


def _reads_like_names(table: Table, header: str) -> bool:
    texts = table.texts(header)[:_SAMPLE_ROWS]
    return not is_numeric(table, header) and len(set(texts) - {""}) > 0.8 * len(texts)


def _joins_by_district(table: Table, columns: dict[Meaning, str], scenario: Scenario) -> bool:
    places = Gazetteer(scenario)

    def found(meaning: Meaning) -> int:
        return sum(bool(places.called(text)) for text in table.texts(columns.get(meaning)))

    return found("district") > max(found("name"), found("code"))
