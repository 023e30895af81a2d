"""The sample runs of the algorithms that make a model of the ground and draw it."""

from sample_runs import vector_file

CORNERS = ["-745000 -1045000 300", "-744900 -1045000 302", "-745000 -1044900 307"]
SURFACE = """<LandXML><Surfaces><Surface name="pláň"><Definition surfType="TIN">
<Pnts><P id="5">1045000 745000 300</P><P id="6">1045000 744900 302</P>
<P id="7">1044900 745000 307</P></Pnts>
<Faces><F>5 6 7</F></Faces></Definition></Surface></Surfaces></LandXML>"""


def samples(folder):
    points = vector_file(folder / "ground.gpkg", [f"POINT Z ({at})" for at in CORNERS])
    ring = ", ".join([*CORNERS, CORNERS[0]])
    model = vector_file(folder / "triangle.gpkg", [f"POLYGON Z (({ring}))"])
    (folder / "surface.xml").write_text(SURFACE, encoding="utf-8")
    return {
        "terrain": {"INPUT": points},
        "importterrain": {"INPUT": str(folder / "surface.xml")},
        "exportterrain": {"TERRAIN": model, "CELL_SIZE": 5},
        "contours": {"TERRAIN": model},
    }
