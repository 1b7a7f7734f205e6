<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>
<row r="2"><c r="B2" t="str"><v>From</v></c><c r="C2" t="str"><v>To</v></c><c r="D2" t="str"><v>Up</v></c></row>
<row r="3"><c r="B3" t="str"><v>sw1</v></c><c r="C3"><v>10</v></c><c r="D3" t="b"><v>1</v></c></row>
<row r="4"><c r="B4" t="str"><v>sw2</v></c><c r="C4"><v>10.5</v></c><c r="D4" t="e"><v>#N/A</v></c></row>
</sheetData></worksheet>
