import io
from datetime import date

import pytest
import xlsxwriter
import xlwt
from odf import style, table, text
from openpyxl.cell.rich_text import CellRichText, InlineFont, TextBlock
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from tests.sheets.grid.books import grid_of, ods, outcome, saved, with_part, xls, xlsx

# One sheet in each format: a band, a name merged down, a struck name, a part-struck list, a hidden row and
# column, a formula that was never calculated, an error, and the 1904 date system.
SHOWN = [
    ["", "Wanted", "", ""],
    ["Who", "Holds", "Until", "Desk"],
    ["Ira", "EMT", "2031-03-04", "7"],
    ["", "CPR, WFR", "", ""],
    ["Joy", "EMT", "#N/A", ""],
    ["Kai", "EMT", "", "2.5"],
]
TYPED = [
    [None, "Wanted"],
    SHOWN[1],
    ["Ira", "EMT", date(2031, 3, 4), 7],
    [None, None],
    [None, "EMT"],
    ["Kai", "EMT", None, "2.5"],
]


def by_openpyxl():
    def mark(book):
        sheet, book.epoch = book.active, CALENDAR_MAC_1904
        sheet.merge_cells("B1:D1")
        sheet.merge_cells("A3:A4")
        sheet["A5"], sheet["C4"], sheet["C5"] = "Joy", '=TEXT(C3,"d/m/yy")', "#N/A"
        sheet["A5"].font = sheet["D5"].font = Font(strike=True)
        sheet["A6"].font = Font(strike=False, bold=True)
        sheet["B4"] = CellRichText("CPR, ", TextBlock(InlineFont(strike=True), "WFR"))
        sheet.row_dimensions[6].hidden = sheet.column_dimensions["D"].hidden = True

    return xlsx({"Crew": TYPED}, mark)


def by_xlsxwriter():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"date_1904": True, "default_date_format": "d mmm yy"}) as book:
        sheet, struck = book.add_worksheet("Crew"), book.add_format({"font_strikeout": True})
        for number, row in enumerate(TYPED):
            sheet.write_row(number, 0, row)
        sheet.merge_range("B1:D1", "Wanted")
        sheet.merge_range("A3:A4", "Ira")
        sheet.write("A5", "Joy", struck)
        sheet.write_rich_string("B4", "CPR, ", struck, "WFR")
        sheet.write_formula("C4", "=C3+1")  # saved as 0
        sheet.write("C5", "#N/A")
        sheet.set_row(5, None, None, {"hidden": True})
        sheet.set_column("D:XFD", None, None, {"hidden": True})
    return content.getvalue()


def by_xlwt():
    book = xlwt.Workbook()
    book.dates_1904 = True
    sheet = book.add_sheet("Crew", cell_overwrite_ok=True)
    for number, row in enumerate(TYPED):
        for column, cell in enumerate(row):
            sheet.write(
                number, column, cell, xlwt.easyxf(num_format_str="M/D/YY" if column == 2 else "General")
            )
    sheet.merge(0, 0, 1, 3)
    sheet.merge(2, 3, 0, 0)
    sheet.write(4, 0, "Joy", xlwt.easyxf("font: struck_out on"))
    sheet.write_rich_text(3, 1, ["CPR, ", ("WFR", xlwt.easyfont("struck_out on"))])
    sheet.write(3, 2, xlwt.Formula("C3+1"))
    sheet.row(4).set_cell_error(2, 0x2A)
    sheet.row(5).hidden = sheet.col(3).hidden = True
    return saved(book)


def by_odfpy():
    def mark(book):
        for name, family in (("cell", "table-cell"), ("run", "text")):
            book.automaticstyles.addElement(struck := style.Style(name=name, family=family))
            struck.addElement(style.TextProperties(textlinethroughstyle="solid"))
        (sheet,) = book.getElementsByType(table.Table)
        rows = sheet.getElementsByType(table.TableRow)
        cells = [row.getElementsByType(table.TableCell) for row in rows]
        cells[0][1].setAttribute("numbercolumnsspanned", 3)
        cells[2][0].setAttribute("numberrowsspanned", 2)
        cells[4][0].setAttribute("stylename", "cell")
        cells[3][1].firstChild.addElement(text.Span(stylename="run", text="WFR"))
        rows[3].addElement(table.TableCell(formula="of:=[.C3]+1"))
        rows[5].setAttribute("visibility", "filter")
        sheet.insertBefore(table.TableColumn(numbercolumnsrepeated=3), rows[0])
        sheet.insertBefore(table.TableColumn(visibility="collapse"), rows[0])
        book.spreadsheet.insertBefore(settings := table.CalculationSettings(), sheet)
        settings.addElement(table.NullDate())

    rows = [*TYPED[:3], [None, "CPR, "], SHOWN[4][:3], TYPED[5]]
    dated = b'<table:null-date table:date-value="1904-01-01"'
    return with_part(
        ods({"Crew": rows}, mark), "content.xml", lambda xml: xml.replace(b"<table:null-date", dated)
    )


def excel_xml():
    def row(*cells, attributes=""):
        return f"<Row {attributes}>{''.join(cells)}</Row>"

    def cell(value, attributes="", kind="String"):
        return f'<Cell {attributes}><Data ss:Type="{kind}">{value}</Data></Cell>'

    office = "urn:schemas-microsoft-com:office"
    return "".join(
        [
            '<?xml version="1.0"?>\n<?mso-application progid="Excel.Sheet"?>\n',
            f'<Workbook xmlns="{office}:spreadsheet" xmlns:ss="{office}:spreadsheet">',
            f'<ExcelWorkbook xmlns="{office}:excel"><Date1904/></ExcelWorkbook>',
            '<Styles><Style ss:ID="x"><Font ss:StrikeThrough="1"/></Style></Styles>',
            '<Worksheet ss:Name="Crew"><Table><Column ss:Index="4" ss:Hidden="1"/>',
            row(cell("Wanted", 'ss:Index="2" ss:MergeAcross="2"')),
            row(*map(cell, SHOWN[1])),
            row(
                cell("Ira", 'ss:MergeDown="1"'),
                cell("EMT"),
                cell("2031-03-04T00:00:00.000", kind="DateTime"),
                cell("7.0", kind="Number"),
            ),
            row(cell("CPR, <S>WFR</S>", 'ss:Index="2"'), '<Cell ss:Formula="=R[-1]C+1"/>'),
            row(cell("Joy", 'ss:StyleID="x"'), cell("EMT"), cell("#N/A", kind="Error")),
            row(cell("Kai"), cell("EMT"), cell("2.5", 'ss:Index="4"', "Number"), attributes='ss:Hidden="1"'),
            "</Table></Worksheet></Workbook>",
        ]
    )


def web_page():
    return """<!DOCTYPE html><style>td.gone, .x { color: red; text-decoration: line-through }</style>
    <script>let a = "<table>"</script><h2>Crew</h2>
    <table><col span=3><col style="display: none">
    <tr><td><td colspan=3>Wanted
    <tr><th>Who<th>Holds<th>Until<th>Desk
    <tr><td rowspan="2"><b>Ira</b></td><td>EMT&nbsp;</td><td>2031-03-04</td><td>7</td></tr>
    <tr><td>CPR,
        <del>WFR</del></td></tr>
    <tr><td class="gone">Joy<td>EMT<td>#N/A
    <tr hidden><td>Kai<td>EMT<td><td>2.5</table>"""


@pytest.mark.parametrize("make", [by_openpyxl, by_xlsxwriter, by_xlwt, by_odfpy, excel_xml, web_page])
def test_each_format_shows_the_same(make):
    grid = grid_of(make(), "any-name.csv")
    assert (grid.sheet, grid.rows, grid.notices) == ("Crew", SHOWN, ())
    assert grid.merged == {(3, 0): "Ira"}
    assert grid.merged_across == {(0, 2): "Wanted", (0, 3): "Wanted"}
    assert grid.struck == {(4, 0), (3, 1)}
    assert (grid.hidden_rows, grid.hidden_columns) == ({5}, {3})
    assert (grid.unsaved, grid.epoch_1904) == ((set(), False) if make is web_page else ({(3, 2)}, True))


@pytest.mark.parametrize("make", [xlsx, xls, ods])
def test_a_plain_sheet_shows_nothing_more(make):
    grid = grid_of(make({"Crew": [["Who", "Until"], ["Ira", date(2031, 3, 4)]]}))
    assert grid.rows == [["Who", "Until"], ["Ira", "2031-03-04"]]
    shown = (
        grid.struck,
        grid.hidden_rows,
        grid.hidden_columns,
        grid.unsaved,
        grid.merged,
        grid.merged_across,
    )
    assert not any([*shown, grid.hidden, grid.epoch_1904, grid.notices])


def test_turning_a_grid_turns_what_it_shows():
    grid = grid_of(web_page()).transpose()
    assert (grid.struck, grid.hidden_rows, grid.hidden_columns) == ({(0, 4), (1, 3)}, {3}, {5})
    assert (grid.merged_across, grid.merged[2, 0]) == ({(0, 3): "Ira"}, "Wanted")
    assert (grid.place(0, 4).row, grid.place(0, 4).column) == (5, "A")


def test_a_row_struck_or_squeezed_as_a_whole():
    def mark(book):
        book.active.row_dimensions[2].font = Font(strike=True)
        book.active.row_dimensions[3].height = 0.5

    grid = grid_of(xlsx({"Crew": [["Who", "Holds"], ["Ira", "EMT"], ["Joy", "EMT"]]}, mark))
    assert (grid.struck, grid.hidden_rows) == ({(1, 0), (1, 1)}, {2})


def test_saved_results_are_values_even_if_empty_or_zero():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        for column, result in enumerate(["EMT", 0, "blank"]):
            sheet.write_formula(0, column, "=Z1", None, result)
    grid = grid_of(
        with_part(content.getvalue(), "xl/worksheets/sheet1.xml", lambda x: x.replace(b"blank", b""))
    )
    assert ([grid.text(0, column) for column in range(3)], grid.unsaved) == (["EMT", "0", ""], set())


def test_a_last_row_of_unsaved_formulas_is_within_the_grid():
    grid = grid_of(xlsx({"Crew": [["Who"], ["=Z1", "=Z2"]]}))
    assert (grid.rows, grid.unsaved) == ([["Who", ""], ["", ""]], {(1, 0), (1, 1)})


def test_a_strike_by_rule_gives_a_notice():
    rule = FormulaRule(formula=['$B2="x"'], font=Font(strike=True))
    grid = grid_of(
        xlsx({"Crew": [["Who"], ["Ira"]]}, lambda b: b.active.conditional_formatting.add("A2:A9", rule))
    )
    assert "conditional formatting" in grid.notices[0] and not grid.struck


def test_a_page_gives_a_grid_for_each_table():
    page = """<table><tr><td><table><caption>People</caption><tr><td>Ira<td>EMT<br>CPR<td>
        <input type=checkbox checked></table></td></tr></table>
        <h3>Gear</h3><div style="display:none"><table><tr><td>Litter</table></div>"""
    assert [(grid.sheet, grid.hidden, grid.rows) for grid in outcome(page)] == [
        ("People", False, [["Ira", "EMT\nCPR", "True"]]),
        ("Gear", True, [["Litter"]]),
    ]
