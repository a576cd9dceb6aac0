"""A plan as orders: what each driver does, and what each site should expect."""

from elp_engine.plan.orders.book import Orders
from elp_engine.plan.orders.model import (
    Call,
    Cargo,
    Closure,
    Destination,
    Handover,
    Road,
    SiteOrders,
    VehicleOrders,
    Visit,
)
from elp_engine.plan.orders.radio import call_text, site_text, vehicle_text
from elp_engine.plan.orders.wording import Wording

__all__ = [
    "Call",
    "Cargo",
    "Closure",
    "Destination",
    "Handover",
    "Orders",
    "Road",
    "SiteOrders",
    "VehicleOrders",
    "Visit",
    "Wording",
    "call_text",
    "site_text",
    "vehicle_text",
]
