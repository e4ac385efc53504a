"""Finds whose a row of answers is, from its id, its name and its paper's code."""

from collections import defaultdict
from collections.abc import Callable

from grader.sheets import Row
from quizgen.errors import QuizgenError
from quizgen.exam.identity import Matcher, Table, bare, clean_id, loose_id
from quizgen.exam.record import Record, Student
from quizgen.exam.roster import SheetOptions


class Owners:
    """`dealt_by_platform` is true of a sheet whose rows say for themselves which numbers they answer."""

    def __init__(
        self,
        table: Table,
        record: Record,
        options: SheetOptions,
        note: Callable[[Row, str], None],
        *,
        dealt_by_platform: bool,
    ) -> None:
        self.record, self.note, self.dealt_by_platform = record, note, dealt_by_platform
        self.matcher = Matcher(record.students)
        self.ids = [table.chosen(options.id_column)] if options.id_column else table.columns("id")
        self.ids += [] if options.id_column else table.columns("email", "login")
        self.paper, self.name_of = table.column("paper"), table.name_reader(options.name_column)
        self.loose: dict[str, str] = {}  # ids as typed, and as they were read
        self._named: dict[str, list[str]] = defaultdict(list)
        for student in record.students:
            self._named[bare(student.name)] += [student.id] * bool(student.name)

    def of(self, row: Row) -> Student:
        """With the paper that the row answers. The error says why a row cannot be placed."""
        typed = [clean_id(row[n]) for n in self.ids if row[n] and row[n].lower() != "anonymous"]
        code = self._code(row[self.paper])
        fits = {text: self.matcher.find(text) for text in typed}
        sure = {found[0].id: (text, found[0]) for text, found in reversed(fits.items()) if len(found) == 1}
        if len(sure) > 1:
            raise QuizgenError(f"{' and '.join(typed)} belong to different students")
        if not sure:
            if many := next(filter(None, fits.values()), None):
                raise QuizgenError(f"'{typed[0]}' could be {' or '.join(student.id for student in many)}")
            return self._by_code(row, typed[0] if typed else "", code)
        ((text, student),) = sure.values()
        if (named := self._named.get(bare(self.name_of(row)))) and student.id not in named:
            raise QuizgenError(f"the id is {student.id}, but the name is that of {named[0]}")
        if text != student.id and loose_id(text) == loose_id(student.id):
            self.loose[text] = student.id
        if text != typed[0]:
            self.note(row, f"'{typed[0]}' is not on the roster, but '{text}' is {student.id}")
        if code and code != student.paper:
            self.note(row, f"{student.id} is marked on paper {code}, not the {student.paper} issued to them")
        return Student(student.id, student.name, paper=code or student.paper)

    def _code(self, typed: str) -> str:
        if typed.upper() in self.record.papers:
            return typed.upper()
        code = typed.upper().replace(" ", "").removeprefix("SET") if len(typed) < 9 else typed
        if code and code not in self.record.papers:
            raise QuizgenError(f"no paper has the code '{typed}'")
        return code

    def _by_code(self, row: Row, typed: str, code: str) -> Student:
        record, name = self.record, self.name_of(row)
        any_will_do = not record.students and (len(record.papers) == 1 or self.dealt_by_platform)
        code = code or (next(iter(record.papers)) if any_will_do else "")
        holders = [student for student in record.students if student.paper == code] if code else []
        if typed and (named := self._named.get(bare(name))):
            raise QuizgenError(f"'{typed}' is not on the roster, but the name is that of {named[0]}")
        if code and (not holders or (record.spares and record.exam.spec.sets)):  # a spare, or no roster
            if record.students:
                self.note(row, f"{typed or 'someone with no id'} is not on the roster, and is marked on paper {code}")
            unnamed = f"{code}, line {row.line}" if record.exam.spec.sets else code
            return Student(typed or name or unnamed, name, paper=code)
        if holders and not typed and not record.exam.spec.sets:
            return holders[0]
        if not record.students:
            raise QuizgenError("the row does not say which paper it answers")
        who = f" ({name})" if name else ""
        raise QuizgenError(f"'{typed}'{who} is not on the roster" if typed else f"the row{who} has no id")
