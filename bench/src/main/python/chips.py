"""For KLayout. With -rd layout=FILE, writes its -rd picture=PNG at 1920x1080, or a 10x10 -rd array=FILE of it."""
import pya

given = globals()
if "picture" in given:
    view = pya.LayoutView()
    view.load_layout(given["layout"])
    view.max_hier()
    view.zoom_fit()
    view.save_image(given["picture"], 1920, 1080)
else:
    chips = pya.Layout()
    chips.read(given["layout"])
    top = max(chips.top_cells(), key=lambda cell: cell.bbox().area())
    gap = round(10 / chips.dbu)
    across, up = pya.Vector(top.bbox().width() + gap, 0), pya.Vector(0, top.bbox().height() + gap)
    chips.create_cell("ARRAY").insert(pya.CellInstArray(top.cell_index(), pya.Trans(), across, up, 10, 10))
    chips.write(given["array"])
