"""The worked solution of a step, written from its rule."""

from collections.abc import Iterator
from functools import lru_cache

from grader.errors import ReworkError
from grader.unit_text import parse_unit
from grader.units import Unit
from quizgen.problem.maths import Maths, Sign, Upright, run
from quizgen.problem.problem import Definition
from quizgen.problem.prose import Line, Span
from quizgen.publish.notation import RELATIONS, Notation, number
from quizgen.publish.substitution import substitute
from quizgen.publish.wording import Wording
from quizgen.solver.dimensions import Measure, describe, sort_of
from quizgen.solver.equations import Root
from quizgen.solver.evaluate import Values
from quizgen.solver.formula import Formula
from quizgen.solver.rules import Calculation, Cases, Conclusion, Rounded, Rule
from quizgen.solver.solution import Variant
from quizgen.solver.table_rules import AtLeast, Lookup, SmallestThat
from quizgen.solver.tree import COMPARISONS, Apply, Name, Node, Number, Word, walk

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_EQUALS = Sign("=")


@lru_cache(maxsize=1024)
def _in_symbols(problem: Definition, formula: Formula) -> Maths:
    return Notation(problem.symbols)(formula.tree)


class Working:
    def __init__(self, problem: Definition, variant: Variant, say: Wording) -> None:
        self.problem, self.variant, self.say = problem, variant, say
        self.values, self.units = variant.values, variant.model.units
        self.symbolic = Notation(problem.symbols)
        self.numeric = Notation(problem.symbols, numeric=True)

    def lines(self, name: str) -> list[Line]:
        if name in self.variant.pinned:
            return [(self.stated(name, self.values), Span(f" ({self.say('chosen')})"))]
        return list(self.of(self.variant.model.steps[name].rule, name))

    def stated(self, name: str, values: Values) -> Maths:
        value = values[name]
        shown = Upright(value) if isinstance(value, str) else number(value, self.units[name])
        return run(self.problem.symbols[name], _EQUALS, shown)

    def of(self, rule: Rule, name: str) -> Iterator[Line]:
        symbol = self.problem.symbols[name]
        match rule:
            case Calculation(formula, equation):
                if equation:
                    yield (_in_symbols(self.problem, equation),)
                yield self.chain(formula, symbol)
            case Root():
                yield self.symbolic(rule.equation.tree), Span(f", {self.say('numerically')}")
                known = [self.stated(other, self.values) for other in self.units if other in rule.inputs]
                yield tuple(part for one in known for part in (Span(", "), one))[1:]
                yield (run(symbol, _EQUALS, number(rule.value(self.values), self.units[name])),)
            case Rounded(inner, function):
                *earlier, last = self.of(inner, name)
                yield from earlier
                yield *last, Span(f", {self.say(function)} "), number(rule.value(self.values), self.units[name])
            case Cases():
                yield from self.cases(rule, name)
            case Conclusion(word):
                yield Span(f"{self.say('conclusion')}: "), Span(word, bold=True)
            case AtLeast():
                yield from self.size(rule, name)
            case SmallestThat():
                for tried in list(rule.trials(self.values))[-2:]:
                    tests = [part for test in self.tests(rule.test, tried) for part in (Span(", "), *test)][1:]
                    outcome = self.say("passes" if rule.test.holds(tried) else "fails")
                    yield (
                        Span(f"{self.say('try')} "),
                        self.stated(name, tried),
                        Span(": "),
                        *tests,
                        Span(f"; {outcome}"),
                    )
                yield Span(f"{rule.table.title}: "), self.stated(name, self.values)
            case Lookup():
                yield from self.lookup(rule, name)

    def chain(self, formula: Formula, symbol: Maths | None = None, values: Values | None = None) -> Line:
        """symbol = formula = numbers = result, in pieces between which a line may break."""
        values = values or self.values
        result = formula.value(values)
        pieces = [*([symbol] if symbol else []), _in_symbols(self.problem, formula)]
        note = ""
        if isinstance(formula.tree, Apply):
            put = substitute(formula, values)
            pieces += [self.numeric(put.tree), number(put.value, put.unit)]
            note = put.system if put.unit.pretty == formula.unit.pretty else ""
        pieces.append(number(result, formula.unit))
        first, *rest = dict.fromkeys(pieces)
        line: list[Span | Maths] = [run(first, _EQUALS, rest[0])] if rest else [first]
        line += [part for piece in rest[1:] for part in (Span(" "), run(_EQUALS, piece))]
        if not formula.bare:
            return *line, *([Span(f" ({self.say('worked_in', units=note)})", italic=True)] if note else [])
        numbers = {n.name: n.number_in for n in walk(formula.tree) if isinstance(n, Name) and n.number_in}
        for index, (name, unit) in enumerate(numbers.items()):
            line += [Span(", " if index else " ("), self.problem.symbols[name]]
            line.append(Span(f" {self.say('worked_in', units=unit.pretty)}", italic=True))
        return *line, Span(")" * bool(numbers))

    def cases(self, rule: Cases, name: str) -> Iterator[Line]:
        taken = rule.taken(self.values)
        tests = [case.when for case in rule.cases[: rule.cases.index(taken) + 1] if case.when]
        yield from dict.fromkeys(line for test in tests for line in self.tests(test, self.values))
        if taken.say:
            yield (Span(taken.say),)
        yield from self.of(taken.rule, name)

    def tests(self, test: Formula, values: Values) -> Iterator[Line]:
        """Each comparison as it really stands: 98 MPa > 80 MPa where the test asked for ≤."""
        for node in walk(test.tree):
            if isinstance(node, Apply) and node.operator in COMPARISONS:
                try:
                    holds = Formula(node, self.units).holds(values)
                except ReworkError:  # a part that the test never reached
                    continue
                first, second = node.arguments
                if node.operator in ("==", "!=") and isinstance(first, Name) and isinstance(second, Word | Number):
                    yield (self.stated(first.name, values),)  # its value says it all
                    continue
                relation = Sign(RELATIONS[node.operator if holds else _OPPOSITES[node.operator]])
                left, right = (self.side(side, self.unit_of(node), values) for side in node.arguments)
                yield *left, Span(" "), relation, Span(" "), *right

    def side(self, node: Node, unit: Unit, values: Values) -> Line:
        if isinstance(node, Name):
            return (self.stated(node.name, values),)
        if isinstance(node, Word | Number):
            return (self.symbolic(node),)
        return self.chain(Formula(node, self.units, unit), values=values)

    def unit_of(self, comparison: Apply) -> Unit:
        sort = sort_of(comparison.arguments[0], self.units)
        dimension = sort.dimension if isinstance(sort, Measure) else frozenset()
        nodes = comparison.arguments if not dimension else walk(comparison)
        used = (self.units[n.name] if isinstance(n, Name) else n.unit for n in nodes if isinstance(n, Name | Number))
        if own := next((unit for unit in used if unit and unit.dimension == dimension), None):
            return own
        if any(power.denominator > 1 for _, power in dimension):
            return Unit(describe(dimension), 1, dimension)
        return parse_unit(describe(dimension) if dimension else "")

    def size(self, rule: AtLeast, name: str) -> Iterator[Line]:
        table, row = rule.table, rule.row(self.values)
        yield Span(f"{self.say('needed')}: "), *self.chain(rule.needed)
        details = [str(row["name"])] if "name" in row else []
        if rule.by != table.size_column:
            details.append(f"{table.columns[rule.by].title.lower()} {table.show(row[rule.by], rule.by)}")
        chosen = run(self.problem.symbols[name], _EQUALS, number(float(row[table.size_column]), self.units[name]))
        yield (
            Span(f"{self.say('next_size', table=table.title)}: "),
            chosen,
            Span(f" ({', '.join(details)})" * bool(details)),
        )

    def lookup(self, rule: Lookup, name: str) -> Iterator[Line]:
        table, key = rule.table, rule.key(self.values)
        at: Line = (Span(str(key)),) if isinstance(rule.at, str) else self.chain(rule.at)
        value = rule.value(self.values)
        result = Span(value, bold=True) if isinstance(value, str) else self.stated(name, {name: value})
        if rule.interpolated:
            rows = table.around(float(key), rule.by)
            low, high = (
                f"{table.show(row[rule.column], rule.column)} ({table.show(row[rule.by], rule.by)})" for row in rows
            )
            where = self.say("interpolated", low=low, high=high)
        elif rule.by == "up_to":
            index = rule.index(self.values)
            start = table.rows[index].get("over", table.rows[index - 1]["up_to"] if index else 0.0)
            where = self.say(
                "band", over=table.show(start, "up_to"), up_to=table.show(table.rows[index]["up_to"], "up_to")
            )
        else:
            where = ""
        yield Span(f"{table.title}, "), *at, Span(f", {where}: " if where else ": "), result
