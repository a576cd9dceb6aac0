"""Legs: the quickest open way between two stops, for each vehicle type and period."""

from elp_engine.network.leg import Leg, Stretch
from elp_engine.network.travel import Network

__all__ = ["Leg", "Network", "Stretch"]
