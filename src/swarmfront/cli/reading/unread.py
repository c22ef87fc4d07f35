"""Formats that are known but not read, each refused by its name."""

import re
from pathlib import Path

from swarmfront.cli.reading.containers import Refusal

PLATEMO = (
    "is a PlatEMO result, whose SOLUTION objects only MATLAB can open; there, run P = result{end}; "
    "PopObj = P.objs; PopCon = P.cons; save('front.mat', 'PopObj', 'PopCon', '-v7')"
)
COCO_DATA = "is COCO's record of a benchmark, which holds no front; give its archive/*.adat files"
_BY_START = {
    rb"\xd0\xcf\x11\xe0": "is an old or encrypted Excel file; save it as .xlsx or CSV",
    rb"MATLAB 7\.3": "is a MATLAB 7.3 file; write it with save(..., '-v7'), and from PlatEMO only "
    "the matrices PopObj and PopCon",
    rb"\x89HDF": "is an HDF5 file; save the front as CSV or .npy",
    rb"PAR1": "is a Parquet file; save it as CSV",
    rb"ARROW1|FEA1": "is an Arrow or Feather file; save it as CSV",
    rb"\x80[\x02-\x05]": "is a pickle, which could run code; save it as CSV",
    rb"SQLite format 3": "is an SQLite database; from Optuna, save study.trials_dataframe() as CSV",
    rb"RD[XA][23]\n|X\n\x00\x00\x00[\x02\x03]": "is an R data file; save it with write.csv",
    rb"\xac\xed\x00\x05": "holds serialised Java objects; save the front as text",
    rb"%PDF-": "is a PDF file; save the table as CSV",
    rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd": "is a 7z, RAR or Zstandard archive; unpack it",
    rb".{257}ustar": "is a tar archive, such as COCO publishes; unpack it",
}
_BY_TEXT = {
    r'\s*\{"op_code"': "is an Optuna journal; save study.trials_dataframe() as CSV",
    r'\s*(\{\s*"|\[\s*[\[{])': "is JSON or a printed list; save the front as CSV",
    r"\s*<(\?xml|!doctype|html|table)": "is XML or HTML; save the table as CSV",
    r"(suite|funcId) = .*\balg(orithm|Id) = ": COCO_DATA,
    r"(%.*\n)*% (function evaluation|f evaluations) \| (?!\d+ objectives)": COCO_DATA,
}
_BY_MEMBER = {
    r"mimetype": "is an OpenDocument file; save it as .xlsx or CSV",
    r"xl/workbook\.bin": "is a binary Excel file (.xlsb); save it as .xlsx or CSV",
    r"word/document\.xml": "is a Word document; save the table as CSV",
    r"Index/Document\.iwa": "is an Apple Numbers file; export it as .xlsx or CSV",
    r"(.*/)?data\.pkl": "is a PyTorch file, which could run code; save the front as CSV or .npy",
    r".*\.(info|tdat)": "is an archive of COCO's data; unpack it, and give its *.adat files",
}


def refuse_by_start(path: Path, data: bytes) -> None:
    for pattern, cause in _BY_START.items():
        if re.match(pattern, data, re.S):
            raise Refusal(f"{path} {cause}")


def refuse_by_text(path: Path, text: str) -> None:
    for pattern, cause in _BY_TEXT.items():
        if re.match(pattern, text[:2000], re.I):
            raise Refusal(f"{path} {cause}")


def refuse_by_members(path: Path, members: list[str]) -> None:
    for pattern, cause in _BY_MEMBER.items():
        if any(re.fullmatch(pattern, member) for member in members):
            raise Refusal(f"{path} {cause}")
