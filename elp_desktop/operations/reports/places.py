"""Reports from places: needs, casualties, supplies, counts and hospitals."""

from typing import ClassVar

from elp_desktop.operations.reports.form import ReportForm
from elp_engine.errors import InputError
from elp_engine.operations import news
from elp_engine.plan.outcome import amount_text
from elp_engine.scenario import Casualties, Goods, Scenario
from elp_engine.scenario.clock import duration_text

_TABLES: dict[news.Table, str] = {"casualties": "found", "demands": "needed", "supplies": "in stock"}


class NewNeed(ReportForm):
    title, icon = "More goods are needed", "hand-extended-outline"
    table: ClassVar[news.Table] = "demands"

    def ask(self) -> None:
        people = self.table == "casualties"
        self.node = self.place()
        self.item = self.item_of(self.scenario.casualty_classes if people else self.scenario.commodities)
        self.likely = self.amount("How many", 1)
        self.low, self.high = self.optional_amount("Low"), self.optional_amount("High")
        self.period = self.time("From")
        self.hint.setText(
            "This adds to what is known. If the figure is unsure, give a low and a high one too."
        )

    def recorded(self) -> Scenario:
        node, item, period, amount = self.node.value, self.item.value, self.period.value, self.likely.whole
        low, high = self.low.if_known, self.high.if_known
        if (low is not None and low > amount) or (high is not None and high < amount):
            raise InputError("“How many” should lie between “Low” and “High”.")
        if self.table == "casualties":
            people = Casualties(
                node=node, casualty_class=item, period=period, count=amount, low=low, high=high
            )
            return news.add_row(self.scenario, self.table, people)
        goods = Goods(node=node, commodity=item, period=period, quantity=amount, low=low, high=high)
        return news.add_row(self.scenario, self.table, goods)


class NewCasualties(NewNeed):
    title, icon, table = "More casualties are found", "account-injury-outline", "casualties"


class NewSupplies(NewNeed):
    title, icon, table = "Supplies have come in", "package-variant-closed", "supplies"


class Count(ReportForm):
    title, icon = "Stock or casualties were counted", "counter"
    ledger: ClassVar[news.Ledger] = "stock"

    def ask(self) -> None:
        is_stock = self.ledger == "stock"
        self.node = self.place()
        self.item = self.item_of(self.scenario.items if is_stock else self.scenario.commodities)
        self.counted = self.amount("There now" if is_stock else "Still needed")
        for choice in (self.node, self.item):
            choice.currentIndexChanged.connect(self._show_the_books)
        self._show_the_books()

    def recorded(self) -> Scenario:
        return news.count(
            self.past.books, self.node.value, self.item.value, self.now, self.counted.whole, self.ledger
        )

    def _show_the_books(self) -> None:
        if self.node.is_made and self.item.is_made:
            expected = news.on_the_books(
                self.past.books, self.node.value, self.item.value, self.now, self.ledger
            )
            self.counted.suggest(expected)
            self.hint.setText(
                f"The books show {expected:,}, before anything that arrives or is reported from "
                f"{self.when(self.now)} on."
            )


class RevisedNeed(Count):
    title, icon, ledger = "A need is revised", "pencil-outline", "need"


class Confirmation(ReportForm):
    title, icon = "An estimate is confirmed", "check-decagram-outline"

    def ask(self) -> None:
        items = {item.id: item for item in self.scenario.items}
        self.row = self.open_choice(
            "Estimate",
            (
                (
                    f"{self.places[row.node]}, {self.when(row.period)}: "
                    f"{amount_text(items[row.item], row.amount)} {verb}",
                    (table, position, row.amount),
                )
                for table, verb in _TABLES.items()
                for position, row in enumerate(getattr(self.scenario, table))
                if row.low is not None or row.high is not None or row.forecast
            ),
        )
        self.figure = self.amount("Confirmed figure")
        self.row.currentIndexChanged.connect(lambda: self.figure.suggest(self.row.value[2]))
        if self.row.is_made:
            self.figure.suggest(self.row.value[2])
        self.hint.setText("The figure replaces its range." if self.row.count() else "No figure has a range.")

    def recorded(self) -> Scenario:
        table, position, _ = self.row.value
        return news.confirm(self.scenario, table, position, self.figure.whole)


class NewRates(ReportForm):
    title, icon = "A hospital can treat more or fewer", "hospital-building"

    def ask(self) -> None:
        self.node = self.place("Hospital")
        self.period = self.time("From")
        self.rates = {people.id: self.amount(people.label) for people in self.scenario.casualty_classes}
        length = duration_text(self.scenario.horizon.period_minutes)
        self.hint.setText(
            f"Give how many it can treat in {length}. A place that treated nobody becomes a hospital."
        )
        for choice in (self.node, self.period):
            choice.currentIndexChanged.connect(self._show_rates)
        self._show_rates()

    def recorded(self) -> Scenario:
        node, rates = self.node.value, {item: field.whole for item, field in self.rates.items()}
        return news.revise_rates(self.scenario, node, self.period.value, rates)

    def _show_rates(self) -> None:
        ledgers, rates = self.past.ledgers, self.past.books.hospitals.rates
        for item, field in self.rates.items() if self.node.is_made else ():
            cell = ledgers.item_index[item], ledgers.stop_index[self.node.value], self.period.value - 1
            field.suggest(int(rates[cell]))


class OutOfService(ReportForm):
    title, icon = "A hospital or depot is out of service", "home-alert-outline"

    def ask(self) -> None:
        self.node, self.period = self.place(), self.time("From", first=1)
        self.hint.setText("It treats nobody from then on, and no goods are taken from its stock.")

    def recorded(self) -> Scenario:
        return news.out_of_service(self.scenario, self.node.value, self.period.value)
