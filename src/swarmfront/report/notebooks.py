"""Run the notebooks in place, so that they can be read on the web."""

from pathlib import Path

from swarmfront.experiment.layout import Layout
from swarmfront.support.files import write_text


def execute_all(layout: Layout) -> None:
    """Without dates or versions, so that an unchanged result is an unchanged file."""
    paths = sorted(Path("notebooks").glob("*.ipynb"))
    if layout != Layout.named("") or not paths:
        raise ValueError("the target notebooks needs a checkout, and the default config")
    import nbformat
    from nbclient import NotebookClient

    for path in paths:
        where = {"metadata": {"path": str(path.parent)}}
        book = NotebookClient(
            nbformat.read(path, 4), resources=where, record_timing=False
        ).execute()
        book.metadata["language_info"] = {"name": "python"}
        for cell in (cell for cell in book.cells if cell.cell_type == "code"):
            cell.outputs = [output for output in cell.outputs if output.get("name") != "stderr"]
        write_text(path, nbformat.writes(book) + "\n")
