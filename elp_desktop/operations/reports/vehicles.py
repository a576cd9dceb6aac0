"""Reports about vehicles and their deliveries."""

from elp_desktop.operations.inputs import Choice
from elp_desktop.operations.reports.form import ReportForm
from elp_engine.operations import news, vehicle_news
from elp_engine.operations.routes import Route
from elp_engine.plan.outcome import amount_text
from elp_engine.scenario import Correction, FleetRow, Scenario, VehicleReport


class NewVehicles(ReportForm):
    title, icon = "More vehicles are available", "truck-plus-outline"

    def ask(self) -> None:
        self.kind = self.one_of("Type", self.scenario.vehicle_types)
        self.number, self.node, self.period = self.amount("How many", 1), self.place(), self.time("From")
        self.number.suggest(1)
        self.call_sign = self.optional_text("Call sign")

    def recorded(self) -> Scenario:
        row = FleetRow(
            node=self.node.value,
            vehicle_type=self.kind.value,
            period=self.period.value,
            count=self.number.whole,
            call_sign=self.call_sign.text().strip(),
        )
        return news.add_vehicles(self.scenario, row)


class _AboutAVehicle(ReportForm):
    """It starts with the selected vehicle, and says where the plan has the chosen one."""

    def ask(self) -> None:
        self._routes = {route.id: route for route in self.past.routes if not route.broken_down}
        self.vehicle = self.open_choice("Vehicle", ((name, name) for name in self._routes))
        self.vehicle.choose(self.selection.vehicle or "")
        self.ask_more()
        self.vehicle.currentIndexChanged.connect(lambda: self.follow(self._routes[self.vehicle.value]))
        if self.vehicle.is_made:
            self.follow(self._routes[self.vehicle.value])

    def ask_more(self) -> None:
        raise NotImplementedError

    def follow(self, route: Route) -> None:
        stop, items = route.stops[route.reached], {item.id: item for item in self.scenario.items}
        place = self.places.get(stop.node, stop.node)
        if route.reached and stop.arrive >= self.now:
            where = f"is on its way to {place}, due {self.when(stop.arrive)}"
        else:
            where = f"is at {place} from {self.when(stop.arrive)}"
        cargo = route.cargo_in_hand(route.reached)
        load = ", ".join(amount_text(item, cargo[name]) for name, item in items.items() if name in cargo)
        self.hint.setText(f"By the plan, {route.id} {where}, {f'with {load}' if load else 'empty'}.")


class Late(_AboutAVehicle):
    title, icon = "A vehicle is running late", "clock-alert-outline"

    def ask_more(self) -> None:
        self.period = self.time("Now expected")

    def follow(self, route: Route) -> None:
        super().follow(route)
        self.period.choose(max(self.now, route.stops[route.reached].arrive + 1))

    def recorded(self) -> Scenario:
        return vehicle_news.running_late(self.situation, self.vehicle.value, self.period.value)


class HeldUp(_AboutAVehicle):
    title, icon = "A vehicle is held up at a stop", "pause-circle-outline"

    def ask_more(self) -> None:
        self.period = self.time("Free again", first=self.now + 1)

    def recorded(self) -> Scenario:
        return vehicle_news.held_up(self.situation, self.vehicle.value, self.period.value)


class Diverted(_AboutAVehicle):
    title, icon = "A vehicle has turned back or aside", "arrow-u-left-top"

    def ask_more(self) -> None:
        self.node, self.period = self.place("It goes to"), self.time("Arriving")

    def follow(self, route: Route) -> None:
        super().follow(route)
        self.node.choose(route.stops[max(0, route.reached - 1)].node)

    def recorded(self) -> Scenario:
        return vehicle_news.diverted(self.situation, self.vehicle.value, self.node.value, self.period.value)


class Breakdown(_AboutAVehicle):
    title, icon = "A vehicle has broken down", "car-wrench"

    def ask_more(self) -> None:
        stops = sorted((stop.label, stop.id) for stop in self.scenario.stops)
        self.node: Choice[str | None] = self.choice("Where", [("Where the plan has it now", None), *stops])

    def recorded(self) -> Scenario:
        return vehicle_news.broken_down(self.situation, self.vehicle.value, self.node.value)


class Delivery(ReportForm):
    title, icon = "A delivery was short or over", "package-variant-minus"

    def ask(self) -> None:
        items = {item.id: item for item in self.scenario.commodities}
        deliveries = [
            (stop.arrive, route.id, stop.node, item, amount)
            for route in self.past.routes
            for stop in route.stops[: route.reached + 1]
            for item, amount in stop.unload.items()
            if stop.arrive <= self.now and item in items and stop.node in self.places
        ]
        self.delivery = self.open_choice(
            "Delivery",
            (
                (
                    f"{self.when(period)}, {vehicle}: "
                    f"{amount_text(items[item], amount)} to {self.places[node]}",
                    (vehicle, node, item, period, amount),
                )
                for period, vehicle, node, item, amount in sorted(
                    deliveries, key=lambda each: (each[1] != self.selection.vehicle, -each[0])
                )
            ),
        )
        self.received = self.amount("Received")
        self.delivery.currentIndexChanged.connect(lambda: self.received.suggest(self.delivery.value[4]))
        if self.delivery.is_made:
            self.received.suggest(self.delivery.value[4])
        self.hint.setText(
            "For casualties, enter a count instead." if deliveries else "No goods have been delivered yet."
        )

    def recorded(self) -> Scenario:
        vehicle, node, item, period, amount = self.delivery.value
        return news.delivery_differed(
            self.scenario, vehicle, node, item, period, self.received.whole - amount
        )


class Withdrawal(ReportForm):
    title, icon = "An earlier report was wrong", "undo-variant"

    def ask(self) -> None:
        reports: list[VehicleReport | Correction] = [
            *self.scenario.vehicle_reports,
            *self.scenario.corrections,
        ]
        latest_first = sorted(reports, key=lambda report: -report.period)
        self.report = self.open_choice("Withdraw", ((self._text(report), report) for report in latest_first))
        self.hint.setText("Counts and reports about vehicles are listed here. Edit the others in the tables.")

    def recorded(self) -> Scenario:
        return news.withdraw(self.scenario, self.report.value)

    def _text(self, report: VehicleReport | Correction) -> str:
        if isinstance(report, VehicleReport):
            what = f"{report.vehicle} {'broke down' if report.broken_down else 'arrives'}"
        else:
            item = next(item.label for item in self.scenario.items if item.id == report.item)
            what = f"{report.change:+,} {item}{' needed' if report.ledger == 'need' else ''}"
        note = f" ({report.note})" if report.note else ""
        return f"{self.when(report.period)}, {self.places[report.node]}: {what}{note}"
