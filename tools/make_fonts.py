"""Rebuild templates/fonts from STIX Two: make_fonts.py REGULAR.ttf ITALIC.ttf BOLD.ttf MATH.ttf

The text faces are cut down to Latin, Greek and Cyrillic. The maths face keeps the signs, and offers its tall brackets
and radicals as the features ss01, ss02…, so that they stay ordinary, searchable characters. metrics.json lets the
typesetter measure a formula without opening a font.
"""

import json
import sys
from pathlib import Path

from fontTools import subset
from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.ttLib import TTFont

FOLDER = Path(__file__).parent.parent / "templates" / "fonts"
LETTERS = [*range(0x20, 0x180), *range(0x300, 0x309), *range(0x370, 0x460), *range(0x2000, 0x20A0), 0x2116, 0x2212]
SIGNS = [*range(0x2190, 0x2196), *range(0x2200, 0x2270), *range(0x2308, 0x230C), *map(ord, "′″‴⋅⊥■□▲△◆◇●○✓ℓ≪≫ϑϕϵ")]
GROWING = "()|√⌊⌋⌈⌉"
ASCENT, DESCENT = 762, 238


def cut(font: TTFont, characters: list[int], glyphs: list[str], features: list[str]) -> None:
    options = subset.Options(layout_features=features, hinting=False, name_IDs=["*"], notdef_outline=True)
    options.drop_tables += ["MATH", "STAT"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=characters, glyphs=glyphs)
    subsetter.subset(font)


def save(font: TTFont, family: str, style: str, file: str) -> dict[str, float]:
    for name_id in (16, 17, 21, 22, 25):
        font["name"].removeNames(nameID=name_id)
    postscript = f"{family.replace(' ', '')}-{style}"
    for record in font["name"].names:
        record.string = {1: family, 2: style, 3: postscript, 4: f"{family} {style}", 6: postscript}.get(
            record.nameID, record.string
        )
    # One set of vertical metrics for all faces, so that line boxes are the same in every engine.
    hhea, os2 = font["hhea"], font["OS/2"]
    hhea.ascent = os2.sTypoAscender = os2.usWinAscent = ASCENT
    hhea.descent = os2.sTypoDescender = -DESCENT
    os2.usWinDescent, hhea.lineGap, os2.sTypoLineGap = DESCENT, 0, 0
    font.save(FOLDER / file)
    return {chr(code): font["hmtx"][glyph][0] / 1000 for code, glyph in font.getBestCmap().items()}


def main(regular: str, italic: str, bold: str, maths: str) -> None:
    metrics = {}
    for path, style in ((regular, "Regular"), (italic, "Italic"), (bold, "Bold")):
        font = TTFont(path, recalcTimestamp=False)
        cut(font, LETTERS, [], ["kern", "mark", "ccmp"])
        metrics[style.lower()] = save(font, "Calcbook Serif", style, f"{style.lower()}.ttf")

    font = TTFont(maths, recalcTimestamp=False)
    table = font["MATH"].table.MathVariants
    grown = dict(zip(table.VertGlyphCoverage.glyphs, table.VertGlyphConstruction, strict=True))
    variants = {
        sign: [record.VariantGlyph for record in grown[font.getBestCmap()[ord(sign)]].MathGlyphVariantRecord]
        for sign in GROWING
    }
    cut(font, [32, *SIGNS, *map(ord, GROWING)], [glyph for sizes in variants.values() for glyph in sizes], [])
    rules = []
    for size in range(1, max(map(len, variants.values()))):
        swaps = " ".join(f"sub {sizes[0]} by {sizes[size]};" for sizes in variants.values() if size < len(sizes))
        rules.append(f"feature ss{size:02} {{ {swaps} }} ss{size:02};")
    addOpenTypeFeaturesFromString(font, "\n".join(rules), tables=["GSUB"])
    metrics["growing"] = {
        sign: [[font["hmtx"][g][0] / 1000, font["glyf"][g].yMin / 1000, font["glyf"][g].yMax / 1000] for g in sizes]
        for sign, sizes in variants.items()
    }
    metrics["signs"] = save(font, "Calcbook Signs", "Regular", "signs.ttf")
    (FOLDER / "metrics.json").write_text(json.dumps(metrics, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
