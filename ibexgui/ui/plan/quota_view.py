"""A table view in which quotas can be typed over."""

from PySide6.QtCore import Signal

from ibexgui import limits
from ibexgui.presentation.numbers import typed_number
from ibexgui.presentation.plan.quotas import place_of
from ibexgui.ui.export.editable_view import EditableView


class QuotaView(EditableView):
    """Shows any table. Only the plan's own quotas can be edited."""

    typed = Signal(int, str, int)
    """The year, the quota class or `total`, and the animals."""
    refused = Signal(str)
    rows_in_view = 13

    def is_open(self, row: int, column: int) -> bool:
        return bool(self.table and place_of(self.table, row, column))

    def take(self, row: int, column: int, text: str) -> bool:
        place = self.table and place_of(self.table, row, column)
        animals = typed_number(text.strip() or "0", whole=True)
        if not place or animals is None or not 0 <= animals <= limits.ANIMALS:
            self.refused.emit(text)
            return False
        self.typed.emit(*place, int(animals))
        return True
