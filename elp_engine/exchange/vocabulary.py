"""What columns are called in English, Turkish, French, Spanish and Arabic, and in HXL tags.

Each entry is a pattern for the folded text of a header. The words are model-made.
"""

import re
from functools import lru_cache
from typing import Literal, TypeVar

from elp_engine.cells.words import fold

T = TypeVar("T")

Meaning = Literal[
    "name", "code", "latitude", "longitude", "position", "district", "kind", "contact", "notes",
    "item", "period", "call_sign", "plate", "driver",
    "from", "to", "minutes", "hours", "km", "metres", "miles", "speed", "one_way",
]  # fmt: skip
Role = Literal["depot", "affected", "hospital"]
Measure = Literal[
    "immediate", "delayed", "minor", "injured", "beds", "rate", "people", "demand", "supply", "count", "other"
]  # fmt: skip


def _any_of(words: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{words})\b")


# The first that fits a header wins, so the more particular meanings come first.
_MEANINGS: dict[Meaning, re.Pattern[str]] = {
    "position": _any_of(
        r"lat\w* (lon|lng)\w*|(lon|lng)\w* lat\w*|latlo?ng?|enlem boylam|^(gps |geo )?coord\w*$|^gps$|^wkt$"
        r"|^koordinat(lar)?$|^konum$|^geometry$|^position$|الاحداثيات"
    ),
    "latitude": _any_of(r"lat|latitude?|enlem|breite|breitengrad|northing|y|ycoord|خط العرض"),
    "longitude": _any_of(r"lon|lng|^long|long$|longitude?|boylam|langengrad|easting|x|xcoord|خط الطول"),
    "call_sign": _any_of(r"call ?sign|cagri (kodu|adi)|indicatif|indicativo"),
    "plate": _any_of(r"plate|plaka|registration|immatriculation|matricula|placa"),
    "driver": _any_of(r"driver|sofor|surucu|chauffeur|conductor|السايق"),
    "contact": _any_of(r"contacto?|phone|tel|telephone|telefono?|mobile|iletisim|هاتف|الهاتف"),
    "one_way": _any_of(r"one ?way|tek yon|sens unique|sentido unico"),
    "speed": _any_of(r"(max ?)?speed|kmh|km h|kph|mph|hiz|vitesse|velocidad|السرعه"),
    "from": _any_of(
        r"^from|^source$|origine?|origen|^start( node)?$|nereden|baslangic|^de$|^depart$|desde|^من$"
    ),
    "to": _any_of(
        r"^to|^target$|dest|destination|destino|^end( node)?$|nereye|varis|bitis|^vers$|^a$|hasta|^الي$"
    ),
    "hours": _any_of(r"hours|hrs|saat|heures|horas|(time|duration) h"),
    "minutes": _any_of(r"minutes?|mins?|minutos|dakika|dk|sure|^(travel )?time$|duration|duree|tiempo|دقايق"),
    "miles": _any_of(r"miles"),
    "metres": _any_of(r"metres|meters|metre|(length|distance|mesafe|uzunluk) m"),
    "km": _any_of(r"km|kilomet\w+|distance|distancia|mesafe|uzaklik|المسافه"),
    "period": _any_of(r"^period[oe]?$|^donem$|^periyot$|^الفتره$"),
    "item": _any_of(
        r"^(item|commodity|product|goods|article|articulo|malzeme|urun|vehicle type|arac (tipi|turu)|triage"
        r"|casualty class|الماده)( name| adi)?$"
    ),
    "district": _any_of(r"district|distrito|ilce|ilcesi|adm(in)? ?2|county|lga|commune|municipio|المنطقه"),
    "kind": _any_of(
        r"^highway$|^fclass$|^amenity$|type|tipo|tipi?|turu?|kind|category|kategori|categorie|class|role|النوع"
    ),
    "code": _any_of(r"id|code|p ?code|kodu?|codigo|uavt|الرمز"),
    "notes": _any_of(r"notes?|comments?|remarks?|description|aciklama|notlar|notas|ملاحظات"),
    "name": _any_of(
        r"name|adi?|isim|ismi|nom|nombre$|^nombre del?|label|title|الاسم|اسم"
        r"|(place|site|location|village|town|city|settlement|market|facility|hospital|warehouse|depot|node"
        r"|camp|shelter|station|base|yer|mahalle|koy|hastane|depo|toplanma alani|lieu|localite|ville|hopital"
        r"|lugar|localidad|الموقع|القريه)$"
    ),
}

_MEASURES: dict[Measure, re.Pattern[str]] = {
    "other": _any_of(
        r"bina|buildings?|hasari|deaths?|dead|killed|can kaybi|olu|area|alani?|km2|m2|elevation|altitude"
        r"|year|yil|rank|art|percent|fid|objectid|^no$|index|population|pop|nufus|poblacion"
    ),
    "rate": _any_of(r"service rates?|treat\w* (rate|per)|per period"),
    "immediate": _any_of(
        r"red|immediate|severe\w*|serious\w*|critical|heavy|agir|kirmizi|graves?|rouges?|rojos?"
    ),
    "delayed": _any_of(r"yellow|delayed|moderate\w*|orta|sari|hastanede tedavi|jaunes?|amarillos?"),
    "minor": _any_of(r"green|minor|slight\w*|light\w*|hafif|yesil|legers?|leves?|verts?|verdes?"),
    "injured": _any_of(r"injured|injuries|wounded|casualties|yarali|blesses|heridos|جرحي|الجرحي|مصابين"),
    "beds": _any_of(r"beds?|capacity|kapasite(si)?|yatak|lits|capacite|camas|capacidad|اسره"),
    "people": _any_of(
        r"people|persons|affected|impacted|displaced|idps|inneed|kisi|afetzede|personnes|sinistres|personas"
        r"|afectados|متضررين|نازحين"
    ),
    "demand": _any_of(r"demands?|needs?|needed|required|requested|ihtiyaci?|talep|talebi|besoins?|demanda"),
    "supply": _any_of(r"supply|supplies|stocks?|available|inventory|sto[kg]u?|mevcut|existencias|مخزون"),
    "count": _any_of(r"^(count|number|quantity|qty|amount|adet|sayi|miktar|quantite|cantidad|العدد|الكميه)$"),
}

_SETTLEMENTS = r"city|towns?|villages?|hamlet|suburb|settlements?|koy(ler)?"
_ROLES: dict[Role, re.Pattern[str]] = {
    "hospital": _any_of(r"hospital\w*|hastane\w*|hopita\w+|clinics?|health|saglik|مستشفي"),
    "depot": _any_of(r"warehouses?|depots?|depo(lar|su)?|stocks?|supplies|entrepots?|almacen\w*|مستودع"),
    "affected": _any_of(
        rf"affected|disasters?|needs|shelters?|camps?|gathering|toplanma|yarali|{_SETTLEMENTS}"
    ),
}

_GOODS = {
    "water": _any_of(r"water|su|suyu|eau|agua|مياه|ماء"),
    "food": _any_of(r"food|meals|rations|gida|yemek|nourriture|vivres|alimentos|غذاء"),
    "medical": _any_of(r"medical|medicines?|ilac|tibbi|medicaments|medicamentos|ادويه"),
    "tent": _any_of(r"tents?|cadir|tentes|carpas|خيام"),
    "blanket": _any_of(r"blankets?|battaniye|couvertures|mantas|بطانيات"),
    "ambulance": _any_of(r"ambulances?|ambulans(lar)?|ambulancias?|اسعاف"),
    "pickup": _any_of(r"pick ?ups?|kamyonet(ler)?|camionnettes?|camionetas?"),
    "truck": _any_of(r"trucks?|lorry|lorries|kamyon(lar)?|camions?|camiones|شاحنات"),
    "bus": _any_of(r"bus|buses|otobus(ler)?|autobus(es)?|حافلات"),
    "helicopter": _any_of(r"helicopte?r\w*|helikopter(ler)?"),
    "boat": _any_of(r"boats?|tekne(ler)?|bateaux?|barcos?|قوارب"),
}

_HXL: tuple[tuple[str, str, Meaning], ...] = (
    ("#geo", "lat", "latitude"),
    ("#geo", "lon", "longitude"),
    ("#geo", "coord", "position"),
    ("#loc", "code", "code"),
    ("#loc", "type", "kind"),
    ("#loc", "", "name"),
    ("#adm2", "name", "district"),
    ("#contact", "", "contact"),
    ("#item", "", "item"),
)


def header_words(header: str) -> str:
    """The folded header, with camelCase taken apart."""
    return fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header[:200]))


def _first(patterns: dict[T, re.Pattern[str]], text: str) -> T | None:
    words = header_words(text)
    return next((key for key, pattern in patterns.items() if pattern.search(words)), None)


def meaning_of(header: str, tag: str = "") -> Meaning | None:
    hashtag, *attributes = tag.lower().replace(" ", "").split("+")
    for known, attribute, meaning in _HXL:
        if hashtag == known and (not attribute or attribute in attributes):
            return meaning
    return _first(_MEANINGS, header)


def measure_of(header: str) -> Measure | None:
    """What a column of numbers counts."""
    return _first(_MEASURES, header)


@lru_cache(maxsize=1_000)
def role_of(text: str) -> Role | None:
    """What kind of place a file name, a header or a "type" cell speaks of."""
    return _first(_ROLES, text)


@lru_cache(maxsize=1_000)
def stated_role(kind: str) -> Role | None:
    """The role in a row's "type" cell. That a place is a village does not say that it is affected."""
    return role_of(re.sub(rf"\b(?:{_SETTLEMENTS})\b", "", header_words(kind)))


def without_measure(header: str) -> str:
    """The header without words such as "needed" and "stock", which leaves the name of the goods."""
    words = re.sub(r"\(.*\)", "", header).replace("_", " ").split()
    return " ".join(word for word in words if not measure_of(word) and fold(word) not in ("of", "in", "de"))


def thing_of(text: str) -> str | None:
    """The English word for the common relief item or vehicle that the text names."""
    return _first(_GOODS, text)
