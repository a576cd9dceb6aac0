"""A plan as orders: what each driver does, and what each site should expect. Nothing here is public API."""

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
from elp_engine.plan.orders.radio import (
    call_text,
    site_text,
    vehicle_text,
)
from elp_engine.plan.orders.wording import Wording
