"""The benchmarks' formulas, which a test evaluates as code, in Typst's mathematics."""

import ast
import re

from swarmfront.report.tables.table import Formula

_WRAPPED = {"sqrt": "sqrt({})", "abs": "abs({})", "ceil": "ceil({})", "sum": "sum lr(({}))"}
_WRAPPED |= {"prod": "product lr(({}))", "mean": 'op("mean") lr(({}))'}
_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "thin", ast.Div: "slash", ast.Lt: "<", ast.Gt: ">"}
_BINDING = {ast.Add: 1, ast.Sub: 1, ast.Mult: 2, ast.Div: 2, ast.Pow: 4}


def typeset(formulas: list[str]) -> Formula:
    cell = Formula(";  ".join(formulas))
    sides = (formula.replace("^", "**").split(" = ") for formula in formulas)
    cell.typst = "\n".join(
        " = ".join(_math(ast.parse(side, mode="eval").body) for side in pair) for pair in sides
    )
    return cell


def _math(node: ast.AST, within: int = 0) -> str:
    """`within` is how tightly the surrounding operator binds."""
    match node:
        case ast.Name(name):
            return re.sub(r"(\d)", r"_\1", name)
        case ast.UnaryOp(_, operand):
            return f"-{_math(operand, 2)}"
        case ast.BinOp(left, ast.Pow(), right):
            return f"{_math(left, 4)}^({_math(right)})"
        case ast.BinOp(left, operator, right):
            binding, sign = _BINDING[type(operator)], _SIGNS[type(operator)]
            if isinstance(operator, ast.Mult) and getattr(left, "op", None).__class__ is ast.Div:
                first = f"({_math(left)})"
            else:
                first = _math(left, binding)
            text = f"{first} {sign} {_math(right, binding + 1)}"
            return f"({text})" if binding < within else text
        case ast.Compare(left, [operator], [right]):
            return f"{_math(left)} {_SIGNS[type(operator)]} {_math(right)}"
        case ast.IfExp(test, body, other):
            return f'lr([{_math(body)} "if" {_math(test)}, "else" {_math(other)}])'
        case ast.Call(ast.Name("f"), [index]):
            return f"f_{_math(index)}"
        case ast.Call(ast.Name(name), arguments):
            return _WRAPPED.get(name, name + "({})").format(", ".join(map(_math, arguments)))
        case ast.Subscript(value, index):
            return f"{_math(value)}_({_places(index)})"
    return ast.unparse(node)


def _places(index: ast.expr) -> str:
    """Python counts from 0, and the papers from 1."""
    if not isinstance(index, ast.Slice):
        text = ast.unparse(index)
        return str(int(text) + 1) if text.isdigit() else f"{text} + 1".replace(" - 1 + 1", "")
    if index.step:
        return "\\,".join(
            str(j + 1)
            for j in range(
                *(int(ast.unparse(e or index)) for e in (index.lower, index.upper, index.step))
            )
        )
    first = _places(index.lower) if index.lower else "1"
    return f"{first} dots {ast.unparse(index.upper) if index.upper else 'n'}"
