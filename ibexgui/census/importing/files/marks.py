"""Cells that show more than their text. Being text still, they keep their mark in any layout."""

Span = tuple[int, int, int, int]
"""The top row, left column, bottom row and right column, from 0."""


class Struck(str):
    __slots__ = ()


class Hidden(str):
    """In a row or a column that is hidden."""

    __slots__ = ()


class Uncomputed(str):
    """A formula that was saved without its result, and cannot be worked out here."""

    __slots__ = ()


class Merged(str):
    """Part of a number that is merged over several cells. All parts but the first are blank."""

    span: Span


def merged(text: str, span: Span) -> Merged:
    cell = Merged(text)
    cell.span = span
    return cell
