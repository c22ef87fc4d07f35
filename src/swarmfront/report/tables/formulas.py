"""Each benchmark's front and definition, for the set-up tables. A test evaluates the formulas."""

_ZDT = ["g = 1 + 9*mean(x[1:])", "f1 = x[0]"]
_RUGGED = "g = 100*sum(1 + (x[M-1:] - 0.5)^2 - cos(20*pi*(x[M-1:] - 0.5)))"
_SMOOTH = "g = sum((x[M-1:] - 0.5)^2)"
_SPHERE = "f(m) = (1 + g)*prod(cos(a[:M-m]))*(sin(a[M-m]) if m > 1 else 1)"
_CURVE = ["g = sum((x[5:] - 0.5)^2)", "y1 = mean(x[:5])^0.05"]
_SURFACE = ["g = sum((x[5:] - 0.5)^2)", "y2 = mean(x[0:5:2])^0.05", "y3 = mean(x[1:5:2])^10"]

FORMULAS = {
    "zdt1": ["convex", *_ZDT, "f2 = g*(1 - sqrt(f1/g))"],
    "zdt2": ["concave", *_ZDT, "f2 = g*(1 - (f1/g)^2)"],
    "zdt3": ["in pieces", *_ZDT, "f2 = g*(1 - sqrt(f1/g) - f1/g*sin(10*pi*f1))"],
    "zdt4": [
        "convex, multimodal",
        "g = 1 + sum(10 + x[1:]^2 - 10*cos(4*pi*x[1:]))",
        *("f1 = x[0]", "f2 = g*(1 - sqrt(f1/g))"),
    ],
    "zdt6": [
        "concave, biased",
        "g = 1 + 9*mean(x[1:])^0.25",
        *("f1 = 1 - exp(-4*x[0])*sin(6*pi*x[0])^6", "f2 = g*(1 - (f1/g)^2)"),
    ],
    "dtlz1": [
        *("linear, multimodal", _RUGGED),
        "f(m) = (1 + g)/2*prod(x[:M-m])*(1 - x[M-m] if m > 1 else 1)",
    ],
    "dtlz2": ["concave", _SMOOTH, "a = pi/2*x", _SPHERE],
    "dtlz3": ["concave, multimodal", _RUGGED, "a = pi/2*x", _SPHERE],
    "dtlz4": ["concave, biased", _SMOOTH, "a = pi/2*x^100", _SPHERE],
    "dtlz7": [
        *("in pieces", "g = 1 + 9*mean(x[M-1:])"),
        "f(m) = x[m-1] if m < M else (1 + g)*M - sum(x[:M-1]*(1 + sin(3*pi*x[:M-1])))",
    ],
    "imop1": ["convex", *_CURVE, "f1 = g + cos(pi/2*y1)^8", "f2 = g + sin(pi/2*y1)^8"],
    "imop2": ["concave", *_CURVE, "f1 = g + sqrt(cos(pi/2*y1))", "f2 = g + sqrt(sin(pi/2*y1))"],
    "imop3": ["in pieces", *_CURVE, "f1 = g + 1 + cos(10*pi*y1)/5 - y1", "f2 = g + y1"],
    "imop4": [
        *("a wavy line", *_CURVE, "f1 = (1 + g)*y1"),
        *("f2 = (1 + g)*(y1 + sin(10*pi*y1)/10)", "f3 = (1 + g)*(1 - y1)"),
    ],
    "imop5": [
        *("eight discs", *_SURFACE),
        "h1 = 0.4*cos(pi/4*ceil(8*y2)) + 0.1*y3*cos(16*pi*y2)",
        "h2 = 0.4*sin(pi/4*ceil(8*y2)) + 0.1*y3*sin(16*pi*y2)",
        *("f1 = g + h1", "f2 = g + h2", "f3 = g + 0.5 - h1 - h2"),
    ],
    "imop6": [
        *("a plane with holes", *_SURFACE),
        "r = ceil(max(0, min(sin(3*pi*y2)^2, sin(3*pi*y3)^2) - 0.05))",
        *("f1 = (1 + g)*y2 + r", "f2 = (1 + g)*y3 + r", "f3 = (0.5 + g)*(2 - y2 - y3) + r"),
    ],
    "imop7": [
        *("bands on a sphere", *_SURFACE),
        *("h1 = (1 + g)*cos(pi/2*y2)*cos(pi/2*y3)", "h2 = (1 + g)*cos(pi/2*y2)*sin(pi/2*y3)"),
        "h3 = (1 + g)*sin(pi/2*y2)",
        "r = 10*max(0, min(abs(h1 - h2), abs(h2 - h3), abs(h3 - h1)) - 0.1)",
        *("f1 = h1 + r", "f2 = h2 + r", "f3 = h3 + r"),
    ],
    "imop8": [
        *("in many pieces", *_SURFACE, "f1 = y2", "f2 = y3"),
        "f3 = 3*(1 + g) - y2*(1 + sin(19*pi*y2)) - y3*(1 + sin(19*pi*y3))",
    ],
}
