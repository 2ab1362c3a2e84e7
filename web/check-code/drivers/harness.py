# Makes the planned calls of a student's code. The command and the page both run it.
import io
import json
import os
import sys
import traceback

TABLE, PROBE, ANSWER = 0, 1, 2
LAST_PASSES = 60
MOST_PRINTED = 8000
MOST_TOUCHED = 800
MOST_BYTES = 1 << 30
LAZY_ANNOTATIONS = 0x1000000
IN, OUT = sys.__stdin__, sys.__stdout__


class Stop(BaseException):
    pass


class Job:
    """The job and the case that are running."""

    call = mode = -1
    start = fill = counts = keeps = most_printed = passes = most = stuck_at = 0
    limit = 50000
    pattern = text = shape = result = printed = unread = ""
    has_explained = False
    # Filling the memory is slow, so a job stops after the first case that does.
    is_out_of_memory = False


# ---- What the student's code calls ----


def tick(line):
    """The loop that never ends is the outermost one that is still going round."""
    Job.passes += 1
    if Job.passes > Job.limit:
        Job.stuck_at = min(line or Job.stuck_at, Job.stuck_at or line)
        if Job.passes > Job.limit + LAST_PASSES:
            raise Stop()
    return True


def counted(items):
    for item in items:
        tick(0)
        yield item


def count_slice(part):
    if Job.counts:
        Job.passes += len(part)
    return part


def probe(table, string):
    if Job.mode == PROBE:
        Job.result = Job.result or cells_of("|t", table) + cells_of("|w", string)
        raise Stop()


class Few:
    """Stands for a list that is about to be repeated."""

    def __init__(self, cell):
        self.cell = cell

    def __mul__(self, count):
        return self.cell * (5000 if 20000 < count < 30000000 else count)


class Streams:
    """Standard input and output."""

    def readline(self):
        end = Job.unread.find("\n") + 1 or len(Job.unread)
        line, Job.unread = Job.unread[:end], Job.unread[end:]
        return line

    def read(self):
        text, Job.unread = Job.unread, ""
        return text

    def readlines(self):
        return list(self)

    def __iter__(self):
        while Job.unread:
            yield self.readline()

    def write(self, words):
        if len(Job.printed) < Job.most_printed:
            Job.printed += words

    def flush(self):
        pass


class ByteStreams(Streams):
    def readline(self):
        return STREAMS.readline().encode()

    def read(self):
        return STREAMS.read().encode()

    def write(self, data):
        STREAMS.write(data.decode())


STREAMS = Streams()
STREAMS.buffer = ByteStreams()


def own_input(*_):
    """A program that has answered and asks for more is done."""
    if not Job.unread and any([sign.isdigit() for sign in Job.printed]):
        raise Stop()
    if not Job.unread:
        raise EOFError("there is no input")
    return STREAMS.readline().rstrip("\n")


def own_print(*values, sep=" ", end="\n", file=None, flush=False):
    if Job.mode == ANSWER and file in (None, STREAMS):
        STREAMS.write(sep.join([str(value) for value in values]) + end)


def own_exit(*_):
    raise SystemExit()


def fresh_names(module):
    return {
        "__name__": module,
        "input": own_input,
        "print": own_print,
        "exit": own_exit,
        "quit": own_exit,
        "open": lambda name, *rest, **more: STREAMS if name == 0 else open(name, *rest, **more),
        "kmp_lab_tick": tick,
        "kmp_lab_each": lambda items: counted(items) if Job.counts else items,
        "kmp_lab_count_slice": count_slice,
        "kmp_lab_probe": probe,
        "kmp_lab_few": Few,
    }


def confine():
    sys.stdin = sys.stdout = STREAMS
    sys.stderr = open(os.devnull, "w")
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))


# ---- Loading it ----


def described(plan, error, is_edited=True):
    """The student's line and the error's last words. Each piece is compiled one line too low."""
    if isinstance(error, NameError):
        for words, failure in plan["failedImports"]:
            if "*" in words or any(["'%s'" % word in str(error) for word in words]):
                error = failure
    report = io.StringIO()
    traceback.print_exception(type(error), error, error.__traceback__, -3, report)
    lines = report.getvalue().strip().split("\n")
    places = [line for line in lines if 'File "your-code"' in line]
    number = int(places[-1].split("line ")[1].split(",")[0]) - 1 if places else 0
    number -= is_edited and 0 < plan["probeLine"] < number
    # What is left unfinished is noticed only after the last line.
    number = min(number, plan["lastLine"])
    return "%d %s" % (number, one_line(lines[-1].split(" on line ")[0].split(" (detected at")[0]))


def compiled(piece):
    source = "\n" * (piece["line"] - 1) + piece["text"] + "\n"
    return compile(source, "your-code", "exec", LAZY_ANNOTATIONS)


def load(plan):
    names = fresh_names("student")
    for piece, code in [(piece, compiled(piece)) for piece in plan["pieces"]]:
        Job.passes = 0
        try:
            if piece["runs"]:
                exec(code, names)
        except BaseException as error:
            if piece["isNeeded"]:
                raise
            plan["failedImports"].append((piece["imports"], error))
    methods = {name: names[name] for name in plan["looseMethods"] if name in names}
    names["self"] = type("Solution", (), methods)
    return names


def why_not_loaded(plan, error):
    """A syntax error is the student's only if the code has one as it was written."""
    if not isinstance(error, SyntaxError):
        return described(plan, error)
    try:
        compiled(plan["untouched"])
    except SyntaxError as own:
        return described(plan, own, False)
    return "0 " + str(error)


def restorer(names, name):
    """Short strings touch only the start of a long list."""
    value = names[name]
    first = value[:MOST_TOUCHED] if isinstance(value, list) else None
    is_long = first and len(value) > MOST_TOUCHED
    kept = value.copy() if isinstance(value, (dict, set)) else value

    def restore():
        names[name] = kept.copy() if isinstance(value, (dict, set)) else value
        if first is not None:
            value[: len(first) if is_long else len(value)] = first

    return restore


# ---- Calling it ----


def padded(string):
    return ["", " ", chr(len(string)), chr(48 + len(string))][Job.start] + string


def value_for(call, slot, now=None):
    role = slot["role"]
    if role in ("pattern", "text"):
        return padded(Job.text if role == "text" else Job.pattern)
    if role not in ("table", "scratch"):
        return {"length": len(Job.pattern), "text-length": len(Job.text)}.get(role, min(Job.start, 1))
    first = now[:MOST_TOUCHED] if isinstance(now, list) else []
    if call["tableSize"] == "empty" or (role == "scratch" and slot == call["output"]):
        return first
    size = len(padded(Job.pattern)) if call["tableSize"] == "exact" else len(Job.pattern) + 2
    return [first[j] if j < len(first) and first[j] else Job.fill for j in range(size)]


def make_call(call, names):
    made = None

    def get(slot):
        return getattr(made, slot["name"], None) if slot["isField"] else names.get(slot["name"])

    def put(slot, value):
        if slot["isField"]:
            setattr(made, slot["name"], value)
        else:
            names[slot["name"]] = value

    def set_variables(are_fields):
        for slot in call["variables"]:
            if slot["isField"] == are_fields:
                put(slot, value_for(call, slot, get(slot)))

    def invoke(step, table):
        given = {}
        for slot in step["parameters"]:
            is_handed = slot["role"] == "table" and table is not None
            given[slot["name"]] = table if is_handed else value_for(call, slot)
        name, owner = step["name"], step["owner"]
        if owner:
            receiver = names[owner] if step["isStatic"] else made
            function = getattr(receiver, "_" + owner + name, None) or getattr(receiver, name)
        else:
            function = names[name]
        return function(*[given[slot["name"]] for slot in step["parameters"]]), given

    set_variables(False)
    if call["owner"] and not call["isStatic"]:
        made = names[call["owner"]](*[value_for(call, slot) for slot in call["constructorParameters"]])
        set_variables(True)
    before, shared, output, table, given = call["before"], call["shared"], call["output"], None, {}
    if before:
        table, given = invoke(before, get(shared) if shared else None)
        filled = [given[slot["name"]] for slot in before["parameters"] if slot["role"] == "table"]
        if not before["returnsTable"]:
            table = get(shared) if shared else filled[0]
        elif shared:
            put(shared, table)
    if not call["isCalledByConstructor"]:
        returned, given = invoke(call, table)
        Job.result += field_of(returned)
    if output and Job.mode != PROBE:
        Job.result += cells_of("|t", given[output["name"]] if output["name"] in given else get(output))


def run_program(plan, call):
    names = fresh_names("__main__")
    if "code" not in plan:
        plan["code"] = compiled(plan["program"])
    exec(plan["code"], names)
    if call["name"]:
        names[call["name"]]()


# ---- What it gives ----


def one_line(words):
    for sign in "|~@\r":
        words = words.replace(sign, " ")
    return words[:MOST_PRINTED].replace("\n", "~")


def cell_text(cell):
    try:
        return "%d" % cell if cell == int(cell) else "?"
    except (TypeError, ValueError, OverflowError):
        return "?"


def cells_of(tag, table):
    if table is None:
        return ""
    most = len(Job.pattern) + 2 + (len(Job.text) if Job.mode == ANSWER else 0)
    if isinstance(table, dict):
        table = [table.get(j) for j in range(most)]
    try:
        items = iter(table)
    except TypeError:
        return tag + " ?"
    # A generator does its work only as it is read.
    cells = [cell for _, cell in zip(range(most), items)]
    if tag == "|w":
        cells = [ord((cell + "\0")[0]) if isinstance(cell, str) else cell for cell in cells]
    return tag + "".join([" " + cell_text(cell) for cell in cells])


def field_of(value):
    if isinstance(value, bool):
        return "|b %d" % value
    if isinstance(value, str):
        return "|s " + one_line(value)
    if isinstance(value, (int, float)):
        return "|v " + cell_text(value)
    if isinstance(value, tuple):
        value = [cell for part in value for cell in (part if isinstance(part, list) else [part])]
    return cells_of("|r", value)


def attempt(plan, names, index):
    call = plan["calls"][Job.call]
    parts = {"P": Job.pattern, "T": Job.text, "m": len(Job.pattern), "n": len(Job.text), "|": "\n", "_": " ", "-": ""}
    Job.unread = "".join([str(parts.get(sign, sign)) for sign in Job.shape])
    Job.passes = Job.stuck_at = 0
    Job.result = Job.printed = ""
    try:
        for restore in [] if Job.keeps and index else plan["restorers"]:
            restore()
        run_program(plan, call) if call["isProgram"] else make_call(call, names)
    except Stop:
        pass
    except SystemExit:
        Job.result += "|e"
    except BaseException as error:
        # Only the first crash is explained, since that is slow.
        words = "0 " + type(error).__name__ if Job.has_explained else described(plan, error)
        Job.result, Job.has_explained = "|x crash " + words, True
        Job.is_out_of_memory = isinstance(error, MemoryError)
    if Job.passes > Job.limit + LAST_PASSES:
        # After one hang, the others need not be waited for so long.
        Job.limit = 100 + 4 * Job.most
        return "|x hang %d" % Job.stuck_at
    Job.most = max(Job.most, Job.passes)
    Job.result += ("|n %d" % Job.passes if Job.counts else "") + ("|u" if Job.unread.strip() else "")
    return Job.result + "|p " + one_line(Job.printed) if Job.printed else Job.result


def say(line):
    OUT.write(line + "\n")
    OUT.flush()


def start_job(settings):
    number, index, call, Job.start, Job.fill, Job.mode, Job.counts = map(int, settings[1:8])
    Job.keeps, limit, Job.most_printed = map(int, settings[8:11])
    if call != Job.call or Job.counts:
        Job.limit = limit
    Job.call, Job.shape = call, settings[11]
    Job.has_explained = Job.is_out_of_memory = False
    say("@job %d" % number)
    return index


def run(plan_json):
    plan = json.loads(plan_json)
    jobs = IN.read().split(",")[:-1]
    plan["failedImports"] = []
    confine()
    say("@begin")
    try:
        names = load(plan)
    except BaseException as error:
        return say("@error " + why_not_loaded(plan, error))
    plan["restorers"] = [restorer(names, name) for name in plan["globals"] if name in names]
    for job in jobs:
        words = job.split(" ") + [""]
        if words[0] == "#":
            index = start_job(words)
        elif not Job.is_out_of_memory:
            Job.pattern, Job.text = words[:2]
            say("@%d%s" % (index, attempt(plan, names, index)))
            index += 1
    say("@end")
