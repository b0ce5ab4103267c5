"""The engine reports a problem as a code with values; `presentation.problems` words it."""

from ibexgui.frozen import FrozenMap

Value = str | int | float | tuple[str | int | float, ...]


class Problem:
    """Something the user should know, free of any language."""

    __slots__ = ("code", "values")

    def __init__(self, code: str, /, **values: Value) -> None:
        self.code = code
        self.values = FrozenMap(values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Problem) and (self.code, self.values) == (other.code, other.values)

    def __hash__(self) -> int:
        return hash((self.code, self.values))

    def __repr__(self) -> str:
        return f"Problem({self.code!r}, {dict(self.values)!r})"


class Refusal(Exception):
    """Input, or data, that cannot give what was asked. Shown as a message, never a traceback."""

    def __init__(self, code: str, /, **values: Value) -> None:
        self.problem = Problem(code, **values)
        super().__init__(self.problem)

    @classmethod
    def of(cls, problem: Problem) -> "Refusal":
        return cls(problem.code, **problem.values)
